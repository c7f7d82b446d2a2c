using Vendors.Sdk.Conformance;
using Vendors.Sdk.TeamDesk;

namespace Vendors.Sdk.Tables.Tests;

public sealed class TeamDeskValues() : ValueSuite(new TeamDeskRig());

public sealed class TeamDeskFilters() : FilterSuite(new TeamDeskRig());

public sealed class TeamDeskListings() : ListingSuite(new TeamDeskRig());

public sealed class TeamDeskWrites() : WriteSuite(new TeamDeskRig());

internal sealed class TeamDeskRig : TableRig
{
    public TeamDeskRig()
    {
        Sandbox = new TeamDeskSandbox(Clock) { RateLimit = null };
        Sandbox.AddUser("ann@example.com", "Ann");
        Sandbox.AddUser("bob@example.com", "Bob");
        Things = Sandbox.AddTable("Things");
        Things.AddColumn("Name");
        Things.AddColumn("Code", unique: true);
        Things.AddColumn("Amount", "Numeric");
        Things.AddColumn("Done", "Checkbox");
        Things.AddColumn("Due", "Date");
        Things.AddColumn("At", "Time");
        Things.AddColumn("Stamp", "Timestamp");
        Things.AddColumn("Took", "Duration");
        Things.AddColumn("Owner", "User");
        Things.AddColumn("Scan", "Attachment");
        Things.AddFormulaColumn("Doubled", "Numeric", record => (decimal?)record["Amount"] * 2);
        Things.Rule = record => (string)record["Name"] == "refused" ? "That name is not allowed." : null;
    }

    public override TeamDeskSandbox Sandbox { get; }

    public TeamDeskSandboxTable Things { get; }

    public override int Count => Things.Count;

    public TeamDeskClient Client(Action<TeamDeskOptions> configure = null, HttpClient http = null)
    {
        var options = new TeamDeskOptions
        {
            DatabaseId = Sandbox.DatabaseId,
            Token = Sandbox.Token,
            TimeProvider = Clock,
            Throttles = ThrottleProvider.None,
        };
        configure?.Invoke(options);
        return new TeamDeskClient(options, http ?? Sandbox.CreateHttpClient());
    }

    public override TableSet Connect(bool isReadOnly = false) => Client(options => options.ReadOnly = isReadOnly).AsTables();

    public override RecordId Insert(string name, decimal? amount = null) => Things.Insert(("Name", name), ("Amount", amount));

    public override void Delete(RecordId id) => Things.Delete(id.TryGetNumber(out long number) ? number : 0);

    public override void AddTextColumn(string name) => Things.AddColumn(name);

    public override TableRow RefusedRow() => new(("Name", "refused"));

    public override bool IsWrite(SandboxRequest request) =>
        request.Method == HttpMethod.Post || request.Path.EndsWith("/delete.json", StringComparison.Ordinal);

    public override bool IsListing(SandboxRequest request) => request.Path.EndsWith("/select.json", StringComparison.Ordinal);
}
