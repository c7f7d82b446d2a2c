using System.Collections.ObjectModel;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Vendors.Sdk.Authoring;

/// <summary>Walks one JSON object for a generated model: stops at each declared member and collects the others.</summary>
public ref struct JsonMemberReader(JsonShape shape, JsonSerializerOptions options)
{
    private Dictionary<string, JsonElement>? _unknown;

    /// <summary>The position, in the shape, of the member at which the reader stands.</summary>
    public int Index { get; private set; } = -1;

    /// <summary>The members that the shape does not name, and the optional ones that could not be read.</summary>
    public readonly IReadOnlyDictionary<string, JsonElement> Unknown =>
        _unknown?.AsReadOnly() ?? ReadOnlyDictionary<string, JsonElement>.Empty;

    /// <summary>Moves to the value of the next declared member; false at the end of the object.</summary>
    public bool Next(ref Utf8JsonReader reader)
    {
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            int index = shape.IndexOf(ref reader, Index + 1);
            if (index >= 0)
            {
                Index = index;
                return reader.Read();
            }

            string name = reader.GetString()!;
            reader.Read();
            (_unknown ??= [])[name] = JsonElement.ParseValue(ref reader);
        }

        return false;
    }

    /// <summary>Reads a member of a reference type.</summary>
    public readonly T? Read<T>(ref Utf8JsonReader reader, JsonConverter<T> converter)
        where T : class => reader.TokenType == JsonTokenType.Null ? null : Convert(ref reader, converter);

    /// <summary>Reads a member of a value type. Vendors send <c>""</c> for a missing number or date, so that is null too.</summary>
    public readonly T? ReadValue<T>(ref Utf8JsonReader reader, JsonConverter<T> converter)
        where T : struct
    {
        bool hasNoBlank = converter is IBlankIsNull or ExactConverter<T> { Inner: IBlankIsNull };
        bool blank = hasNoBlank && reader.TokenType == JsonTokenType.String && reader.ValueTextEquals(""u8);
        return blank || reader.TokenType == JsonTokenType.Null ? null : Convert(ref reader, converter);
    }

    /// <summary>Reads an optional member of a reference type. One that cannot be read joins <see cref="Unknown"/>.</summary>
    public T? ReadOptional<T>(ref Utf8JsonReader reader, JsonConverter<T> converter)
        where T : class
    {
        Utf8JsonReader start = reader;
        try
        {
            return Read(ref reader, converter);
        }
        catch (JsonException error) when (!JsonFaults.IsInExactValue(error))
        {
            reader = start;
            KeepUnread(ref reader);
            return null;
        }
    }

    /// <summary>Reads an optional member of a value type. One that cannot be read joins <see cref="Unknown"/>.</summary>
    public T? ReadOptionalValue<T>(ref Utf8JsonReader reader, JsonConverter<T> converter)
        where T : struct
    {
        Utf8JsonReader start = reader;
        try
        {
            return ReadValue(ref reader, converter);
        }
        catch (JsonException error) when (!JsonFaults.IsInExactValue(error))
        {
            reader = start;
            KeepUnread(ref reader);
            return null;
        }
    }

    private void KeepUnread(ref Utf8JsonReader reader)
    {
        _unknown ??= [];
        _unknown[shape[Index]] = JsonElement.ParseValue(ref reader);
    }

    private readonly T? Convert<T>(ref Utf8JsonReader reader, JsonConverter<T> converter)
    {
        try
        {
            return converter.Read(ref reader, typeof(T), options);
        }
        catch (JsonException error)
        {
            var named = new JsonException($"{shape.Describe(Index)}: {error.Message}", error.InnerException);
            throw JsonFaults.IsInExactValue(error) ? JsonFaults.InExactValue(named) : named;
        }
    }
}
