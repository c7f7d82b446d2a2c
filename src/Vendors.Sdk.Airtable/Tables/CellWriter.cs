using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Airtable;

/// <summary>Puts values into the forms that Airtable takes, where those are not the usual ones.</summary>
internal static class CellWriter
{
    public static string Instant(DateTimeOffset time) =>
        time.UtcDateTime.ToString("yyyy-MM-dd'T'HH:mm:ss.fff'Z'", CultureInfo.InvariantCulture);

    public static decimal SecondsOf(TimeSpan span) => (decimal)span.Ticks / TimeSpan.TicksPerSecond;

    /// <summary>A fitted value as one that <see cref="PlainJson"/> writes correctly.</summary>
    public static object? ToWire(object? value, TableColumn column) => value switch
    {
        AttachmentUrl => ToWire(new[] { value }, column),
        object[] items => Array.ConvertAll(items, item => ItemToWire(item, column)),
        decimal number when !Numbers.FitsDouble(number) => throw RefusedInput.Create(
            $"The {column} would change this number, since Airtable keeps about 15 digits. Round it, or store it as text."),
        TimeSpan span => ToWire(SecondsOf(span), column),
        DateTimeOffset instant => Instant(instant),
        TableUser user => user.Id is { Length: > 0 } ? new TableUser { Id = user.Id } : new TableUser { Email = user.Email },
        string text when column.VendorType == "barcode" => Element(new JsonObject { ["text"] = text }),
        _ => value,
    };

    public static JsonElement Element(JsonNode node) => JsonElement.Parse(node.ToJsonString());

    public static JsonObject ToJson(AttachmentUrl file)
    {
        var json = new JsonObject { ["url"] = file.Url.AbsoluteUri };
        if (file.FileName is not null)
        {
            json["filename"] = file.FileName;
        }

        return json;
    }

    private static object? ItemToWire(object item, TableColumn column) => item switch
    {
        AttachmentUrl file => Element(ToJson(file)),
        TableFile { Id: { Length: > 0 } id } => Element(new JsonObject { ["id"] = id }),
        TableFile or FileUpload => throw new ArgumentException(
            $"In a row, {column} takes an AttachmentUrl, or a file that was read from it. Save the row, then call UploadAsync."),
        TableUser user => user.Id ?? throw new ArgumentException($"The {column} takes users by id, not by e-mail address."),
        _ => ToWire(item, column),
    };
}
