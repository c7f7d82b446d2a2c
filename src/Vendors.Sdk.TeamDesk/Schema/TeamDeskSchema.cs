using System.Text.Json;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.TeamDesk;

/// <summary>Your names for tables and columns, from <see cref="TeamDeskSchemaBuilder"/> or a JSON file. Names ignore case.</summary>
public sealed class TeamDeskSchema
{
    internal TeamDeskSchema(IEnumerable<TeamDeskTableSchema> tables)
    {
        foreach (TeamDeskTableSchema table in tables)
        {
            Aliases.Add(table.Alias, table);
        }
    }

    /// <summary>The tables by alias, in the order given.</summary>
    public IReadOnlyDictionary<string, TeamDeskTableSchema> Tables => Aliases.Entries;

    internal AliasMap<TeamDeskTableSchema> Aliases { get; } = new("table");

    /// <summary>The same names, as the model of tables takes them.</summary>
    internal TableSchema Shared => field ??= new(Tables.Values.Select(table => new TableAlias(
        table.Alias, table.Id, table.Columns.Values.Select(column => new ColumnAlias(column.Alias, column.Id, column.Type?.Value)))));

    /// <summary>Reads a schema file.</summary>
    /// <exception cref="FormatException">The file is no schema; the message says where.</exception>
    public static TeamDeskSchema Load(string path) => Parse(SchemaFile.ReadText(path));

    /// <summary>
    /// Reads <c>{"tables":{"invoices":{"id":"Invoice","columns":{"due":"Due Date","paid":{"id":"f_7","type":"Checkbox"}}}}}</c>.
    /// </summary>
    /// <exception cref="FormatException">The text is no schema; the message says where.</exception>
    public static TeamDeskSchema Parse(string json)
    {
        var builder = new TeamDeskSchemaBuilder();
        SchemaFile.Read(json, (alias, table) => builder = builder.Table(
            alias,
            table.Member("id").Text() ?? throw new ArgumentException("It needs an \"id\": the table's singular name, or its t_123 alias."),
            columns => ReadColumns(table, columns)));
        return builder.Build();
    }

    /// <summary>The text of a schema file.</summary>
    public string ToJson() => Shared.ToJson();

    private static TeamDeskTableSchemaBuilder ReadColumns(JsonElement table, TeamDeskTableSchemaBuilder builder) => table.Member("columns") switch
    {
        { ValueKind: JsonValueKind.Object } columns => columns.EnumerateObject().Aggregate(builder, ReadColumn),
        { ValueKind: JsonValueKind.Undefined } when table.Member("fields").ValueKind == JsonValueKind.Undefined => builder,
        _ => throw new ArgumentException("Its columns must be in an object named \"columns\"."),
    };

    private static TeamDeskTableSchemaBuilder ReadColumn(TeamDeskTableSchemaBuilder table, JsonProperty column) =>
        (column.Value.ValueKind == JsonValueKind.Object ? column.Value.Member(
            "id") : column.Value) is { ValueKind: JsonValueKind.String } id
            ? table.Column(
                column.Name, id.GetString()!, column.Value.Member("type").Text() is { } type ? new(type) : default(TeamDeskColumnType?))
            : throw new ArgumentException($"Column '{column.Name}' needs its name in TeamDesk, or its f_123 alias.");
}

/// <summary>One table of a <see cref="TeamDeskSchema"/>.</summary>
public sealed class TeamDeskTableSchema
{
    internal TeamDeskTableSchema(string alias, string id, IEnumerable<TeamDeskColumnSchema> columns)
    {
        (Alias, Id) = (alias, id);
        var aliases = new AliasMap<TeamDeskColumnSchema>("column");
        foreach (TeamDeskColumnSchema column in columns)
        {
            aliases.Add(column.Alias, column);
        }

        Columns = aliases.Entries;
    }

    /// <summary>Your name for it.</summary>
    public string Alias { get; }

    /// <summary>Its singular name in TeamDesk, or its <c>t_123</c> alias.</summary>
    public string Id { get; }

    /// <summary>Its columns by alias, in the order given.</summary>
    public IReadOnlyDictionary<string, TeamDeskColumnSchema> Columns { get; }
}

/// <summary>One column of a <see cref="TeamDeskSchema"/>.</summary>
/// <param name="Alias">Your name for it.</param>
/// <param name="Id">Its name in TeamDesk, or its <c>f_123</c> alias.</param>
/// <param name="Type">Its type, for tools that read the schema. The client prefers the table's own description.</param>
public sealed record TeamDeskColumnSchema(string Alias, string Id, TeamDeskColumnType? Type = null);
