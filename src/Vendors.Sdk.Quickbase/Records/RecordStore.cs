using System.Collections.Concurrent;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>The cells of one reply's records, end to end in one array, so that a record is a few bytes and a cell no object.</summary>
internal sealed class RecordStore(TableInfo table)
{
    private byte[] _values = [];
    private int[] _ids = [];
    private int[] _ends = [];
    private Dictionary<int, FieldInfo> _described = [];
    private ConcurrentDictionary<string, int>? _idsByName;

    /// <summary>Whether the reply's "field ids" are only positions, as a summary's are.</summary>
    public bool IsByPosition { get; init; }

    public IReadOnlyList<QuickbaseColumn> Columns { get; private set; } = [];

    /// <summary>By each record's first cell. It is kept here so that the JSON API's records, which have none, stay small.</summary>
    public Dictionary<int, long?>? UpdateIds { get; set; }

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

    /// <summary>The field that an id, an alias, a label or a report's heading means.</summary>
    public int IdOf(QuickbaseFieldRef field) => field.Text is { } name
        ? (_idsByName ??= new()).GetOrAdd(name, static (_, asked) => asked.Store.FindId(asked.Field), (Store: this, Field: field))
        : field.Id;

    private int FindId(QuickbaseFieldRef field)
    {
        string name = field.Text!;
        (long Id, string? Name)[] names =
        [
            .. table.Names(),
            .. Columns.Select(column => (column.Id, column.Label)),
            .. Columns.Select(column => (column.Id, column.LabelOverride)),
            .. Columns.Select(column => (column.Id, QuickbaseDriver.IdOf(column.Id))),
        ];

        // Namesakes need not be told apart when the reply has only one of them. An exact name is never traded for a loose one.
        bool isExact = Array.Exists(names, known => known.Name == name);
        var inReply = new NameIndex<FieldInfo>("field", table.ToString());
        foreach ((long id, string? known) in names.Where(
            known => _described.ContainsKey((int)known.Id) && (!isExact || known.Name == name)))
        {
            inReply.Add(_described[(int)id], known);
        }

        return (inReply.Find(name) ?? table.Find(field))?.Id ?? (field.Alias is null ? field.Id : throw Unknown(name));
    }

    private ArgumentException Unknown(string name) => Spelling.Unknown(
        "field", name, table.ToString(), table.Named.Select(field => field.Name).Concat(Columns.Select(column => column.Label))
            .OfType<string>().Distinct());
}
