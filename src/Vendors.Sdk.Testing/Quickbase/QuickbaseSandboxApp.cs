using System.Collections.Concurrent;
using Vendors.Sdk.Testing.Quickbase;

namespace Vendors.Sdk.Testing;

/// <summary>An app in a <see cref="QuickbaseSandbox"/>. It has the roles Viewer (10), Participant (11) and Administrator (12).</summary>
public sealed class QuickbaseSandboxApp
{
    internal static readonly IReadOnlyList<Role> Roles =
    [
        new(10, "Viewer", 3, "Basic Access"),
        new(11, "Participant", 3, "Basic Access"),
        new(12, "Administrator", 1, "Administrator"),
    ];

    private readonly Realm _realm;

    internal QuickbaseSandboxApp(Realm realm, string name, string? id)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        _realm = realm;
        Name = name;
        Id = realm.NewDbid(id);
        Created = Updated = realm.Now;
        Manager = realm.Sandbox.Owner;
        Members.Add((realm.Sandbox.Owner, 12));
        realm.Apps.Add(Id, this);
    }

    /// <summary>The app's dbid.</summary>
    public string Id { get; }

    /// <summary>The app's name.</summary>
    public string Name { get; internal set; }

    /// <summary>The app's description.</summary>
    public string Description { get; set; } = "";

    /// <summary>The app token that XML calls made with a ticket must carry. The default, null, asks for none.</summary>
    public string? AppToken { get; set; }

    /// <summary>The app's variables by name.</summary>
    public IDictionary<string, string> Variables { get; } = new ConcurrentDictionary<string, string>(StringComparer.OrdinalIgnoreCase);

    /// <summary>A snapshot of the app's tables.</summary>
    public IReadOnlyList<QuickbaseSandboxTable> Tables =>
        _realm.Read(() => _realm.Tables.Values.Where(table => table.App == this).ToArray());

    /// <summary>A snapshot of the users to whom an invitation was sent, oldest first.</summary>
    public IReadOnlyList<QuickbaseSandboxUser> Invitations => _realm.Read(Invited.ToArray);

    internal List<QuickbaseSandboxUser> Invited { get; } = [];

    internal QuickbaseSandboxUser Manager { get; set; }

    /// <summary>The app that this one is a copy of.</summary>
    internal QuickbaseSandboxApp? Ancestor { get; set; }

    internal List<Page> Pages { get; } = [];

    internal List<(Group Group, int RoleId)> GroupRoles { get; } = [];

    /// <summary>When the app's change times may next be asked for.</summary>
    internal DateTimeOffset NextPoll { get; set; }

    internal DateTimeOffset Created { get; }

    internal DateTimeOffset Updated { get; set; }

    internal Dictionary<string, bool> Security { get; } = new()
    {
        ["allowClone"] = false,
        ["allowExport"] = false,
        ["enableAppTokens"] = false,
        ["hideFromPublic"] = false,
        ["mustBeRealmApproved"] = false,
        ["useIPFilter"] = false,
    };

    internal List<(QuickbaseSandboxUser User, int RoleId)> Members { get; } = [];

    /// <summary>Adds a table with the five built-in fields. Its id is made up unless one is given.</summary>
    public QuickbaseSandboxTable AddTable(string name, string? id = null) =>
        _realm.Change(() => new QuickbaseSandboxTable(_realm, this, name, id));

    /// <summary>The ids of the roles that a user has here. Roles are recorded, but do not limit what a user may do.</summary>
    public IReadOnlyList<int> GetRoleIds(QuickbaseSandboxUser user) =>
        _realm.Read(() => Members.Where(member => member.User == user).Select(member => member.RoleId).ToArray());

    internal bool Admits(QuickbaseSandboxUser user) =>
        Members.Exists(member => member.User == user) || GroupRoles.Exists(entry => entry.Group.Includes(user));

    internal bool IsNameTaken(string? name, QuickbaseSandboxTable? owner) =>
        Tables.Any(table => table != owner && table.Name.Trim().Equals(name?.Trim(), StringComparison.OrdinalIgnoreCase));

    internal void Drop()
    {
        foreach (QuickbaseSandboxTable table in Tables)
        {
            table.Drop();
        }

        _realm.Apps.Remove(Id);
    }
}
