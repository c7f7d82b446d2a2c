using System.Text.Json;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Quickbase;

/// <summary>Your names for tables and fields, from <see cref="QuickbaseSchemaBuilder"/> or a JSON file. Names ignore case.</summary>
public sealed class QuickbaseSchema
{
    internal QuickbaseSchema(IEnumerable<QuickbaseTableSchema> tables)
    {
        foreach (QuickbaseTableSchema table in tables)
        {
            Aliases.Add(table.Alias, table);
        }
    }

    /// <summary>The tables by alias, in the order given.</summary>
    public IReadOnlyDictionary<string, QuickbaseTableSchema> Tables => Aliases.Entries;

    internal AliasMap<QuickbaseTableSchema> Aliases { get; } = new("table");

    /// <summary>The same names, as the model of tables takes them.</summary>
    internal TableSchema Shared => field ??= new(Tables.Values.Select(table => new TableAlias(
        table.Alias, table.Id, table.Fields.Values.Select(
            known => new ColumnAlias(known.Alias, QuickbaseDriver.IdOf(known.Id), known.Type?.Value)))));

    /// <summary>Reads a schema file.</summary>
    /// <exception cref="FormatException">The file is no schema; the message says where.</exception>
    public static QuickbaseSchema Load(string path) => Parse(SchemaFile.ReadText(path));

    /// <summary>Reads <c>{"tables":{"projects":{"id":"bq...","fields":{"name":6,"done":{"id":7,"type":"percent"}}}}}</c>.</summary>
    /// <exception cref="FormatException">The text is no schema; the message says where.</exception>
    public static QuickbaseSchema Parse(string json)
    {
        var builder = new QuickbaseSchemaBuilder();
        SchemaFile.Read(json, (alias, entry) =>
        {
            TableAlias table = TableAlias.Read(alias, entry);
            builder = builder.Table(alias, table.Id, fields => table.Columns.Values.Aggregate(fields, AddField));
        });
        return builder.Build();
    }

    /// <summary>The text of a schema file.</summary>
    public string ToJson() => SchemaFile.Write(json =>
    {
        foreach (QuickbaseTableSchema table in Tables.Values)
        {
            json.WriteStartObject(table.Alias);
            json.WriteString("id", table.Id);
            json.WriteStartObject("fields");
            foreach (QuickbaseFieldSchema field in table.Fields.Values)
            {
                WriteField(json, field);
            }

            json.WriteEndObject();
            json.WriteEndObject();
        }
    });

    private static void WriteField(Utf8JsonWriter json, QuickbaseFieldSchema field)
    {
        if (field.Type is not { } type)
        {
            json.WriteNumber(field.Alias, field.Id);
            return;
        }

        json.WriteStartObject(field.Alias);
        json.WriteNumber("id", field.Id);
        json.WriteString("type", type.Value);
        json.WriteEndObject();
    }

    private static QuickbaseTableSchemaBuilder AddField(QuickbaseTableSchemaBuilder table, ColumnAlias field) =>
        int.TryParse(field.Id, System.Globalization.NumberStyles.None, System.Globalization.CultureInfo.InvariantCulture, out int id)
            ? table.Field(field.Alias, id, field.VendorType is { } type ? new QuickbaseFieldType(type) : default(QuickbaseFieldType?))
            : throw new ArgumentException($"Field '{field.Alias}' needs a field id, such as 6.");
}

/// <summary>One table of a <see cref="QuickbaseSchema"/>.</summary>
public sealed class QuickbaseTableSchema
{
    internal QuickbaseTableSchema(string alias, string id, IEnumerable<QuickbaseFieldSchema> fields)
    {
        Alias = alias;
        Id = id;
        var aliases = new AliasMap<QuickbaseFieldSchema>("field");
        foreach (QuickbaseFieldSchema field in fields)
        {
            aliases.Add(field.Alias, field);
        }

        Fields = aliases.Entries;
        Table = new TableInfo(this);
    }

    /// <summary>Your name for it.</summary>
    public string Alias { get; }

    /// <summary>Its dbid.</summary>
    public string Id { get; }

    /// <summary>Its fields by alias, in the order given.</summary>
    public IReadOnlyDictionary<string, QuickbaseFieldSchema> Fields { get; }

    internal TableInfo Table { get; }
}

/// <summary>One field of a <see cref="QuickbaseSchema"/>.</summary>
/// <param name="Alias">Your name for it.</param>
/// <param name="Id">Its field id.</param>
/// <param name="Type">Its type. Without one, the table's fields are read from Quickbase when the type matters.</param>
public sealed record QuickbaseFieldSchema(string Alias, long Id, QuickbaseFieldType? Type = null);
