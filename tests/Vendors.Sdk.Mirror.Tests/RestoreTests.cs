using Vendors.Sdk.Quickbase;

namespace Vendors.Sdk.Mirror.Tests;

public sealed class SqliteRestores() : RestoreTests(null);

public sealed class PostgresRestores(PostgresServer server) : RestoreTests(server);

public abstract class RestoreTests(PostgresServer server) : CopySuite(server)
{
    [Fact]
    public async Task QuickbaseIsBuiltAnewFromTheStoredDefinitionWithEveryKindOfValue()
    {
        var shop = new QuickbaseShop();
        shop.Sandbox.AddUser("ann@example.com", "Ann");
        shop.Orders.AddField("Tags", "multitext", choices: ["red", "blue"]);
        (string Type, object Value)[] kinds =
        [
            ("checkbox", true), ("percent", 0.125m), ("timeofday", new TimeOnly(13, 5, 7)), ("duration", TimeSpan.FromHours(49.5)),
            ("timestamp", new DateTimeOffset(2026, 3, 4, 1, 2, 3, 456, TimeSpan.Zero)), ("user", "ann@example.com"),
        ];
        Array.ForEach(kinds, kind => shop.Orders.AddField(kind.Type, kind.Type));
        (TableColumnRef, object)[] cells = [("Tags", (string[])["red", "blue"]), .. kinds.Select(kind => ((TableColumnRef)kind.Type, kind.Value))];
        RecordId order = await shop.AddAsync("Orders", cells);
        string large = string.Concat(Enumerable.Range(0, 400_000));
        await shop.AttachAsync(order, "large.txt", large);
        await UpdateAsync(shop);

        QuickbaseClient client = shop.Client();
        var definition = QuickbaseAppDefinition.Parse((await Copy.Mirror.DescribeAsync(Ct)).Definition).WithName("Again");
        QuickbaseApplyResult app = await client.Apps.ApplyAsync(await client.Apps.PlanAsync(definition, cancellationToken: Ct), cancellationToken: Ct);
        TableSet target = client.AsTables(app.AppId);
        await Copy.Mirror.RestoreAsync(target, null, Ct);

        TableRecord before = (await shop.ReadAsync("Orders")).Single();
        TableRecord after = await target.Query("Orders").StreamAsync(Ct).SingleAsync(Ct);
        Assert.All(cells, cell => Assert.Equal(before[cell.Item1], after[cell.Item1]));
        using FileDownload file = await target.DownloadAsync("Orders", after.Id, "Scan", null, null, Ct);
        Assert.Equal(large, await new StreamReader(file.Content).ReadToEndAsync(Ct));
        Assert.Equal([target.Scope], (await Copy.Mirror.DescribeAsync(Ct)).RestoredScopes);
    }

    [Fact]
    public async Task ThePlanOnlyReadsAndListsWhatCannotGoBack()
    {
        var shop = new QuickbaseShop();
        shop.AddField("Extra");
        shop.App.AddTable("Notes");
        await shop.AddAsync("Orders", ("Name", "a"));
        await UpdateAsync(shop);
        var target = new QuickbaseShop();
        await target.AddAsync("Orders", ("Name", "theirs"));

        RestorePlan plan = await Copy.Mirror.PlanRestoreAsync(target.Tables, null, Ct);

        Assert.Contains("Orders: add 1 row; leave 1 other record.", plan.ToString());
        Assert.Contains(plan.Notes, note => note.StartsWith("Orders: not restored, as no API can set them: Date Created", StringComparison.Ordinal));
        Assert.Contains("Orders: not restored, as the target has no one field of that name: Extra.", plan.Notes);
        Assert.Contains(plan.Notes, note => note.StartsWith("Notes: not restored.", StringComparison.Ordinal));
        Assert.Equal(1, target.Orders.Count);
        Assert.Empty((await Copy.Mirror.DescribeAsync(Ct)).RestoredScopes);
    }

