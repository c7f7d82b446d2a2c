using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.TeamDesk;

/// <summary>A record that was added, changed or deleted.</summary>
/// <typeparam name="TRow"><see cref="TeamDeskRecord"/>, or your own mapped type.</typeparam>
public sealed record TeamDeskChange<TRow>
{
    /// <summary>The record's row id. A deleted record has no key, so keep this beside your copy.</summary>
    public required long RowId { get; init; }

    /// <summary>Whether the record is gone.</summary>
    [MemberNotNullWhen(false, nameof(Record))]
    public bool IsDeleted { get; init; }

    /// <summary>The record as it is now, unless it is gone.</summary>
    public TRow? Record { get; init; }
}

/// <summary>Joins the two change lists with the records' data.</summary>
internal static class TableSync
{
    public static ChangeFeed<TeamDeskChange<TRow>> Create<TRow>(
        QueryPlan plan, SyncCheckpoint? checkpoint, Func<TeamDeskRecord, TRow> convert, CancellationToken cancellationToken)
    {
        if (plan is not { Filter: null, View: null, Rows: null, Sort.IsEmpty: true })
        {
            throw new ArgumentException(
                "TeamDesk's change lists cover a whole table, so a sync cannot go with Where, View, SortBy, Ids or Keys.");
        }

        TeamDeskOptions options = plan.Target.Catalog.Options;
        var listing = new Listing(TeamDeskProfile.Name, "Changes.Sync", options.DatabaseId, plan.Target.Table.Id.ToUpperInvariant());

        // The iterators join this token with the one that the feed is enumerated with.
        return SyncRun.Create(listing, checkpoint, options.SyncOverlap, options.TimeProvider, (run, _) =>
            run.From is null
                ? LoadAsync(plan, run, Changed, cancellationToken)
                : CatchUpAsync(plan, listing, run, Changed, cancellationToken));

        TeamDeskChange<TRow> Changed(TeamDeskRecord record) => new() { RowId = record.RowId, Record = convert(record) };
    }

    // The list of changes has no paging, so a whole table is streamed instead.
    private static async IAsyncEnumerable<TeamDeskChange<TRow>> LoadAsync<TRow>(
        QueryPlan plan, SyncRun run, Func<TeamDeskRecord, TeamDeskChange<TRow>> changed,
        [EnumeratorCancellation] CancellationToken cancellationToken)
    {
        PreparedQuery query = await PreparedQuery.CreateAsync(plan, cancellationToken).ConfigureAwait(false);
        query.Run = run;
        await foreach (TeamDeskChange<TRow> change in query.Stream(changed).WithCancellation(cancellationToken).ConfigureAwait(false))
        {
            yield return change;
        }
    }

    private static async IAsyncEnumerable<TeamDeskChange<TRow>> CatchUpAsync<TRow>(
        QueryPlan plan, Listing listing, SyncRun run, Func<TeamDeskRecord, TeamDeskChange<TRow>> changed,
        [EnumeratorCancellation] CancellationToken cancellationToken)
    {
        var span = new TeamDeskChangeListOptions { From = run.From };
        PreparedQuery query = await PreparedQuery.CreateAsync(plan with { Rows = [] }, cancellationToken).ConfigureAwait(false);

        // Deletions come first: a record restored meanwhile, or a new one with a deleted one's key, then ends up present.
        foreach (TeamDeskDeletedRow row in await ChangeService.ListAsync(
            plan.Target, ChangeService.ListDeletedOperation, TeamDeskModels.Default.TeamDeskDeletedRow, span, run,
            cancellationToken).ConfigureAwait(false))
        {
            yield return new() { RowId = Checked(row.RowId), IsDeleted = true };
        }

        TeamDeskRowRef[] rows = [.. (await ChangeService.ListAsync(
            plan.Target, ChangeService.ListUpdatedOperation, TeamDeskModels.Default.TeamDeskUpdatedRow, span, run,
            cancellationToken).ConfigureAwait(false))
            .Select(row => TeamDeskRowRef.Id(Checked(row.RowId))).Reverse().Distinct()];
        for (int start = 0; start < rows.Length;)
        {
            TeamDeskRowRef[] batch = rows[start..(start + query.CountThatFit(rows, start))];
            ILookup<long, TeamDeskRecord> found = (await query.RetrieveAsync(batch, cancellationToken).ConfigureAwait(false))
                .ToLookup(record => record.RowId);
            start += batch.Length;
            foreach (TeamDeskRowRef row in batch)
            {
                // One that has gone since it was listed may have been purged, and then no later run would report it.
                yield return found[row.RowId].FirstOrDefault() is { } record
                    ? changed(record)
                    : new() { RowId = row.RowId, IsDeleted = true };
            }
        }

        long Checked(long rowId) => rowId > 0 ? rowId : throw listing.Broken("a change has no row id.");
    }
}
