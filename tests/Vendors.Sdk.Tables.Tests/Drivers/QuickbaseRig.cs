using Vendors.Sdk.Conformance;
using Vendors.Sdk.Quickbase;

namespace Vendors.Sdk.Tables.Tests;

public sealed class QuickbaseValues() : ValueSuite(new QuickbaseRig());

public sealed class QuickbaseFilters() : FilterSuite(new QuickbaseRig());

public sealed class QuickbaseListings() : ListingSuite(new QuickbaseRig());

public sealed class QuickbaseWrites() : WriteSuite(new QuickbaseRig());

internal sealed class QuickbaseRig : TableRig
{
    public const int Name = 6;
    public const int Code = 7;
    public const int Amount = 8;

    public QuickbaseRig()
    {
        Sandbox = new QuickbaseSandbox(Clock) { RateLimit = null, XmlRateLimit = null };
        Sandbox.AddUser("ann@example.com", "Ann");
        Sandbox.AddUser("bob@example.com", "Bob");
        Things = Sandbox.AddApp("Shop").AddTable("Things");
        Things.AddField("Name", id: Name);
        Things.AddField("Code", id: Code, unique: true);
        Things.AddField("Amount", "numeric", Amount);
        Things.AddField("Share", "percent");
        Things.AddField("Done", "checkbox");
        Things.AddField("Due", "date");
        Things.AddField("At", "timeofday");
        Things.AddField("Stamp", "timestamp");
        Things.AddField("Took", "duration");
        Things.AddField("Owner", "user");
        Things.AddField("Tags", "multitext", choices: ["red", "green", "blue"]);
        Things.AddField("Scan", "file");
        Things.AddFormulaField("Doubled", "numeric", record => record.Get<decimal?>(Amount) * 2);
        Things.Rule = record => record.Get<string>(Name) == "refused" ? "That name is not allowed." : null;
    }

    public override QuickbaseSandbox Sandbox { get; }

    public QuickbaseSandboxTable Things { get; }

    public override int Count => Things.Count;

    public QuickbaseClient Client(Action<QuickbaseOptions> configure = null, HttpClient http = null)
    {
        var options = new QuickbaseOptions
        {
            Realm = Sandbox.Realm,
            Credential = QuickbaseCredential.UserToken(Sandbox.UserToken),
            TimeProvider = Clock,
            Throttles = ThrottleProvider.None,
        };
        configure?.Invoke(options);
        return new QuickbaseClient(options, http ?? Sandbox.CreateHttpClient());
    }

    public override TableSet Connect(bool isReadOnly = false) => Client(options => options.ReadOnly = isReadOnly).AsTables(Things.App.Id);

    public override RecordId Insert(string name, decimal? amount = null) => Things.Insert((Name, name), (Amount, amount));

    public override void Delete(RecordId id) => Things.Delete(id.TryGetNumber(out long number) ? number : 0);

    public override void AddTextColumn(string name) => Things.AddField(name);

    public override TableRow RefusedRow() => new(("Name", "refused"));

    public override bool IsWrite(SandboxRequest request) => request.Path == "/v1/records";

    public override bool IsListing(SandboxRequest request) => request.Path == "/v1/records/query";
}
