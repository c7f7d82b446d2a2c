using System.Globalization;
using System.Text.Json.Nodes;

namespace Vendors.Sdk.Ninox;

/// <summary>How to import a CSV file. What is not set is left to Ninox.</summary>
public sealed record Ninox4CsvImport
{
    /// <summary>Whether rows are added, update records, or both. The default is to add them.</summary>
    public Ninox4ImportMode? Mode { get; init; }

    /// <summary>The field name for each CSV column, by the column's heading.</summary>
    public IReadOnlyDictionary<string, string>? Columns { get; init; }

    /// <summary>The heading, among <see cref="Columns"/>, by which rows find their records. An update or an upsert needs it.</summary>
    public string? KeyColumn { get; init; }

    /// <summary>Whether the first line holds headings. The default is that it does.</summary>
    public bool? HasHeader { get; init; }

    /// <summary>What separates the cells. By default Ninox guesses.</summary>
    public char? Delimiter { get; init; }

    /// <summary>What encloses a cell. The default is the double quote.</summary>
    public char? Quote { get; init; }

    /// <summary>The file's encoding. The default is UTF-8.</summary>
    public Ninox4CsvEncoding? Encoding { get; init; }

    /// <summary>How numbers are written. The default has a decimal point.</summary>
    public Ninox4NumberFormat? NumberFormat { get; init; }

    /// <summary>How many rows Ninox takes at a time, from 10 to 200.</summary>
    public int? BatchSize { get; init; }

    internal (string Name, string? Value)[] ToForm()
    {
        if (BatchSize is < 10 or > 200)
        {
            throw new ArgumentException("BatchSize must be from 10 to 200.");
        }

        bool needsKey = Mode == Ninox4ImportMode.Update || Mode == Ninox4ImportMode.Upsert;
        if (KeyColumn is null ? needsKey : Columns?.ContainsKey(KeyColumn) != true)
        {
            throw new ArgumentException("An update or an upsert needs KeyColumn, which must be one of the headings in Columns.");
        }

        return
        [
            ("importMode", Mode?.Value),
            ("mappings", Columns is null ? null : new JsonArray([.. Columns.Select(Mapping)]).ToJsonString()),
            ("hasHeader", HasHeader?.ToString().ToLowerInvariant()),
            ("delimiter", Delimiter?.ToString()),
            ("quoteChar", Quote?.ToString()),
            ("encoding", Encoding?.Value),
            ("numberFormat", NumberFormat?.Value),
            ("batchSize", BatchSize?.ToString(CultureInfo.InvariantCulture)),
        ];
    }

    private JsonNode Mapping(KeyValuePair<string, string> column)
    {
        var mapping = new JsonObject { ["csvColumnName"] = column.Key, ["fieldName"] = column.Value };
        if (column.Key == KeyColumn)
        {
            mapping["updatePolicy"] = "key";
        }

        return mapping;
    }
}
