using System.Globalization;
using System.Net.Mail;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using Vendors.Sdk.Testing.TeamDesk;

namespace Vendors.Sdk.Testing;

/// <summary>
/// One TeamDesk database, with every operation: describe, select, writes, the change lists, attachments, documents and user set-up.
/// TeamDesk states no quota, so there is none unless you set one.
/// </summary>
public sealed class TeamDeskSandbox : VendorSandbox
{
    private const string Root = "/secure/api/v2/{database}";
    private readonly List<TeamDeskSandboxTable> _tables = [];
    private readonly Dictionary<string, Caller> _callers = [];
    private readonly Dictionary<string, string> _roles = new(StringComparer.OrdinalIgnoreCase);
    private int _lastId = 1000;

    /// <summary>Creates an empty database with one user, who has every right.</summary>
    /// <param name="timeProvider">The clock; the system's by default.</param>
    public TeamDeskSandbox(TimeProvider? timeProvider = null)
        : base("TeamDesk", null, timeProvider)
    {
        Token = AddUser("owner@example.com", "Sandbox Owner", canManageData: true);
        Map("GET", $"{Root}/user.json", request => Descriptions.User(Call(request)));
        Map("GET", $"{Root}/describe.json", request => Descriptions.Database(Call(request), _tables));
        Map("GET", $"{Root}/setup/user.json", request => SetUpUser(Call(request)));
        MapTable("GET", "{name}/document", Attachments.RenderDocument);
        MapTable("GET", "describe.json", Descriptions.Table);
        MapTable("GET", "select.json", Reads.Select);
        MapTable("GET", "{name}/select.json", Reads.SelectView);
        MapTable("GET", "retrieve.json", Reads.Retrieve);
        MapTable("GET", "updated.json", Reads.Updated);
        MapTable("GET", "deleted.json", Reads.Deleted);
        MapTable("POST", "create.json", call => Writes.Save(call, mayCreate: true, mayUpdate: false));
        MapTable("POST", "update.json", call => Writes.Save(call, mayCreate: false, mayUpdate: true));
        MapTable("POST", "upsert.json", call => Writes.Save(call, mayCreate: true, mayUpdate: true));
        MapTable("GET", "delete.json", Writes.Delete);
        MapTable("GET", "{name}/attachments.json", Attachments.List);
        foreach (string method in (string[])["GET", "HEAD"])
        {
            MapTable(method, "{name}/attachment", Attachments.Download);
            MapTable(method, "{name}/attachment/{guid}", Attachments.Download);
        }

        MapTable("POST", "{name}/attachment", _ => throw Refusal.Of(405, null, "Method not allowed"));
    }

    /// <summary>The database's id.</summary>
    public string DatabaseId { get; init; } = "21995";

    /// <summary>The token of the first user, who has every right.</summary>
    public string Token { get; }

    /// <summary>The offset of the users' time zone, in which timestamps are sent. The default is six hours behind UTC.</summary>
    public TimeSpan UtcOffset { get; init; } = TimeSpan.FromHours(-6);

    /// <summary>The tables.</summary>
    public IReadOnlyList<TeamDeskSandboxTable> Tables => Locked(_tables.ToArray);

