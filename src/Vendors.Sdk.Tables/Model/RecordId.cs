using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Vendors.Sdk.Tables;

/// <summary>
/// The vendor's id of a record: text or a number, which may be 0. The default value is no id at all. Store its
/// <see cref="ToString"/>; that text converts back to an equal id.
/// </summary>
[JsonConverter(typeof(RecordIdConverter))]
public readonly record struct RecordId
{
    // Stands in the place of the text when the id is a number, so that 0 differs from no id. No text id is empty.
    private const string NumberMark = "";

    private readonly string? _text;
    private readonly long _number;

    /// <summary>Wraps a numeric id.</summary>
    public RecordId(long value)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(value);
        _text = NumberMark;
        _number = value;
    }

    /// <summary>Wraps an id given as text. Plain digits make the same id as the number does.</summary>
    public RecordId(string value)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(value);
        bool hasLeadingZero = value is ['0', _, ..];
        bool isNumber = !hasLeadingZero && !value.AsSpan().ContainsAnyExceptInRange('0', '9')
            && long.TryParse(value, NumberStyles.None, CultureInfo.InvariantCulture, out _number);
        _text = isNumber ? NumberMark : value;
    }

    /// <summary>Whether this is no id, as that of a record not yet saved.</summary>
    public bool IsEmpty => _text is null;

    /// <summary>Wraps a numeric id.</summary>
    public static implicit operator RecordId(long value) => new(value);

    /// <summary>Wraps an id given as text.</summary>
    public static implicit operator RecordId(string value) => new(value);

    /// <summary>Gives the id as a number, if it is one.</summary>
    public bool TryGetNumber(out long number)
    {
        number = _number;
        return _text is NumberMark;
    }

    /// <summary>The id as the vendor writes it; empty for no id.</summary>
    public override string ToString() => TryGetNumber(out long number) ? number.ToString(CultureInfo.InvariantCulture) : _text ?? "";
}

/// <summary>Writes a <see cref="RecordId"/> as a JSON string or null, and reads it from those or a number.</summary>
[System.ComponentModel.EditorBrowsable(System.ComponentModel.EditorBrowsableState.Never)]
public sealed class RecordIdConverter : JsonConverter<RecordId>
{
    /// <inheritdoc/>
    public override RecordId Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => reader.TokenType switch
    {
        JsonTokenType.Null => default,
        JsonTokenType.Number when reader.TryGetInt64(out long number) && number >= 0 => new RecordId(number),
        JsonTokenType.String => reader.GetString() is { } text && !string.IsNullOrWhiteSpace(text) ? new RecordId(text) : default,
        _ => throw new JsonException("A record id is text, or a whole number from 0."),
    };

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, RecordId value, JsonSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(writer);
        writer.WriteStringValue(value.IsEmpty ? null : value.ToString());
    }

    /// <inheritdoc/>
    public override RecordId ReadAsPropertyName(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        new(reader.GetString()!);

    /// <inheritdoc/>
    public override void WriteAsPropertyName(Utf8JsonWriter writer, RecordId value, JsonSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(writer);
        writer.WritePropertyName(value.ToString());
    }
}
