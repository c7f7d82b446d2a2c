namespace Vendors.Sdk.Quickbase.Tests.Records;

public class WriteTests : Projects
{
    private static IAsyncEnumerable<QuickbaseRow> Rows(int count, Func<int, object> budget = null) =>
        AsyncEnumerable.Range(0, count).Select(i => new QuickbaseRow(("name", $"P{i}"), ("budget", budget?.Invoke(i) ?? i)));

    [Fact]
    public async Task AMergeCreatesUpdatesAndReturnsFields()
    {
        Seed(2);
        QuickbaseUpsertResult result = await Upsert.MergeOn("name").Returning("budget")
            .Row(("name", "P1"), ("budget", 1)).Row(("name", "P2"), ("budget", 50)).Row(new QuickbaseRow { ["name"] = "P3", [7] = 3 }).RunAsync(Ct);

        Assert.Equal((1, 2, 3), (result.UnchangedRecordIds.Single(), result.UpdatedRecordIds.Single(), result.CreatedRecordIds.Single()));
        Assert.Equal(50, result.Records.Single(row => row.RecordId == 2).Get<int>("budget"));
    }

    [Fact]
    public async Task RowErrorsMapToTheCallersRowsAcrossBatches()
    {
        var progress = new Reports();
        QuickbaseUpsert<QuickbaseRow> upsert = Upsert.MergeOn("name").Rows(Rows(25, i => i is 0 or 10 or 24 ? "many" : i)).BatchSize(10);
        var error = await Assert.ThrowsAsync<PartialFailureException>(() => upsert.WithProgress(progress).RunAsync(Ct));

        Assert.Equal([0, 10, 24], error.Failures.Select(failure => failure.Index));
        Assert.All(error.Failures, failure => Assert.NotEmpty(failure.Messages));
        Assert.Equal((22, 22, 22), (error.SavedCount, error.GetResult<QuickbaseUpsertResult>().CreatedRecordIds.Count, Table.Count));
        Assert.Equal([(9, 1, 1), (18, 2, 2), (22, 3, 3)], progress.Select(report => (report.SavedCount, report.FailedCount, report.BatchCount)));
        Assert.Equal(3, (await upsert.AllowPartial().RunAsync(Ct)).Failures.Count);
    }

    [Fact]
    public async Task RowsAreSplitByBytesUnderTheLimit()
    {
        string large = new('é', 1_500_000);
        List<int> sizes = [];
        Sandbox.BeforeRequest = request => sizes.Add(request.Body.Length);
        await Upsert.BatchBytes(int.MaxValue).Rows(AsyncEnumerable.Repeat(new QuickbaseRow(("status", large)), 15)).RunAsync(Ct);

        Assert.Equal([0, 13, 2], sizes.Select(size => size / 3_000_000));
        Assert.Equal(15, Table.Count);
        var error = await Assert.ThrowsAsync<ArgumentException>(() => Upsert.Row(("status", new string('a', 42_000_000))).RunAsync(Ct));
        Assert.Contains("a request can hold", error.Message);
    }

    [Fact]
    public async Task EmptyRowsAmongRowsOfOneFieldAreNotSkipped()
    {
        await Upsert.Row(("status", "a")).Row(("status", "")).Row(("status", null)).Row(("status", "b")).RunAsync(Ct);
        Assert.Equal(["a", null, null, "b"], Table.Records.Select(record => record.Get<string>(8)));
    }

    [Fact]
    public async Task AWriteThatStopsMidwaySaysWhichRowsAreSavedUnknownAndUnsent()
    {
        Sandbox.Faults.Nth(2, SandboxFault.DroppedReply(), IsUpsert);
        var error = await Assert.ThrowsAsync<OutcomeUnknownException>(() => Upsert.Rows(Rows(30, i => i == 3 ? "many" : i)).BatchSize(10).RunAsync(Ct));

        Assert.Equal(
            [RowOutcome.Failed, RowOutcome.Saved, RowOutcome.Unknown, RowOutcome.Unknown, RowOutcome.Unsent], ((int[])[3, 9, 10, 19, 20]).Select(error.Bulk.OutcomeOf));
        Assert.EndsWith("Rows saved: 9; failed: 1; unknown: 10 to 19; unsent: any from 20 on.", error.Message);
        Assert.Equal(19, Table.Count);
    }

    [Fact]
    public async Task TheRowSourcesOwnExceptionCarriesTheOutcome()
    {
        var error = await Assert.ThrowsAsync<IOException>(() => Upsert.Rows(Rows(30, i => i == 15 ? throw new IOException() : i)).BatchSize(10).RunAsync(Ct));
        Assert.Equal((10, 10, 10), (BulkOutcome.Of(error).SavedCount, BulkOutcome.Of(error).FirstUnsentIndex, Table.Count));
    }

