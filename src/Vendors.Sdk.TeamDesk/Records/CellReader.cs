using System.Globalization;
using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.TeamDesk;

/// <summary>Converts a cell's JSON to the type asked for. The offset on a date or a time means nothing, and is never applied.</summary>
internal static class CellReader
{
    private const string Supported = "string, decimal, double, long, int, bool, DateOnly, TimeOnly, DateTimeOffset, DateTime, TimeSpan, "
        + "their nullable forms, TeamDeskUser, TeamDeskFile, JsonElement and object";

    public static bool TryRead<T>(ReadOnlySpan<byte> json, ColumnInfo column, out T value)
    {
        if (ScalarCell.IsPlain<T>())
        {
            return ScalarCell.TryReadPlain(json, out value);
        }

        if (typeof(T) == typeof(DateOnly) || typeof(T) == typeof(DateOnly?))
        {
            return ScalarCell.Give(TryGetDate(json, column, out DateOnly date), date, json, out value);
        }

        if (typeof(T) == typeof(TimeOnly) || typeof(T) == typeof(TimeOnly?))
        {
            return ScalarCell.Give(TryGetTime(json, column, out TimeOnly time), time, json, out value);
        }

        if (typeof(T) == typeof(DateTimeOffset) || typeof(T) == typeof(DateTimeOffset?))
        {
            return ScalarCell.Give(TryGetInstant(json, column, out DateTimeOffset instant), instant, json, out value);
        }

        if (typeof(T) == typeof(DateTime) || typeof(T) == typeof(DateTime?))
        {
            bool read = TryGetInstant(json, column, out DateTimeOffset instant);
            return ScalarCell.Give(read, column.IsDate ? instant.DateTime : instant.UtcDateTime, json, out value);
        }

        if (typeof(T) == typeof(TimeSpan) || typeof(T) == typeof(TimeSpan?))
        {
            bool fits = JsonCell.TryGetDouble(json, out double seconds) && Math.Abs(seconds) < TimeSpan.MaxValue.TotalSeconds - 1
                && ValueRules.Fits(ValueSort.Duration, column.Kind);
            long ticks = fits ? (long)Math.Round((decimal)seconds * TimeSpan.TicksPerSecond) : 0;
            return ScalarCell.Give(fits, new TimeSpan(ticks), json, out value);
        }

        bool found = TryReadObject<T>(json, column, out object? result);
        value = found ? (T)result! : default!;
        return found;
    }

    public static CellConversionException Failure<T>(ReadOnlySpan<byte> json, long? rowId, string column)
    {
        string problem = ScalarCell.DescribeProblem<T>(json);
        return new CellConversionException(
            $"In row {rowId?.ToString(CultureInfo.InvariantCulture) ?? "(no id)"}, column '{column}' {problem}")
        {
            Vendor = TeamDeskProfile.Name,
            RecordId = rowId,
            Field = column,
        };
    }

    private static bool TryReadObject<T>(ReadOnlySpan<byte> json, ColumnInfo column, out object? result)
    {
        if (typeof(T) == typeof(object) || typeof(T) == typeof(JsonElement) || typeof(T) == typeof(JsonElement?))
        {
            result = typeof(T) == typeof(object) ? ReadNatural(json, column) : JsonElement.Parse(json);
            return true;
        }

        JsonCell.TryGetText(json, out string? text);
        if (typeof(T) == typeof(string))
        {
            result = text;
            return text is not null || json[0] == 'n';
        }

        bool isText = json[0] == '"' && !string.IsNullOrEmpty(text);
        result = typeof(T) == typeof(TeamDeskUser) ? (isText ? TeamDeskUser.Parse(text!) : null)
            : typeof(T) == typeof(TeamDeskFile) ? (isText ? TeamDeskFile.Read(text!) : null)
            : throw new ArgumentException($"A cell cannot be read as {JsonCell.NameOf(typeof(T))}. The types are {Supported}.");
        return result is not null || JsonCell.IsBlank(json);
    }

    private static object? ReadNatural(ReadOnlySpan<byte> json, ColumnInfo column) => (char)json[0] switch
    {
        'n' => null,
        't' or 'f' => json[0] == 't',
        '{' or '[' => JsonElement.Parse(json),
        _ when column.IsDate => Natural<DateOnly?>(json, column),
        _ when column.IsTime => Natural<TimeOnly?>(json, column),
        _ when column.IsTimestamp => Natural<DateTimeOffset?>(json, column),
        _ when column.IsAttachment => Natural<TeamDeskFile>(json, column),
        _ when column.Type == TeamDeskColumnType.Duration => Natural<TimeSpan?>(json, column),
        _ when column.Type == TeamDeskColumnType.User => Natural<TeamDeskUser>(json, column),
        '"' => Natural<string>(json, column),
        _ => JsonCell.TryGetDecimal(json, out decimal number) ? number : Natural<double?>(json, column),
    };

    private static object? Natural<T>(ReadOnlySpan<byte> json, ColumnInfo column) =>
        TryRead(json, column, out T value) ? value : JsonElement.Parse(json);

    // The day of a timestamp depends on the zone, so that is left to the caller.
    private static bool TryGetDate(ReadOnlySpan<byte> json, ColumnInfo column, out DateOnly date)
    {
        ReadOnlySpan<byte> text = JsonCell.Unquote(json);
        bool hasTime = text.Length > 10 && text[10] == 'T';
        return JsonCell.TryParseDate(hasTime ? text[..10] : text, out date)
            && (!hasTime || column.IsDate || (!column.IsTimestamp && !column.IsTime && text[11..].StartsWith("00:00:00"u8)));
    }

    private static bool TryGetTime(ReadOnlySpan<byte> json, ColumnInfo column, out TimeOnly time)
    {
        ReadOnlySpan<byte> text = JsonCell.Unquote(json);
        text = column.IsTime || text.StartsWith("0001-01-01T"u8) ? text[(text.IndexOf((byte)'T') + 1)..] : text;
        return JsonCell.TryParseTime(text.IndexOfAny("+-Z\\"u8) is >= 0 and var zone ? text[..zone] : text, out time);
    }

    private static bool TryGetInstant(ReadOnlySpan<byte> json, ColumnInfo column, out DateTimeOffset instant)
    {
        if (!column.IsDate)
        {
            return JsonCell.TryGetTimestamp(json, out instant) && !column.IsTime;
        }

        bool read = TryGetDate(json, column, out DateOnly date);
        instant = new DateTimeOffset(date, TimeOnly.MinValue, TimeSpan.Zero);
        return read;
    }
}
