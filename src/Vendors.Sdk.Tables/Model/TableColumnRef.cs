using System.Globalization;

namespace Vendors.Sdk.Tables;

/// <summary>
/// Names a column. Text converts to it, and may be the column's name, an alias or its id. A number or a <see cref="TableColumn"/>
/// converts too, and can only mean the id.
/// </summary>
public readonly record struct TableColumnRef
{
    // The same text for the same small id, so that reading a cell by its number allocates nothing.
    private static readonly string?[] SmallIds = new string?[1024];

    private TableColumnRef(string text, bool isId)
    {
        ArgumentException.ThrowIfNullOrEmpty(text, "name");
        Text = text;
        IsId = isId;
    }

    /// <summary>Names a column by its name, an alias or its id.</summary>
    public TableColumnRef(string name)
        : this(name, isId: false)
    {
    }

    /// <summary>The record's own id, to select, filter or sort by like a column. A data reader calls it <c>record_id</c>.</summary>
    public static TableColumnRef RecordId { get; } = ById(TableColumn.OfRecordId.Id);

    internal string Text => field ?? throw new ArgumentException("A column needs a name or an id.");

    internal bool IsId { get; }

    /// <summary>Names a column by its name, an alias or its id.</summary>
    public static implicit operator TableColumnRef(string name) => new(name);

    /// <summary>Names a column by its numeric id.</summary>
    public static implicit operator TableColumnRef(long id) => ById((ulong)id < (ulong)SmallIds.Length
        ? SmallIds[id] ??= id.ToString(CultureInfo.InvariantCulture)
        : id.ToString(CultureInfo.InvariantCulture));

    /// <summary>Names this very column.</summary>
    public static implicit operator TableColumnRef(TableColumn column) =>
        ById((column ?? throw new ArgumentNullException(nameof(column))).Id);

    /// <summary>Names a column by its id alone, where another has that text as its name.</summary>
    public static TableColumnRef ById(string id) => new(id, isId: true);

    /// <summary>The name or id as it was given.</summary>
    public override string ToString() => this == default ? "" : Text;
}
