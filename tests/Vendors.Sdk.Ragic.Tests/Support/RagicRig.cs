using Vendors.Sdk.Conformance;

namespace Vendors.Sdk.Ragic.Tests;

public sealed class RagicValues() : ValueSuite(new RagicRig());

public sealed class RagicFilters() : FilterSuite(new RagicRig());

public sealed class RagicListings() : ListingSuite(new RagicRig());

public sealed class RagicWrites() : WriteSuite(new RagicRig());

internal sealed class RagicRig : TableRig
{
    private readonly RagicSandboxSheet _things;

    public RagicRig()
    {
        Sandbox = new RagicSandbox(Clock) { RateLimit = null };
        _things = Sandbox.AddSheet("stock/1", "Things");
        _things.AlwaysRecalculates = true;
        _things.Workflow = record => record["Name"] == "refused" ? "Not that one." : null;
        _things.AddField("Name");
        _things.AddField("Code", isUnique: true);
        _things.AddField("Amount", "number");
        _things.AddField("Done", "checkbox");
        _things.AddField("Due", "date");
        _things.AddField("Local", "datetime");
        _things.AddField("Tags", "multiselect", choices: ["red", "green", "blue"]);
        _things.AddField("Scan", "file");
        _things.AddFormula("Doubled", "number", record => record.GetNumber("Amount") * 2);
    }

    public override RagicSandbox Sandbox { get; }

    public override int Count => _things.Count;

    public override TableSet Connect(bool isReadOnly = false)
    {
        var options = new RagicOptions
        {
            Host = Sandbox.Host,
            Account = Sandbox.Account,
            ApiKey = Sandbox.ApiKey,
            ReadOnly = isReadOnly,
            TimeProvider = Clock,
            Throttles = ThrottleProvider.None,
        };
        return new RagicClient(options, Sandbox.CreateHttpClient()).AsTables();
    }

    public override RecordId Insert(string name, decimal? amount = null) => _things.Insert(("Name", name), ("Amount", amount));

    public override void Delete(RecordId id) => _things.Delete(id.TryGetNumber(out long number) ? number : -1);

    public override void AddTextColumn(string name) => _things.AddField(name);

    public override TableRow RefusedRow() => new(("Name", "refused"));

    public override bool IsWrite(SandboxRequest request) => request.Method != HttpMethod.Get;

    public override bool IsListing(SandboxRequest request) => request.Query("offset") is not null;
}
