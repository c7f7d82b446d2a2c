using System.Runtime.CompilerServices;

namespace Vendors.Sdk.Authoring;

/// <summary>Rows from one request, with the vendor's own position after them.</summary>
/// <param name="Items">The rows.</param>
/// <param name="Next">The cursor or other state from which the listing goes on; null or empty at the end.</param>
public readonly record struct Slice<T>(IReadOnlyList<T> Items, string? Next)
{
    /// <summary>The size of the whole listing, where the vendor says.</summary>
    public long? TotalCount { get; init; }
}

/// <summary>Builds a <see cref="Paged{T}"/> for each way that vendors page.</summary>
public static class Paging
{
    /// <summary>
    /// A listing from any walk over slices. The walk starts at a <see cref="Slice{T}.Next"/> that it gave earlier, or at null;
    /// resume tokens wrap that value.
    /// </summary>
    public static Paged<T> Create<T>(Listing listing, Func<string?, CancellationToken, IAsyncEnumerable<Slice<T>>> walk) =>
        new Walked<T>(listing, walk);

    /// <summary>A listing that one request answers whole.</summary>
    public static Paged<T> Unpaged<T>(Listing listing, Func<CancellationToken, Task<IReadOnlyList<T>>> fetch) =>
        ByCursor<T>(listing, async (_, token) => new(await fetch(token).ConfigureAwait(false), null));

    /// <summary>A listing by cursor. An empty page with a cursor goes on; a cursor that comes round again throws.</summary>
    public static Paged<T> ByCursor<T>(Listing listing, Func<string?, CancellationToken, Task<Slice<T>>> fetch) =>
        Create(listing, (cursor, token) => FollowAsync(listing, fetch, cursor, token));

    /// <summary>A listing by a cursor that the vendor may forget. It then starts over, and still gives each row once.</summary>
    /// <param name="listing">Which listing it is.</param>
    /// <param name="fetch">Reads the page at a cursor, or the first.</param>
    /// <param name="idOf">A row's unique id.</param>
    /// <param name="isExpired">Whether an error means that the cursor is forgotten.</param>
    /// <param name="limit">The most rows to give, where the vendor is told a limit, since it would count afresh.</param>
    public static Paged<T> ByExpiringCursor<T>(
        Listing listing,
        Func<string?, CancellationToken, Task<Slice<T>>> fetch,
        Func<T, string> idOf,
        Func<VendorException, bool> isExpired,
        long? limit = null) =>
        Create(listing, (position, token) => new RestartingWalk<T>(listing, fetch, idOf, isExpired, limit).RunAsync(position, token));

    /// <summary>A listing by offset, with pages that overlap so that no row slips between them.</summary>
    /// <param name="listing">Which listing it is.</param>
    /// <param name="fetch">Reads from an offset, in a stable order, as many rows as the vendor gives.</param>
    public static Paged<T> ByOffset<T>(Listing listing, Func<long, CancellationToken, Task<OffsetSlice<T>>> fetch) =>
        Create(listing, (position, token) => new OffsetWalk<T>(listing, fetch, position).RunAsync(token));

