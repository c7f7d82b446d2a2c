namespace Vendors.Sdk.Authoring;

/// <summary>One numbered page.</summary>
/// <param name="Items">The rows, in the listing's order.</param>
/// <param name="Keys">Each row's unique key, in the same order. <see cref="SeenKeys.Hash"/> makes one from text.</param>
public readonly record struct NumberedPage<T>(IReadOnlyList<T> Items, IReadOnlyList<long> Keys)
{
    /// <summary>The page size that the vendor says it used.</summary>
    public long? PageSize { get; init; }

    /// <summary>How many pages of that size there are. With no count and no total, a short page is the last.</summary>
    public long? PageCount { get; init; }

    /// <summary>The size of the whole listing, where the vendor says.</summary>
    public long? TotalCount { get; init; }

    /// <inheritdoc cref="OffsetSlice{T}.FormerKeys"/>
    public IReadOnlyList<long>? FormerKeys { get; init; }

    /// <summary>Whether this is the last page, given its number and the size that was asked for.</summary>
    public bool IsLast(long number, int size)
    {
        if (PageCount is not > 0 && TotalCount is not > 0)
        {
            return Items.Count < (PageSize > 0 ? PageSize : size);
        }

        // Both must agree: a vendor that caps its pages in silence may still count them at the size asked for.
        long reached = ((number - 1) * Math.Min(PageSize ?? size, size)) + Items.Count;
        bool hasMorePages = number < PageCount;
        bool hasMoreRows = Items.Count > 0 && reached < TotalCount;
        return !hasMorePages && !hasMoreRows;
    }
}

/// <summary>
/// Pages by number. Pages of one size never overlap, and an unchanged total proves nothing, since one row may have gone and
/// another come. So the walk varies the size a little, to get a page that begins among the rows already given, and
/// <see cref="OffsetWalk{T}"/> checks that overlap. If the vendor ignores the size, the previous page is read again instead.
/// </summary>
internal sealed class PageNumberWalk<T>(
    Listing listing, int maxPageSize, Func<long, int, CancellationToken, Task<NumberedPage<T>>> fetch, bool rowsMayRepeat)
{
    private const int MaxSizeChanges = 4;

    // A page of this size that times out does so for another reason than its size.
    private const int SmallPage = 100;

    private int _largest = maxPageSize;
    private bool _sizeIsFixed;

    public IAsyncEnumerable<Slice<T>> RunAsync(string? position, CancellationToken cancellationToken) =>
        new OffsetWalk<T>(listing, ReadShrinkingAsync, position) { RowsMayRepeat = rowsMayRepeat }.RunAsync(cancellationToken);

    // A gateway that gives up on a slow page says so in one of these ways.
    private static bool TookTooLong(VendorException error) =>
        error is VendorTimeoutException || (int?)error.StatusCode is 502 or 504 or 524;

    private async Task<OffsetSlice<T>> ReadShrinkingAsync(long offset, CancellationToken cancellationToken)
    {
        while (true)
        {
            try
            {
                return await ReadFromAsync(offset, cancellationToken).ConfigureAwait(false);
            }
            catch (VendorException error) when (TookTooLong(error) && _largest > SmallPage && !_sizeIsFixed)
            {
                _largest /= 4;
            }
        }
    }

    private async Task<OffsetSlice<T>> ReadFromAsync(long offset, CancellationToken cancellationToken)
    {
        for (int changes = 0; changes < MaxSizeChanges; changes++)
        {
            int size = SizeFor(offset);
            long number = (offset / size) + 1;
            NumberedPage<T> page = await fetch(number, size, cancellationToken).ConfigureAwait(false);
            bool last = page.IsLast(number, size);
            int served = SizeServed(page, number, size, last);
            if (served != size)
            {
                _sizeIsFixed |= served > size;
                _largest = served;
            }

            if (number == (offset / served) + 1)
            {
                int before = (int)(offset % served);

                // The last page has nothing more, although the total is higher: it counts rows that are never listed.
                last |= number >= page.PageCount && page.Items.Count <= before;
                return new([.. page.Items.Skip(before)], [.. page.Keys.Skip(before)], last)
                {
                    TotalCount = page.TotalCount,
                    FormerKeys = page.FormerKeys?.Skip(before).ToArray(),
                };
            }
        }

        throw listing.Broken("the vendor keeps changing the size of its pages.");
    }

    // The size whose page reaches furthest past the offset.
    private int SizeFor(long offset)
    {
        if (_sizeIsFixed)
        {
            return _largest;
        }

        int best = _largest;
        for (int size = _largest - 1; size > Reach(best); size--)
        {
            if (Reach(size) > Reach(best))
            {
                best = size;
            }
        }

        return best;

        long Reach(int size) => size - (offset % size);
    }

    // A wrong guess loses nothing: the pages would not overlap, and the walk would step back or throw.
    private static int SizeServed(NumberedPage<T> page, long number, int asked, bool last)
    {
        int rows = page.Items.Count;
        bool cappedInSilence = number == 1 && !last && rows > 0;
        if (rows > asked || cappedInSilence)
        {
            return rows;
        }

        // On the last page, a smaller size may only be the count of its rows.
        return !last && page.PageSize > 0 && page.PageSize < asked ? (int)page.PageSize : asked;
    }
}
