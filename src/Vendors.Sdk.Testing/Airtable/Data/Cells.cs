using System.Globalization;
using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing.Airtable;

/// <summary>How stored values are shown: as JSON, and as text. Every number is a double, and an empty cell is null.</summary>
internal static class Cells
{
    public static readonly string[] WritableTypes =
    [
        "singleLineText", "email", "url", "phoneNumber", "multilineText", "richText", "number", "percent", "currency", "duration", "rating",
        "checkbox", "date", "dateTime", "singleSelect", "multipleSelects", "singleCollaborator", "multipleCollaborators",
        "multipleRecordLinks", "barcode", "multipleAttachments",
    ];

    public static string Instant(DateTimeOffset time) =>
        time.UtcDateTime.ToString("yyyy-MM-dd'T'HH:mm:ss.fff'Z'", CultureInfo.InvariantCulture);

    public static object? FromComputed(object? value) => value switch
    {
        "" or false or Array { Length: 0 } => null,
        decimal or int or long or float => Convert.ToDouble(value, CultureInfo.InvariantCulture),
        TimeSpan span => span.TotalSeconds,
        Array items => items.Cast<object?>().Select(FromComputed).ToArray(),
        _ => value,
    };

    public static string Text(object? value) => value switch
    {
        null => "",
        true => "1",
        DateOnly date => date.ToString("O", CultureInfo.InvariantCulture),
        DateTimeOffset time => Instant(time),
        User user => user.Name,
        Barcode barcode => barcode.Text,
        AirtableSandboxFile file => file.Name,
        Exception => "#ERROR!",
        object[] items => string.Join(", ", items.Select(Text)),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture)!,
    };

    /// <summary>A cell as a person or a formula sees it: a link shows the primary values of its records, not their ids.</summary>
    public static string Display(AirtableSandboxField field, Row row) => field.LinkedTable is { } linked && field.Read(row) is string[] ids
        ? string.Join(", ", ids.Select(id => TitleOf(linked, id)))
        : Text(field.Read(row));

    public static string TitleOf(AirtableSandboxTable table, string recordId) =>
        table.Store.Find(recordId) is { } row ? Text(table.FieldList[0].Read(row)) : "";

    public static JsonNode? ToJson(object? value, Func<AirtableSandboxFile, string> linkTo) => value switch
    {
        null => null,
        bool flag => flag,
        double number when double.IsFinite(number) => number,
        double number => new JsonObject { ["specialValue"] = Text(number) },
        Exception => new JsonObject { ["error"] = Text(value) },
        User user => new JsonObject { ["id"] = user.Id, ["email"] = user.Email, ["name"] = user.Name },
        Barcode barcode => new JsonObject { ["text"] = barcode.Text, ["type"] = barcode.Type },
        AirtableSandboxFile file => new JsonObject
        {
            ["id"] = file.Id,
            ["url"] = linkTo(file),
            ["filename"] = file.Name,
            ["size"] = file.Content.Length,
            ["type"] = file.ContentType,
        },
        object[] items => new JsonArray([.. items.Select(item => ToJson(item, linkTo))]),
        _ => Text(value),
    };
}
