using Vendors.Sdk.Airtable;
using Vendors.Sdk.Conformance;

namespace Vendors.Sdk.Tables.Tests;

public sealed class AirtableValues() : ValueSuite(new AirtableRig());

public sealed class AirtableFilters() : FilterSuite(new AirtableRig());

public sealed class AirtableListings() : ListingSuite(new AirtableRig());

public sealed class AirtableWrites() : WriteSuite(new AirtableRig());

internal sealed class AirtableRig : TableRig
{
    private readonly AirtableSandboxTable _things;

    public AirtableRig()
    {
        Sandbox = new AirtableSandbox(Clock) { RateLimit = null };
        Sandbox.AddUser("ann@example.com", "Ann");
        Sandbox.AddUser("bob@example.com", "Bob");
        _things = Sandbox.AddTable("Things");
        _things.AddField("Code");
        _things.AddField("Amount", "number");
        _things.AddField("Share", "percent");
        _things.AddField("Done", "checkbox");
        _things.AddField("Due", "date");
        _things.AddField("Stamp", "dateTime");
        _things.AddField("Took", "duration");
        _things.AddField("Owner", "singleCollaborator");
        _things.AddField("Tags", "multipleSelects", ["red", "green", "blue"]);
        _things.AddField("Scan", "multipleAttachments");
        _things.AddComputedField("Doubled", "number", record => record.Get<decimal?>("Amount") * 2);
    }

    public override AirtableSandbox Sandbox { get; }

    public override int Count => _things.Count;

    public override TableSet Connect(bool isReadOnly = false)
    {
        var options = new AirtableOptions
        {
            Credential = AirtableCredential.UserToken(Sandbox.UserToken),
            ReadOnly = isReadOnly,
            TimeProvider = Clock,
            Throttles = ThrottleProvider.None,
        };
        return new AirtableClient(options, Sandbox.CreateHttpClient()).Base(Sandbox.BaseId);
    }

    public override RecordId Insert(string name, decimal? amount = null) => _things.Insert(("Name", name), ("Amount", amount));

    public override void Delete(RecordId id) => _things.Delete(id.ToString());

    public override void AddTextColumn(string name) => _things.AddField(name);

    public override TableRow RefusedRow() => new(("Name", "refused"), ("Tags", "mauve"));

    public override bool IsWrite(SandboxRequest request) => request.Method != HttpMethod.Get && !IsListing(request);

    public override bool IsListing(SandboxRequest request) => request.Path.EndsWith("/listRecords", StringComparison.Ordinal)
        || (request.Method == HttpMethod.Get && request.Path.EndsWith(_things.Id, StringComparison.Ordinal));
}
