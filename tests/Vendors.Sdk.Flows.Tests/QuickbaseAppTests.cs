using Vendors.Sdk.Quickbase;

namespace Vendors.Sdk.Flows.Tests;

public class QuickbaseAppTests : QuickbaseFlow
{
    private const int RelatedProject = 10;
    private const int ProjectName = 11;

    [Fact]
    public async Task ChangesSinceATimeFollowLookups()
    {
        DateTimeOffset since = Clock.GetUtcNow();
        Clock.Advance(TimeSpan.FromMinutes(1));
        await Qb.Upsert(Projects).Row((3, 2), (6, "Renamed")).RunAsync(Ct);
        await Qb.Upsert(Tasks).Row((6, "New")).RunAsync(Ct);
        await Qb.Delete(Tasks).Where(QuickbaseFilter.Field(3).Eq(1)).RunAsync(Ct);

        RecordChanges own = await Qb.Changes.GetAsync(Tasks, since, cancellationToken: Ct);
        Assert.Equal([(19, "CREATE"), (1, "DELETE")], own.Changes.Select(change => ((int)change.RecordId, change.Type?.Value)));
        RecordChanges far = await Qb.Changes.GetAsync(Tasks, since, new() { Fields = [ProjectName] }, cancellationToken: Ct);
        Assert.Equal([1, 4, 5, 6, 19], far.Changes.Select(change => (int)change.RecordId).Order());
        Assert.Equal(since.AddMinutes(1), (await Qb.Xml.GetAppDTMInfoAsync(AppId, cancellationToken: Ct)).App.LastRecordModified);
    }

    [Fact]
    public async Task ACopyOfAnAppLivesApartFromItsOriginal()
    {
        await Qb.Relationships.UpdateAsync(
            Tasks, RelatedProject, new() { SummaryFields = [new() { Function = "COUNT", Label = "Steps" }] }, cancellationToken: Ct);
        long page = await Qb.Xml.AddReplaceDBPageAsync(AppId, new() { Name = "home.html", Body = "Old" }, cancellationToken: Ct);
        await Qb.Xml.AddReplaceDBPageAsync(AppId, new() { Id = page, Body = "<p>One\nTwo</p>" }, cancellationToken: Ct);
        App copy = await Qb.Apps.CopyAsync(
            AppId, new() { Name = "Copy", Properties = new() { KeepData = true, ExcludeFiles = true } }, cancellationToken: Ct);
        string[] tables = [.. (await Qb.Tables.ListAsync(copy.Id, cancellationToken: Ct).ToListAsync(Ct)).Select(table => table.Id)];
        await Qb.Upsert(tables[0]).MergeOn(3).Row((3, 1), (6, "Changed")).RunAsync(Ct);
        await Qb.Xml.DeleteRecordAsync(tables[1], 2, cancellationToken: Ct);

        Assert.Equal(
            ("Changed", "Alpha"), (Sandbox.GetTable(tables[1]).Find(1)[ProjectName], Sandbox.GetTable(Tasks).Find(1)[ProjectName]));
        Assert.Equal((2m, 3m), (Sandbox.GetTable(tables[0]).Find(1)[15], Sandbox.GetTable(Projects).Find(1)[15]));
        Assert.Null(Sandbox.GetTable(tables[0]).Find(1)[14]);
        Assert.Equal(tables[0], (await Qb.Relationships.ListAsync(tables[1], cancellationToken: Ct).SingleAsync(Ct)).ParentTableId);
        Assert.Equal(("<p>One\nTwo</p>", "125"), (await Qb.Xml.GetDBPageAsync(copy.Id, "home.html", cancellationToken: Ct),
            await Qb.Xml.GetDBVarAsync(copy.Id, "rate", cancellationToken: Ct)));
        await Assert.ThrowsAsync<PartialFailureException>(() => Qb.Upsert(tables[0]).Row((6, "Changed")).RunAsync(Ct));

        string empty = await Qb.Xml.CloneDatabaseAsync(copy.Id, "Empty", cancellationToken: Ct);
        XmlAncestorInfo ancestors = await Qb.Xml.GetAncestorInfoAsync(empty, cancellationToken: Ct);
        Assert.Equal((AppId, copy.Id, AppId), (copy.AncestorId, ancestors.AncestorAppId, ancestors.OldestAncestorAppId));
        Assert.Equal(0, await Qb.Xml.GetNumRecordsAsync(Sandbox.GetApp(empty).Tables[0].Id, cancellationToken: Ct));
    }

    [Fact]
    public async Task AParentIsCopiedWithItsChildren()
    {
        await Qb.Xml.CopyMasterDetailAsync(Projects, new() { SourceRecordId = 1, NameField = 6 }, cancellationToken: Ct);
        var copied = await Qb.Query(Tasks).Select(ProjectName).Where(QuickbaseFilter.Field(RelatedProject).Eq(7)).StreamAsync(Ct)
            .ToListAsync(Ct);
        Assert.Equal(["Copy of Alpha", "Copy of Alpha", "Copy of Alpha"], copied.Select(task => task.Get<string>(ProjectName)));
    }

