using System.Globalization;
using System.Text.Json;

namespace Vendors.Sdk.Testing.TeamDesk;

/// <summary>Turns values into what a column stores, and that into JSON.</summary>
internal static class Cells
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;
    private static readonly string[] TimestampForms = ["yyyy-MM-dd'T'HH:mm:ss.FFFFFFFzzz", "yyyy-MM-dd'T'HH:mm:ss.FFFFFFF'Z'"];

    /// <summary>Blanks come first.</summary>
    public static int Compare(object? a, object? b) => StoredValues.Compare(a, b, ToText);

    public static string ToText(object? value) => value is TeamDeskSandboxFile file ? file.Name : Convert.ToString(value, Invariant) ?? "";

    public static object? FromSeed(object? value, TeamDeskSandboxColumn column) => (value, column.Type) switch
    {
        (null, _) => null,
        (string text, _) => FromText(text, column),
        (decimal or int or long or double, "Numeric") => Convert.ToDecimal(value, Invariant),
        (bool, "Checkbox") or (DateOnly, "Date") or (TimeOnly, "Time") or (DateTimeOffset, "Timestamp") or (TimeSpan, "Duration") => value,
        (TeamDeskSandboxFile, "Attachment") => value,
        _ => throw Invalid(column),
    };

    public static object? FromJson(JsonElement json, TeamDeskSandboxColumn column) => json.ValueKind switch
    {
        JsonValueKind.Null => null,
        JsonValueKind.String => FromText(json.GetString()!, column),
        JsonValueKind.Number when column.Type is not ("Date" or "Time" or "Timestamp")
            && !json.GetRawText().AsSpan().ContainsAny('e', 'E') =>
            FromText(json.GetRawText(), column),
        JsonValueKind.True or JsonValueKind.False when column.Type == "Checkbox" => json.GetBoolean(),
        _ => throw Invalid(column),
    };

    public static object? FromText(string text, TeamDeskSandboxColumn column)
    {
        const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;
        try
        {
            return text.Length == 0 ? null : column.Type switch
            {
                "Numeric" => decimal.Parse(text, Plain, Invariant),
                "Checkbox" => bool.Parse(text),
                "Date" => DateOnly.ParseExact(text.Split('T')[0], "yyyy-MM-dd", Invariant),
                "Time" => TimeOnly.ParseExact(text, "HH:mm:ss", Invariant),
                "Timestamp" => DateTimeOffset.ParseExact(text, TimestampForms, Invariant, DateTimeStyles.AssumeUniversal),
                "Duration" => TimeSpan.FromSeconds(long.Parse(text, NumberStyles.AllowLeadingSign, Invariant)),
                "User" =>
                    text.Contains('@', StringComparison.Ordinal) ? text[(text.LastIndexOf('<') + 1)..].TrimEnd('>') : throw Invalid(column),
                "Attachment" => throw Invalid(column),
                _ => text,
            };
        }
        catch (Exception error) when (error is FormatException or OverflowException or ArgumentOutOfRangeException)
        {
            throw Invalid(column);
        }
    }

    public static string Timestamp(DateTimeOffset instant, TeamDeskSandbox sandbox) =>
        instant.ToOffset(sandbox.UtcOffset).ToString("yyyy-MM-dd'T'HH:mm:ss.FFFFFFFzzz", Invariant);

    public static void Write(Utf8JsonWriter json, string name, object? value, TeamDeskSandboxColumn column, TeamDeskSandbox sandbox)
    {
        switch (value)
        {
            case decimal number:
                json.WriteNumber(name, number);
                break;
            case bool flag:
                json.WriteBoolean(name, flag);
                break;
            case TimeSpan span:
                json.WriteNumber(name, span.TotalSeconds);
                break;
            default:
                json.WriteString(name, value switch
                {
                    DateOnly date => date.ToString("yyyy-MM-dd'T00:00:00+00:00'", Invariant),
                    TimeOnly time => time.ToString("'0001-01-01T'HH:mm:ss'+00:00'", Invariant),
                    DateTimeOffset instant => Timestamp(instant, sandbox),
                    TeamDeskSandboxFile file => $"{file.Name};{file.Revision};{file.FileId}",
                    string email when column.Type == "User" => sandbox.FindUser(email)?.ToString() ?? $"{email.Split('@')[0]} <{email}>",
                    _ => (string?)value,
                });
                break;
        }
    }

    private static Refusal Invalid(TeamDeskSandboxColumn column) =>
        Refusal.Of(400, null, $"The value is not a valid {column.Type}", column.Name);
}
