using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Tables;

/// <summary>A table as a list of tables shows it.</summary>
/// <param name="id">The vendor's id for it.</param>
/// <param name="name">The name that its users see.</param>
public class TableSummary(string id, string name)
{
    /// <summary>The vendor's id for it.</summary>
    public string Id { get; } = id ?? throw new ArgumentNullException(nameof(id));

    /// <summary>The name that its users see. It need not be unique.</summary>
    public string Name { get; } = name ?? throw new ArgumentNullException(nameof(name));

    /// <summary>The vendor's other names for it, such as a plural.</summary>
    public IReadOnlyList<string> OtherNames { get; init; } = [];

    /// <summary>The vendor's whole description of it, where there is one.</summary>
    public JsonElement RawJson { get; init; }

    /// <summary>Its name and id, as errors give them.</summary>
    public sealed override string ToString() => Name == Id ? $"table '{Name}'" : $"table '{Name}' ({Id})";
}

/// <summary>A table with its columns.</summary>
/// <param name="id">The vendor's id for it.</param>
/// <param name="name">The name that its users see.</param>
/// <param name="columns">Its columns, in the vendor's order.</param>
public class TableDescription(string id, string name, IEnumerable<TableColumn> columns) : TableSummary(id, name)
{
    private Lookups? _lookups;

    /// <summary>Its columns, in the vendor's order.</summary>
    public IReadOnlyList<TableColumn> Columns { get; private set; } = [.. columns];

    /// <summary>Its saved views, where the vendor describes them with the table.</summary>
    public IReadOnlyList<TableView> Views { get; init; } = [];

    private Lookups Index => _lookups ??= new Lookups(this);

    /// <summary>The column with this name, alias or id.</summary>
    /// <exception cref="ArgumentException">No column fits, or several do. The message lists the candidates.</exception>
    public TableColumn Column(TableColumnRef column) => FindColumn(column) ?? Undescribed(column.Text) ?? throw Unknown(column.Text);

    /// <summary>The described column with this name, alias or id; null if there is none.</summary>
    /// <exception cref="ArgumentException">Several columns fit.</exception>
    public TableColumn? FindColumn(TableColumnRef column)
    {
        if (column == TableColumnRef.RecordId)
        {
            return TableColumn.OfRecordId;
        }

        if (column.IsId)
        {
            return Index.ById.GetValueOrDefault(column.Text);
        }

        return Index.ByName.Find(column.Text) ?? (column.Text == TableColumn.OfRecordId.Name ? TableColumn.OfRecordId : null);
    }

    /// <summary>A copy whose columns also answer to the user's aliases.</summary>
    internal TableDescription WithAliases(IEnumerable<ColumnAlias> aliases)
    {
        List<TableColumn> columns = [.. Columns];
        foreach (ColumnAlias entry in aliases)
        {
            // An alias whose column is gone fails where it is used, and leaves the rest of the table in service.
            TableColumn? target = Index.ById.GetValueOrDefault(entry.Id) ?? FindColumn(entry.Id) ?? Undescribed(entry.Id);
            if (target is null)
            {
                continue;
            }

            int at = columns.FindIndex(known => known.Id == target.Id);
            if (at < 0)
            {
                at = columns.Count;
                columns.Add(target);
            }

            columns[at] = columns[at] with { Aliases = [.. columns[at].Aliases, entry.Alias] };
        }

        var copy = (TableDescription)MemberwiseClone();
        copy.Columns = columns;
        copy._lookups = null;
        return copy;
    }

    /// <summary>A column that the vendor may have though it is not listed, as for a user who may not read the schema; else null.</summary>
    protected virtual TableColumn? Undescribed(string name) => null;

    /// <summary>The exception for a name that fits no column.</summary>
    protected virtual ArgumentException Unknown(string name) =>
        Spelling.Unknown("column", name, ToString(), Columns.SelectMany(known => known.Aliases.Prepend(known.Name)).Distinct());

    private sealed class Lookups
    {
        public Lookups(TableDescription table)
        {
            ByName = new NameIndex<TableColumn>("column", table.ToString());
            foreach (TableColumn column in table.Columns)
            {
                ById.TryAdd(column.Id, column);
                ByName.Add(column, [column.Id, column.Name, .. column.Aliases]);
            }
        }

        public Dictionary<string, TableColumn> ById { get; } = [];

        public NameIndex<TableColumn> ByName { get; }
    }
}

/// <summary>A saved view of a table.</summary>
/// <param name="Id">The vendor's id for it.</param>
/// <param name="Name">The name that its users see.</param>
public sealed record TableView(string Id, string Name)
{
    /// <summary>Its name and id, as errors give them.</summary>
    public override string ToString() => $"view '{Name}' ({Id})";
}
