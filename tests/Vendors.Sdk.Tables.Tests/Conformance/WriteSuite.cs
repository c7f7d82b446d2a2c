using Vendors.Sdk.Tables;
using Vendors.Sdk.Testing;

namespace Vendors.Sdk.Conformance;

/// <summary>No write happens twice, no failure hides in a success, and every row is accounted for.</summary>
public abstract class WriteSuite(TableRig rig) : TableSuite(rig)
{
    [Fact]
    public async Task EachRowIsTiedToItsRecord()
    {
        List<BulkProgress> reports = [];
        TableRow[] rows = [.. Enumerable.Range(0, 23).Select(number => Named($"n{number}"))];
        TableWriteResult result = await Tables.Create(Rig.Table).Rows(rows).BatchSize(10).WithProgress(new Reporter(reports.Add)).RunAsync(Ct);

        Assert.Equal((23, 23, 23), (result.SavedCount, result.CreatedIds.Count, reports[^1].SavedCount));
        Assert.Equal(rows.Select(row => row["Name"]), await NamesAsync(Things.Ids(result.Ids)));
        Assert.Equal(Math.Ceiling(23.0 / Math.Min(10, Tables.Capabilities.MaxRowsPerWrite)), Writes);
    }

    [Fact]
    public async Task OneBadRowFailsAloneWithItsIndex()
    {
        TableRow[] rows = [.. Enumerable.Range(0, 23).Select(number => number == 13 ? Rig.RefusedRow() : Named($"n{number}"))];
        TableWrite<TableRow> create = Tables.Create(Rig.Table);
        if (Rig.RefusalLeavesBatchUnknown)
        {
            // Halving such a batch could save a row twice. Only a row that is sent alone is known to have failed.
            BulkOutcome outcome = (await Assert.ThrowsAsync<OutcomeUnknownException>(() => CreateAsync(rows))).Bulk;
            Assert.All(Enumerable.Range(0, 23), index => Assert.Equal(RowOutcome.Unknown, outcome.OutcomeOf(index)));
            Assert.Equal(1, Writes);
            create = create.BatchSize(1);
        }

        int before = Rig.Count;

        PartialFailureException error = await Assert.ThrowsAsync<PartialFailureException>(() => create.Rows(rows).RunAsync(Ct));
        Assert.Equal(13, Assert.Single(error.Failures).Index);
        Assert.Equal((22, 22), (error.SavedCount, Rig.Count - before));
        Assert.True(error.GetResult<TableWriteResult>().Ids[13].IsEmpty);

        TableWriteResult allowed = await create.Rows([Named("ok"), rows[13]]).AllowPartial().RunAsync(Ct);
        Assert.Equal(1, Assert.Single(allowed.Failures).Index);
    }

    [Fact]
    public async Task ARowThatCannotBeSentStopsAListBeforeItsFirstRequest()
    {
        TableRow[] rows = [.. Enumerable.Range(0, 30).Select(number => Named($"n{number}")), new(("Amount", "many"))];

        ArgumentException error = await Assert.ThrowsAsync<ArgumentException>(() => Tables.Create(Rig.Table).Rows(rows).BatchSize(5).RunAsync(Ct));
        Assert.Contains("Row 30", error.Message);
        Assert.Equal(0, Writes);
    }

    [Fact]
    public async Task ACreateWhoseReplyIsLostIsNotSentAgain()
    {
        Rig.Sandbox.Faults.Nth(2, SandboxFault.DroppedReply(), Rig.IsWrite);
        TableWrite<TableRow> write = Tables.Create(Rig.Table).Rows([Named("a"), Named("b"), Named("c")]).BatchSize(1);

        BulkOutcome outcome = (await Assert.ThrowsAsync<OutcomeUnknownException>(() => write.RunAsync(Ct))).Bulk;
        Assert.Equal([RowOutcome.Saved, RowOutcome.Unknown, RowOutcome.Unsent], Enumerable.Range(0, 3).Select(outcome.OutcomeOf));
        Assert.Equal(["a", "b"], await SortedNamesAsync(Things));
    }

    [Fact]
    public async Task AWriteThatWasTurnedAwayIsSentAgain()
    {
        Rig.Sandbox.Faults.Next(SandboxFault.TooManyRequests(TimeSpan.FromSeconds(1)), 1, Rig.IsWrite);

        await CreateAsync(Named("a"));
        Assert.Equal(1, Rig.Count);
    }

    [Fact]
    public async Task AnUpdateWhoseReplyIsLostEndsSavedOrSaysThatItIsUnknown()
    {
        RecordId id = Rig.Insert("old");
        Rig.Sandbox.Faults.Next(SandboxFault.DroppedReply(), 1, Rig.IsWrite);

        Exception error = await Record.ExceptionAsync(() => Tables.Update(Rig.Table).Row(id, ("Name", "new")).RunAsync(Ct));
        Assert.True(error is null or OutcomeUnknownException, error?.ToString());
        Assert.Equal(["new"], await NamesAsync(Things));
    }