    [Theory]
    [MemberData(nameof(AllVendors))]
    public async Task IntoItsOwnSourceOnlyWhatIsMissingGoesBack(string vendor)
    {
        Shop shop = Shop.Of(vendor);
        await shop.AddAsync("Customers", ("Name", "c"));
        RecordId lost = await shop.AddAsync("Orders", ("Name", "lost"), ("Customer", shop.KeyOf((await shop.ReadAsync("Customers"))[0])));
        await shop.AddAsync("Orders", ("Name", "kept"));
        string[] original = await shop.DescribeAsync();
        await UpdateAsync(shop);
        await shop.Tables.Delete("Orders").Ids(lost).RunAsync(Ct);

        Assert.Equal(1, (await Copy.Mirror.PlanRestoreAsync(shop.Tables, shop.RestoreOptions, Ct)).Tables.Sum(table => table.RowCount));
        Assert.Equal(1, (await Copy.Mirror.RestoreAsync(shop.Tables, shop.RestoreOptions, Ct)).CreatedCount);
        Assert.Equal(0, (await Copy.Mirror.RestoreAsync(shop.Tables, shop.RestoreOptions, Ct)).CreatedCount);
        await UpdateAsync(shop);
        Assert.Equal(0, (await Copy.Mirror.RestoreAsync(shop.Tables, shop.RestoreOptions, Ct)).CreatedCount);
        Assert.Equal(original, await shop.DescribeAsync());
    }

    [Fact]
    public async Task RowsThatLookAlikeKeepTheirOwnLinks()
    {
        var shop = new QuickbaseShop();
        foreach (string name in (string[])["x", "y", "z"])
        {
            await shop.AddAsync("Customers", ("Name", name), ("Favourite", await shop.AddAsync("Orders", ("Name", "same"))));
            await shop.SetAsync("Orders", (await shop.ReadAsync("Orders"))[^1].Id, ("Customer", (await shop.ReadAsync("Customers"))[^1].Id));
        }

        await UpdateAsync(shop);
        var target = new QuickbaseShop();
        await Copy.Mirror.RestoreAsync(target.Tables, null, Ct);

        List<TableRecord> orders = await target.ReadAsync("Orders");
        Assert.Equal(3, orders.Count);
        Assert.All(await target.ReadAsync("Customers"), customer =>
            Assert.Equal(customer.Id, orders.Single(order => order.Id == customer.Get<RecordId>("Favourite")).Get<RecordId>("Customer")));
    }

    [Fact]
    public async Task CollaboratorsGoBackByIdAndAreKnownAgainAfterALostReply()
    {
        var shop = new AirtableShop();
        shop.Orders.AddField("Team", "multipleCollaborators");
        shop.Orders.AddField("Lead", "singleCollaborator");
        string ann = shop.Sandbox.AddUser("ann@example.com", "Ann");
        RecordId lost = await shop.AddAsync("Orders", ("Team", new[] { ann }), ("Lead", ann));
        await UpdateAsync(shop);
        await shop.Tables.Delete("Orders").Ids(lost).RunAsync(Ct);
        shop.Sandbox.Faults.Next(SandboxFault.ServerErrorAfterApplying(), when: request => request.BodyText.Contains(ann));

        await Assert.ThrowsAsync<PartialFailureException>(() => Copy.Mirror.RestoreAsync(shop.Tables, null, Ct));
        await Copy.Mirror.RestoreAsync(shop.Tables, null, Ct);

        TableRecord order = Assert.Single(await shop.ReadAsync("Orders"));
        Assert.Equal((ann, ann), (Assert.Single(order.Get<TableUser[]>("Team")).Id, order.Get<TableUser>("Lead").Id));
    }

    [Fact]
    public async Task ALinkFollowsAKeyThatIsItselfALink()
    {
        var definition = QuickbaseAppDefinition.Parse("""
            { "version": 1, "name": "Chain", "tables": [
              { "name": "Notes", "fields": [{ "label": "Invoice", "parent": "Invoices" }] },
              { "name": "Invoices", "key": "Order", "fields": [{ "label": "Order", "parent": "Orders" }] },
              { "name": "Orders", "fields": [{ "label": "Name", "type": "text" }] } ] }
            """);
        QuickbaseClient client = new QuickbaseShop().Client();
        async Task<TableSet> BuildAsync(string name) => client.AsTables((await client.Apps.ApplyAsync(
            await client.Apps.PlanAsync(definition.WithName(name), cancellationToken: Ct), cancellationToken: Ct)).AppId);
        TableSet source = await BuildAsync("Source");
        await source.Create("Orders").Row(("Name", "gone")).Row(("Name", "mine")).Row(("Name", "other")).RunAsync(Ct);
        await source.Delete("Orders").Ids(1).RunAsync(Ct);
        await source.Create("Invoices").Row(("Order", 2)).Row(("Order", 3)).RunAsync(Ct);
        await source.Create("Notes").Row(("Invoice", 2)).RunAsync(Ct);
        await Copy.Mirror.UpdateAsync(source, null, Ct);

        TableSet target = await BuildAsync("Target");
        await Copy.Mirror.RestoreAsync(target, null, Ct);

        RecordId order = (await target.Query("Notes").StreamAsync(Ct).SingleAsync(Ct)).Get<RecordId>("Invoice");
        Assert.Equal("mine", (await target.Query("Orders").Ids(order).FirstOrDefaultAsync(Ct)).Get<string>("Name"));
    }

