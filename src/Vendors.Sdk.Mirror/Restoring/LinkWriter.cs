namespace Vendors.Sdk.Mirror;

/// <summary>Writes the links that had to wait for their records, as in a cycle. Setting a link twice does no harm.</summary>
internal static class LinkWriter
{
    public static async Task RunAsync(RestoreRun run, TableJob job, CancellationToken cancellationToken)
    {
        if (job.Links.Count == 0)
        {
            return;
        }

        await run.Links.PrepareAsync(job, cancellationToken).ConfigureAwait(false);
        await foreach (List<LinkedRow> rows in run.ReadAsync(job, RowState.Created, RowState.Created, cancellationToken)
            .ConfigureAwait(false))
        {
            TableWrite<TableRow> update = run.Prepare(run.Target.Update(job.Target.Id));
            IReadOnlyList<RowFailure> unsendable = await update.Rows(ToRows(job, rows)).CheckAsync(cancellationToken).ConfigureAwait(false);
            List<LinkedRow> sent = WithoutFailed(run, job, rows, unsendable);
            TableWriteResult result = await update.Rows(ToRows(job, sent)).RunAsync(cancellationToken).ConfigureAwait(false);
            List<LinkedRow> saved = WithoutFailed(run, job, sent, result.Failures);
            foreach (LinkedRow row in saved.Where(row => !row.Links.IsComplete))
            {
                run.Report.Add(job.Problem(row.Entry, "A link waits for a record that is not restored yet."));
            }

            IEnumerable<JournalRow> linked = saved.Where(row => row.Links.IsComplete)
                .Select(row => row.Entry with { State = RowState.Linked });
            await run.Database.RunAsync(sql => job.Journal.Save(sql, linked), cancellationToken).ConfigureAwait(false);
        }
    }

    private static TableRow[] ToRows(TableJob job, List<LinkedRow> rows) =>
    [
        .. rows.Select(row => new TableRow(
            row.Entry.NewId!, [.. job.Links.Select((link, at) => ((TableColumnRef)link.Column.Target, row.Links.Values[at]))])),
    ];

    private static List<LinkedRow> WithoutFailed(RestoreRun run, TableJob job, List<LinkedRow> rows, IReadOnlyList<RowFailure> failures)
    {
        foreach (RowFailure failure in failures)
        {
            run.Report.Add(job.Problem(rows[failure.Index].Entry, $"Its links were not set. {string.Join(' ', failure.Messages)}"));
        }

        return [.. rows.Where((_, at) => !failures.Any(failure => failure.Index == at))];
    }
}
