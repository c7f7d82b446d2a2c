using System.Runtime.CompilerServices;

namespace Vendors.Sdk.Mirror;

/// <summary>Brings one table of the copy up to date.</summary>
/// <param name="run">The run that it is part of.</param>
/// <param name="number">The table's number in the copy.</param>
/// <param name="stored">The table as the copy knew it; null for a new one.</param>
internal sealed class TableCopier(MirrorRun run, long number, StoredTable? stored)
{
    private const int IdsPerRead = 10_000;

    private bool _wasIncremental;
    private bool _hasReadRow;

    public async Task<MirrorTableResult> RunAsync(CopySource source, CancellationToken cancellationToken)
    {
        bool inFull = run.Options.Full;
        while (true)
        {
            try
            {
                return await CopyAsync(source, inFull, cancellationToken).ConfigureAwait(false);
            }
            catch (Exception error) when (IsRefusal(error) && _wasIncremental)
            {
                // The checkpoint may be older than the vendor's history, or newer than a database that was put back.
                inFull = true;
            }
            catch (Exception error) when (IsRefusal(error) && !_hasReadRow && source.Fallback is { } simpler)
            {
                source = simpler;
            }
        }
    }

    private static bool IsRefusal(Exception error) =>
        error is (VendorException { IsTransient: false } and not MirrorException) or ArgumentException or NotSupportedException;

    private async Task<MirrorTableResult> CopyAsync(CopySource source, bool inFull, CancellationToken cancellationToken)
    {
        _wasIncremental = false;
        _hasReadRow = false;
        FileCopier? files = source is TableSource table ? new FileCopier(run, table, number) : null;
        IReadOnlyList<StoredColumn> wanted = await WithLinksAsync(source, cancellationToken).ConfigureAwait(false);
        Start start = await run.Database.RunAsync(sql => Begin(sql, wanted, files), cancellationToken).ConfigureAwait(false);
        SyncCheckpoint? since = inFull || !source.FollowsChanges ? null : start.Checkpoint;
        _wasIncremental = since is not null;

        IAsyncEnumerable<SourceRow> rows = source.ReadAsync(since, ReadIdsAsync(cancellationToken), cancellationToken);
        if (since is not null && start.Retries is { Count: > 0 } retries)
        {
            rows = ((TableSource)source).ReadByIdsAsync(retries, cancellationToken).Concat(rows);
        }

        var stage = new Stage(run.Database, number, start.Columns.Live, count => run.Report.Advance(source.Name, rows: count));
        await FillAsync(stage, rows, files, cancellationToken).ConfigureAwait(false);

        var after = new StoredTable(number, source.Id, source.Name, "", [.. start.Columns.Live, .. start.Columns.Removed])
        {
            Checkpoint = source.Checkpoint?.ToString(),
            Structure = source.Structure,
            UpdatedAt = run.Options.TimeProvider.GetUtcNow(),
        };
        var merge = new TableMerge(stage, start.Columns, start.Before) { HasEveryRow = since is null, AllowEmpty = run.Options.AllowEmpty };
        (StoredTable saved, long deleted) =
            await run.Database.RunAsync(sql => merge.Run(sql, after), cancellationToken).ConfigureAwait(false);
        NoteShortfalls(source);
        return new MirrorTableResult
        {
            Name = source.Name,
            SqlName = saved.SqlName,
            WasReadInFull = since is null,
            SavedCount = stage.RowCount,
            DeletedCount = deleted,
            FileCount = files?.FetchedCount ?? 0,
        };
    }

    private Start Begin(Transaction sql, IReadOnlyList<StoredColumn> wanted, FileCopier? files)
    {
        Stage.Clear(sql, number);
        StoredTable? before = stored is not null && sql.Names().Contains(stored.SqlName) ? stored : null;
        var columns = new ColumnChanges(wanted, before?.Columns ?? [], before is null ? [] : sql.ColumnsOf(before.Quoted));
        HashSet<string>? retries = files is null ? [] : files.FindRecordsToRetry(sql);
        bool needsEveryRow = columns.NeedsEveryRow || retries is null;
        SyncCheckpoint? checkpoint = !needsEveryRow && SyncCheckpoint.TryParse(before?.Checkpoint, out SyncCheckpoint? read) ? read : null;
        return new Start(before, columns, checkpoint, retries);
    }

    private async Task FillAsync(Stage stage, IAsyncEnumerable<SourceRow> rows, FileCopier? files, CancellationToken cancellationToken)
    {
        try
        {
            await foreach ((string id, object?[]? values) in rows.WithCancellation(cancellationToken).ConfigureAwait(false))
            {
                _hasReadRow = true;
                if (values is null)
                {
                    stage.Gone.Add(id);
                    continue;
                }

                IReadOnlyList<StoredFile> entries = files is { HasColumns: true }
                    ? await files.CopyAsync(id, values, cancellationToken).ConfigureAwait(false)
                    : [];
                stage.Add(id, values, entries);
                if (stage.IsFull)
                {
                    await stage.FlushAsync(cancellationToken).ConfigureAwait(false);
                }
            }

            await stage.CompleteAsync(cancellationToken).ConfigureAwait(false);
        }
        finally
        {
            await stage.AbandonAsync().ConfigureAwait(false);
        }
    }

    // Finding the links can cost a request, so they are read again only when the table's description has changed.
    private async Task<IReadOnlyList<StoredColumn>> WithLinksAsync(CopySource source, CancellationToken cancellationToken)
    {
        if (source is not TableSource table)
        {
            return source.Columns;
        }

        bool isKnown = stored?.Structure == source.Structure && !run.Options.Full;
        IReadOnlyDictionary<string, string> links = isKnown
            ? stored!.LiveColumns.Where(column => column.LinkedTableId is not null)
                .ToDictionary(column => column.Id, column => column.LinkedTableId!)
            : await table.Tables.FindLinksAsync(table.Id, cancellationToken).ConfigureAwait(false);
        return [.. source.Columns.Select(column => column with { LinkedTableId = links.GetValueOrDefault(column.Id) })];
    }

    private async IAsyncEnumerable<RecordId> ReadIdsAsync([EnumeratorCancellation] CancellationToken cancellationToken)
    {
        string query = $"SELECT record_id FROM {stored?.Quoted} WHERE record_id > @p0 ORDER BY record_id LIMIT {IdsPerRead}";
        List<string> ids = [""];
        while (ids is [.., var last])
        {
            ids = await run.Database.RunAsync(sql => sql.Texts(query, last), cancellationToken).ConfigureAwait(false);
            foreach (string id in ids)
            {
                yield return id;
            }
        }
    }

    private void NoteShortfalls(CopySource source)
    {
        if (source.Shortfall is { } shortfall)
        {
            run.Report.Note(shortfall);
        }

        if (source.Columns.Any(column => column.Columns?.Any(part => part.HoldsFiles) == true))
        {
            run.Report.Note($"{source.Name}: of the files in a sub-table's rows, only the names are copied.");
        }
    }

    private sealed record Start(StoredTable? Before, ColumnChanges Columns, SyncCheckpoint? Checkpoint, HashSet<string>? Retries);
}
