using System.Runtime.CompilerServices;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Tables;

/// <summary>One run of a sync: joins what the driver says has changed with the records' data, and finds deletions that it cannot.</summary>
internal sealed class TableSync<TRow>(QuerySpec spec, RowShape<TRow> shape, SyncRun run, IAsyncEnumerable<RecordId>? knownIds)
{
    private TableDriver Driver => spec.Target.Driver;

    public static ChangeFeed<TableChange<TRow>> Create(
        QuerySpec spec,
        RowShape<TRow> shape,
        SyncCheckpoint? checkpoint,
        IAsyncEnumerable<RecordId>? knownIds,
        CancellationToken cancellationToken)
    {
        TableDriver driver = spec.Target.Driver;
        if (!driver.Capabilities.ReportsChanges)
        {
            throw driver.Unsupported("give the changes since a checkpoint");
        }

        if (spec is not { Ids: null, Limit: null, Sort.IsEmpty: true, Target.Options.Selection: "" })
        {
            throw new ArgumentException(
                "A sync covers all the records of its filter, so it cannot go with Ids, Take, SortBy, a view or a search.");
        }

        // An alias can stand for another table in another environment, so the checkpoint is tied to what it stands for.
        string table = driver.Catalog.Schema?.Tables.GetValueOrDefault(spec.Target.Name)?.Id ?? spec.Target.Name;
        var listing = new Listing(driver.Pipeline.Profile.Vendor, "Tables.Sync", driver.Scope, table, spec.Filter?.ToString());

        // The iterator joins this token with the one that the feed is enumerated with.
        return SyncRun.Create(listing, checkpoint, driver.SyncOverlap, driver.Pipeline.Options.TimeProvider, (run, _) =>
            new TableSync<TRow>(spec with { Sync = run }, shape, run, knownIds).RunAsync(cancellationToken));
    }

    private static long KeyOf(RecordId id) => id.TryGetNumber(out long number) ? number : SeenKeys.Hash(id.ToString());

    private static TableChange<TRow> Deleted(RecordId id) => new() { Id = id, IsDeleted = true };

    private async IAsyncEnumerable<TableChange<TRow>> RunAsync([EnumeratorCancellation] CancellationToken cancellationToken)
    {
        PreparedQuery unfiltered =
            await PreparedQuery.CreateAsync(spec with { TestsOnArrival = true }, cancellationToken).ConfigureAwait(false);
        var changes = new ChangeRead(Driver, unfiltered.Read, run);
        IAsyncEnumerable<TableChange<TRow>> all = run.From is null
            ? LoadAsync(changes, cancellationToken)
            : CatchUpAsync(unfiltered, changes, cancellationToken);
        await foreach (TableChange<TRow> change in all.ConfigureAwait(false))
        {
            yield return change;
        }
    }

    private async IAsyncEnumerable<TableChange<TRow>> LoadAsync(
        ChangeRead changes, [EnumeratorCancellation] CancellationToken cancellationToken)
    {
        await Driver.BeginSyncAsync(changes, cancellationToken).ConfigureAwait(false);
        var query = new PreparedQuery(spec, changes.Read.Table);
        Func<TableRecord, TRow> convert = shape(query.Read.Layout);
        var present = new SeenKeys();
        await foreach (TableRecord record in query.Stream().WithCancellation(cancellationToken).ConfigureAwait(false))
        {
            if (knownIds is not null)
            {
                present.Add(KeyOf(record.Id));
            }

            yield return new TableChange<TRow> { Id = record.Id, Record = convert(record) };
        }

        foreach (RecordId id in await FindGoneAsync(present, cancellationToken).ConfigureAwait(false))
        {
            yield return Deleted(id);
        }
    }

    private async IAsyncEnumerable<TableChange<TRow>> CatchUpAsync(
        PreparedQuery query, ChangeRead changes, [EnumeratorCancellation] CancellationToken cancellationToken)
    {
        Func<TableRecord, TRow> convert = shape(query.Read.Layout);
        IAsyncEnumerable<ChangeNote[]> batches =
            Driver.ReadChangesAsync(changes, cancellationToken).Chunk(Driver.Capabilities.MaxIdsPerRead);
        await foreach (ChangeNote[] notes in batches.WithCancellation(cancellationToken).ConfigureAwait(false))
        {
            RecordId[] unread = [.. notes.Where(note => note is { IsDeleted: false, Record: null }).Select(note => note.Id).Distinct()];
            IReadOnlyList<TableRecord> read = unread.Length == 0
                ? []
                : await Driver.ReadByIdsAsync(query.Read, unread, cancellationToken).ConfigureAwait(false);
            ILookup<RecordId, TableRecord> byId = read.ToLookup(record => record.Id);
            foreach (ChangeNote note in notes)
            {
                // One that has gone since it was listed may never be listed as deleted.
                TableRecord? record = note.IsDeleted ? null : note.Record ?? byId[note.Id].FirstOrDefault();
                bool isKept = record is not null && query.Split.Tested?.Matches(record) != false;
                yield return isKept ? new TableChange<TRow> { Id = note.Id, Record = convert(record!) } : Deleted(note.Id);
            }
        }

        foreach (RecordId id in await SweepAsync(query, changes, cancellationToken).ConfigureAwait(false))
        {
            yield return Deleted(id);
        }
    }

    private async Task<IReadOnlyList<RecordId>> SweepAsync(PreparedQuery query, ChangeRead changes, CancellationToken cancellationToken)
    {
        if (knownIds is null && changes.MissedDeletes is { } reason)
        {
            throw query.Listing.Broken($"{reason} Give the sync the ids in your copy, and it finds the deletions by comparing them.");
        }

        if (knownIds is null || (Driver.Capabilities.ReportsDeletes && changes.MissedDeletes is null))
        {
            return [];
        }

        var present = new SeenKeys();
        Paged<TableRecord> ids = new PreparedQuery(spec.IdsOnly(), query.Read.Table).Stream();
        await foreach (TableRecord record in ids.WithCancellation(cancellationToken).ConfigureAwait(false))
        {
            present.Add(KeyOf(record.Id));
        }

        return await FindGoneAsync(present, cancellationToken).ConfigureAwait(false);
    }

    // All are found before any is given, since the caller deletes them from the very store that the ids come from.
    private async Task<IReadOnlyList<RecordId>> FindGoneAsync(SeenKeys present, CancellationToken cancellationToken) => knownIds is null
        ? []
        : await knownIds.Where(id => !present.Contains(KeyOf(id))).ToListAsync(cancellationToken).ConfigureAwait(false);
}
