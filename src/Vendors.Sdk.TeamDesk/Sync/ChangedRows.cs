using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.TeamDesk;

/// <summary>Reads a table's two lists of changes for a sync.</summary>
internal static class ChangedRows
{
    // No zone moves its clocks by more than this.
    private static readonly TimeSpan LargestClockChange = TimeSpan.FromHours(2);

    /// <summary>
    /// The ids deleted, and those changed, oldest first. Apply the deletions first: a record restored meanwhile, or a new one with a
    /// deleted one's key, then ends up present.
    /// </summary>
    public static async Task<(long[] Deleted, long[] Updated)> ListAsync(
        TableTarget target, SyncRun run, Listing listing, CancellationToken cancellationToken)
    {
        TimeZoneInfo? zone = await target.Catalog.FindUserZoneAsync(target.Options, cancellationToken).ConfigureAwait(false);
        var span = new TeamDeskChangeListOptions { From = Widen(run.From!.Value, zone) };
        IReadOnlyList<TeamDeskDeletedRow> deleted = await ChangeService.ListAsync(
            target, ChangeService.ListDeletedOperation, TeamDeskModels.Default.TeamDeskDeletedRow, span, run,
            cancellationToken).ConfigureAwait(false);
        IReadOnlyList<TeamDeskUpdatedRow> updated = await ChangeService.ListAsync(
            target, ChangeService.ListUpdatedOperation, TeamDeskModels.Default.TeamDeskUpdatedRow, span, run,
            cancellationToken).ConfigureAwait(false);
        return ([.. deleted.Select(row => Checked(row.RowId))], [.. updated.Select(row => Checked(row.RowId)).Reverse().Distinct()]);

        long Checked(long rowId) => rowId > 0 ? rowId : throw listing.Broken("a change has no row id.");
    }

    // TeamDesk turns the bound into the user's wall-clock time. Around a change of the clocks, a later change can show an earlier
    // time than the bound, so the sync then reaches back by as much as the clocks moved. It does so too where the zone is unknown.
    private static DateTimeOffset Widen(DateTimeOffset from, TimeZoneInfo? zone)
    {
        if (from <= DateTimeOffset.UnixEpoch)
        {
            return from;
        }

        TimeSpan moved = zone is null
            ? LargestClockChange
            : (zone.GetUtcOffset(from - LargestClockChange) - zone.GetUtcOffset(from + LargestClockChange)).Duration();
        return from - moved;
    }
}
