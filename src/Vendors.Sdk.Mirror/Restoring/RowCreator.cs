namespace Vendors.Sdk.Mirror;

/// <summary>
/// Creates one table's records. Each batch is written down before it is sent, so that a later run knows what to look for.
/// </summary>
internal sealed class RowCreator(RestoreRun run, TableJob job)
{
    // One lost reply leaves a batch in doubt and the run goes on. Several in a row mean that the service is down.
    private const int MostUnknownInARow = 3;

    private int _unknownInARow;

    public async Task RunAsync(CancellationToken cancellationToken)
    {
        await run.Links.PrepareAsync(job, cancellationToken).ConfigureAwait(false);
        await foreach (List<LinkedRow> rows in run.ReadAsync(job, RowState.Waiting, RowState.WaitingAlone, cancellationToken)
            .ConfigureAwait(false))
        {
            List<LinkedRow> sendable = await KeepSendableAsync(rows, cancellationToken).ConfigureAwait(false);
            bool goAlone = sendable.Exists(row => row.Entry.State == RowState.WaitingAlone);
            foreach (LinkedRow[] batch in sendable.Chunk(goAlone ? 1 : RestoreRun.MostRowsAtOnce))
            {
                await SendAsync(batch, cancellationToken).ConfigureAwait(false);
            }
        }

        job.IsFilled = true;
    }

    // Blanks are sent too, or the table's defaults would take their place.
    private TableRow ToRow(LinkedRow row) => new(
    [
        .. job.Values.Select((pair, at) => ((TableColumnRef)pair.Target, row.Copied.Values[at])),
        .. job.Links.Select((link, at) => ((TableColumnRef)link.Column.Target, row.Links.Values[at])),
    ]);

    private TableWrite<TableRow> Create(IEnumerable<LinkedRow> rows) =>
        run.Prepare(run.Target.Create(job.Target.Id)).Rows(rows.Select(ToRow).ToArray());

    private async Task<List<LinkedRow>> KeepSendableAsync(List<LinkedRow> rows, CancellationToken cancellationToken)
    {
        IReadOnlyList<RowFailure> unsendable = await Create(rows).CheckAsync(cancellationToken).ConfigureAwait(false);
        foreach (RowFailure failure in unsendable)
        {
            run.Report.Add(job.Problem(rows[failure.Index].Entry, string.Join(' ', failure.Messages)));
        }

        return [.. rows.Where((_, at) => !unsendable.Any(failure => failure.Index == at))];
    }

    private async Task SendAsync(LinkedRow[] rows, CancellationToken cancellationToken)
    {
        await SaveAsync(rows.Select(row => row.Entry with { State = RowState.Sent }), cancellationToken).ConfigureAwait(false);
        TableWriteResult result;
        try
        {
            result = await Create(rows).RunAsync(cancellationToken).ConfigureAwait(false);
        }
        catch (Exception error) when (BulkOutcome.Of(error) is { } outcome)
        {
            await RecordStopAsync(rows, outcome, error).ConfigureAwait(false);
            if (!CanGoOnAfter(error, rows, outcome))
            {
                throw;
            }

            return;
        }

        _unknownInARow = 0;
        List<CopiedRow> unpaired = await RecordAsync(rows, result).ConfigureAwait(false);
        if (unpaired.Count > 0)
        {
            string[] ids = [.. result.CreatedIds.Except(result.Ids).Select(id => id.ToString())];
            await PairAsync(unpaired, ids, cancellationToken).ConfigureAwait(false);
        }
    }

    private bool CanGoOnAfter(Exception error, LinkedRow[] rows, BulkOutcome outcome)
    {
        if (error is not VendorException || outcome.UnknownCount == 0)
        {
            return false;
        }

        // A row that fails alone with an answer from the service may simply be one that it cannot take.
        bool mayBeRowsFault = rows is [{ Entry.State: RowState.WaitingAlone }] && error is VendorException { StatusCode: not null };
        _unknownInARow += mayBeRowsFault ? 0 : 1;
        return _unknownInARow < MostUnknownInARow;
    }

