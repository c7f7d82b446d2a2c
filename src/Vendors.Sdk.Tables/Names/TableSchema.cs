using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Tables;

/// <summary>Your own names for tables and columns, in code or from a schema file. Aliases ignore case.</summary>
public sealed class TableSchema
{
    private readonly AliasMap<TableAlias> _tables = new("table");

    /// <summary>Creates a schema.</summary>
    /// <exception cref="ArgumentException">An alias is blank, or is given twice.</exception>
    public TableSchema(IEnumerable<TableAlias> tables)
    {
        ArgumentNullException.ThrowIfNull(tables);
        foreach (TableAlias table in tables)
        {
            _tables.Add(table.Alias, table);
        }
    }

    /// <summary>The tables by alias, in the order given.</summary>
    public IReadOnlyDictionary<string, TableAlias> Tables => _tables.Entries;

    /// <summary>Reads a schema file.</summary>
    /// <exception cref="FormatException">The file is no schema; the message says where.</exception>
    public static TableSchema Load(string path) => Parse(SchemaFile.ReadText(path));

    /// <summary>Reads <c>{"tables":{"orders":{"id":"...","columns":{"total":"...","due":{"id":"...","type":"date"}}}}}</c>.</summary>
    /// <remarks>The columns may be under <c>fields</c> instead, and an id may be a number.</remarks>
    /// <exception cref="FormatException">The text is no schema; the message says where.</exception>
    public static TableSchema Parse(string json)
    {
        var tables = new AliasMap<TableAlias>("table");
        SchemaFile.Read(json, (name, table) => tables.Add(name, TableAlias.Read(name, table)));
        return new TableSchema(tables.Entries.Values);
    }

    /// <summary>The text of a schema file.</summary>
    public string ToJson() => SchemaFile.Write(json =>
    {
        foreach (TableAlias table in Tables.Values)
        {
            json.WriteStartObject(table.Alias);
            json.WriteString("id", table.Id);
            json.WriteStartObject("columns");
            foreach (ColumnAlias column in table.Columns.Values)
            {
                WriteColumn(json, column);
            }

            json.WriteEndObject();
            json.WriteEndObject();
        }
    });

    /// <summary>Makes aliases from the tables' and columns' names: <c>Due Date</c> becomes <c>dueDate</c>.</summary>
    internal static TableSchema From(IReadOnlyList<TableDescription> tables)
    {
        IReadOnlyList<string> aliases = AliasNamer.NameAll("table", [.. tables.Select(table => table.Name)]);
        return new TableSchema(tables.Zip(aliases, (table, name) => new TableAlias(name, table.Id, ColumnsOf(table))));
    }

    private static IEnumerable<ColumnAlias> ColumnsOf(TableDescription table)
    {
        IReadOnlyList<string> aliases = AliasNamer.NameAll("column", [.. table.Columns.Select(column => column.Name)]);
        return table.Columns.Zip(aliases, (column, name) => new ColumnAlias(name, column.Id, column.VendorType));
    }

    private static void WriteColumn(Utf8JsonWriter json, ColumnAlias column)
    {
        if (column.VendorType is null)
        {
            json.WriteString(column.Alias, column.Id);
            return;
        }

        json.WriteStartObject(column.Alias);
        json.WriteString("id", column.Id);
        json.WriteString("type", column.VendorType);
        json.WriteEndObject();
    }
}

/// <summary>One table of a <see cref="TableSchema"/>.</summary>
public sealed class TableAlias
{
    /// <summary>Names a table and its columns.</summary>
    /// <exception cref="ArgumentException">An alias is blank, or is given twice.</exception>
    public TableAlias(string alias, string id, IEnumerable<ColumnAlias> columns)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(alias);
        ArgumentException.ThrowIfNullOrWhiteSpace(id);
        ArgumentNullException.ThrowIfNull(columns);
        var named = new AliasMap<ColumnAlias>("column");
        foreach (ColumnAlias column in columns)
        {
            named.Add(column.Alias, column);
        }

        Alias = alias;
        Id = id;
        Columns = named.Entries;
    }

    /// <summary>Your name for it.</summary>
    public string Alias { get; }

    /// <summary>The vendor's id for it, or its name there.</summary>
    public string Id { get; }

    /// <summary>Its columns by alias, in the order given.</summary>
    public IReadOnlyDictionary<string, ColumnAlias> Columns { get; }

    /// <summary>Reads one table's entry in a schema file.</summary>
    /// <exception cref="ArgumentException">The entry is faulty.</exception>
    [System.ComponentModel.EditorBrowsable(System.ComponentModel.EditorBrowsableState.Never)]
    public static TableAlias Read(string name, JsonElement table)
    {
        string id = table.Member("id").Text() ?? throw new ArgumentException("It needs an \"id\".");
        string member = table.Member("columns").ValueKind == JsonValueKind.Undefined ? "fields" : "columns";
        JsonElement columns = table.Member(member);
        return columns.ValueKind switch
        {
            JsonValueKind.Undefined => new TableAlias(name, id, []),
            JsonValueKind.Object => new TableAlias(name, id, columns.EnumerateObject().Select(ReadColumn)),
            _ => throw new ArgumentException($"Its \"{member}\" must be an object."),
        };
    }

    private static ColumnAlias ReadColumn(JsonProperty column)
    {
        JsonElement id = column.Value.ValueKind == JsonValueKind.Object ? column.Value.Member("id") : column.Value;
        return new ColumnAlias(
            column.Name,
            id.Text() ?? throw new ArgumentException($"Column '{column.Name}' needs its id."),
            column.Value.Member("type").Text());
    }
}

/// <summary>One column of a <see cref="TableSchema"/>.</summary>
/// <param name="Alias">Your name for it.</param>
/// <param name="Id">The vendor's id for it, or its name there.</param>
/// <param name="VendorType">The vendor's name for its type. It serves a user who may not read the vendor's own description.</param>
public sealed record ColumnAlias(string Alias, string Id, string? VendorType = null);
