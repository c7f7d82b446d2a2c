using Microsoft.Data.Sqlite;
using Vendors.Sdk.Testing;

namespace Vendors.Sdk.Tool.Tests;

public class MirrorTests : Bench
{
    private string Db => PathOf("copy.db");

    [Theory]
    [InlineData("quickbase", "bqw3ryzaa")]
    [InlineData("teamdesk")]
    [InlineData("airtable")]
    [InlineData("ninox", "sandboxteam/sandboxdb")]
    [InlineData("ninox4", "main")]
    [InlineData("ragic")]
    [InlineData("brex")]
    [InlineData("rillet")]
    [InlineData("abc", "--state", "IL")]
    public async Task EverySampleIsCopied(string vendor, params string[] more)
    {
        Run run = (await Run.SandboxAsync([vendor, "mirror", .. more, "-o", Db])).Succeeded();

        Assert.Equal("", run.Output);
        Assert.NotEqual(0L, Scalar($"SELECT count(*) FROM \"{Scalar("SELECT sql_name FROM _vendors_tables ORDER BY table_no")}\""));
        Assert.Equal([Db], Directory.GetFiles(Folder));
    }

    [Theory]
    [InlineData("rillet", "invoices", "total_amount")]
    [InlineData("brex", "expenses", "billing_amount_amount")]
    [InlineData("brex", "cash-transactions", "amount_amount")]
    [InlineData("abc", "items", "item_number")]
    public async Task AListingWithAChangeFilterGoesByIt(string vendor, string listing, string column)
    {
        (await Run.SandboxAsync(vendor, "mirror", "--table", listing, "-o", Db)).Succeeded();

        Assert.Contains(" changed.", (await Run.SandboxAsync(vendor, "mirror", "--table", listing, "-o", Db)).Succeeded().Error);
        Assert.NotEqual(0L, Scalar($"SELECT count({column}) FROM {listing.Replace('-', '_')}"));
    }

    [Fact]
    public async Task QuickbaseIsRestoredAsANewAppOnceAskedAndOnlyOnce()
    {
        Things.Insert((6, "a"), (7, 1.25m));
        (await RunAsync("quickbase", "mirror", Things.App.Id, "-o", Db)).Succeeded();

        Run declined = await RunAsync("quickbase", "restore", Db);
        Assert.Equal((1, "", 1), (declined.Exit, declined.Output, Quickbase.Apps.Count));
        Assert.Contains("Things: add 1 row", declined.Error);
        Assert.Contains("no API can set them: Date Created", declined.Error);

        Run first = (await Run.OfAsync(["quickbase", "restore", Db], Variables, "y\n"u8.ToArray(), Ct)).Succeeded();
        Run second = (await RunAsync("quickbase", "restore", Db, "--yes")).Succeeded();
        QuickbaseSandboxApp app = Quickbase.GetApp(Assert.Single(first.Lines));
        Assert.Equal((first.Output, 2), (second.Output, Quickbase.Apps.Count));
        QuickbaseSandboxTable things = app.Tables.Single(table => table.Name == "Things");
        Assert.Equal(1.25m, Assert.Single(things.Records).Get<decimal>(things.Fields.Single(field => field.Label == "Amount").Id));
    }

