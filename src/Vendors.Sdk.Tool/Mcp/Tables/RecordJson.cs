using System.Text.Json.Nodes;

namespace Vendors.Sdk.Tool.Mcp;

/// <summary>How the model's cells and columns are shown. A vendor's raw JSON is not: it may hold links that need no credential.</summary>
internal static class RecordJson
{
    /// <summary>True, or else null so that the member is left out.</summary>
    public static bool? IfSo(bool flag) => flag ? true : null;

    public static JsonNode? Cell(object? value, TableVendor vendor) => value switch
    {
        RecordId id => vendor.HasNumericIds && id.TryGetNumber(out long number)
            ? JsonValue.Create(number)
            : JsonValue.Create(id.ToString()),
        TableFile file => ModelJson.Value(new { file.FileName, file.Version, file.ContentType, Bytes = file.Length }),
        TableRecord row => SubRow(row, vendor),
        System.Collections.IEnumerable items and not string => new JsonArray([.. items.Cast<object>().Select(item => Cell(item, vendor))]),
        _ => ModelJson.Value(value),
    };

    public static JsonObject About(TableDescription table)
    {
        var about = new JsonObject { ["table"] = table.Name, ["id"] = table.Id };
        if (table.Columns.Any(column => column.Kind == ColumnKind.Percent))
        {
            about["percent_fields"] = "Fractions: 0.5 is 50%.";
        }

        return about;
    }

    public static JsonObject Describe(TableColumn column, string name, bool isFull) => ModelJson.Show(new
    {
        name,
        Id = isFull ? column.Id : null,
        Type = System.Text.Json.JsonNamingPolicy.SnakeCaseLower.ConvertName(column.Kind.ToString()),
        VendorType = isFull ? column.VendorType : null,
        column.Choices,
        OnlyChoices = IfSo(isFull && column.TakesOnlyChoices),
        Required = IfSo(column.IsRequired),
        Unique = IfSo(column.IsUnique),
        ReadOnly = IfSo(column.IsReadOnly),
        Computed = IfSo(isFull && column.IsComputed),
        MaxLength = isFull ? column.MaxLength : null,
        Aliases = isFull ? column.Aliases : null,
        LinkedTable = column.LinkedTableId,
        Fields = column.SubTable?.Columns.Select(inner => Describe(inner, inner.Name, isFull)),
    });

    private static JsonObject SubRow(TableRecord row, TableVendor vendor)
    {
        var shown = new JsonObject { [RecordTable.IdName] = Cell(row.Id, vendor) };
        foreach (TableColumn column in row.Columns.Where(column => row.Has(column)))
        {
            shown[shown.ContainsKey(column.Name) ? $"{column.Name} ({column.Id})" : column.Name] = vendor.Show(row, column);
        }

        return shown;
    }
}
