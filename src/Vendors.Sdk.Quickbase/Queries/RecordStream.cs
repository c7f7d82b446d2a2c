using System.Globalization;
using System.Runtime.CompilerServices;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>A query's records as a listing: by record id where the order allows it, and otherwise by checked offsets.</summary>
internal sealed class RecordStream<TRow>(QueryPlan plan, QueryShape<TRow> shape, int readAhead = 0) : Paged<TRow>
{
    public override Paged<TRow> WithReadAhead(int pages = 1)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(pages);
        return new RecordStream<TRow>(plan, shape, pages);
    }

    public override async IAsyncEnumerable<Page<TRow>> AsPages(
        string? resumeToken = null, [EnumeratorCancellation] CancellationToken cancellationToken = default)
    {
        PreparedQuery<TRow> query = await PreparedQuery<TRow>.CreateAsync(plan, shape, cancellationToken).ConfigureAwait(false);
        bool byRanges = readAhead > 0 && query.CanPageById(criteria: 2);
        Paged<TRow> listing = query.CanPageById(criteria: 1)
            ? Paging.Create(query.Listing, (position, token) => ByIdAsync(query, ParseId(position), byRanges ? readAhead : 0, token))
            : Paging.ByOffset(query.Listing, (skip, token) => ReadAtAsync(query, skip, token));
        listing = readAhead > 0 && !byRanges ? listing.WithReadAhead(readAhead) : listing;
        await foreach (Page<TRow> page in listing.AsPages(resumeToken, cancellationToken).ConfigureAwait(false))
        {
            yield return page;
        }
    }

    private static long ParseId(string? position) => position is null ? 0
        : long.TryParse(position, NumberStyles.None, CultureInfo.InvariantCulture, out long id) ? id
        : throw RefusedInput.Create("The resume token is damaged.", nameof(position));

    private static async Task<OffsetSlice<TRow>> ReadAtAsync(PreparedQuery<TRow> query, long skip, CancellationToken cancellationToken)
    {
        RecordReply<TRow> reply = await query.ReadAtAsync(skip, cancellationToken).ConfigureAwait(false);
        return reply.Ids.Contains(0)
            ? throw query.Listing.Broken(PreparedQuery<TRow>.NoIds)
            : new OffsetSlice<TRow>(reply.Rows, reply.Ids, IsLast: skip + reply.Rows.Count >= reply.Total) { TotalCount = reply.Total };
    }

    // Reads id ranges in order. Without read-ahead there is one, with no upper bound. With it, the first page says how dense the
    // ids are, and the rest is cut into ranges of about a page whose first pages are fetched together. A range that turns out to
    // hold more is finished when its turn comes, so memory stays bounded however the ids are spread.
    private static async IAsyncEnumerable<Slice<TRow>> ByIdAsync(
        PreparedQuery<TRow> query, long after, int readAhead, [EnumeratorCancellation] CancellationToken cancellationToken)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        Queue<(long? UpTo, Task<RecordReply<TRow>> FirstPage)> ahead = [];
        Queue<(long After, long? UpTo)> planned = [];
        try
        {
            long? upTo = null;
            RecordReply<TRow> reply = await query.ReadRangeAsync(after, upTo, stop.Token).ConfigureAwait(false);
            long? total = after == 0 ? reply.Total : null;
            if (readAhead > 0 && reply.Rows.Count < reply.Total)
            {
                planned = new(Cut(reply, await query.FindLastIdAsync(stop.Token).ConfigureAwait(false)));
                upTo = reply.Ids[^1];
            }

            while (true)
            {
                while (ahead.Count < readAhead && planned.TryDequeue(out var range))
                {
                    ahead.Enqueue((range.UpTo, query.ReadRangeAsync(range.After, range.UpTo, stop.Token)));
                }

                bool rangeEnds = reply.Rows.Count >= reply.Total || reply.Ids[^1] == upTo;
                long? reached = rangeEnds ? upTo : reply.Ids[^1];
                yield return new Slice<TRow>(reply.Rows, reached?.ToString(CultureInfo.InvariantCulture)) { TotalCount = total };
                if (reached is null)
                {
                    yield break;
                }

                (upTo, Task<RecordReply<TRow>> next) = rangeEnds
                    ? ahead.Dequeue()
                    : (upTo, query.ReadRangeAsync(reached.Value, upTo, stop.Token));
                reply = await next.ConfigureAwait(false);
            }
        }
        finally
        {
            await stop.CancelAsync().ConfigureAwait(false);
            await Task.WhenAll(ahead.Select(range => (Task)range.FirstPage)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    // The last range has no upper bound, so that it takes in records added meanwhile.
    private static IEnumerable<(long After, long? UpTo)> Cut(RecordReply<TRow> first, long lastId)
    {
        const double Fill = 0.95;
        const int MaxRanges = 100_000;
        long after = first.Ids[^1];
        double ranges = Math.Min(MaxRanges, Math.Ceiling((first.Total - first.Rows.Count) / (first.Rows.Count * Fill)));
        for (long width = (long)Math.Max(1, Math.Ceiling((lastId - after) / ranges)); lastId - after > width; after += width)
        {
            yield return (after, after + width);
        }

        yield return (after, null);
    }
}
