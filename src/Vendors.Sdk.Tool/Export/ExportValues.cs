using System.Text.Json;

namespace Vendors.Sdk.Tool;

/// <summary>Turns the model's cells into the plain values that an export writes.</summary>
internal static class ExportValues
{
    private static readonly JsonSerializerOptions Json = new() { Encoder = JsonLinesWriter.Options.Encoder };

    public static object? Of(TableRecord record, TableColumn column) => record[column] switch
    {
        null when record.IsEmptyText(column) => "",
        RecordId id when column.Kind == ColumnKind.Number && id.TryGetNumber(out long number) => number,
        TableUser user => NameOf(user),
        var one and (RecordId or TableFile) => one.ToString(),
        IEnumerable<TableUser> users => users.Select(NameOf).ToArray(),
        IEnumerable<RecordId> links => links.Select(link => link.ToString()).ToArray(),
        IEnumerable<TableFile> files => files.Select(file => file.ToString()).ToArray(),
        IEnumerable<TableRecord> rows => rows.Any() ? JsonSerializer.SerializeToElement(rows.Select(SubRow), Json) : null,
        var value => value,
    };

    private static string NameOf(TableUser user) => user.Email is { Length: > 0 } email ? email : user.Id ?? user.Name ?? "";

    private static OrderedDictionary<string, object?> SubRow(TableRecord row)
    {
        OrderedDictionary<string, object?> cells = new() { ["record_id"] = row.Id.ToString() };
        foreach (TableColumn column in row.Columns.Where(column => row.Has(column)))
        {
            object? value = Of(row, column);
            string name = cells.ContainsKey(column.Name) ? $"{column.Name} [{column.Id}]" : column.Name;
            cells[name] = value is DateOnly or TimeOnly or DateTime or DateTimeOffset or TimeSpan ? CellText.Of(value, column.Kind) : value;
        }

        return cells;
    }
}
