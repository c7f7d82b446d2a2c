namespace Vendors.Sdk.Testing.Airtable;

/// <summary>The listings under way. Each keeps the ids that it found at its start, and gives those that still exist.</summary>
internal sealed class Iterators
{
    private const int MaxOpen = 1000;

    private readonly OrderedDictionary<string, Iterator> _open = [];

    public void Clear() => _open.Clear();

    public (List<Row> Rows, string? Offset) Page(AirtableSandboxTable table, string? offset, int size, Func<IEnumerable<Row>> select)
    {
        AirtableSandbox sandbox = table.Sandbox;
        Iterator iterator = offset is null
            ? new Iterator(sandbox.NewId("itr"), table, [.. select().Select(row => row.Id)])
            : Find(table, offset);
        int position = offset is null ? 0 : iterator.Positions[offset];
        List<Row> rows = [];
        for (; position < iterator.Ids.Length && rows.Count < size; position++)
        {
            if (table.Store.Find(iterator.Ids[position]) is { } row)
            {
                rows.Add(row);
            }
        }

        if (position == iterator.Ids.Length)
        {
            return (rows, null);
        }

        string next = $"{iterator.Id}/{rows[^1].Key}";
        iterator.Positions[next] = position;
        iterator.LastUsed = sandbox.Now;
        if (_open.TryAdd(iterator.Id, iterator) && _open.Count > MaxOpen)
        {
            _open.RemoveAt(0);
        }

        return (rows, next);
    }

    private Iterator Find(AirtableSandboxTable table, string offset)
    {
        var invalid = new Refusal(422, "INVALID_OFFSET_VALUE", $"The offset {offset} is not valid");
        if (offset.Split('/') is not [{ Length: 17 } id, { Length: 17 }])
        {
            throw invalid;
        }

        if (!_open.TryGetValue(id, out Iterator? iterator) || table.Sandbox.Now - iterator.LastUsed > table.Sandbox.IteratorLifetime)
        {
            throw new Refusal(422, "LIST_RECORDS_ITERATOR_NOT_AVAILABLE", null);
        }

        return iterator.Table == table && iterator.Positions.ContainsKey(offset) ? iterator : throw invalid;
    }

    private sealed record Iterator(string Id, AirtableSandboxTable Table, long[] Ids)
    {
        public Dictionary<string, int> Positions { get; } = [];

        public DateTimeOffset LastUsed { get; set; }
    }
}
