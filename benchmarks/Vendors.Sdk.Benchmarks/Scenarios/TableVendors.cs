using Vendors.Sdk.Airtable;
using Vendors.Sdk.Ninox;
using Vendors.Sdk.Quickbase;
using Vendors.Sdk.Ragic;
using Vendors.Sdk.Tables;
using Vendors.Sdk.TeamDesk;
using Vendors.Sdk.Testing;

namespace Vendors.Sdk.Benchmarks;

/// <summary>One table vendor's sandbox with an empty table named Orders, and no quota.</summary>
/// <param name="Name">The vendor.</param>
/// <param name="Sandbox">Its sandbox.</param>
/// <param name="Connect">Makes a client that sends through the given handler.</param>
/// <param name="Insert">Adds a row behind the client's back.</param>
internal sealed record TableVendor(
    string Name, VendorSandbox Sandbox, Func<HttpMessageHandler, TableSet> Connect, Action<(string, object?)[]> Insert);

/// <summary>Builds the same table of ten fields, the record's id among them, for each table vendor.</summary>
internal static class TableVendors
{
    private static readonly string[] Texts = ["Status", "Email"];
    private static readonly string[] Numbers = ["Total", "Quantity", "Discount"];
    private static readonly string[] Dates = ["Due", "Placed"];

    public static Func<TimeProvider, TableVendor>[] All => [Airtable, Ninox3, Ninox4, Quickbase, Ragic, TeamDesk];

    public static (string, object?)[] CellsOf(Order order) =>
    [
        ("Name", order.Name), ("Status", order.Status), ("Email", order.Email), ("Total", order.Total), ("Quantity", order.Quantity),
        ("Discount", order.Discount), ("Due", order.Due), ("Placed", order.Due), ("Paid", order.Paid),
    ];

    public static TableVendor Airtable(TimeProvider clock)
    {
        var sandbox = new AirtableSandbox(clock) { RateLimit = null };
        AirtableSandboxTable table = sandbox.AddTable("Orders");
        AddFields((name, type) => table.AddField(name, type), "singleLineText", "number", "date", "checkbox");
        var options = new AirtableOptions { Credential = AirtableCredential.UserToken(sandbox.UserToken) };
        return new("Airtable", sandbox, http => new AirtableClient(Prepare(options, clock), Wrap(http)).Base(sandbox.BaseId), row => table.Insert(row));
    }

    public static TableVendor Ninox3(TimeProvider clock)
    {
        var sandbox = new NinoxSandbox(clock) { MaxPageSize = 1000 };
        NinoxSandboxTable table = AddNinoxTable(sandbox);
        NinoxOptions options = Prepare(new NinoxOptions { ApiKey = sandbox.ApiKey }, clock);
        return new("Ninox 3", sandbox, http => new NinoxClient(options, Wrap(http)).Database(sandbox.TeamId, sandbox.DatabaseId), row => table.Insert(row));
    }

    public static TableVendor Ninox4(TimeProvider clock)
    {
        var sandbox = new Ninox4Sandbox(clock);
        NinoxSandboxTable table = AddNinoxTable(sandbox);
        Ninox4Options options = Prepare(new Ninox4Options { ApiKey = sandbox.ApiKey, WorkspaceId = sandbox.WorkspaceId }, clock);
        return new("Ninox 4", sandbox, http => new Ninox4Client(options, Wrap(http)).Module(sandbox.ModuleName), row => table.Insert(row));
    }

    public static TableVendor Quickbase(TimeProvider clock)
    {
        var sandbox = new QuickbaseSandbox(clock) { RateLimit = null, MaxPageRecords = 5000, MaxPageBytes = int.MaxValue };
        QuickbaseSandboxTable table = sandbox.AddTable("Orders");
        table.AddField("Name", unique: true);
        AddFields((name, type) => table.AddField(name, type), "text", "numeric", "date", "checkbox");
        Dictionary<string, int> ids = table.Fields.ToDictionary(field => field.Label, field => field.Id);
        var options = new QuickbaseOptions { Realm = sandbox.Realm, Credential = QuickbaseCredential.UserToken(sandbox.UserToken) };
        return new(
            "Quickbase",
            sandbox,
            http => new QuickbaseClient(Prepare(options, clock), Wrap(http)).AsTables(table.App.Id),
            row => table.Insert([.. row.Select(cell => (ids[cell.Item1], cell.Item2))]));
    }

    public static TableVendor Ragic(TimeProvider clock)
    {
        var sandbox = new RagicSandbox(clock) { RateLimit = null };
        RagicSandboxSheet sheet = sandbox.AddSheet("sales/1", "Orders");
        sheet.AddField("Name");
        AddFields((name, type) => sheet.AddField(name, type), "text", "number", "date", "checkbox");
        var options = new RagicOptions { Host = sandbox.Host, Account = sandbox.Account, ApiKey = sandbox.ApiKey, TimeZone = sandbox.TimeZone };
        return new("Ragic", sandbox, http => new RagicClient(Prepare(options, clock), Wrap(http)).AsTables(), row => sheet.Insert(row));
    }

    public static TableVendor TeamDesk(TimeProvider clock)
    {
        var sandbox = new TeamDeskSandbox(clock);
        TeamDeskSandboxTable table = sandbox.AddTable("Orders");
        table.AddColumn("Name", unique: true);
        AddFields((name, type) => table.AddColumn(name, type), "Text", "Numeric", "Date", "Checkbox");
        var options = new TeamDeskOptions { DatabaseId = sandbox.DatabaseId, Token = sandbox.Token };
        return new("TeamDesk", sandbox, http => new TeamDeskClient(Prepare(options, clock), Wrap(http)).AsTables(), row => table.Insert(row));
    }

    private static NinoxSandboxTable AddNinoxTable(NinoxCommonSandbox sandbox)
    {
        NinoxSandboxTable table = sandbox.AddTable("Orders").AddField("Name", isUnique: sandbox is Ninox4Sandbox);
        AddFields((name, type) => table.AddField(name, type), "string", "number", "date", "boolean");
        return table;
    }

    private static void AddFields(Action<string, string> add, string text, string number, string date, string flag)
    {
        Array.ForEach(Texts, name => add(name, text));
        Array.ForEach(Numbers, name => add(name, number));
        Array.ForEach(Dates, name => add(name, date));
        add("Paid", flag);
    }

    private static HttpClient Wrap(HttpMessageHandler handler) => new(handler, disposeHandler: false) { Timeout = Timeout.InfiniteTimeSpan };

    private static T Prepare<T>(T options, TimeProvider clock)
        where T : VendorOptions
    {
        options.TimeProvider = clock;
        options.Throttles = ThrottleProvider.None;
        return options;
    }
}
