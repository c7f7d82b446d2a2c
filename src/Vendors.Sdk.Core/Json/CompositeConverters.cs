using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace Vendors.Sdk.Authoring;

/// <summary>What lists and maps share: how one element is read and written.</summary>
internal abstract class ElementsConverter<TAll, T>(JsonConverter<T> element) : JsonConverter<TAll>
{
    protected T ReadElement(ref Utf8JsonReader reader, JsonSerializerOptions options) =>
        reader.TokenType == JsonTokenType.Null && default(T) is null ? default! : element.Read(ref reader, typeof(T), options)!;

    protected void WriteElement(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
    {
        if (value is null)
        {
            writer.WriteNullValue();
        }
        else
        {
            element.Write(writer, value, options);
        }
    }
}

internal sealed class ListConverter<T>(JsonConverter<T> element, bool acceptsOne) : ElementsConverter<IReadOnlyList<T>, T>(element)
{
    public override IReadOnlyList<T> Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (reader.TokenType != JsonTokenType.StartArray)
        {
            return acceptsOne ? [ReadElement(ref reader, options)] : throw JsonFaults.Expected("an array", ref reader);
        }

        List<T> items = [];
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            // A list of models promises its reader no nulls, and a null model says nothing.
            if (reader.TokenType != JsonTokenType.Null || !typeof(T).IsAssignableTo(typeof(VendorModel)))
            {
                items.Add(ReadElement(ref reader, options));
            }
        }

        return items.AsReadOnly();
    }

    public override void Write(Utf8JsonWriter writer, IReadOnlyList<T> value, JsonSerializerOptions options)
    {
        writer.WriteStartArray();
        foreach (T item in value)
        {
            WriteElement(writer, item, options);
        }

        writer.WriteEndArray();
    }
}

internal sealed class MapConverter<T>(JsonConverter<T> element) : ElementsConverter<IReadOnlyDictionary<string, T>, T>(element)
{
    public override IReadOnlyDictionary<string, T> Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (reader.TokenType != JsonTokenType.StartObject)
        {
            throw JsonFaults.Expected("an object", ref reader);
        }

        Dictionary<string, T> entries = [];
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            string key = reader.GetString()!;
            reader.Read();
            entries[key] = ReadElement(ref reader, options);
        }

        return entries.AsReadOnly();
    }

    public override void Write(Utf8JsonWriter writer, IReadOnlyDictionary<string, T> value, JsonSerializerOptions options)
    {
        writer.WriteStartObject();
        foreach ((string key, T item) in value)
        {
            writer.WritePropertyName(key);
            WriteElement(writer, item, options);
        }

        writer.WriteEndObject();
    }
}

/// <summary>Only ever an element's converter, so the list or map has already dealt with null.</summary>
internal sealed class OptionalConverter<T>(JsonConverter<T> inner) : JsonConverter<T?>
    where T : struct
{
    public override T? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        inner.Read(ref reader, typeof(T), options);

    public override void Write(Utf8JsonWriter writer, T? value, JsonSerializerOptions options) =>
        inner.Write(writer, value!.Value, options);
}

internal sealed class KeyConverter<T>(string key, JsonConverter<T> inner) : JsonConverter<T>
{
    public override T? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (reader.TokenType != JsonTokenType.StartObject)
        {
            throw JsonFaults.Expected("an object", ref reader);
        }

        (bool Found, T? Value) result = default;
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            bool wanted = reader.ValueTextEquals(key);
            reader.Read();
            if (wanted)
            {
                result = (true, inner.Read(ref reader, typeof(T), options));
            }
            else
            {
                reader.TrySkip();
            }
        }

        return result.Found ? result.Value : throw new JsonException($"The member '{key}' is missing.");
    }

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
    {
        writer.WriteStartObject();
        writer.WritePropertyName(key);
        inner.Write(writer, value, options);
        writer.WriteEndObject();
    }
}

internal sealed class ContextConverter<T>(JsonSerializerContext context) : JsonConverter<T>
{
    private JsonTypeInfo<T> Info => field ??= (JsonTypeInfo<T>)context.GetTypeInfo(typeof(T))!;

    public override T? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        JsonSerializer.Deserialize(ref reader, Info);

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        JsonSerializer.Serialize(writer, value, Info);
}
