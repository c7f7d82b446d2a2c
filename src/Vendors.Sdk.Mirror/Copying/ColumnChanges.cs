namespace Vendors.Sdk.Mirror;

/// <summary>
/// How a table's columns must change to follow the vendor's fields. A field is known by its id, and no column is dropped.
/// </summary>
internal sealed class ColumnChanges
{
    private readonly List<(string From, string To)> _renames = [];
    private readonly List<StoredColumn> _added = [];

    /// <param name="wanted">The fields as they are now.</param>
    /// <param name="stored">The fields as the copy knew them.</param>
    /// <param name="actual">The SQL table's columns, among which a user may have added or dropped some.</param>
    public ColumnChanges(IReadOnlyList<StoredColumn> wanted, IEnumerable<StoredColumn> stored, IReadOnlyList<string> actual)
    {
        List<StoredColumn> known = [.. stored.Where(column => actual.Contains(column.SqlName))];
        var names = SqlNames.ForColumns(actual.Except(known.Select(column => column.SqlName)));
        StoredColumn?[] earlier = [.. wanted.Select(now => known.FindLast(old => old.Id == now.Id && old.Type == now.Type))];

        // Names that stay are taken first, so that no query comes to mean another field.
        bool[] keepsName = [.. wanted.Select((now, at) => earlier[at] is { IsRemoved: false } old && old.Name == now.Name)];
        foreach (StoredColumn? old in earlier.Where((_, at) => keepsName[at]))
        {
            names.TryTake(old!.SqlName);
        }

        Live = [.. wanted.Select((now, at) => now with { SqlName = keepsName[at] ? earlier[at]!.SqlName : names.Take(now.Name) })];
        foreach ((StoredColumn now, StoredColumn? old) in Live.Zip(earlier))
        {
            Follow(old, now);
        }

        Removed = [.. known.Where(old => !earlier.Contains(old)).Select(old => Retire(old, names))];
    }

    /// <summary>The fields that exist, in the source's order, with their names in SQL.</summary>
    public IReadOnlyList<StoredColumn> Live { get; }

    public IReadOnlyList<StoredColumn> Removed { get; }

    /// <summary>Whether rows that did not change lack something too, as they do a new field's values.</summary>
    public bool NeedsEveryRow { get; private set; }

    public void Apply(Transaction sql, string table)
    {
        // By way of other names, since two fields may have swapped theirs.
        foreach ((int at, (string from, _)) in _renames.Index())
        {
            sql.Execute($"ALTER TABLE {table} RENAME COLUMN {SqlNames.Quote(from)} TO {SqlNames.OwnPrefix}{at}");
        }

        foreach ((int at, (_, string to)) in _renames.Index())
        {
            sql.Execute($"ALTER TABLE {table} RENAME COLUMN {SqlNames.OwnPrefix}{at} TO {SqlNames.Quote(to)}");
        }

        foreach (StoredColumn column in _added)
        {
            sql.Execute($"ALTER TABLE {table} ADD COLUMN {SqlNames.Quote(column.SqlName)} {sql.Dialect.TypeOf(column.Type)}");
        }
    }

    private void Follow(StoredColumn? old, StoredColumn now)
    {
        NeedsEveryRow |= old is null || old.IsRemoved || !now.HasShapeOf(old);
        if (old is null)
        {
            _added.Add(now);
        }
        else if (old.SqlName != now.SqlName)
        {
            _renames.Add((old.SqlName, now.SqlName));
        }
    }

    private StoredColumn Retire(StoredColumn old, SqlNames names)
    {
        if (names.TryTake(old.SqlName))
        {
            return old with { IsRemoved = true };
        }

        string name = names.Take($"{old.Name} (removed)");
        _renames.Add((old.SqlName, name));
        return old with { IsRemoved = true, SqlName = name };
    }
}
