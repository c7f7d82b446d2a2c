using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ragic;

/// <summary>
/// Follows one enumeration's pages. Ragic gives no total and promises no order for ties, so this finds where the listing ends, and
/// whether any record fell between two pages.
/// </summary>
/// <param name="listing">Which listing it is.</param>
/// <param name="limit">The page size asked for.</param>
internal sealed class PageTally(Listing listing, int limit)
{
    // While others add a record between any two requests, no page is without a new one.
    private const int MostShortPages = 3;

    private readonly SeenKeys _met = new();
    private long[] _previous = [];
    private int _longestPage;
    private int _shortPagesInARow;
    private bool? _isResumed;
    private bool _wasReordered;
    private bool _hasEnded;

    public OffsetSlice<TableRecord> Add(long offset, List<TableRecord> records)
    {
        long[] ids = [.. records.Select(record => record.Id.TryGetNumber(out long id) ? id : -1)];
        _isResumed ??= offset > 0;
        _wasReordered |= !ids.Intersect(_previous).SequenceEqual(_previous.Intersect(ids));
        _previous = ids;
        _longestPage = Math.Max(_longestPage, ids.Length);

        // A resumed listing has only its position to say which records it gave.
        if (_wasReordered && _isResumed.Value)
        {
            throw Reordered();
        }

        if (!JoinsEarlierPages(offset, ids))
        {
            return new(records, ids, IsLast: ids.Length == 0);
        }

        // A short page is not known to be the last, as a server may cap its pages. One that is also shorter than the others, and
        // brings nothing new, is.
        int newCount = ids.Count(_met.Add);
        bool isShort = ids.Length < limit && (ids.Length < _longestPage || ids.Length <= 2);
        _shortPagesInARow = isShort ? _shortPagesInARow + 1 : 0;
        bool isLast = isShort && (newCount == 0 || _shortPagesInARow >= MostShortPages);
        return new(records, ids, isLast) { TotalCount = isLast && ids.Length > 0 ? End(offset + ids.Length) : null };
    }

    // The walk throws away a page that does not open with a record that it has given, and steps back.
    private bool JoinsEarlierPages(long offset, long[] ids) =>
        offset == 0 || limit == 1 || _isResumed == true || (ids.Length > 0 && _met.Contains(ids[0]));

    // The last page shows the total. If the walk gave fewer records than that, it makes one more pass, and no third.
    private long End(long total)
    {
        if (_hasEnded && _wasReordered && _met.Count < total)
        {
            throw Reordered();
        }

        _hasEnded = true;
        return total;
    }

    private VendorProtocolException Reordered() => listing.Broken(
        "its records change their order between pages, as those with the same creation time or sort value may. "
        + "Sort it by a field whose values are unique.");
}