    [Fact]
    public async Task AnUpdateByIdWorksOnATableWithACustomKeyAndIsRetried()
    {
        Seed(1);
        Table.SetKeyField(6);
        Sandbox.Faults.Next(SandboxFault.DroppedReply(), when: IsUpsert);
        await Upsert.Update(1, ("budget", 9)).RunAsync(Ct);
        Assert.Equal(9m, Table.Find(1)[7]);
    }

    [Fact]
    public async Task AnEntryForAnAppendOnlyFieldIsNotSentTwice()
    {
        Seed(1);
        await Client.Fields.UpdateAsync("projects", "name", new() { Properties = new() { AppendOnly = true } }, null, Ct);

        Sandbox.Faults.Next(SandboxFault.DroppedReply(), when: IsUpsert);
        QuickbaseClient typed = Connect(options =>
            options.Schema = new QuickbaseSchemaBuilder().Table("projects", TableId, table => table.Field("name", 6, "text")).Build());
        await Assert.ThrowsAsync<OutcomeUnknownException>(() => typed.Upsert("projects").Update(1, ("name", "Called back")).RunAsync(Ct));
        Assert.Single(Sandbox.Requests, IsUpsert);

        Sandbox.Faults.Next(SandboxFault.DroppedReply(), when: IsUpsert);
        Assert.Equal(1, (await Upsert.Update(1, ("budget", 9)).RunAsync(Ct)).SavedCount);
    }

    [Theory]
    [InlineData(true, 3)]
    [InlineData(false, 1)]
    public async Task UpdatesByIdAndNewRowsShareARequestOnlyWithoutACustomKey(bool customKey, int requests)
    {
        Seed(2);
        if (customKey)
        {
            Table.SetKeyField(6);
        }

        await Upsert.Update(1, ("budget", 8)).Row(("name", "New")).Update(2, ("budget", 9)).RunAsync(Ct);
        Assert.Equal<object>([8m, 9m, "New"], [Table.Find(1)[7], Table.Find(2)[7], Table.Find(3)[6]]);
        Assert.Equal(requests, Sandbox.Requests.Count(IsUpsert));
    }

    [Fact]
    public async Task AFileWhoseStreamIsAtItsEndIsRefused()
    {
        using var written = new MemoryStream();
        written.Write("plan"u8);
        var error = await Assert.ThrowsAsync<ArgumentException>(() => Upsert.Row(("plan", new FileUpload(written, "a.txt"))).RunAsync(Ct));
        Assert.Contains("Rewind", error.Message);
        Assert.DoesNotContain(Sandbox.Requests, IsUpsert);
    }

    [Fact]
    public async Task AKeyedRowWithAFileIsNotSentTwice()
    {
        Sandbox.Faults.Next(SandboxFault.DroppedReply(), when: IsUpsert);
        await Assert.ThrowsAsync<OutcomeUnknownException>(
            () => Upsert.MergeOn("name").Row(("name", "a"), ("plan", new FileUpload(new MemoryStream([1]), "a"))).RunAsync(Ct));
        Assert.Equal(1, Table.Find(1).Get<QuickbaseSandboxFile>(19).Version);
    }

    [Fact]
    public async Task ARowWithoutItsKeyOrWithAFieldTwiceIsRefusedAndNoRowsSendNothing()
    {
        await Assert.ThrowsAsync<ArgumentException>(() => Upsert.MergeOn("name").Row(("name", null), ("budget", 1)).RunAsync(Ct));
        await Assert.ThrowsAsync<ArgumentException>(() => Upsert.Row(("name", "a"), (6, "b")).RunAsync(Ct));
        Assert.Equal(0, (await Upsert.RunAsync(Ct)).SavedCount);
        Assert.DoesNotContain(Sandbox.Requests, IsUpsert);
    }

    [Fact]
    public async Task OnlyAllEmptiesATable()
    {
        Seed(14);
        QuickbaseDelete delete = Client.Delete("projects");
        await Assert.ThrowsAsync<ArgumentException>(() => delete.RunAsync(Ct));
        Assert.Throws<ArgumentException>(() => delete.Where(""));
        Assert.Throws<ArgumentException>(() => delete.Where(QuickbaseFilter.And()));

        Assert.Equal(0, await delete.Ids().RunAsync(Ct));
        Assert.Equal(2, await delete.Ids(1, 2, 99).RunAsync(Ct));
        Assert.Equal(2, await delete.Where(Field("budget").Eq(0)).RunAsync(Ct));
        Assert.Equal(10, await delete.All().RunAsync(Ct));
    }

    private sealed class Reports : List<BulkProgress>, IProgress<BulkProgress>
    {
        public void Report(BulkProgress value) => Add(value);
    }
}