    [Fact]
    public async Task ARowThatCannotBeToldFromAStrangerIsNamedAndSentOnlyWhenAsked()
    {
        var shop = new AirtableShop();
        RecordId id = await shop.AddAsync("Orders", ("Name", "a"));
        await UpdateAsync(shop);
        var target = new AirtableShop();
        target.Sandbox.Faults.Next(SandboxFault.ServerError(), when: request => request.Method == HttpMethod.Post);
        await Assert.ThrowsAsync<PartialFailureException>(() => Copy.Mirror.RestoreAsync(target.Tables, null, Ct));
        string stranger = target.Orders.Insert(("Name", "someone's"));

        MirrorProblem doubt = Assert.Single((await Copy.Mirror.RestoreAsync(target.Tables, new() { AllowPartial = true }, Ct)).Problems);
        Assert.Equal((id, true, 1), (doubt.RecordId, doubt.IsInDoubt, target.Orders.Count));
        Assert.Contains(stranger, doubt.Message);

        await Copy.Mirror.RestoreAsync(target.Tables, new() { ResendInDoubt = true }, Ct);
        Assert.Equal(2, target.Orders.Count);
    }

    [Fact]
    public async Task ARefusedRowIsNamedAndTheLinksToItAreSetOnceItIsIn()
    {
        var shop = new AirtableShop();
        RecordId bad = await shop.AddAsync("Orders", ("Name", "bad"));
        await shop.AddAsync("Orders", ("Name", "good"), ("Previous", bad));
        await UpdateAsync(shop);
        var target = new AirtableShop();
        target.Orders.Rule = record => record.Get<string>("Name") == "bad" ? "Not that." : null;

        var error = await Assert.ThrowsAsync<PartialFailureException>(() => Copy.Mirror.RestoreAsync(target.Tables, null, Ct));
        Assert.Contains($"Orders, record {bad}", error.Message);
        Assert.Equal(1, target.Orders.Count);

        target.Orders.Rule = null;
        await Copy.Mirror.RestoreAsync(target.Tables, null, Ct);
        Assert.Equal(await shop.DescribeAsync(), await target.DescribeAsync());
    }

    [Fact]
    public async Task ABatchThatNinoxRefusesWholeLeavesOnlyItsBadRowAfterASecondRun()
    {
        var shop = new NinoxShop(isNinox4: false);
        Array.ForEach(["a", "bad", "c"], name => shop.Orders.Insert(("Name", name)));
        await UpdateAsync(shop);
        var target = new NinoxShop(isNinox4: false);
        target.Orders.Rule = record => (string)record["Name"] == "bad" ? "Not that." : null;

        await Copy.Mirror.RestoreAsync(target.Tables, new() { AllowPartial = true }, Ct);
        RestoreResult second = await Copy.Mirror.RestoreAsync(target.Tables, new() { AllowPartial = true }, Ct);

        Assert.Equal(new RecordId(2), Assert.Single(second.Problems).RecordId);
        Assert.Equal(["a", "c"], target.Orders.Records.Select(record => (string)record["Name"]));
    }

    [Fact]
    public async Task SubTablesGoBackInOrderAndUndescribedLinksAreWarnedOf()
    {
        var shop = new RagicShop();
        var target = new RagicShop();
        target.AddField("Shifts the ids");
        string lines = shop.Orders.AddSubTable(("Item", "text"), ("Count", "number"));
        string newLines = target.Orders.AddSubTable(("Item", "text"), ("Count", "number"));
        await shop.AddAsync("Orders", ("Name", "a"), (lines, new TableRow[] { new(("Item", "z"), ("Count", 1.5m)), new(("Item", "y")) }));
        await UpdateAsync(shop);

        RestoreResult result = await Copy.Mirror.RestoreAsync(target.Tables, null, Ct);

        IReadOnlyList<TableRecord> rows = (await target.ReadAsync("Orders")).Single().Get<IReadOnlyList<TableRecord>>(newLines);
        Assert.Equal([("z", 1.5m), ("y", null)], rows.Select(row => (row.Get<string>("Item"), row.Get<decimal?>("Count"))));
        Assert.Contains(result.Notes, note => note.Contains("does not say which fields are links", StringComparison.Ordinal));
    }

    [Fact]
    public async Task ADatabaseThatIsNoCopyIsRefused() => Assert.Contains(
        "holds no copy", (await Assert.ThrowsAsync<MirrorException>(() => Copy.Mirror.RestoreAsync(new AirtableShop().Tables, null, Ct))).Message);
}
