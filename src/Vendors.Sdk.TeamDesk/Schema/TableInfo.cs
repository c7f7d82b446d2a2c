using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.TeamDesk;

/// <summary>A table's columns, by every name that they go by.</summary>
internal sealed class TableInfo
{
    private readonly NameIndex<ColumnInfo> _byWireName;
    private readonly NameIndex<ColumnInfo> _byAnyName;
    private readonly string _name;

    public TableInfo(TableName table, TeamDeskTableDescription description)
        : this(table, description, [.. description.Columns.Select(ColumnInfo.From)])
    {
    }

    private TableInfo(TableName table, TeamDeskTableDescription description, ColumnInfo[] columns, bool byNameOnly = false)
    {
        _name = table.Schema?.Alias ?? table.Id;
        Schema = table.Schema;
        Description = description;
        Columns = columns;
        _byWireName = new NameIndex<ColumnInfo>("column", ToString());
        _byAnyName = new NameIndex<ColumnInfo>("column", ToString());
        foreach (ColumnInfo column in columns)
        {
            _byWireName.Add(column, column.Name, column.Alias);
            _byAnyName.Add(column, column.Name, byNameOnly ? null : column.Alias);
        }

        foreach (TeamDeskColumnSchema aliased in Schema?.Columns.Values ?? [])
        {
            _byAnyName.Add(_byWireName.Candidates(
                aliased.Id) is [var described] ? described : new ColumnInfo(aliased.Id, aliased.Type), aliased.Alias);
        }

        Key = string.IsNullOrEmpty(description.Key) ? null : FromWire(description.Key);
    }

    public TeamDeskTableSchema? Schema { get; }

    public TeamDeskTableDescription Description { get; }

    public IReadOnlyList<ColumnInfo> Columns { get; }

    public ColumnInfo? Key { get; }

    /// <summary>A table of which only one column is known.</summary>
    public static TableInfo Of(ColumnInfo column) => new(new TableName(""), new TeamDeskTableDescription(), [column]);

    /// <summary>The column that TeamDesk names so, by name or by its own alias.</summary>
    /// <remarks>Replies are keyed by name unless an alias was asked for, so a name goes before another column's alias.</remarks>
    public ColumnInfo FromWire(string name) => _byWireName.Candidates(name) switch
    {
        [var only] => only,
        var several => several.FirstOrDefault(column => column.Name == name) ?? new ColumnInfo(name, null),
    };

    /// <summary>The column that the caller names so: a described one, or one that an alias stands for.</summary>
    /// <exception cref="ArgumentException">The name could mean several.</exception>
    public ColumnInfo? Find(string name) => name == ColumnInfo.RowId.Name ? ColumnInfo.RowId : _byAnyName.Find(name);

    /// <summary>The same table for a caller that has resolved its names already, and gives only each column's own name.</summary>
    public TableInfo ByNameOnly() => new(new TableName(_name), Description, [.. Columns], byNameOnly: true);

    /// <summary>Whether a name means a column that TeamDesk has described.</summary>
    public bool Describes(string name) => Find(name) is { } column && (column == ColumnInfo.RowId || Columns.Contains(column));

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

    public ColumnKind Kind { get; } = Type?.Value.ToUpperInvariant() switch
    {
        "TEXT" or "MULTILINE" or "URL" or "EMAIL" or "PHONE" or "AUTONUMBER" or "LOCATION" => ColumnKind.Text,
        "NUMERIC" => ColumnKind.Number,
        "CHECKBOX" => ColumnKind.Checkbox,
        "DATE" => ColumnKind.Date,
        "TIME" => ColumnKind.Time,
        "TIMESTAMP" => ColumnKind.Timestamp,
        "DURATION" => ColumnKind.Duration,
        "USER" => ColumnKind.User,
        "ATTACHMENT" => ColumnKind.File,
        _ => ColumnKind.Other,
    };

    public bool IsDate => Type == TeamDeskColumnType.Date;

    public bool IsTime => Type == TeamDeskColumnType.Time;

    public bool IsTimestamp => Type == TeamDeskColumnType.Timestamp;

    public bool IsAttachment => Type == TeamDeskColumnType.Attachment;

    public static ColumnInfo From(TeamDeskColumnDescription column) => new(column.Name, column.Type)
    {
        Alias = column.Alias,
        IsWritable = column.IsWritable,
        IsUpdatable = column.Kind == TeamDeskColumnKind.Updatable,
    };

    public bool Is(ColumnInfo? other) => Name.Equals(other?.Name, StringComparison.OrdinalIgnoreCase);

    public override string ToString() => $"column '{Name}'";
}