    /// <summary>Adds a table with a key column and the read-only <c>Date Created</c> and <c>Date Modified</c>.</summary>
    /// <param name="name">Its singular name.</param>
    /// <param name="keyColumn">The key column's name.</param>
    /// <param name="keyType">The key column's type. An autonumber never equals its record's row id.</param>
    public TeamDeskSandboxTable AddTable(string name, string keyColumn = "Id", string keyType = "Autonumber") => Locked(() =>
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        _tables.Add(FindTable(name) is null
            ? new TeamDeskSandboxTable(this, name, keyColumn, keyType)
            : throw new ArgumentException($"There is already a table '{name}'.", nameof(name)));
        return _tables[^1];
    });

    /// <summary>Adds the tables <c>Client</c> and <c>Invoice</c>, with a few records and a view named <c>Unpaid</c>.</summary>
    public TeamDeskSandbox AddSampleData()
    {
        Locked(() => SampleTables.AddTo(this));
        return this;
    }

    /// <summary>The table with this name or alias.</summary>
    public TeamDeskSandboxTable GetTable(string name) =>
        Locked(() => FindTable(name)) ?? throw new KeyNotFoundException($"There is no table '{name}'.");

    /// <summary>Adds a user and returns their token.</summary>
    /// <param name="email">The e-mail address.</param>
    /// <param name="name">The name.</param>
    /// <param name="password">A password for HTTP Basic.</param>
    /// <param name="canManageData">Lets the user skip workflow rules, set up users and see everyone's deletions.</param>
    /// <param name="token">The token to accept. By default one is made up.</param>
    public string AddUser(string email, string name, string? password = null, bool canManageData = false, string? token = null) => Locked(() =>
    {
        var caller = new Caller(NextId(), email, name, canManageData);
        token ??= Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes($"{caller.Id} {email}")), 0, 16);
        _callers[$"Bearer {token}"] = caller;
        if (password is not null)
        {
            _callers[$"Basic {Convert.ToBase64String(Encoding.UTF8.GetBytes($"{email}:{password}"))}"] = caller;
        }

        return token;
    });

    /// <summary>A user's role: empty if the user is disabled, and null if there is no such user.</summary>
    public string? RoleOf(string email) => Locked(() => FindUser(email) is null ? null : _roles.GetValueOrDefault(email, "Default Role"));

    internal Caller Owner => _callers[$"Bearer {Token}"];

    internal int NextId() => ++_lastId;

    internal Caller? FindUser(string email) =>
        _callers.Values.FirstOrDefault(user => user.Email.Equals(email, StringComparison.OrdinalIgnoreCase));

    internal TeamDeskSandboxTable? FindTable(string name) =>
        _tables.Find(table => table.Alias == name || table.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    internal T Locked<T>(Func<T> work)
    {
        lock (Gate)
        {
            try
            {
                return work();
            }
            catch (Refusal refusal)
            {
                throw new ArgumentException($"{refusal.Message} ({refusal.Subject})", refusal);
            }
        }
    }

    private protected override SandboxReply ErrorReply(SandboxRequest request, int status, string message) =>
        SandboxReply.Json(Refusal.Of(status, null, message).Write, status);

    private protected override SandboxReply Invoke(SandboxRequest request, Func<SandboxRequest, SandboxReply> route)
    {
        // These three have no body.
        int? bare = request.Uri.Query.Length > 16_001 ? 414
            : request.Body.Length > 20_000_000 ? 413
            : request.Header("Authorization") is null ? 401
            : null;
        if (bare is { } status)
        {
            return new SandboxReply(status);
        }

        try
        {
            SandboxReply reply = route(request);
            if (request.Method == HttpMethod.Post || request.Path.Split('/') is [.., "delete.json"] or [.., "setup", "user.json"])
            {
                return reply;
            }

            string tag = $"\"{Convert.ToHexString(SHA256.HashData(reply.Body.Span), 0, 12)}\"";
            return (request.Header("If-None-Match") == tag ? new SandboxReply(304) : reply)
                .WithHeader("ETag", tag)
                .WithHeader("Cache-Control", "private, must-revalidate, max-age=0");
        }
        catch (Refusal refusal)
        {
            return SandboxReply.Json(refusal.Write, refusal.Status);
        }
    }

    private protected override SandboxReply Decorate(SandboxRequest request, SandboxReply reply)
    {
        reply = reply.WithHeader("Date", TimeProvider.GetUtcNow().ToString("R", CultureInfo.InvariantCulture));
        return request.Method == HttpMethod.Head ? reply with { Body = default, DeclaredLength = reply.Body.Length } : reply;
    }

    // A new user has no credential until AddUser gives that address one.
    private SandboxReply SetUpUser(ApiCall call)
    {
        if (!call.Caller.CanManageData)
        {
            throw Refusal.Of(403, null, "Setting up users needs the ManageUsers right");
        }

        if (!MailAddress.TryCreate(call.Request.Query("email"), out MailAddress? address))
        {
            throw Refusal.Of(400, null, "The parameter is malformed", "email");
        }

        foreach (string flag in (string[])["defaultSet", "external", "invite"])
        {
            call.Number(flag, 0, 1);
        }

        bool isNew = FindUser(address.Address) is null;
        var reply = new JsonObject { ["status"] = isNew ? 201 : 200 };
        if (isNew)
        {
            _callers[$"Invited {Guid.NewGuid()}"] = new Caller(NextId(), address.Address, address.DisplayName, CanManageData: false);
            reply["ticket"] = Guid.NewGuid().ToString();
        }

        if (call.Request.Query("role") is { } role)
        {
            _roles[address.Address] = role;
        }

        return SandboxReply.Json(reply);
    }

    private void MapTable(string method, string rest, Func<ApiCall, SandboxReply> handler) =>
        Map(method, $"{Root}/{{table}}/{rest}", request => handler(Call(request)));

    private ApiCall Call(SandboxRequest request) =>
        request.RouteValues["database"] == DatabaseId && _callers.TryGetValue(request.Header("Authorization")!, out Caller? caller)
            && _roles.GetValueOrDefault(caller.Email) != ""
            ? new ApiCall(this, request, caller)
            : throw Refusal.Of(403, 1000, "The credential is not valid for this database");
}
