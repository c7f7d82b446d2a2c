using System.Collections;

namespace Vendors.Sdk.Tables;

/// <summary>
/// Record ids in order. Consecutive numbers, and gaps with no id, are kept as one run, so a million new records cost a few bytes.
/// </summary>
internal sealed class RecordIdList : IReadOnlyList<RecordId>
{
    private readonly List<RecordId> _firstIds = [];
    private readonly List<int> _firstIndexes = [];
    private RecordId _last;

    public int Count { get; private set; }

    public RecordId this[int index]
    {
        get
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)index, (uint)Count, nameof(index));
            int found = _firstIndexes.BinarySearch(index);
            int run = found < 0 ? ~found - 1 : found;
            return _firstIds[run].TryGetNumber(out long first) ? new RecordId(first + (index - _firstIndexes[run])) : _firstIds[run];
        }
    }

    /// <summary>A copy of a caller's ids.</summary>
    /// <exception cref="ArgumentException">One of them is empty.</exception>
    public static RecordId[] Checked(IEnumerable<RecordId> ids)
    {
        ArgumentNullException.ThrowIfNull(ids);
        RecordId[] copy = [.. ids];
        int empty = Array.FindIndex(copy, id => id.IsEmpty);
        return empty < 0 ? copy : throw new ArgumentException($"Id {empty} is empty, as that of a record not yet saved is.", nameof(ids));
    }

    public void Add(RecordId id)
    {
        if (Count == 0 || !Follows(id))
        {
            _firstIds.Add(id);
            _firstIndexes.Add(Count);
        }

        _last = id;
        Count++;
    }

    public IEnumerator<RecordId> GetEnumerator() => Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private bool Follows(RecordId id) =>
        id.TryGetNumber(out long number) ? _last.TryGetNumber(out long last) && number - 1 == last : id == _last;
}
