using System.Collections;

namespace Vendors.Sdk.Authoring;

/// <summary>The ids that a bulk write reports. Consecutive ids are kept as one run, so a million new records cost a few bytes.</summary>
public sealed class IdList : IReadOnlyList<long>
{
    private readonly List<long> _firstIds = [];
    private readonly List<int> _firstIndexes = [];
    private long _last;

    /// <inheritdoc/>
    public int Count { get; private set; }

    /// <inheritdoc/>
    public long this[int index]
    {
        get
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)index, (uint)Count, nameof(index));
            int found = _firstIndexes.BinarySearch(index);
            int run = found < 0 ? ~found - 1 : found;
            return _firstIds[run] + (index - _firstIndexes[run]);
        }
    }

    /// <summary>Appends an id.</summary>
    public void Add(long id)
    {
        if (Count == 0 || id != _last + 1)
        {
            _firstIds.Add(id);
            _firstIndexes.Add(Count);
        }

        _last = id;
        Count++;
    }

    /// <summary>Appends ids.</summary>
    public void AddRange(IEnumerable<long> ids)
    {
        ArgumentNullException.ThrowIfNull(ids);
        foreach (long id in ids)
        {
            Add(id);
        }
    }

    /// <inheritdoc/>
    public IEnumerator<long> GetEnumerator() => Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