    private async Task RecordStopAsync(LinkedRow[] rows, BulkOutcome outcome, Exception error)
    {
        List<CopiedRow> unpaired = await RecordAsync(rows[..outcome.AnsweredCount], outcome.Result as TableWriteResult ?? new())
            .ConfigureAwait(false);
        await SaveAsync(rows.Skip(outcome.FirstUnsentIndex).Select(row => row.Entry), CancellationToken.None).ConfigureAwait(false);
        IEnumerable<JournalRow> unknown = rows[outcome.AnsweredCount..outcome.FirstUnsentIndex].Select(row => row.Entry);
        foreach (JournalRow row in unknown.Concat(unpaired.Select(row => row.Entry)))
        {
            string message = $"It was sent, and no answer says whether it arrived. Run the restore again to find out. {error.Message}";
            run.Report.Add(job.Problem(row, message) with { IsInDoubt = true, Error = error });
        }

        foreach (LinkedRow row in rows.Skip(outcome.FirstUnsentIndex))
        {
            run.Report.Add(job.Problem(row.Entry, "It was not sent, since the request before it failed. Run the restore again."));
        }
    }

    /// <summary>
    /// Writes down what the vendor answered, even when the run is being stopped. Gives the saved rows whose ids it did not say.
    /// </summary>
    private async Task<List<CopiedRow>> RecordAsync(LinkedRow[] rows, TableWriteResult result)
    {
        Dictionary<int, RowFailure> failures = result.Failures.ToDictionary(failure => failure.Index);
        List<JournalRow> entries = [];
        List<CopiedRow> unpaired = [];
        foreach ((int at, LinkedRow row) in rows.Index())
        {
            RecordId id = result.Ids.ElementAtOrDefault(at);
            RowFailure? failure = failures.GetValueOrDefault(at);
            foreach (string message in failure is null ? row.Copied.Unfit : [string.Join(' ', failure.Messages)])
            {
                run.Report.Add(job.Problem(row.Entry, message));
            }

            if (!id.IsEmpty)
            {
                bool isLinked = row.Links.IsComplete && failure is null;
                entries.Add(row.Entry with { State = isLinked ? RowState.Linked : RowState.Created, NewId = id.ToString() });
            }
            else if (failure is not null)
            {
                entries.Add(row.Entry with { State = RowState.Waiting });
            }
            else
            {
                unpaired.Add(row.Copied);
            }
        }

        await SaveAsync(entries, CancellationToken.None).ConfigureAwait(false);
        run.Report.Advance(job.Name, rows: entries.Count(entry => entry.NewId is not null) + unpaired.Count);
        return unpaired;
    }

    // These records are certainly these rows, in an order that the vendor does not promise.
    private async Task PairAsync(List<CopiedRow> rows, string[] ids, CancellationToken cancellationToken)
    {
        RecordMatch match = await RecordMatcher.MatchAsync(run.Target, job, rows, ids, cancellationToken).ConfigureAwait(false);
        await SaveAsync(match.Found, CancellationToken.None).ConfigureAwait(false);
        if (match.OtherRows.Count != match.OtherIds.Count)
        {
            foreach (CopiedRow row in match.OtherRows)
            {
                MirrorProblem problem = job.Problem(row.Entry, "It was saved, but its record was not found. Run the restore again.");
                run.Report.Add(problem with { IsInDoubt = true });
            }

            return;
        }

        if (match.OtherRows.Count > 1)
        {
            await OverwriteAsync(match, cancellationToken).ConfigureAwait(false);
        }

        IEnumerable<JournalRow> paired =
            match.OtherRows.Zip(match.OtherIds, (row, id) => row.Entry with { State = RowState.Created, NewId = id });
        await SaveAsync(paired, CancellationToken.None).ConfigureAwait(false);
    }

    // The vendor changed their values, so they cannot be told apart. Writing each row over one of the records makes it that row's.
    private async Task OverwriteAsync(RecordMatch match, CancellationToken cancellationToken)
    {
        TableRow[] rows = [.. match.OtherRows.Zip(match.OtherIds, (row, id) => new TableRow(
            id,
            [.. job.Values.Index().Where(pair => pair.Item.Target is { IsAppendOnly: false, SubTable: null })
                .Select(pair => ((TableColumnRef)pair.Item.Target, row.Values[pair.Index]))]))];
        if (!rows[0].Any())
        {
            return;
        }

        TableWriteResult result =
            await run.Prepare(run.Target.Update(job.Target.Id)).Rows(rows).RunAsync(cancellationToken).ConfigureAwait(false);
        foreach (RowFailure failure in result.Failures)
        {
            string message = $"Record {rows[failure.Index].Id} may hold another row's values. {string.Join(' ', failure.Messages)}";
            run.Report.Add(job.Problem(match.OtherRows[failure.Index].Entry, message));
        }
    }

    private Task SaveAsync(IEnumerable<JournalRow> entries, CancellationToken cancellationToken) =>
        run.Database.RunAsync(sql => job.Journal.Save(sql, entries), cancellationToken);
}
