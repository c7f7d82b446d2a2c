using System.Globalization;
using System.Runtime.CompilerServices;

namespace Vendors.Sdk.Authoring;

/// <summary>Rows read from an offset.</summary>
/// <param name="Items">The rows.</param>
/// <param name="Keys">Each row's unique key, in the same order. <see cref="SeenKeys.Hash"/> makes one from text.</param>
/// <param name="IsLast">Whether they reach the end of the listing.</param>
public readonly record struct OffsetSlice<T>(IReadOnlyList<T> Items, IReadOnlyList<long> Keys, bool IsLast)
{
    /// <summary>The size of the whole listing, where the vendor says. It lets the walk notice rows that moved behind it.</summary>
    public long? TotalCount { get; init; }

    /// <summary>The keys that an earlier release gave these rows, if others. Its resume tokens find their place by them.</summary>
    public IReadOnlyList<long>? FormerKeys { get; init; }
}

/// <summary>
/// Pages by offsets that others can shift. Each page starts a little inside the last. If it opens with a row already given,
/// nothing can have slipped between the two; if not, rows were deleted behind us, and the walk steps back until it does.
/// </summary>
internal sealed class OffsetWalk<T>
{
    private const int MaxOverlap = 16;
    private const int MaxRequestsWithoutProgress = 64;

    private readonly Listing _listing;
    private readonly Func<long, CancellationToken, Task<OffsetSlice<T>>> _fetch;
    private readonly SeenKeys _given = new();

    // The keys just before the offset. They are all that a resume token remembers of the rows given.
    private readonly Queue<long> _lastKeys = new();
    private readonly HashSet<long> _tokenKeys = [];
    private readonly bool _resumed;
    private readonly long _resumedAt;
    private long _offset;
    private int _overlap = 1;
    private long? _total;
    private long _rowsAdded;
    private long _furthestOffset = -1;
    private int _requestsWithoutProgress;
    private bool _madeSecondPass;

    public OffsetWalk(Listing listing, Func<long, CancellationToken, Task<OffsetSlice<T>>> fetch, string? position)
    {
        _listing = listing;
        _fetch = fetch;
        if (position is null)
        {
            return;
        }

        long[] numbers = Array.ConvertAll(position.Split(','), ParseNumber);
        _resumed = true;
        _offset = Math.Clamp(numbers[0], 0, int.MaxValue);
        _resumedAt = _offset;
        foreach (long known in numbers.Skip(1))
        {
            _given.Add(known);
            _tokenKeys.Add(known);
            _lastKeys.Enqueue(known);
        }
    }

    /// <summary>The total counts some rows twice, so a shortfall is no reason for a second pass.</summary>
    public bool RowsMayRepeat { get; init; }

    public async IAsyncEnumerable<Slice<T>> RunAsync([EnumeratorCancellation] CancellationToken cancellationToken)
    {
        while (true)
        {
            (long skip, OffsetSlice<T> slice) = await FetchOverlappingAsync(cancellationToken).ConfigureAwait(false);
            List<T> fresh = Take(skip, slice);
            bool isLast = slice.IsLast;
            if (isLast && NeedsSecondPass())
            {
                isLast = false;
                _madeSecondPass = true;
                _furthestOffset = -1;
                _offset = 0;
            }

            NoteProgress(gaveRows: fresh.Count > 0);
            if (isLast)
            {
                yield return new Slice<T>(fresh, null) { TotalCount = slice.TotalCount };
                yield break;
            }

            if (_requestsWithoutProgress > MaxRequestsWithoutProgress || slice.Items.Count == 0)
            {
                throw _listing.Broken("its pages no longer advance. Run it again when the data is changing less.");
            }

            if (fresh.Count > 0)
            {
                yield return new Slice<T>(fresh, Position()) { TotalCount = slice.TotalCount };
            }
        }
    }

    private static long ParseNumber(string position) =>
        long.TryParse(position, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long number)
            ? number
            : throw RefusedInput.Create("The resume token is damaged.", nameof(position));

    // More rows exist than were given, and inserts do not explain it: some were moved behind us by a change to the sort field.
    private bool NeedsSecondPass()
    {
        bool canCount = !_resumed && !RowsMayRepeat;
        return canCount && !_madeSecondPass && _total - _given.Count > _rowsAdded;
    }

    private void NoteProgress(bool gaveRows)
    {
        // Rows already given may lawfully come round again, but not more of them than there are.
        bool passedGivenRows = _offset > _furthestOffset && _offset <= _given.Count + _resumedAt;
        _requestsWithoutProgress = gaveRows || passedGivenRows ? 0 : _requestsWithoutProgress + 1;
        _furthestOffset = gaveRows ? _offset : Math.Max(_furthestOffset, _offset);
    }

