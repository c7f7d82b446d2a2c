using System.Buffers;
using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace Vendors.Sdk.Authoring;

/// <summary>
/// The converters from which generated code is put together. Each writes one form and reads every form that loses
/// nothing: a number from a string, a string from a number, a date from a date-time.
/// </summary>
public static class WireJson
{
    private static readonly JsonSerializerOptions Plain = new() { TypeInfoResolver = JsonTypeInfoResolver.Combine() };

    // Converters know a request by this instance, which the serializer hands down to each of them.
    private static readonly JsonSerializerOptions ForRequests = new(Plain);

    /// <summary>A string.</summary>
    public static JsonConverter<string> Text { get; } = new TextConverter();

    /// <summary>A boolean.</summary>
    public static JsonConverter<bool> Flag { get; } = new FlagConverter();

    /// <summary>A 32-bit integer.</summary>
    public static JsonConverter<int> SmallWhole { get; } = new SmallWholeConverter();

    /// <summary>A 64-bit integer.</summary>
    public static JsonConverter<long> Whole { get; } = new WholeConverter(quoted: false);

    /// <summary>A 64-bit integer, written as a string.</summary>
    public static JsonConverter<long> WholeText { get; } = new WholeConverter(quoted: true);

    /// <summary>A floating-point number, for measurements and never for money.</summary>
    public static JsonConverter<double> Real { get; } = new RealConverter();

    /// <summary>Bytes as base64.</summary>
    public static JsonConverter<ReadOnlyMemory<byte>> Bytes => JsonMetadataServices.ReadOnlyMemoryByteConverter;

    /// <summary>Any JSON value.</summary>
    public static JsonConverter<JsonElement> Any => JsonMetadataServices.JsonElementConverter;

    /// <summary>A decimal, written as a number. See <see cref="ExactDecimal"/>.</summary>
    public static JsonConverter<decimal> Number(int? maxScale = null) => new DecimalConverter(quoted: false, maxScale);

    /// <summary>A decimal, written as a string. See <see cref="ExactDecimal"/>.</summary>
    public static JsonConverter<decimal> NumberText(int? maxScale = null) => new DecimalConverter(quoted: true, maxScale);

    /// <summary>A date. Of a date-time it keeps the day as written.</summary>
    public static JsonConverter<DateOnly> Date(string format = "yyyy-MM-dd") =>
        new IsoConverter<DateOnly>(
            read => DateOnly.FromDateTime(read.DateTime), date => date.ToString(format, CultureInfo.InvariantCulture));

    /// <summary>An instant, written in UTC. Text with no zone is read as UTC.</summary>
    public static JsonConverter<DateTimeOffset> Instant(string format = "yyyy-MM-dd'T'HH:mm:ss.FFFFFFF'Z'") =>
        new IsoConverter<DateTimeOffset>(read => read, instant => instant.ToUniversalTime().ToString(format, CultureInfo.InvariantCulture));

    /// <summary>A clock reading in a zone that the wire does not name. It is never shifted.</summary>
    public static JsonConverter<DateTime> WallClock(string format = "yyyy-MM-dd'T'HH:mm:ss.FFFFFFF") =>
        new IsoConverter<DateTime>(read => read.DateTime, time => time.ToString(format, CultureInfo.InvariantCulture));

    /// <summary>A time of day.</summary>
    public static JsonConverter<TimeOnly> Time(string format = "HH:mm:ss.FFFFFFF") => new TimeOfDayConverter(format);

    /// <summary>A generated model.</summary>
    public static JsonConverter<T> Model<T>()
        where T : IJsonModel<T> => JsonModelConverter<T>.Shared;

    /// <summary>A generated open enum.</summary>
    public static JsonConverter<T> OpenEnum<T>()
        where T : struct, IVocabulary<T> => OpenEnumConverter<T>.Shared;

