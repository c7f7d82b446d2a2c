using System.Buffers;
using System.Collections;
using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Mirror;

/// <summary>Text that is JSON.</summary>
internal sealed record JsonText(string Text)
{
    public override string ToString() => Text;
}

/// <summary>Turns a record's values into what the copy's columns hold, and back.</summary>
internal static class Cells
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;
    private static readonly JsonWriterOptions Readable = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <summary>The parameter for a cell, and the cell's JSON if its column cannot hold it exactly.</summary>
    public static (object? Parameter, string? Odd) Store(object? value, StoredColumn column, SqlDialect dialect)
    {
        if (value is null or "" or ICollection { Count: 0 })
        {
            return default;
        }

        if (Fit(value, column) is { } fitted)
        {
            object parameter = dialect.ToParameter(fitted, out bool isExact);
            return (parameter, isExact ? UserCells.ToJson(value, column) : ToJson(value, column));
        }

        // A vendor may call a column a date though some cells have a time of day.
        object? nearest = (value, column.Type) is (DateTime time, SqlType.Date) ? Format(DateOnly.FromDateTime(time)) : null;
        return (nearest, ToJson(value, column));
    }

    /// <summary>A stored cell as a write takes it. A sub-table stays JSON.</summary>
    public static object Load(string text, StoredColumn column) => column.Type switch
    {
        SqlType.Number => ExactDecimal.TryParse(text, out decimal number) ? number : (object)double.Parse(text, Invariant),
        SqlType.Boolean => text is "1" or "true",
        SqlType.Duration => TimeSpan.FromTicks((long)(decimal.Parse(text, NumberStyles.Float, Invariant) * TimeSpan.TicksPerSecond)),
        SqlType.Json => Load(JsonElement.Parse(text), column),
        _ => text,
    };

    /// <summary>The same for an odd cell, or a cell of a sub-table.</summary>
    public static object Load(JsonElement json, StoredColumn column)
    {
        bool isList = ValueRules.ItemKindOf(column.Kind) is not null && json.ValueKind == JsonValueKind.Array;
        bool isListOfText = isList && json.EnumerateArray().All(item => item.ValueKind == JsonValueKind.String);
        return isListOfText ? json.EnumerateArray().Select(item => item.GetString()!).ToArray() : json;
    }

    public static decimal SecondsOf(TimeSpan span) => (decimal)span.Ticks / TimeSpan.TicksPerSecond;

    public static string WithoutNul(string text) => text.Replace('\0', '\uFFFD');

    /// <summary>A single value as invariant text. Times of one kind sort as their text does.</summary>
    public static string Format(object value) => value switch
    {
        string text => text,
        bool flag => flag ? "true" : "false",
        DateOnly date => date.ToString("O", Invariant),
        TimeOnly time => time.ToString("HH:mm:ss.FFFFFFF", Invariant),
        DateTime local => local.ToString("yyyy-MM-dd'T'HH:mm:ss.FFFFFFF", Invariant),
        DateTimeOffset instant => FormatInstant(instant.UtcDateTime),
        TimeSpan span => span.ToString("c", Invariant),
        JsonElement json => json.GetRawText(),
        IFormattable number => number.ToString(null, Invariant),
        _ => value.ToString() ?? "",
    };

    // The round-trip form is the quick one. Its last four digits go when they are zeros, as they are from every vendor.
    private static string FormatInstant(DateTime utc)
    {
        Span<char> text = stackalloc char[28];
        utc.TryFormat(text, out _, "O", Invariant);
        return utc.Ticks % TimeSpan.TicksPerMillisecond == 0 ? string.Concat(text[..23], "Z") : new string(text);
    }

    private static object? Fit(object value, StoredColumn column) => (column.Type, value) switch
    {
        (SqlType.Text or SqlType.Json, JsonElement) when column.Kind != ColumnKind.Other => null,
        (SqlType.Json, _) => new JsonText(ToJson(value, column)),
        (SqlType.Text, string) => value,
        (SqlType.Text, IEnumerable) => ToJson(value, column),
        (SqlType.Text, _) => Format(value),
        (SqlType.Number, decimal) or (SqlType.Boolean, bool) or (SqlType.Date, DateOnly) or (SqlType.Time, TimeOnly) => value,
        (SqlType.Timestamp, DateTimeOffset) or (SqlType.LocalDateTime, DateTime) or (SqlType.Duration, TimeSpan) => value,
        (SqlType.Number, double wide) when double.IsFinite(wide) => value,
        (SqlType.Number, long or int) => Convert.ToDecimal(value, Invariant),
        _ => null,
    };

    private static string ToJson(object value, StoredColumn column)
    {
        var bytes = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(bytes, Readable))
        {
            Write(json, value, column);
        }

        return Encoding.UTF8.GetString(bytes.WrittenSpan);
    }

    private static void Write(Utf8JsonWriter json, object value, StoredColumn column)
    {
        switch (value)
        {
            case bool flag:
                json.WriteBooleanValue(flag);
                break;
            case decimal number:
                json.WriteNumberValue(number);
                break;
            case double wide when double.IsFinite(wide):
                json.WriteNumberValue(wide);
                break;
            case JsonElement element:
                json.WriteRawValue(element.GetRawText());
                break;
            case TableRecord row:
                WriteRow(json, row, column.Columns ?? []);
                break;
            case IEnumerable items and not string:
                json.WriteStartArray();
                foreach (object item in items)
                {
                    Write(json, item, column);
                }

                json.WriteEndArray();
                break;
            default:
                json.WriteStringValue(Format(value));
                break;
        }
    }

    private static void WriteRow(Utf8JsonWriter json, TableRecord row, IReadOnlyList<StoredColumn> columns)
    {
        json.WriteStartObject();
        json.WriteString(SqlNames.RecordId, row.Id.ToString());
        foreach (TableColumn shown in row.Columns)
        {
            // A user who may not read the schema can meet a field that was not described.
            StoredColumn column = columns.FirstOrDefault(known => known.Id == shown.Id) ?? StoredColumn.From([shown])[0];
            if (row.TryGet(shown, out object? cell) && cell is not null)
            {
                json.WritePropertyName(column.SqlName);
                Write(json, cell, column);
            }
        }

        json.WriteEndObject();
    }
}
