using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.TeamDesk;

/// <summary>A table's columns, by every name that they go by.</summary>
internal sealed class TableInfo
{
    private readonly Dictionary<string, ColumnInfo> _byWireName = new(StringComparer.OrdinalIgnoreCase);
    private readonly string _name;

    public TableInfo(TableName table, TeamDeskTableDescription description)
    {
        (_name, Schema, Description) = (table.Schema?.Alias ?? table.Id, table.Schema, description);
        Columns = [.. description.Columns.Select(column => new ColumnInfo(column.Name, column.Type)
        {
            Alias = column.Alias,
            IsWritable = column.IsWritable,
            IsUpdatable = column.Kind == TeamDeskColumnKind.Updatable,
        })];
        foreach (ColumnInfo column in Columns)
        {
            _byWireName.TryAdd(column.Name, column);
        }

        foreach (ColumnInfo column in Columns.Where(column => column.Alias is not null))
        {
            _byWireName.TryAdd(column.Alias!, column);
        }

        Key = string.IsNullOrEmpty(description.Key) ? null : FromWire(description.Key);
    }

    public TeamDeskTableSchema? Schema { get; }

    public TeamDeskTableDescription Description { get; }

    public IReadOnlyList<ColumnInfo> Columns { get; }

    public ColumnInfo? Key { get; }

    /// <summary>The column that TeamDesk names so, by name or by its own alias.</summary>
    public ColumnInfo FromWire(string name) => _byWireName.GetValueOrDefault(name) ?? new ColumnInfo(name, null);

    /// <summary>The described column that the caller names so.</summary>
    public ColumnInfo? Find(string name) =>
        name == ColumnInfo.RowId.Name ? ColumnInfo.RowId : _byWireName.GetValueOrDefault(Schema?.Columns.GetValueOrDefault(name)?.Id ?? name);

    /// <summary>
    /// A column to send. A description is not known to list every column, so only a near miss is refused here. TeamDesk judges the rest.
    /// </summary>
    public ColumnInfo Resolve(TeamDeskColumnRef column)
    {
        string name = column.Name;
        if (Find(name) is { } found)
        {
            return found;
        }

        if (Schema?.Columns.GetValueOrDefault(name) is { } aliased)
        {
            return new ColumnInfo(aliased.Id, aliased.Type);
        }

        bool isKey = name.Equals(Key?.Name, StringComparison.OrdinalIgnoreCase);
        return isKey ? Key! : name == "*" || Spelling.Suggest(name, Names) is null ? new ColumnInfo(name, null) : throw Unknown(name, []);
    }

    public ArgumentException Unknown(string name, IEnumerable<string> more) =>
        Spelling.Unknown("column", name, ToString(), Names.Concat(more).Distinct(StringComparer.OrdinalIgnoreCase));

    public override string ToString() => $"table '{_name}'";

    private IEnumerable<string> Names => (Schema?.Columns.Keys ?? []).Concat(Columns.Select(column => column.Name));
}

/// <summary>A column under TeamDesk's name for it.</summary>
internal sealed record ColumnInfo(string Name, TeamDeskColumnType? Type)
{
    public static readonly ColumnInfo RowId = new("@row.id", null) { IsWritable = false };

    public string? Alias { get; init; }

    public bool IsWritable { get; init; } = true;

    /// <summary>Whether <c>column=*</c> is sure to include it.</summary>
    public bool IsUpdatable { get; init; }

    /// <summary>What names it in a query, where <c>*</c> and <c>//</c> have meanings of their own.</summary>
    public string Parameter => Name == "*" || Name.EndsWith('/') || Name.Contains("//", StringComparison.Ordinal) ? Alias ?? Name : Name;

    public bool IsDate => Type == TeamDeskColumnType.Date;

    public bool IsTime => Type == TeamDeskColumnType.Time;

    public bool IsTimestamp => Type == TeamDeskColumnType.Timestamp;

    public bool IsAttachment => Type == TeamDeskColumnType.Attachment;

    public bool Is(ColumnInfo? other) => Name.Equals(other?.Name, StringComparison.OrdinalIgnoreCase);

    public override string ToString() => $"column '{Name}'";
}