    private string Position() =>
        string.Join(',', _lastKeys.Prepend(_offset).Select(number => number.ToString(CultureInfo.InvariantCulture)));

    private async Task<OffsetSlice<T>> FetchAsync(long skip, CancellationToken cancellationToken)
    {
        OffsetSlice<T> slice = await _fetch(skip, cancellationToken).ConfigureAwait(false);

        // Rows may share a former key. Only the first of them was given.
        foreach ((long former, long key) in slice.FormerKeys?.Zip(slice.Keys) ?? [])
        {
            bool wasGiven = _tokenKeys.Remove(former);
            if (wasGiven)
            {
                _given.Add(key);
            }
        }

        return slice;
    }

    private async Task<(long Skip, OffsetSlice<T> Slice)> FetchOverlappingAsync(CancellationToken cancellationToken)
    {
        for (long back = _overlap; ; back *= 4)
        {
            long skip = Math.Max(0, _offset - back);
            OffsetSlice<T> slice = await FetchAsync(skip, cancellationToken).ConfigureAwait(false);
            if (_resumed && !HoldsGivenRow(slice))
            {
                (skip, slice) = await SearchAsync(cancellationToken).ConfigureAwait(false);
            }

            bool opensWithGivenRow = slice.Items.Count > 0 && _given.Contains(slice.Keys[0]);
            if (_resumed || skip == 0 || opensWithGivenRow)
            {
                return await PassOverlapAsync(skip, slice, cancellationToken).ConfigureAwait(false);
            }
        }
    }

    // A page of one row cannot both overlap and advance, so the next row is read apart and the overlap checked again after it.
    // The total must stand still too, or a shift that is undone in between would pass unseen.
    private async Task<(long, OffsetSlice<T>)> PassOverlapAsync(long skip, OffsetSlice<T> slice, CancellationToken cancellationToken)
    {
        if (slice is not { Items.Count: 1, IsLast: false } || !HoldsGivenRow(slice))
        {
            return (skip, slice);
        }

        OffsetSlice<T> next = await FetchAsync(skip + 1, cancellationToken).ConfigureAwait(false);
        OffsetSlice<T> again = await FetchAsync(skip, cancellationToken).ConfigureAwait(false);
        bool hasSameRow = again.Items.Count > 0 && again.Keys[0] == slice.Keys[0];
        bool hasSameTotal = next.TotalCount == slice.TotalCount && again.TotalCount == slice.TotalCount;
        if (!hasSameRow || !hasSameTotal)
        {
            return (skip, slice);
        }

        return (skip, next with { Items = [slice.Items[0], .. next.Items], Keys = [slice.Keys[0], .. next.Keys] });
    }

    // A resumed walk knows only the last few rows given, so it cannot tell which way they have moved. It looks from the top.
    private async Task<(long, OffsetSlice<T>)> SearchAsync(CancellationToken cancellationToken)
    {
        long skip = 0;
        while (true)
        {
            OffsetSlice<T> slice = await FetchAsync(skip, cancellationToken).ConfigureAwait(false);
            if (HoldsGivenRow(slice))
            {
                return (skip, slice);
            }

            if (slice.IsLast || slice.Items.Count == 0)
            {
                throw _listing.Broken("the rows at which it was resumed are all gone. Start it again from the top.");
            }

            skip += Math.Max(1, slice.Items.Count - OverlapFor(slice));
        }
    }

    private bool HoldsGivenRow(OffsetSlice<T> slice) => slice.Keys.Any(_given.Contains);

    // At most one row in 24 is read twice, which keeps a listing within 5% of the fewest requests.
    private static int OverlapFor(OffsetSlice<T> slice) => Math.Clamp(slice.Items.Count / 24, 1, MaxOverlap);

    private List<T> Take(long skip, OffsetSlice<T> slice)
    {
        List<T> fresh = new(slice.Items.Count);

        // After a resume, the rows ahead of the first known one were given by the earlier run.
        bool givenEarlier = _resumed;
        for (int i = 0; i < slice.Items.Count; i++)
        {
            long key = slice.Keys[i];
            bool unseen = _given.Add(key);
            givenEarlier &= unseen;
            if (unseen && !givenEarlier)
            {
                fresh.Add(slice.Items[i]);
                _lastKeys.Enqueue(key);
                if (_lastKeys.Count > MaxOverlap)
                {
                    _lastKeys.Dequeue();
                }
            }
        }

        _rowsAdded += Math.Max(0, (slice.TotalCount - _total) ?? 0);
        _total = slice.TotalCount;
        _offset = skip + slice.Items.Count;
        _overlap = OverlapFor(slice);
        return fresh;
    }
}
