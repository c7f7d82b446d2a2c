using System.Text;
using System.Text.Json;
using Vendors.Sdk.Testing;

namespace Vendors.Sdk.Tool.Tests;

/// <summary>Quickbase and TeamDesk on loopback, each with two empty tables of every type, and a folder for files.</summary>
public abstract class Bench : IAsyncLifetime
{
    private readonly LoopbackServer[] _servers;

    protected Bench()
    {
        (Things, Copies) = (AddQuickbaseTable("Things"), AddQuickbaseTable("Copies"));
        (Thing, Copy) = (AddTeamDeskTable("Thing"), AddTeamDeskTable("Copy"));
        Quickbase.AddUser("ann@example.com", "Ann");
        TeamDesk.AddUser("ann@example.com", "Ann");
        _servers = [LoopbackServer.Start(Quickbase), LoopbackServer.Start(TeamDesk)];
        Variables = new()
        {
            ["QUICKBASE_REALM"] = Quickbase.Realm,
            ["QUICKBASE_USER_TOKEN"] = Quickbase.IssueUserToken(token: Guid.NewGuid().ToString("N")),
            ["QUICKBASE_BASE_ADDRESS"] = _servers[0].BaseAddress.AbsoluteUri,
            ["TEAMDESK_DATABASE_ID"] = TeamDesk.DatabaseId,
            ["TEAMDESK_TOKEN"] = TeamDesk.AddUser("tool@example.com", "Tool", token: Guid.NewGuid().ToString("N")),
            ["TEAMDESK_BASE_ADDRESS"] = _servers[1].BaseAddress.AbsoluteUri,
        };
    }

    protected QuickbaseSandbox Quickbase { get; } = new();

    protected TeamDeskSandbox TeamDesk { get; } = new();

    protected QuickbaseSandboxTable Things { get; }

    protected QuickbaseSandboxTable Copies { get; }

    protected TeamDeskSandboxTable Thing { get; }

    protected TeamDeskSandboxTable Copy { get; }

    protected Dictionary<string, string> Variables { get; }

    protected string Folder { get; } = Directory.CreateTempSubdirectory("vendors-").FullName;

    public ValueTask InitializeAsync() => ValueTask.CompletedTask;

    public async ValueTask DisposeAsync()
    {
        foreach (LoopbackServer server in _servers)
        {
            await server.DisposeAsync();
        }

        Directory.Delete(Folder, recursive: true);
        GC.SuppressFinalize(this);
    }

    /// <summary>One member of each JSON line, joined by bars.</summary>
    protected static string Values(Run run, string member) =>
        string.Join('|', run.Lines.Select(line => JsonElement.Parse(line).GetProperty(member)));

    protected string PathOf(string name) => Path.Combine(Folder, name);

    protected Task<Run> RunAsync(params string[] args) => Run.OfAsync(args, Variables, cancellationToken: Ct);

    protected Task<Run> ImportAsync(string text, params string[] flags) => ImportAsync(Encoding.UTF8.GetBytes(text), flags);

    protected Task<Run> ImportAsync(byte[] content, params string[] flags)
    {
        File.WriteAllBytes(PathOf("in.csv"), content);
        return RunAsync(["quickbase", "import", Things.Id, PathOf("in.csv"), .. flags]);
    }

    private QuickbaseSandboxTable AddQuickbaseTable(string name)
    {
        QuickbaseSandboxTable table = Quickbase.AddTable(name, $"bq{name.ToLowerInvariant()}1");
        table.AddField("Name", id: 6, unique: true);
        table.AddField("Amount", "currency", 7);
        table.AddField("Due", "date", 8);
        table.AddField("Share", "percent", 9);
        table.AddField("Seen", "timestamp", 10);
        table.AddField("Effort", "duration", 11);
        table.AddField("At", "timeofday", 12);
        table.AddField("Paid", "checkbox", 13);
        table.AddField("Owner", "user", 14);
        table.AddField("Tags", "multitext", 15, choices: ["Red", "Blue", "Salt, fine"]);
        table.AddField("Notes", "text-multi-line", 16);
        table.AddFormulaField("Double", "numeric", record => record.Get<decimal?>(7) * 2, 17);
        return table;
    }

    private TeamDeskSandboxTable AddTeamDeskTable(string name)
    {
        TeamDeskSandboxTable table = TeamDesk.AddTable(name);
        table.AddColumn("Name", unique: true);
        const string Columns = "Amount:Numeric Due:Date Seen:Timestamp Effort:Duration At:Time Paid:Checkbox Owner:User Notes:Multiline";
        foreach (string column in Columns.Split(' '))
        {
            table.AddColumn(column.Split(':')[0], column.Split(':')[1]);
        }

        return table;
    }
}
