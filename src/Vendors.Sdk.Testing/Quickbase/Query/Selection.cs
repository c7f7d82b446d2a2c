using System.Collections;

namespace Vendors.Sdk.Testing.Quickbase;

internal sealed record SortKey(QuickbaseSandboxField Field, bool Descending);

/// <summary>The rows that a query matches, in order: a view that holds until the table next changes.</summary>
internal sealed class Selection(List<Row> rows, int start, int end, bool reversed) : IReadOnlyList<Row>
{
    // Below this many rows a scan is cheaper than keeping its result.
    private const int SmallRange = 64;

    public int Count => Math.Max(end - start, 0);

    public Row this[int index] => rows[reversed ? end - 1 - index : start + index];

    /// <summary>Where the sort leaves the order undefined, the newest record comes first, as a caller would least expect.</summary>
    public static Selection Of(QuickbaseSandboxTable table, Query query, IReadOnlyList<SortKey> sort)
    {
        if (sort.FirstOrDefault(key => key.Field.IsHidden) is { } hidden)
        {
            throw new QueryException(QueryError.HiddenField, $"You may not view field {hidden.Field.Id}.");
        }

        RowStore store = table.Store;
        bool byId = sort.Count == 0 || sort[0].Field.Id == 3;
        bool descending = sort.Count == 0 || sort[0].Descending;
        Selection range = Within(store.Rows, query, reversed: false);
        if (query.Candidates is not null || range.Count <= SmallRange)
        {
            IEnumerable<Row> few = query.Candidates?.Distinct().Order().Select(store.Find).OfType<Row>() ?? range;
            List<Row> matches = Sorted(few.Where(query.Matches), sort);
            return new Selection(matches, 0, matches.Count, false);
        }

        if (byId)
        {
            // The bounds are left out of the scan, so that every page of {3.GT.n} shares one.
            return Within(
                query.Test is null ? store.Rows : Scan(table, query.Key, () => [.. store.Rows.Where(query.Test)]), query, descending);
        }

        string order = string.Concat(sort.Select(key => $"{key.Field.Id}{key.Descending}"));
        List<Row> sorted = Scan(table, $"{query.Key} {query.MinId} {query.MaxId} {order}", () => Sorted(range.Where(query.Matches), sort));
        return new Selection(sorted, 0, sorted.Count, false);
    }

    /// <summary>The rows from <paramref name="skip"/> on, at most <paramref name="top"/> of them.</summary>
    public IEnumerable<Row> Page(int skip, int top)
    {
        for (int i = skip; i < Count && i - skip < top; i++)
        {
            yield return this[i];
        }
    }

    public IEnumerator<Row> GetEnumerator() => Page(0, int.MaxValue).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static Selection Within(List<Row> rows, Query query, bool reversed) =>
        new(rows, RowStore.LowerBound(rows, query.MinId), RowStore.LowerBound(rows, query.MaxId + 1), reversed);

    private static List<Row> Scan(QuickbaseSandboxTable table, string key, Func<List<Row>> scan)
    {
        // The day is in the key because relative dates move with it.
        return table.Store.Remember($"{table.Realm.Version} {table.Realm.Now.UtcDateTime.Date.Ticks} {key}", scan);
    }

    private static List<Row> Sorted(IEnumerable<Row> rows, IReadOnlyList<SortKey> sort)
    {
        IOrderedEnumerable<Row> ordered = rows.OrderBy(_ => 0);
        foreach (SortKey key in sort)
        {
            ordered = ordered.CreateOrderedEnumerable(key.Field.Read, Cells.Order, key.Descending);
        }

        return [.. ordered.ThenByDescending(row => row.Id)];
    }
}