    /// <summary>A hand-written type that <paramref name="context"/> lists.</summary>
    public static JsonConverter<T> Custom<T>(JsonSerializerContext context) => new ContextConverter<T>(context);

    /// <summary>An array. With <paramref name="acceptsOne"/>, a lone value is read as an array of one.</summary>
    public static JsonConverter<IReadOnlyList<T>> List<T>(JsonConverter<T> element, bool acceptsOne = false) =>
        new ListConverter<T>(element, acceptsOne);

    /// <summary>An object with arbitrary keys.</summary>
    public static JsonConverter<IReadOnlyDictionary<string, T>> Map<T>(JsonConverter<T> element) => new MapConverter<T>(element);

    /// <summary>An element of a list or map that may be null.</summary>
    public static JsonConverter<T?> Optional<T>(JsonConverter<T> element)
        where T : struct => new OptionalConverter<T>(element);

    /// <summary>A value that travels inside an object, under a key; <c>a.b</c> goes two objects deep.</summary>
    public static JsonConverter<T> Under<T>(string path, JsonConverter<T> value) =>
        Enumerable.Reverse(path.Split('.')).Aggregate(value, (inner, key) => new KeyConverter<T>(key, inner));

    /// <summary>Wraps a converter for the APIs that take type metadata. Keep the result: it is not cached.</summary>
    public static JsonTypeInfo<T> TypeInfo<T>(JsonConverter<T> converter) => JsonMetadataServices.CreateValueInfo<T>(Plain, converter);

    /// <summary>
    /// As <see cref="TypeInfo"/>, for a request's body: writing throws <see cref="ArgumentException"/> where a value breaks a rule of
    /// its spec, such as a required member or a length.
    /// </summary>
    public static JsonTypeInfo<T> RequestInfo<T>(JsonConverter<T> converter) =>
        JsonMetadataServices.CreateValueInfo<T>(ForRequests, converter);

    /// <summary>A scalar as it goes in a path, query or header: its JSON form without the quotes.</summary>
    public static string ToText<T>(T value, JsonConverter<T> converter)
    {
        ArgumentNullException.ThrowIfNull(value);
        if (value is string text)
        {
            return text;
        }

        Utf8JsonReader reader = Render(value, converter);
        return TextConverter.ReadText(ref reader);
    }

    /// <summary>
    /// Each element as <see cref="ToText"/> gives it, or all in one text with commas between. None for a null or empty list.
    /// </summary>
    /// <exception cref="ArgumentException">An element is null or blank, or holds a comma where commas separate.</exception>
    public static IReadOnlyList<string> ToTexts<T>(IReadOnlyList<T>? values, JsonConverter<IReadOnlyList<T>> converter, bool joined = false)
    {
        if (values is not { Count: > 0 })
        {
            return [];
        }

        List<string> texts = [];
        for (Utf8JsonReader reader = Render(values, converter); reader.Read() && reader.TokenType != JsonTokenType.EndArray;)
        {
            string? text = reader.TokenType == JsonTokenType.Null ? null : TextConverter.ReadText(ref reader);

            // A vendor may take "ids=" for no filter at all.
            if (string.IsNullOrWhiteSpace(text))
            {
                throw RefusedInput.Create($"Item {texts.Count} of a list parameter is null or blank. Leave it out.");
            }

            if (joined && text.Contains(',', StringComparison.Ordinal))
            {
                throw RefusedInput.Create($"Item {texts.Count} of a list parameter holds a comma that would split it in two.");
            }

            texts.Add(text);
        }

        return joined ? [string.Join(',', texts)] : texts;
    }

    internal static bool IsRequest(JsonSerializerOptions options) => ReferenceEquals(options, ForRequests);

    private static Utf8JsonReader Render<T>(T value, JsonConverter<T> converter)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(buffer))
        {
            converter.Write(writer, value, ForRequests);
        }

        var reader = new Utf8JsonReader(buffer.WrittenSpan);
        reader.Read();
        return reader;
    }
}
