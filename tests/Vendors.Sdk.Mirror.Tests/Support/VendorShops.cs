using Vendors.Sdk.Airtable;
using Vendors.Sdk.Ninox;
using Vendors.Sdk.Quickbase;
using Vendors.Sdk.Ragic;
using Vendors.Sdk.TeamDesk;

namespace Vendors.Sdk.Mirror.Tests;

internal sealed class QuickbaseShop : Shop
{
    public QuickbaseShop()
    {
        Sandbox = new QuickbaseSandbox(Clock) { RateLimit = null, XmlRateLimit = null, Realm = $"r{Guid.NewGuid():N}.quickbase.com" };
        App = Sandbox.AddApp("Shop");
        QuickbaseSandboxTable customers = App.AddTable("Customers");
        Orders = App.AddTable("Orders");
        customers.AddField("Name");
        Orders.AddField("Name");
        Orders.AddField("Amount", "numeric");
        Orders.AddField("Due", "date");
        Orders.AddField("Scan", "file");
        QuickbaseClient client = Client();
        foreach ((string table, string column, string parent) in Links)
        {
            QuickbaseSandboxTable child = table == "Orders" ? Orders : customers;
            int id = child.AddRelationship(parent == "Orders" ? Orders : customers).Id;
            client.Fields.UpdateAsync(child.Id, id, new() { Label = column }, cancellationToken: Ct).GetAwaiter().GetResult();
        }
    }

    public override QuickbaseSandbox Sandbox { get; }

    public QuickbaseSandboxApp App { get; }

    public QuickbaseSandboxTable Orders { get; }

    public QuickbaseClient Client() => new(
        new QuickbaseOptions
        {
            Realm = Sandbox.Realm,
            Credential = QuickbaseCredential.UserToken(Sandbox.UserToken),
            TimeProvider = Clock,
            Throttles = ThrottleProvider.None,
        },
        Sandbox.CreateHttpClient());

    public override TableSet Connect() => Client().AsTables(App.Id);

    public override void AddField(string name) => Orders.AddField(name);
}

internal sealed class AirtableShop : Shop
{
    public AirtableShop()
    {
        Sandbox = new AirtableSandbox(Clock) { RateLimit = null };
        AirtableSandboxTable customers = Sandbox.AddTable("Customers");
        Orders = Sandbox.AddTable("Orders");
        Orders.AddField("Amount", "number");
        Orders.AddField("Due", "date");
        Orders.AddField("Scan", "multipleAttachments");
        Orders.AddField("Customer", "multipleRecordLinks", linkTo: customers);
        Orders.AddField("Previous", "multipleRecordLinks", linkTo: Orders);
        customers.AddField("Favourite", "multipleRecordLinks", linkTo: Orders);
    }

    public override AirtableSandbox Sandbox { get; }

    public AirtableSandboxTable Orders { get; }

    public override TableSet Connect()
    {
        var options = new AirtableOptions
        {
            Credential = AirtableCredential.UserToken(Sandbox.UserToken),
            TimeProvider = Clock,
            Throttles = ThrottleProvider.None,
        };
        return new AirtableClient(options, Sandbox.CreateHttpClient()).Base(Sandbox.BaseId);
    }

    public override void AddField(string name) => Orders.AddField(name);
}

internal sealed class NinoxShop : Shop
{
    public NinoxShop(bool isNinox4)
    {
        Sandbox = isNinox4 ? new Ninox4Sandbox(Clock) : new NinoxSandbox(Clock);
        Sandbox.RateLimit = null;
        NinoxSandboxTable customers = Sandbox.AddTable("Customers").AddField("Name");
        Orders = Sandbox.AddTable("Orders").AddField("Name").AddField("Amount", "number").AddField("Due", "date");
        Orders.AddReference("Customer", customers).AddReference("Previous", Orders);
        customers.AddReference("Favourite", Orders);
        if (!isNinox4)
        {
            Orders.AddField("Scan", "file");
        }
    }

    public override NinoxCommonSandbox Sandbox { get; }

    public NinoxSandboxTable Orders { get; }

    public override TableSet Connect()
    {
        if (Sandbox is NinoxSandbox three)
        {
            var classic = new NinoxOptions { ApiKey = three.ApiKey, TimeProvider = Clock, Throttles = ThrottleProvider.None };
            return new NinoxClient(classic, three.CreateHttpClient()).Database(three.TeamId, three.DatabaseId);
        }

        var four = (Ninox4Sandbox)Sandbox;
        var options = new Ninox4Options
        {
            ApiKey = four.ApiKey,
            WorkspaceId = four.WorkspaceId,
            TimeProvider = Clock,
            Throttles = ThrottleProvider.None,
        };
        return new Ninox4Client(options, four.CreateHttpClient()).Module(four.ModuleName);
    }

    public override void AddField(string name) => Orders.AddField(name);
}

internal sealed class TeamDeskShop : Shop
{
    private static int _databases;

    public TeamDeskShop()
    {
        Sandbox = new TeamDeskSandbox(Clock) { RateLimit = null, DatabaseId = $"{Interlocked.Increment(ref _databases)}" };
        TeamDeskSandboxTable customers = Sandbox.AddTable("Customers");
        Orders = Sandbox.AddTable("Orders");
        customers.AddColumn("Name");
        customers.AddColumn("Favourite");
        Orders.AddColumn("Name");
        Orders.AddColumn("Amount", "Numeric");
        Orders.AddColumn("Due", "Date");
        Orders.AddColumn("Scan", "Attachment");
        Orders.AddColumn("Customer");
        Orders.AddColumn("Previous");
    }

    public override TeamDeskSandbox Sandbox { get; }

    public TeamDeskSandboxTable Orders { get; }

    public override string Key => "Id";

    public override TableSet Connect()
    {
        var options = new TeamDeskOptions
        {
            DatabaseId = Sandbox.DatabaseId,
            Token = Sandbox.Token,
            TimeProvider = Clock,
            Throttles = ThrottleProvider.None,
        };
        return new TeamDeskClient(options, Sandbox.CreateHttpClient()).AsTables();
    }

    public override void AddField(string name) => Orders.AddColumn(name);
}

internal sealed class RagicShop : Shop
{
    public RagicShop()
    {
        Sandbox = new RagicSandbox(Clock) { RateLimit = null };
        RagicSandboxSheet customers = Sandbox.AddSheet("shop/1", "Customers");
        Orders = Sandbox.AddSheet("shop/2", "Orders");
        customers.AddField("Name");
        customers.AddField("Favourite");
        Orders.AddField("Name");
        Orders.AddField("Amount", "number");
        Orders.AddField("Due", "date");
        Orders.AddField("Scan", "file");
        Orders.AddField("Customer");
        Orders.AddField("Previous");
    }

    public override RagicSandbox Sandbox { get; }

    public RagicSandboxSheet Orders { get; }

    public override string Key => "Name";

    public override TableSet Connect()
    {
        var options = new RagicOptions
        {
            Host = Sandbox.Host,
            Account = Sandbox.Account,
            ApiKey = Sandbox.ApiKey,
            TimeProvider = Clock,
            Throttles = ThrottleProvider.None,
        };
        return new RagicClient(options, Sandbox.CreateHttpClient()).AsTables();
    }

    public override void AddField(string name) => Orders.AddField(name);
}
