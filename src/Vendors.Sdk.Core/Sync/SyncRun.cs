using System.Globalization;

namespace Vendors.Sdk.Authoring;

/// <summary>
/// One run of a <see cref="ChangeFeed{T}"/>. Its checkpoint is the time at which it began, not the newest row's: a row that
/// changes behind the run is older than some that the run still sees.
/// </summary>
public sealed class SyncRun
{
    private readonly TimeProvider _clock;
    private readonly long _began;
    private DateTimeOffset _start;

    private SyncRun(DateTimeOffset? from, TimeProvider clock)
    {
        From = from;
        _clock = clock;
        _start = clock.GetUtcNow();
        _began = clock.GetTimestamp();
    }

    /// <summary>Ask for what changed after this; null means everything. The overlap is already taken off.</summary>
    public DateTimeOffset? From { get; }

    /// <summary>
    /// The vendor's own place in its changes, such as a sequence number. It starts as the checkpoint's, which is null for one made
    /// from a time; what it holds at the end goes into the next checkpoint.
    /// </summary>
    public string? Position { get; set; }

    /// <summary>Builds a feed.</summary>
    /// <param name="listing">Which rows it covers, without the time filter.</param>
    /// <param name="checkpoint">The caller's checkpoint, or null for a full load.</param>
    /// <param name="overlap">How far to reach back before it, for writes that commit late and for clocks that differ.</param>
    /// <param name="clock">The client's clock.</param>
    /// <param name="read">Reads the changed rows.</param>
    /// <exception cref="ArgumentException">The checkpoint belongs to another feed.</exception>
    public static ChangeFeed<T> Create<T>(
        Listing listing, SyncCheckpoint? checkpoint, TimeSpan overlap, TimeProvider clock, Func<SyncRun, CancellationToken, IAsyncEnumerable<T>> read)
    {
        ArgumentNullException.ThrowIfNull(listing);
        if (checkpoint?.Fits(listing.Fingerprint) == false)
        {
            throw new ArgumentException(
                $"The checkpoint belongs to another sync than {listing.Operation} with these filters.", nameof(checkpoint));
        }

        DateTimeOffset? from = checkpoint?.Time - DateTimeOffset.MinValue < overlap ? DateTimeOffset.MinValue : checkpoint?.Time - overlap;
        return new Feed<T>(listing, () => new SyncRun(from, clock) { Position = checkpoint?.Position }, read);
    }

    /// <summary>Notes a reply's <c>Date</c> header, so that a local clock which runs ahead of the vendor's skips nothing.</summary>
    public void Observe(ApiReply reply)
    {
        ArgumentNullException.ThrowIfNull(reply);
        if (DateTimeOffset.TryParseExact(
                reply.GetHeader("Date"), "R", CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out DateTimeOffset date)
            && date > DateTimeOffset.UnixEpoch && date - _clock.GetElapsedTime(_began) is var start && start < _start)
        {
            _start = start;
        }
    }

    private sealed class Feed<T>(
        Listing listing, Func<SyncRun> begin, Func<SyncRun, CancellationToken, IAsyncEnumerable<T>> read) : ChangeFeed<T>
    {
        private SyncCheckpoint? _checkpoint;

        public override SyncCheckpoint Checkpoint =>
            _checkpoint ?? throw new InvalidOperationException(
                "The checkpoint advances only after the last row. Read the changes to the end first.");

        public override async IAsyncEnumerator<T> GetAsyncEnumerator(CancellationToken cancellationToken = default)
        {
            _checkpoint = null;
            SyncRun run = begin();
            await foreach (T row in read(run, cancellationToken).WithCancellation(cancellationToken).ConfigureAwait(false))
            {
                yield return row;
            }

            _checkpoint = new SyncCheckpoint(run._start, listing.Fingerprint, run.Position);
        }
    }
}