    /// <summary>A listing by page number, with pages sized to overlap so that no row slips between them.</summary>
    /// <param name="listing">Which listing it is.</param>
    /// <param name="maxPageSize">The largest page to ask for. It is lowered to a cap of the vendor's, and when pages time out.</param>
    /// <param name="fetch">Reads a page, given its number from 1 and its size, in a stable order.</param>
    /// <param name="rowsMayRepeat">Whether the vendor's total counts some rows twice. They are given once either way.</param>
    public static Paged<T> ByPageNumber<T>(
        Listing listing, int maxPageSize, Func<long, int, CancellationToken, Task<NumberedPage<T>>> fetch, bool rowsMayRepeat = false)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(maxPageSize);
        return Create(
            listing, (position, token) => new PageNumberWalk<T>(listing, maxPageSize, fetch, rowsMayRepeat).RunAsync(position, token));
    }

    /// <summary>A listing whose requests depend on something that must be read first, so that it is made when the reading starts.</summary>
    public static Paged<T> Deferred<T>(Func<CancellationToken, Task<Paged<T>>> prepare) => new Prepared<T>(prepare);

    /// <summary>A listing that also stops on this token, as a builder's <c>StreamAsync</c> returns.</summary>
    public static Paged<T> BoundTo<T>(this Paged<T> listing, CancellationToken cancellationToken) =>
        cancellationToken.CanBeCanceled ? new Bound<T>(listing, cancellationToken) : listing;

    private static async IAsyncEnumerable<Slice<T>> FollowAsync<T>(
        Listing listing,
        Func<string?, CancellationToken, Task<Slice<T>>> fetch,
        string? cursor,
        [EnumeratorCancellation] CancellationToken cancellationToken)
    {
        var used = new SeenKeys();
        do
        {
            used.Add(SeenKeys.Hash(cursor ?? ""));
            Slice<T> slice = await fetch(cursor, cancellationToken).ConfigureAwait(false);
            cursor = slice.Next;
            if (!string.IsNullOrEmpty(cursor) && used.Contains(SeenKeys.Hash(cursor)))
            {
                throw listing.Broken("the vendor gave a cursor that it had given before. Start the listing again.");
            }

            yield return slice;
        }
        while (!string.IsNullOrEmpty(cursor));
    }

    private sealed class Prepared<T>(Func<CancellationToken, Task<Paged<T>>> prepare) : Paged<T>
    {
        public override async IAsyncEnumerable<Page<T>> AsPages(
            string? resumeToken = null, [EnumeratorCancellation] CancellationToken cancellationToken = default)
        {
            Paged<T> listing = await prepare(cancellationToken).ConfigureAwait(false);
            await foreach (Page<T> page in listing.AsPages(resumeToken, cancellationToken).ConfigureAwait(false))
            {
                yield return page;
            }
        }
    }

    private sealed class Bound<T>(Paged<T> source, CancellationToken bound) : Paged<T>
    {
        public override IAsyncEnumerable<Page<T>> AsPages(string? resumeToken = null, CancellationToken cancellationToken = default) =>
            ReadAsync(source.AsPages(resumeToken, bound), cancellationToken);

        public override IAsyncEnumerator<T> GetAsyncEnumerator(CancellationToken cancellationToken = default) =>
            base.GetAsyncEnumerator(cancellationToken.CanBeCanceled ? cancellationToken : bound);

        public override Paged<T> WithReadAhead(int pages = 1) => source.WithReadAhead(pages).BoundTo(bound);

        private static async IAsyncEnumerable<Page<T>> ReadAsync(
            IAsyncEnumerable<Page<T>> pages, [EnumeratorCancellation] CancellationToken cancellationToken)
        {
            await foreach (Page<T> page in pages.WithCancellation(cancellationToken).ConfigureAwait(false))
            {
                yield return page;
            }
        }
    }

    private sealed class Walked<T>(Listing listing, Func<string?, CancellationToken, IAsyncEnumerable<Slice<T>>> walk) : Paged<T>
    {
        public override IAsyncEnumerable<Page<T>> AsPages(string? resumeToken = null, CancellationToken cancellationToken = default)
        {
            if (resumeToken is null)
            {
                return ReadAsync(null, cancellationToken);
            }

            string? problem = StoredToken.Read(resumeToken, StoredToken.Resume, out string fingerprint, out string position);
            if (problem is null && fingerprint != listing.Fingerprint)
            {
                problem = "belongs to another listing, or to this one with other filters or another order.";
            }

            if (problem is not null)
            {
                throw RefusedInput.Create($"The resume token {problem}", nameof(resumeToken));
            }

            return ReadAsync(position, cancellationToken);
        }

        private async IAsyncEnumerable<Page<T>> ReadAsync(string? position, [EnumeratorCancellation] CancellationToken cancellationToken)
        {
            await foreach (Slice<T> slice in walk(position, cancellationToken).ConfigureAwait(false))
            {
                string? token = string.IsNullOrEmpty(slice.Next)
                    ? null
                    : StoredToken.Write(StoredToken.Resume, listing.Fingerprint, slice.Next);
                yield return new Page<T>(slice.Items ?? [], token) { TotalCount = slice.TotalCount };
            }
        }
    }
}
