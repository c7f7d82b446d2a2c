namespace Vendors.Sdk.Quickbase.Tests.Records;

public class AliasTests : Projects
{
    private int FieldReads => Sandbox.Requests.Count(request => request.Path == "/v1/fields");

    [Fact]
    public async Task ATypoGetsASuggestionAfterOnlyALookAtTheLabels()
    {
        Func<Task>[] typos =
        [
            () => Query.Select("stauts").GetPageAsync(0, Ct), () => Query.Where(Field("statsu").Eq("a")).CountAsync(Ct), () => Query.Where("{statu.EX.'a'}").CountAsync(Ct),
            () => Query.SortBy("satus").GetPageAsync(0, Ct), () => Query.GroupBy("statuss").GetPageAsync(0, Ct), () => Upsert.MergeOn("stats").Row(("name", "a")).RunAsync(Ct),
            () => Client.Xml.DeleteFieldAsync("projects", "stauts", cancellationToken: Ct),
        ];
        foreach (Func<Task> typo in typos)
        {
            Assert.Contains("Did you mean 'status'?", (await Assert.ThrowsAsync<ArgumentException>(typo)).Message);
        }

        Assert.Contains("Did you mean 'projects'?", Assert.Throws<ArgumentException>(() => Client.Query("project")).Message);
        Assert.All(Sandbox.Requests, request => Assert.Equal("GET /v1/fields", request.ToString()));
    }

    [Fact]
    public async Task AnIdGoesWhereAnAliasDoesAndALabelWhereThereAreNone()
    {
        Seed(1);
        Assert.Equal("P1", (await Client.Query(TableId).Select(6).FirstOrDefaultAsync(Ct)).Get<string>("name"));
        QuickbaseRecord row = await Connect(options => options.Schema = null).Query(TableId).Where(Field("the name").Eq("P1")).FirstOrDefaultAsync(Ct);
        Assert.Equal(1m, row["The budget"]);
    }

    [Fact]
    public async Task FieldTypesAreReadOnceUntilTheyExpireOrAFieldIsNew()
    {
        await Task.WhenAll(Enumerable.Range(0, 20).Select(_ => NamesAsync(Field("done").Gt(0.5m))));
        Assert.Equal(1, FieldReads);

        await NamesAsync(Field(Table.AddField("New").Id).Eq("a"));
        Assert.Equal(2, FieldReads);

        Clock.Advance(TimeSpan.FromMinutes(11));
        await NamesAsync(Field("done").Gt(0.5m));
        Assert.Equal(3, FieldReads);
    }

    [Fact]
    public async Task TypesInTheSchemaFileSaveAFilterTheRead()
    {
        QuickbaseSchema schema = QuickbaseSchema.Parse("""{"tables":{"projects":{"id":"bqw3ryzab","fields":{"done":{"id":9,"type":"percent"},}}}} // mine""");
        QuickbaseClient client = Connect(options => options.Schema = QuickbaseSchema.Parse(schema.ToJson()));
        Table.Insert((9, 0.25m));

        Assert.Equal(1, await client.Query("projects").Where(Field("done").Eq(0.25m)).CountAsync(Ct));
        Assert.Equal(0, FieldReads);
    }

    [Theory]
    [InlineData("{", "line 1")]
    [InlineData("[]", "\"tables\"")]
    [InlineData("""{"version":2,"tables":{}}""", "version is 2")]
    [InlineData("""{"tables":{"a":{}}}""", "Table 'a'")]
    [InlineData("""{"tables":{"a":{"id":"b/c"}}}""", "letters and digits")]
    [InlineData("""{"tables":{"a":{"id":"b1","fields":{"name":"six"}}}}""", "Field 'name'")]
    [InlineData("""{"tables":{"a":{"id":"b1","fields":{"name":6,"Name":7}}}}""", "defined twice")]
    public void ABadSchemaFileSaysWhere(string json, string expected) => Assert.Contains(expected, Assert.Throws<FormatException>(() => QuickbaseSchema.Parse(json)).Message);

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("latin1")]
    public void ASchemaFileLoadsAsEditorsSaveIt(string encoding)
    {
        string path = Path.GetTempFileName();
        File.WriteAllText(path, """{"tables":{"projects":{"id":"bqw3ryzab","fields":{"größe":6}}}}""", System.Text.Encoding.GetEncoding(encoding));
        QuickbaseSchema schema = QuickbaseSchema.Load(path);
        File.Delete(path);
        Assert.Equal(6, schema.Tables["projects"].Fields["größe"].Id);
    }
}