    [Fact]
    public async Task RecordsThatTodaysRulesWouldRefuseGoBackAndTheRulesThenHold()
    {
        const string Loose = """
            { "version": 1, "name": "Strict", "tables": [{ "name": "Docs", "fields": [
              { "label": "State", "type": "text-multiple-choice", "settings": { "choices": ["Old"], "allowNewChoices": false } },
              { "label": "Scan", "type": "file", "required": false },
              { "label": "Root", "parent": "Docs", "required": false },
              { "label": "Site", "type": "address" } ] }] }
            """;
        string file = PathOf("app.json");
        await File.WriteAllTextAsync(file, Loose, Ct);
        string source = (await RunAsync("quickbase", "app", "apply", file, "--yes")).Succeeded().Lines[0];
        Quickbase.GetApp(source).Tables[0].Insert((6, "Old"), (7, new QuickbaseSandboxFile("a.txt", "hi"u8.ToArray())), (8, 1));
        await File.WriteAllTextAsync(file, Loose.Replace("Old", "New").Replace("\"required\": false", "\"required\": true"), Ct);
        (await RunAsync("quickbase", "app", "apply", file, "--app", source, "--yes")).Succeeded();
        (await RunAsync("quickbase", "mirror", source, "-o", Db)).Succeeded();

        Run lacking = await RunAsync("quickbase", "restore", Db, "--yes", "--without-files");
        string restored = (await RunAsync("quickbase", "restore", Db, "--yes")).Succeeded().Lines[0];

        Assert.Equal(3, lacking.Exit);
        Assert.Contains("not all on yet", lacking.Error);
        Assert.EndsWith("Last Modified By.", Assert.Single(lacking.Error.Split('\n'), line => line.Contains("no API can set")).TrimEnd());
        QuickbaseSandboxTable docs = Quickbase.GetApp(restored).Tables[0];
        Assert.Equal("Old", Assert.Single(docs.Records).Get<string>(6));
        (await RunAsync("quickbase", "app", "plan", file, "--app", restored, "--check")).Succeeded();

        // A finished app is its owner's, and another run leaves their changes alone.
        await File.WriteAllTextAsync(file, Loose, Ct);
        (await RunAsync("quickbase", "app", "apply", file, "--app", restored, "--yes")).Succeeded();
        (await RunAsync("quickbase", "restore", Db, "--yes")).Succeeded();
        Assert.DoesNotContain(docs.Fields, field => field.Id > 5 && field.IsRequired);
    }

    [Fact]
    public async Task ANamedLinkFollowsItsRecordIntoAnotherTable()
    {
        Copy.Insert(("Name", "theirs"));
        Thing.Insert(("Name", "parent"));
        Thing.Insert(("Name", "child"), ("Notes", Thing.Records[0]["Id"]));
        (await RunAsync("teamdesk", "mirror", "--table", "Thing", "-o", Db)).Succeeded();
        string[] restore = ["teamdesk", "restore", Db, "--app", TeamDesk.DatabaseId, "--table", "Thing=Copy", "--with-workflow", "--yes"];

        Assert.Contains("names nothing in the copy", (await RunAsync([.. restore, "--link", "Thing.Nope=Thing"])).Error);
        (await RunAsync([.. restore, "--link", "Thing.Notes=Thing"])).Succeeded();

        Assert.Equal(Copy.Records[1]["Id"], Copy.Records[2]["Notes"]);
        Assert.NotEqual(Thing.Records[1]["Notes"], Copy.Records[2]["Notes"]);
    }

    [Theory]
    [InlineData("Give either -o FILE or --postgres", "quickbase", "mirror", "app")]
    [InlineData("APP is missing", "quickbase", "mirror", "--postgres")]
    [InlineData("VENDORS_POSTGRES cannot be read", "quickbase", "mirror", "app", "--postgres")]
    [InlineData("There is no file", "quickbase", "restore", "absent.db")]
    public async Task BadInputIsNamedWithoutThePassword(string message, params string[] args)
    {
        Variables["VENDORS_POSTGRES"] = "postgres://me:hunter2@127.0.0.1/db?a=b";

        Run run = await RunAsync(args);

        Assert.Equal(1, run.Exit);
        Assert.Contains(message, run.Error);
        Assert.DoesNotContain("hunter2", run.Error);
    }

    [Fact]
    public async Task AFileThatIsNoDatabaseIsLeftAlone()
    {
        string text = new('x', 2000);
        await File.WriteAllTextAsync(Db, text, Ct);

        Assert.Contains("not a database", (await RunAsync("quickbase", "mirror", Things.App.Id, "-o", Db)).Error);
        Assert.Equal(text, await File.ReadAllTextAsync(Db, Ct));
    }

    private object Scalar(string query)
    {
        using var connection = new SqliteConnection($"Data Source={Db};Pooling=false");
        connection.Open();
        using var command = new SqliteCommand(query, connection);
        return command.ExecuteScalar();
    }
}
