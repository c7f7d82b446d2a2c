using System.Runtime.CompilerServices;

namespace Vendors.Sdk.Mirror;

/// <summary>A listing of a vendor that has no tables.</summary>
internal sealed class ListingSource<T>(MirrorListing<T> listing)
    : CopySource(listing.Name, listing.Name, [.. listing.Columns.Select(column => column.Column)])
{
    public override bool FollowsChanges => listing.FollowsChanges;

    public override async IAsyncEnumerable<SourceRow> ReadAsync(
        SyncCheckpoint? since, IAsyncEnumerable<RecordId> knownIds, [EnumeratorCancellation] CancellationToken cancellationToken)
    {
        Func<T, object?>[] readers = [.. listing.Columns.Select(column => column.Read)];
        Dictionary<string, int> timesSeen = [];
        IAsyncEnumerable<T> rows = listing.Read(since, cancellationToken);
        await foreach (T row in rows.WithCancellation(cancellationToken).ConfigureAwait(false))
        {
            object?[] values = Array.ConvertAll(readers, read => read(row));
            string id = listing.Key is null ? KeyByValues(values, timesSeen) : listing.Key(row);
            yield return string.IsNullOrWhiteSpace(id) ? throw new MirrorException("A row has no id.") : new SourceRow(id, values);
        }

        Checkpoint = FollowsChanges ? ((ChangeFeed<T>)rows).Checkpoint : null;
    }

    private static string KeyByValues(object?[] values, Dictionary<string, int> timesSeen)
    {
        string hash = Hash(Fingerprint.Of(values));
        int times = timesSeen.GetValueOrDefault(hash) + 1;
        timesSeen[hash] = times;
        return times == 1 ? hash : $"{hash}-{times}";
    }
}
