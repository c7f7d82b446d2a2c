using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing.Quickbase;

/// <summary>Cells as the JSON API writes and reads them.</summary>
internal static class JsonCells
{
    // A fraction has three digits or none.
    private static readonly string[] Timestamps =
        ["yyyy-MM-dd'T'HH:mm:ss'Z'", "yyyy-MM-dd'T'HH:mm:ss.fff'Z'", "yyyy-MM-dd'T'HH:mm:sszzz", "yyyy-MM-dd'T'HH:mm:ss.fffzzz"];

    public static void WriteRecord(Utf8JsonWriter writer, QuickbaseSandboxField[] fields, Row row)
    {
        writer.WriteStartObject();
        foreach (QuickbaseSandboxField field in fields)
        {
            writer.WriteStartObject(Invariant.Text(field.Id));
            writer.WritePropertyName("value");
            Write(writer, field, row);
            writer.WriteEndObject();
        }

        writer.WriteEndObject();
    }

    public static JsonObject Describe(QuickbaseSandboxFile file) => new()
    {
        ["versionNumber"] = file.Version,
        ["fileName"] = file.Name,
        ["uploaded"] = Invariant.Instant(file.Uploaded),
        ["creator"] = Describe(file.Creator!),
    };

    /// <summary>A value that is neither null nor <c>""</c> as a cell, or null when it does not suit the field.</summary>
    public static object? Read(QuickbaseSandboxField field, JsonInput value) => (field.Kind, value.Kind) switch
    {
        (FieldKind.Text, JsonValueKind.String) => Cells.Stored(field, value.AsText()!),
        (FieldKind.Text, JsonValueKind.Object) => value.Text("fileName"),
        (FieldKind.Text, JsonValueKind.Number) when field.Type == "predecessor" => value.Element.GetRawText(),
        (FieldKind.Text, JsonValueKind.Array) when field.Type == "predecessor" =>
            string.Join(';', value.Items.Select(item => item.Element)),
        (FieldKind.MultiText, JsonValueKind.Array) => All(value, item => item.Kind == JsonValueKind.String ? item.AsText() : null),
        (FieldKind.Number, JsonValueKind.Number) => Cells.Stored(Invariant.Number(value.Element.GetRawText())),
        (FieldKind.Duration, JsonValueKind.Number) => Invariant.Milliseconds(Invariant.Number(value.Element.GetRawText())),
        (FieldKind.Duration, JsonValueKind.String) => Invariant.Duration(value.AsText()!),
        (FieldKind.Date, JsonValueKind.String) => Invariant.Date(value.AsText()!),
        (FieldKind.Timestamp, JsonValueKind.String) => ReadTimestamp(value.AsText()),
        (FieldKind.TimeOfDay, JsonValueKind.String) => Invariant.Time(value.AsText()!),
        (FieldKind.Checkbox, JsonValueKind.True or JsonValueKind.False) => value.Kind == JsonValueKind.True,
        (FieldKind.User, _) => ReadUser(field, value),
        (FieldKind.MultiUser, JsonValueKind.Array) => All(value, item => ReadUser(field, item)),
        (FieldKind.File, JsonValueKind.Object) when value.Text("fileName") is { Length: > 0 } name && value.Text("data") is { } data =>
            Cells.Upload(name, data),
        _ => null,
    };

    private static T[]? All<T>(JsonInput array, Func<JsonInput, T?> read)
        where T : class
    {
        T[] items = [.. array.Items.Select(read).OfType<T>()];
        return items.Length == array.Element.GetArrayLength() ? items : null;
    }

    private static QuickbaseSandboxUser? ReadUser(QuickbaseSandboxField field, JsonInput value) =>
        value.Kind == JsonValueKind.Object ? field.Table.Realm.FindUser(value.Text("id") ?? value.Text("email") ?? "") : null;

    private static DateTimeOffset? ReadTimestamp(string? text) =>
        DateTimeOffset.TryParseExact(
            text, Timestamps, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out DateTimeOffset time)
            ? time.ToUniversalTime()
            : null;

    private static JsonObject Describe(QuickbaseSandboxUser user) =>
        new() { ["email"] = user.Email, ["id"] = user.Id, ["name"] = user.Name };

    private static void Write(Utf8JsonWriter writer, QuickbaseSandboxField field, Row row)
    {
        switch (field.Read(row))
        {
            case string text:
                writer.WriteStringValue(text);
                break;
            case decimal number:
                // Whole numbers come as 1999.0, apart from record ids.
                writer.WriteNumberValue(field.Id != 3 && number.Scale == 0 ? number * 1.0m : number);
                break;
            case null when field.Kind is FieldKind.Number or FieldKind.Duration or FieldKind.User:
                writer.WriteNullValue();
                break;
            case var other:
                ToNode(field, row, other).WriteTo(writer);
                break;
        }
    }

    private static JsonNode ToNode(QuickbaseSandboxField field, Row row, object? value) => value switch
    {
        bool flag => flag,
        TimeSpan duration => duration.Ticks / TimeSpan.TicksPerMillisecond,
        DateOnly date => Invariant.Text(date, "yyyy-MM-dd"),
        DateTimeOffset time => Invariant.Instant(time),
        TimeOnly time => Invariant.Text(time, time.Millisecond == 0 ? "HH:mm:ss" : "HH:mm:ss.fff"),
        QuickbaseSandboxUser user => Describe(user),
        string[] items => JsonCall.Array(items, item => item),
        QuickbaseSandboxUser[] users => JsonCall.Array(users, Describe),
        FileCell { Versions: [.., var latest] } files => new JsonObject
        {
            ["url"] = $"/files/{field.Table.Id}/{row.Id}/{field.Id}/{latest.Version}",
            ["versions"] = JsonCall.Array(files.Versions, Describe),
        },
        _ when field.Kind == FieldKind.File => new JsonObject { ["url"] = "", ["versions"] = new JsonArray() },
        _ when field.Kind is FieldKind.MultiText or FieldKind.MultiUser => new JsonArray(),
        _ => "",
    };
}