    [Fact]
    public async Task AnAppIsBuiltAndTornDownThroughJson()
    {
        string app = (await Qb.Apps.CreateAsync(new() { Name = "Draft" }, cancellationToken: Ct)).Id;
        await Qb.Apps.UpdateAsync(app, new() { Name = "Shop" }, cancellationToken: Ct);
        string orders = (await Qb.Tables.CreateAsync(app, new() { Name = "Draft" }, cancellationToken: Ct)).Id;
        string lines = (await Qb.Tables.CreateAsync(app, new() { Name = "Lines" }, cancellationToken: Ct)).Id;
        await Qb.Tables.UpdateAsync(app, orders, new() { Name = "Orders" }, cancellationToken: Ct);
        int field = (int)(await Qb.Fields.CreateAsync(orders, new() { Label = "Draft", Type = "text" }, cancellationToken: Ct)).Id;
        await Qb.Fields.UpdateAsync(orders, field, new() { Label = "Number" }, cancellationToken: Ct);
        Assert.Equal(("Shop", "Orders"), ((await Qb.Apps.GetAsync(app, cancellationToken: Ct))
            .Name, (await Qb.Tables.GetAsync(app, orders, cancellationToken: Ct)).Name));
        Assert.Equal("Number", (await Qb.Fields.GetAsync(orders, field, cancellationToken: Ct)).Label);

        await Qb.Relationships.DeleteAsync(lines,
            (await Qb.Relationships.CreateAsync(lines, new() { ParentTableId = orders }, cancellationToken: Ct)).Id, cancellationToken: Ct);
        await Qb.Fields.DeleteAsync(orders, [field], cancellationToken: Ct);
        Assert.DoesNotContain(await Qb.Fields.ListAsync(orders, cancellationToken: Ct).ToListAsync(Ct), each => each.Id == field);
        await Qb.Tables.DeleteAsync(app, lines, cancellationToken: Ct);
        await Qb.Apps.DeleteAsync(app, "Shop", cancellationToken: Ct);
        Assert.Single(Sandbox.Apps);
    }

    [Fact]
    public async Task AnAppIsBuiltFilledAndTornDownThroughXml()
    {
        string app = (await Qb.Xml.CreateDatabaseAsync("Draft", cancellationToken: Ct)).AppId;
        await Qb.Xml.RenameAppAsync(app, "Shop", cancellationToken: Ct);
        await Qb.Xml.SetDBVarAsync(app, "rate", "1", cancellationToken: Ct);
        string table = await Qb.Xml.CreateTableAsync(app, "Orders", cancellationToken: Ct);
        await Qb.Xml.AddFieldAsync(table, "Code", QuickbaseFieldType.Text, cancellationToken: Ct);
        await Qb.Xml.AddFieldAsync(table, "Size", QuickbaseFieldType.Text, cancellationToken: Ct);
        await Qb.Xml.SetKeyFieldAsync(table, 6, cancellationToken: Ct);
        await Qb.Xml.SetFieldPropertiesAsync(table, 7, new Dictionary<string, string> { ["label"] = "Fit" }, cancellationToken: Ct);
        await Qb.Xml.FieldAddChoicesAsync(table, 7, ["S", "M"], cancellationToken: Ct);
        await Qb.Xml.FieldRemoveChoicesAsync(table, 7, ["M"], cancellationToken: Ct);
        Assert.Equal(["S"], (await Qb.Xml.GetFieldPropertiesAsync(table, 7, cancellationToken: Ct)).Choices);
        Assert.Contains(await Qb.Xml.GrantedDBsAsync(cancellationToken: Ct), database => database.Name == "Shop: Orders");

        await Qb.Xml.AddRecordAsync(table, new((6, "A")), cancellationToken: Ct);
        await Qb.Xml.ImportFromCSVAsync(table, "B\nC", [6], cancellationToken: Ct);
        await Qb.Xml.EditRecordAsync(table, 1, new((7, "S")), cancellationToken: Ct);
        await Qb.Xml.ChangeRecordOwnerAsync(table, 1, Ann.Email, cancellationToken: Ct);
        Assert.Contains((await Qb.Xml.GetRecordInfoAsync(table, 1, cancellationToken: Ct)).Fields, cell => cell.Value == Ann.Id);
        Assert.Equal((3, 3), ((await Qb.Xml.DoQueryAsync(table, cancellationToken: Ct).ToListAsync(Ct))
            .Count, await Qb.Xml.DoQueryCountAsync(table, cancellationToken: Ct)));
        Assert.Equal(3, await Qb.Xml.PurgeRecordsAsync(table, XmlSelection.All(), cancellationToken: Ct));
        await Qb.Xml.DeleteFieldAsync(table, 7, cancellationToken: Ct);
        Assert.Equal(6, (await Qb.Xml.GetSchemaAsync(table, cancellationToken: Ct)).Fields.Count);
        await Qb.Xml.DeleteDatabaseAsync(app, cancellationToken: Ct);
        Assert.Single(Sandbox.Apps);
    }

    [Fact]
    public async Task AReportRunsAndAFileGainsAndLosesAVersion()
    {
        Report report = await Qb.Reports.GetAsync(
            Projects, (await Qb.Reports.ListAsync(Projects, cancellationToken: Ct).ToListAsync(Ct))[1].Id, cancellationToken: Ct);
        Assert.Equal(2, (await Qb.Reports.RunAsync(Projects, report.Id, cancellationToken: Ct).ToListAsync(Ct)).Count);
        await Qb.Xml.UploadFileAsync(Projects, 1, new((14, Pdf())), cancellationToken: Ct);
        Assert.Equal("%PDF-1.4", await TextOf(await Qb.Files.DownloadAsync(Projects, 1, 14, cancellationToken: Ct)));
        await Qb.Files.DeleteAsync(Projects, 1, 14, 2, cancellationToken: Ct);
        Assert.Equal("Replace the windows.", await TextOf(await Qb.Files.DownloadAsync(Projects, 1, 14, cancellationToken: Ct)));
    }
}
