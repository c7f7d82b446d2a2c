namespace Vendors.Sdk.Quickbase.Tests;

public sealed class ReportTests : IDisposable
{
    private readonly QuickbaseSandbox _sandbox = Wire.Sandbox();

    private QuickbaseSandboxTable Projects => _sandbox.GetTable(Wire.ProjectsId);

    public void Dispose() => _sandbox.Dispose();

    [Fact]
    public async Task AReportWithRecordIdsLosesNothingToDeletes()
    {
        _sandbox.MaxPageRecords = 2;
        List<long> ids = [];

        await foreach (QuickbaseRecord row in Run(Projects.AddReport("All", select: [3, 6], sortBy: [7])))
        {
            ids.Add(row.RecordId);
            Projects.Delete(row.RecordId);
        }

        Assert.Equal([1L, 2, 3, 4, 5, 6], ids);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(50)]
    public async Task EqualRowsWithoutIdsAreAllKept(int pageSize)
    {
        _sandbox.MaxPageRecords = pageSize;

        List<QuickbaseRecord> rows = await Run(Projects.AddReport("States", select: [8], sortBy: [8])).ToListAsync(Ct);

        Assert.Equal(["Active", "Active", "Done", "Done", "Planned", "Planned"], rows.Select(row => row.Get<string>("Status")));
    }

    [Fact]
    public async Task AReportWithoutIdsResumesButThrowsIfItsRowsMoved()
    {
        _sandbox.MaxPageRecords = 3;
        Paged<QuickbaseRecord> rows = Run(Projects.AddReport("Names", select: [6], sortBy: [7]));
        string token = (await rows.AsPages(null, Ct).FirstAsync(Ct)).ResumeToken;

        Assert.Equal("Café refit", (await rows.AsPages(token, Ct).FirstAsync(Ct)).Items[0].Get<string>("name"));
        Projects.Delete(1);
        Projects.Insert((6, "Last"), (7, 1_000_000m));
        await Assert.ThrowsAsync<VendorProtocolException>(async () => await rows.AsPages(token, Ct).FirstAsync(Ct));
    }

    [Fact]
    public async Task ASummarysColumnsAreNotTakenForFields()
    {
        QuickbaseClient qb = Wire.Client(Wire.Scripted([], """{"type":"summary"}""", """
            {"fields":[{"id":2,"label":"Name","type":"text"},{"id":3,"label":"Total","type":"numeric"}],"metadata":{"totalRecords":2},
             "data":[{"2":{"value":"a"},"3":{"value":5}},{"2":{"value":"b"},"3":{"value":5}}]}
            """));

        List<QuickbaseRecord> rows = await qb.Reports.RunAsync("projects", "9", cancellationToken: Ct).ToListAsync(Ct);

        Assert.Equal([("a", 5m), ("b", 5m)], rows.Select(row => (row.Get<string>("name"), row.Get<decimal>("Total"))));
    }

    [Theory]
    [InlineData("""[{"id":"8","type":"summary"},{"id":"9","type":"table"}]""", "budget")]
    [InlineData("[]", "Cost")]
    [InlineData("403 {}", "Cost")]
    public async Task ARoleThatMayNotGetAReportStillRunsIt(string list, string name)
    {
        QuickbaseClient qb = Wire.Client(Wire.Scripted([], "403 {}", list, """
            {"fields":[{"id":7,"label":"Cost","type":"currency"}],"metadata":{"totalRecords":1},"data":[{"7":{"value":5}}]}
            """));

        QuickbaseRecord row = await qb.Reports.RunAsync("projects", "9", cancellationToken: Ct).SingleAsync(Ct);

        Assert.Equal(5m, row.Get<decimal>(name));
    }

    [Fact]
    public async Task AReportsOwnFormulaColumnIsReadByItsLabel()
    {
        QuickbaseClient qb = Wire.Client(Wire.Scripted([], """{"type":"table"}""", """
            {"fields":[{"id":3,"label":"Id","type":"recordid"},{"id":-100,"label":"Margin","type":"numeric"}],
             "metadata":{"totalRecords":1},"data":[{"3":{"value":1},"-100":{"value":0.25}}]}
            """));

        QuickbaseRecord row = await qb.Reports.RunAsync("projects", "9", cancellationToken: Ct).SingleAsync(Ct);

        Assert.Equal((1, 0.25m), (row.RecordId, row.Get<decimal>("Margin")));
    }

    private Paged<QuickbaseRecord> Run(string reportId) => _sandbox.Connect().Reports.RunAsync("projects", reportId, cancellationToken: Ct);
}
