using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;

namespace Vendors.Sdk.Authoring;

/// <summary>Reads any ISO 8601 date or date-time, and keeps of it what <typeparamref name="T"/> holds.</summary>
internal sealed class IsoConverter<T>(Func<DateTimeOffset, T> keep, Func<T, string> format) : JsonConverter<T>, IBlankIsNull
{
    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        reader.TokenType == JsonTokenType.String && IsoText.TryRead(ref reader, out DateTimeOffset value)
            ? keep(value)
            : throw JsonFaults.Expected("an ISO 8601 date", ref reader);

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) => writer.WriteStringValue(format(value));
}

internal sealed class TimeOfDayConverter(string format) : JsonConverter<TimeOnly>, IBlankIsNull
{
    private static readonly string[] Forms = ["H:mm:ss.FFFFFFF", "H:mm"];

    public override TimeOnly Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        reader.TokenType == JsonTokenType.String
        && TimeOnly.TryParseExact(reader.GetString(), Forms, CultureInfo.InvariantCulture, DateTimeStyles.None, out TimeOnly value)
            ? value
            : throw JsonFaults.Expected("a time of day", ref reader);

    public override void Write(Utf8JsonWriter writer, TimeOnly value, JsonSerializerOptions options) =>
        writer.WriteStringValue(value.ToString(format, CultureInfo.InvariantCulture));
}

internal static partial class IsoText
{
    private static readonly string[] Forms =
        ["yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK", "yyyy-MM-dd", "yyyy-MM-dd'T'HH:mmK", "yyyy-MM-dd HH:mm:ss.FFFFFFFK", "yyyy-MM"];

    /// <summary>Reads the string at the reader. An instant in UTC, which most are, needs no trying of formats.</summary>
    public static bool TryRead(ref Utf8JsonReader reader, out DateTimeOffset value)
    {
        if (reader.ValueSpan is [_, _, _, _, _, _, _, _, _, _, (byte)'T', .. var clock, (byte)'Z']
            && JsonCell.TryParseDate(reader.ValueSpan[..10], out DateOnly date)
            && JsonCell.TryParseTime(clock, out TimeOnly time))
        {
            value = new DateTimeOffset(date, time, TimeSpan.Zero);
            return true;
        }

        return TryParse(reader.GetString()!, out value);
    }

    /// <summary>Text with no zone is taken as UTC, never as this machine's time.</summary>
    public static bool TryParse(string text, out DateTimeOffset value) => DateTimeOffset.TryParseExact(
        DigitsPastTicks().Replace(text, ""), Forms, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out value);

    [GeneratedRegex(@"(?<=\.[0-9]{7})[0-9]+")]
    private static partial Regex DigitsPastTicks();
}
