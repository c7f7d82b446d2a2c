namespace Vendors.Sdk.Quickbase.Tests;

public sealed class XmlQueryTests : IDisposable
{
    private readonly QuickbaseSandbox _sandbox = new(new SkippingClock());
    private readonly XmlService _xml;

    public XmlQueryTests()
    {
        QuickbaseSandboxTable table = _sandbox.AddTable("Projects", XmlStub.TableId);
        table.AddField("Title", id: 6);
        table.AddField("Budget", "currency", id: 7);
        table.AddField("Done", "percent", id: 10);
        for (int number = 1; number <= 30; number++)
        {
            table.Insert((6, $"P{number}"), (7, number), (10, 0.25m));
        }

        var options = new QuickbaseOptions
        {
            Realm = "acme",
            Credential = QuickbaseCredential.UserToken(_sandbox.UserToken),
            Schema = XmlStub.Schema,
            TimeProvider = _sandbox.TimeProvider,
            Throttles = new MemoryThrottleProvider(),
        };
        _xml = new QuickbaseClient(options, _sandbox.CreateHttpClient()).Xml;
    }

    public void Dispose() => _sandbox.Dispose();

    [Fact]
    public async Task AQueriedRecordsUpdateIdGuardsItsEdit()
    {
        List<QuickbaseRecord> rows = await QueryAsync(QuickbaseFilter.Field("budget").Lt(3m));
        Task Edit(QuickbaseRecord row) =>
            _xml.EditRecordAsync("projects", row.RecordId, new(("budget", 0m)), new() { UpdateId = row.UpdateId }, cancellationToken: Ct);

        await Edit(rows[0]);
        await Edit(rows[1]);

        await Assert.ThrowsAsync<VendorConflictException>(() => Edit(rows[0]));
    }

    [Fact]
    public async Task ResultsAreLookedUpByAliasLabelOrId()
    {
        XmlRecordInfo info = await _xml.GetRecordInfoAsync("projects", 2, cancellationToken: Ct);
        XmlImportResult imported = await _xml.ImportFromCSVAsync(
            "projects", [new QuickbaseRow(("name", "New"))], new() { Return = ["name"] }, cancellationToken: Ct);

        Assert.Equal(["P2", "P2", "P2"], new[] { info["name"], info["Title"], info[6] }.Select(cell => cell.Value));
        Assert.Equal("New", imported.Records[0]["name"]);
        Assert.Throws<ArgumentException>(() => info["nmae"]);
        Assert.Throws<ArgumentException>(() => imported.Records[0]["budget"]);
    }

    [Fact]
    public async Task APlainQueryIsSentAsWritten() =>
        Assert.Equal("P7", Assert.Single(await QueryAsync("{6.EX.'P7'}")).Get<string>("name"));

    [Theory]
    [InlineData(0, 3, 100)]
    [InlineData(4, 21, 8)]
    [InlineData(25, null, 100)]
    [InlineData(28, 10, 100)]
    [InlineData(40, null, 100)]
    [InlineData(3, 1, 100)]
    public async Task SkipAndLimitGiveThatStretchAcrossPages(int skip, int? limit, int pageSize)
    {
        List<QuickbaseRecord> rows = await QueryAsync(new() { Skip = skip, Limit = limit, PageSize = pageSize });

        Assert.Equal(Enumerable.Range(1, 30).Skip(skip).Take(limit ?? 30), rows.Select(row => (int)row.RecordId));
    }

    [Fact]
    public async Task TheRemainingOptionsReachTheWire()
    {
        using var stub = new XmlStub(XmlStub.Envelope("<table><fields/><records/></table>"));
        var query = new XmlQuery { Select = ["done"], OnlyNew = true, NoSort = true, PercentsAsDisplayed = true, PageSize = 50 };

        await stub.Connect().DoQueryAsync("projects", query, null, Ct).ToListAsync(Ct);

        string sent = Assert.Single(stub.Requests).Elements;
        Assert.Matches(@"options=num-50(\.skp-0)?\.onlynew\.nosort;", sent);
        Assert.Contains("returnpercentage=1", sent);
        Assert.DoesNotContain("slist", sent);
    }

    [Fact]
    public async Task PercentsCanComeAsDisplayed() =>
        Assert.Equal(25m, (await QueryAsync(new() { PercentsAsDisplayed = true }))[0].Get<decimal>("done"));

    private async Task<List<QuickbaseRecord>> QueryAsync(XmlQuery query) => await _xml.DoQueryAsync("projects", query, null, Ct).ToListAsync(Ct);
}
