using System.Buffers.Text;
using System.Text;

namespace Vendors.Sdk.Testing.Quickbase;

internal enum GrantKind
{
    UserToken,
    TemporaryToken,
    Ticket,
    Assertion,
}

/// <summary>What a credential allows. <paramref name="Scope"/> is the one dbid that it covers, or null for all.</summary>
internal sealed record Grant(GrantKind Kind, QuickbaseSandboxUser User, DateTimeOffset? Expires = null, string? Scope = null)
{
    public int Id { get; init; }

    public string Name { get; init; } = "Sandbox token";

    public string Description { get; init; } = "";
}

internal sealed record Role(int Id, string Name, int AccessId, string Access);

/// <summary>The state of one sandbox, guarded by its gate.</summary>
internal sealed class Realm(QuickbaseSandbox sandbox)
{
    private int _dbids;
    private int _grants;
    private int _numbers;

    public QuickbaseSandbox Sandbox => sandbox;

    public OrderedDictionary<string, QuickbaseSandboxApp> Apps { get; } = [];

    public OrderedDictionary<string, QuickbaseSandboxTable> Tables { get; } = [];

    public List<QuickbaseSandboxUser> Users { get; } = [];

    public List<Group> Groups { get; } = [];

    public Dictionary<string, Grant> Grants { get; } = [];

    public List<AuditEntry> Audit { get; } = [];

    public Dictionary<string, AuditEntry[]> AuditQueries { get; } = [];

    /// <summary>Rises with every change to records or fields, so that what was computed from them can be kept until then.</summary>
    public long Version { get; set; }

    /// <summary>The time, to the millisecond, which is as fine as the service keeps it.</summary>
    public DateTimeOffset Now => DateTimeOffset.FromUnixTimeMilliseconds(sandbox.TimeProvider.GetUtcNow().ToUnixTimeMilliseconds());

    public static bool IsDbid(string? id) =>
        id is { Length: >= 4 and <= 16 } && id.All(c => char.IsAsciiLetterLower(c) || char.IsAsciiDigit(c));

    public T Read<T>(Func<T> read)
    {
        lock (sandbox.Gate)
        {
            return read();
        }
    }

    public T Change<T>(Func<T> change)
    {
        lock (sandbox.Gate)
        {
            Version++;
            return change();
        }
    }

    public string NewDbid(string? id)
    {
        if (id is not null)
        {
            return IsDbid(id) && !IsTaken(id)
                ? id
                : throw new ArgumentException($"'{id}' is taken, or is not 4 to 16 lower-case letters and digits.", nameof(id));
        }

        do
        {
            id = $"bsbx{++_dbids:x5}";
        }
        while (IsTaken(id));
        return id;
    }

    public QuickbaseSandboxUser? FindUser(string idOrEmail) => Users.Find(user => user.Is(idOrEmail));

    public Group? FindGroup(string id) => Groups.Find(group => group.Is(id));

    /// <summary>A number for a group or a webhook.</summary>
    public int NextNumber() => ++_numbers;

    public QuickbaseSandboxUser AddUser(string email, string name, string? password)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(email);
        ArgumentNullException.ThrowIfNull(name);
        if (FindUser(email) is not null)
        {
            throw new ArgumentException($"There is already a user {email}.", nameof(email));
        }

        Users.Add(new QuickbaseSandboxUser($"{100001 + Users.Count}.sbx{Users.Count + 1}", email, name, password));
        return Users[^1];
    }

    public string Issue(Grant grant, string? text = null)
    {
        int number = ++_grants;
        text ??= grant.Kind switch
        {
            GrantKind.UserToken => $"sandbox_user_token_{number}",
            GrantKind.TemporaryToken => $"sandbox.temporary.{number}==",
            GrantKind.Ticket => $"sandbox_ticket_{number}",
            _ => Base64Url.EncodeToString(Encoding.UTF8.GetBytes($"<Assertion ID=\"sandbox-{number}\"/>")),
        };
        Grants[text] = grant with { Id = number };
        return text;
    }

    /// <summary>The grant behind a credential of this kind, unless it is unknown, has expired or is a denied user's.</summary>
    public Grant? Redeem(GrantKind kind, string text) =>
        Grants.GetValueOrDefault(text) is { User.IsDenied: false } grant && grant.Kind == kind && !(grant.Expires <= Now) ? grant : null;

    private bool IsTaken(string id) => Apps.ContainsKey(id) || Tables.ContainsKey(id);
}
