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

        // The list of changes has no paging, so a first load streams the table. Both join this token with the one that the feed is
        // enumerated with.
        return SyncRun.Create(listing, checkpoint, options.SyncOverlap, options.TimeProvider, (run, _) =>
            run.From is null
                ? PreparedQuery.Stream(plan with { Sync = run }, Changed).BoundTo(cancellationToken)
                : CatchUpAsync(plan, listing, run, Changed, cancellationToken));

        TeamDeskChange<TRow> Changed(TeamDeskRecord record) => new() { RowId = record.RowId, Record = convert(record) };
    }

    private static async IAsyncEnumerable<TeamDeskChange<TRow>> CatchUpAsync<TRow>(
        QueryPlan plan, Listing listing, SyncRun run, Func<TeamDeskRecord, TeamDeskChange<TRow>> changed,
        [EnumeratorCancellation] CancellationToken cancellationToken)
    {
        PreparedQuery query = await PreparedQuery.CreateAsync(plan with { Rows = [] }, cancellationToken).ConfigureAwait(false);
        (long[] deleted, long[] updated) = await ChangedRows.ListAsync(plan.Target, run, listing, cancellationToken).ConfigureAwait(false);
        foreach (long rowId in deleted)
        {
            yield return new() { RowId = rowId, IsDeleted = true };
        }

        TeamDeskRowRef[] rows = [.. updated.Select(TeamDeskRowRef.Id)];
        for (int start = 0; start < rows.Length;)
        {
            TeamDeskRowRef[] batch = rows[start..(start + query.CountThatFit(rows, start))];
            ILookup<long, TeamDeskRecord> found = (await query.RetrieveAsync(batch, cancellationToken).ConfigureAwait(false))
                .SelectMany(page => page.Records).ToLookup(record => record.RowId);
            start += batch.Length;
            foreach (TeamDeskRowRef row in batch)
            {
                // One that has gone since it was listed may have been purged, and then no later run would report it.
                yield return found[row.RowId].FirstOrDefault() is { } record
                    ? changed(record)
                    : new() { RowId = row.RowId, IsDeleted = true };
            }
        }
    }
}
