using System.Globalization;
using System.Runtime.CompilerServices;

namespace Vendors.Sdk.Authoring;

/// <summary>
/// One run of a listing whose cursor names an iterator on the vendor's server, which can die at any time. The walk then starts over, and
/// skips the rows that it has given.
/// </summary>
/// <remarks>
/// A resume token cannot hold every id given before it. While the ids have only risen, the last one stands for them all; otherwise a
/// resumed walk cannot start over. Its position is stored as <c>{count given}|{that last id, or nothing}|{cursor}</c>.
/// </remarks>
internal sealed class RestartingWalk<T>(
    Listing listing,
    Func<string?, CancellationToken, Task<Slice<T>>> fetch,
    Func<T, string> idOf,
    Func<VendorException, bool> isExpired,
    long? limit)
{
    private const int MaxRestartsWithoutProgress = 3;

    private readonly SeenKeys _given = new();
    private long _count;
    private string _highestGiven = "";
    private string? _resumedAfter;
    private int _restartsWithoutProgress;
    private Pass _pass = new();

    public async IAsyncEnumerable<Slice<T>> RunAsync(string? position, [EnumeratorCancellation] CancellationToken cancellationToken)
    {
        string? cursor = position is null ? null : Resume(position);
        while (true)
        {
            Slice<T> slice;
            try
            {
                slice = await fetch(cursor, cancellationToken).ConfigureAwait(false);
            }
            catch (VendorException error) when (cursor is not null && isExpired(error))
            {
                StartOver();
                cursor = null;
                continue;
            }

            cursor = string.IsNullOrEmpty(slice.Next) ? null : slice.Next;
            CheckIsNew(cursor);
            List<T> fresh = TakeUnseen(slice.Items);
            if (cursor is null || _count >= limit)
            {
                yield return new Slice<T>(fresh, null);
                yield break;
            }

            if (fresh.Count > 0)
            {
                _restartsWithoutProgress = 0;
                yield return new Slice<T>(fresh, PositionAt(cursor));
            }
        }
    }

    // The 64-bit FNV-1a hash. These keys are never stored, and SeenKeys.Hash takes longer than reading the row does.
    private static long KeyOf(string id)
    {
        ulong hash = 14695981039346656037;
        foreach (char letter in id)
        {
            hash = (hash ^ letter) * 1099511628211;
        }

        return (long)hash;
    }

    private void CheckIsNew(string? cursor)
    {
        bool isNew = cursor is null || _pass.Cursors.Add(cursor);
        if (!isNew)
        {
            throw listing.Broken("the vendor gave a cursor that it had given before. Start the listing again.");
        }
    }

    private List<T> TakeUnseen(IReadOnlyList<T> rows)
    {
        List<T> fresh = [];
        foreach (T row in rows)
        {
            bool isDue = NoteRow(idOf(row));
            if (isDue)
            {
                fresh.Add(row);
            }
        }

        return fresh;
    }

    /// <summary>Notes a row that has come, and says whether it is still to be given.</summary>
    private bool NoteRow(string id)
    {
        long key = KeyOf(id);
        _pass.Met?.Add(key);
        _pass.IdsRise &= string.CompareOrdinal(id, _pass.LastId) > 0;
        _pass.LastId = id;
        if (_resumedAfter is not null && _pass.Met is not null)
        {
            if (!_pass.IdsRise)
            {
                throw CannotResume();
            }

            if (string.CompareOrdinal(id, _resumedAfter) <= 0)
            {
                return false;
            }
        }

        if (_count >= limit || _given.Contains(key))
        {
            return false;
        }

        _given.Add(key);
        _count++;
        _highestGiven = string.CompareOrdinal(id, _highestGiven) > 0 ? id : _highestGiven;
        return true;
    }

    private void StartOver()
    {
        if (_resumedAfter is not null && !_pass.IdsRise)
        {
            throw CannotResume();
        }

        _restartsWithoutProgress++;
        if (_restartsWithoutProgress > MaxRestartsWithoutProgress)
        {
            throw listing.Broken($"the vendor lost its place {_restartsWithoutProgress} times with no new row. Try again later.");
        }

        _pass = new Pass { Met = new SeenKeys() };
    }

    private string PositionAt(string cursor)
    {
        // After a restart, a row that was given may still lie ahead, and another process would give it again.
        bool inOrder = _pass.IdsRise && _pass.LastId == _highestGiven;
        bool caughtUp = _pass.Met is null || inOrder || (_resumedAfter is null && _pass.Met.Count == _count);
        string lastId = inOrder ? _highestGiven : "";
        string safeCursor = caughtUp ? cursor : "";
        return string.Create(CultureInfo.InvariantCulture, $"{_count}|{lastId}|{safeCursor}");
    }

    private string Resume(string position)
    {
        if (position.Split('|', 3) is not [var count, var lastId, { Length: > 0 } cursor])
        {
            throw CannotResume();
        }

        _count = long.Parse(count, CultureInfo.InvariantCulture);
        _resumedAfter = lastId;
        _highestGiven = lastId;
        _pass = new Pass { LastId = lastId, IdsRise = lastId.Length > 0 };
        return cursor;
    }

    private VendorProtocolException CannotResume() => listing.Broken(
        "the vendor has forgotten the position in this resume token, and the rows are not in order of id. Start the listing again.");

    /// <summary>The pages of one iterator.</summary>
    private sealed class Pass
    {
        public HashSet<string> Cursors { get; } = [];

        /// <summary>The rows met, kept only after a restart.</summary>
        public SeenKeys? Met { get; init; }

        public string LastId { get; set; } = "";

        public bool IdsRise { get; set; } = true;
    }
}