    [Theory]
    [InlineData("Code")]
    [InlineData("Name")]
    [InlineData("Name,Amount")]
    public async Task AnUpsertUpdatesWhatExistsAndAddsTheRestOnce(string keys)
    {
        TableWrite<TableRow> upsert = Tables.Upsert(Rig.Table).MergeOn([.. keys.Split(',').Select(key => new TableColumnRef(key))]);
        RecordId first = (await upsert.Row(Keyed(1, 1)).RunAsync(Ct)).Ids[0];

        // The second key comes twice, and the later row wins.
        TableWriteResult result = await upsert.Rows([Keyed(1, 2), Keyed(2, 3), Keyed(2, 4), Keyed(3, 5)]).RunAsync(Ct);
        Assert.Equal((4, 2, 3), (result.SavedCount, result.CreatedIds.Count, Rig.Count));
        Assert.Contains(first, result.UpdatedIds);
        IAsyncEnumerable<int> days = Things.SortBy("Amount").StreamAsync(Ct).Select(record => record.Get<DateOnly>("Due").Day);
        Assert.Equal([2, 4, 5], await days.ToListAsync(Ct));

        await Assert.ThrowsAsync<ArgumentException>(() => upsert.Row(("Due", new DateOnly(2026, 1, 9))).RunAsync(Ct));

        static TableRow Keyed(int key, int day) => new(("Code", $"c{key}"), ("Name", $"n{key}"), ("Amount", key), ("Due", new DateOnly(2026, 1, day)));
    }

    [Fact]
    public async Task AKeyThatTwoRecordsShareChangesNeither()
    {
        Rig.Insert("twin", 1);
        Rig.Insert("twin", 1);

        TableWriteResult result = await Tables.Upsert(Rig.Table).MergeOn("Name").Rows([Named("twin", 9), Named("single", 2)]).AllowPartial().RunAsync(Ct);
        Assert.Equal(0, Assert.Single(result.Failures).Index);
        Assert.Equal((2, 3), (await Things.Where(Column("Amount").Eq(1)).CountAsync(Ct), Rig.Count));
    }

    [Fact]
    public async Task AnUpsertWithoutAKeyGoesByWhetherARowHasAnId()
    {
        RecordId id = Rig.Insert("old");

        TableWriteResult result = await Tables.Upsert(Rig.Table).Row(id, ("Name", "changed")).Row(("Name", "added")).RunAsync(Ct);
        Assert.Equal(["changed", "added"], await NamesAsync(Things.Ids(result.Ids)));
    }

    [Fact]
    public async Task OnlySendsTheNamedColumnsAndTheKey()
    {
        await CreateAsync(new TableRow(("Code", "c"), ("Name", "kept"), ("Amount", 1)));

        await Tables.Upsert(Rig.Table).MergeOn("Code").Only("Amount").Row(("Code", "c"), ("Name", "ignored"), ("Amount", 2)).RunAsync(Ct);
        Assert.Equal(["kept"], await NamesAsync(Things.Where(Column("Amount").Eq(2))));
    }

    [Fact]
    public async Task DeletesGoByIdsByFilterAndWhole()
    {
        RecordId[] ids = InsertMany(30);

        Assert.Equal(2, await Tables.Delete(Rig.Table).Ids(ids[0], ids[1], ids[0]).RunAsync(Ct));
        Assert.Equal(1, (await Tables.Delete(Rig.Table).Ids(ids[1], ids[2]).AllowPartial().RunAsync(Ct)).DeletedCount);
        Assert.Equal(15, await Tables.Delete(Rig.Table).Where(Column("Amount").Gte(15)).RunAsync(Ct));
        Assert.Equal(1, await Tables.Delete(Rig.Table).Ids(ids[3], ids[9]).Where(Column("Amount").Lt(5)).RunAsync(Ct));
        Assert.Equal(11, await Tables.Delete(Rig.Table).All().RunAsync(Ct));
        Assert.Equal(0, Rig.Count);
    }

    [Fact]
    public async Task AReadOnlyClientReadsAndSendsNoWrite()
    {
        RecordId id = Rig.Insert("a");
        TableSet readOnly = Rig.Connect(isReadOnly: true);

        await Assert.ThrowsAsync<ReadOnlyModeException>(() => readOnly.Update(Rig.Table).Row(id, ("Name", "b")).RunAsync(Ct));
        await Assert.ThrowsAsync<ReadOnlyModeException>(() => readOnly.Delete(Rig.Table).All().RunAsync(Ct));
        Assert.Empty(Rig.Sandbox.Requests);
        Assert.Equal(["a"], await NamesAsync(readOnly.Query(Rig.Table).Where(Column("Name").NotEq("b"))));
    }

    [Fact]
    public async Task ACheckNamesEveryRowThatCannotBeSentAndWritesNothing()
    {
        TableRow[] rows = [Named("a"), new(("Amount", TimeSpan.FromDays(3))), Named("b"), new(("Missing", 1)), null];

        IReadOnlyList<RowFailure> failures = await Rig.Connect(isReadOnly: true).Create(Rig.Table).Rows(rows).CheckAsync(Ct);

        Assert.Equal([1, 3, 4], failures.Select(failure => failure.Index));
        Assert.Contains("Missing", failures[1].Messages[0]);
        Assert.Empty(await Tables.Create(Rig.Table).Row(Named("a")).CheckAsync(Ct));
        Assert.Equal(0, Writes);
    }

    [Fact]
    public async Task WhatTheCallerGivesIsUsedOrRefused()
    {
        var options = new RequestOptions { Headers = new Dictionary<string, string> { ["X-Trace"] = "mine" } };

        await Tables.Create(Rig.Table).WithOptions(options).Row(("Name", "a")).RunAsync(Ct);
        await NamesAsync(Things.WithOptions(options));
        Assert.All(Rig.Sandbox.Requests.Where(sent => Rig.IsWrite(sent) || Rig.IsListing(sent)), sent => Assert.Equal("mine", sent.Header("X-Trace")));
        Assert.Throws<ArgumentException>(() => Tables.Create(Rig.Table).With("no-such-option"));
        await Assert.ThrowsAsync<ArgumentException>(() => Tables.Create(Rig.Table).Row(Rig.Insert("b"), ("Name", "c")).RunAsync(Ct));
    }

    private sealed class Reporter(Action<BulkProgress> report) : IProgress<BulkProgress>
    {
        public void Report(BulkProgress value) => report(value);
    }
}
