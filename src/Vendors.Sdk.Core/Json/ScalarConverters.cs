using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Vendors.Sdk.Authoring;

/// <summary>Marks a converter whose type has no value that the empty string could stand for.</summary>
internal interface IBlankIsNull;

internal sealed class TextConverter : JsonConverter<string>
{
    /// <summary>A string, or a number or boolean exactly as it was spelt.</summary>
    public static string ReadText(ref Utf8JsonReader reader, string expected = "text") => reader.TokenType switch
    {
        JsonTokenType.String => reader.GetString()!,
        JsonTokenType.Number or JsonTokenType.True or JsonTokenType.False =>
            Encoding.UTF8.GetString(reader.HasValueSequence ? reader.ValueSequence.ToArray() : reader.ValueSpan),
        _ => throw JsonFaults.Expected(expected, ref reader),
    };

    public override string Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => ReadText(ref reader);

    public override void Write(Utf8JsonWriter writer, string value, JsonSerializerOptions options) => writer.WriteStringValue(value);
}

internal sealed class FlagConverter : JsonConverter<bool>, IBlankIsNull
{
    public override bool Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => reader.TokenType switch
    {
        JsonTokenType.True => true,
        JsonTokenType.False => false,
        JsonTokenType.String when bool.TryParse(reader.GetString(), out bool value) => value,
        _ => throw JsonFaults.Expected("true or false", ref reader),
    };

    public override void Write(Utf8JsonWriter writer, bool value, JsonSerializerOptions options) => writer.WriteBooleanValue(value);
}

internal sealed class WholeConverter(bool quoted) : JsonConverter<long>, IBlankIsNull
{
    public static long ReadWhole(ref Utf8JsonReader reader, long min, long max)
    {
        if (reader.TokenType == JsonTokenType.Number && reader.TryGetInt64(out long whole) && whole >= min && whole <= max)
        {
            return whole;
        }

        // "12" and 12.0 are both twelve.
        bool parsed = ExactDecimal.TryParse(TextConverter.ReadText(ref reader, "a whole number"), out decimal value);
        return parsed && decimal.IsInteger(value) && value >= min && value <= max
            ? (long)value
            : throw JsonFaults.Expected(string.Create(CultureInfo.InvariantCulture, $"a whole number up to {max}"), ref reader);
    }

    public override long Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        ReadWhole(ref reader, long.MinValue, long.MaxValue);

    public override void Write(Utf8JsonWriter writer, long value, JsonSerializerOptions options)
    {
        if (quoted)
        {
            writer.WriteStringValue(value.ToString(CultureInfo.InvariantCulture));
        }
        else
        {
            writer.WriteNumberValue(value);
        }
    }
}

internal sealed class SmallWholeConverter : JsonConverter<int>, IBlankIsNull
{
    public override int Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        (int)WholeConverter.ReadWhole(ref reader, int.MinValue, int.MaxValue);

    public override void Write(Utf8JsonWriter writer, int value, JsonSerializerOptions options) => writer.WriteNumberValue(value);
}

internal sealed class DecimalConverter(bool quoted, int? maxScale) : JsonConverter<decimal>, IBlankIsNull
{
    public override decimal Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        ExactDecimal.TryParse(TextConverter.ReadText(ref reader, "a number"), out decimal value)
            ? value
            : throw JsonFaults.Expected("a number that System.Decimal holds without rounding (28 digits)", ref reader);

    public override void Write(Utf8JsonWriter writer, decimal value, JsonSerializerOptions options)
    {
        string text = ExactDecimal.Format(value, maxScale);
        if (quoted)
        {
            writer.WriteStringValue(text);
        }
        else
        {
            writer.WriteRawValue(text, skipInputValidation: true);
        }
    }
}

/// <summary>For what a vendor computed in floating point: digits past those of a decimal say nothing, and are rounded off.</summary>
internal sealed class RoundingConverter(JsonConverter<decimal> exact) : JsonConverter<decimal>, IBlankIsNull
{
    public override decimal Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        string text = TextConverter.ReadText(ref reader, "a number");
        return decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal value)
            ? value
            : throw JsonFaults.Expected("a number in the range of System.Decimal", ref reader);
    }

    public override void Write(Utf8JsonWriter writer, decimal value, JsonSerializerOptions options) => exact.Write(writer, value, options);
}

internal sealed class RealConverter : JsonConverter<double>, IBlankIsNull
{
    public override double Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        double.TryParse(TextConverter.ReadText(ref reader, "a number"), NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            ? value
            : throw JsonFaults.Expected("a number", ref reader);

    public override void Write(Utf8JsonWriter writer, double value, JsonSerializerOptions options) => writer.WriteNumberValue(value);
}
