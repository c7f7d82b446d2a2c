using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>The cells of one reply's records, end to end in one array, so that a record is a few bytes and a cell no object.</summary>
internal sealed class RecordStore(TableInfo table)
{
    private byte[] _values = [];
    private int[] _ids = [];
    private int[] _ends = [];
    private Dictionary<int, FieldInfo> _described = [];

    public IReadOnlyList<QuickbaseColumn> Columns { get; private set; } = [];

    public void Fill(byte[] values, int[] ids, int[] ends, IReadOnlyList<QuickbaseColumn> columns)
    {
        (_values, _ids, _ends, Columns) = (values, ids, ends, columns);
        _described = columns.DistinctBy(column => column.Id).ToDictionary(column => (int)column.Id, column =>
        {
            // A report's own formula column has a negative id, and is no field of the table.
            FieldInfo known = column.Id > 0 ? table.Resolve(column.Id) : new FieldInfo((int)column.Id, null, null);
            return new FieldInfo(known.Id, known.Name ?? column.Label, column.Type ?? known.Type);
        });
    }

    /// <summary>A cell's JSON, or nothing when the record lacks it.</summary>
    public ReadOnlySpan<byte> Cell(int first, int count, int id)
    {
        int at = _ids.AsSpan(first, count).IndexOf(id);
        if (at < 0)
        {
            return default;
        }

        at += first;
        return _values.AsSpan(at == 0 ? 0 : _ends[at - 1], _ends[at] - (at == 0 ? 0 : _ends[at - 1]));
    }

    public FieldInfo Describe(int id) => _described.GetValueOrDefault(id) ?? table.Resolve(id);

    /// <summary>An alias, or failing that a label of this reply.</summary>
    public int IdOf(string name) => table.Find(name)?.Id
        ?? (int?)Columns.FirstOrDefault(column => name.Equals(column.LabelOverride, StringComparison.OrdinalIgnoreCase)
            || name.Equals(column.Label, StringComparison.OrdinalIgnoreCase))?.Id
        ?? throw Spelling.Unknown(
            "field",
            name,
            table.ToString(),
            table.Named.Select(field => field.Name).Concat(Columns.Select(column => column.Label)).OfType<string>().Distinct());
}
