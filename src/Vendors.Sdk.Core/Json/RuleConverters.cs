using System.Text.Json;
using System.Text.Json.Serialization;

namespace Vendors.Sdk.Authoring;

/// <summary>A value that is read exactly or fails the whole reply, however optional the members around it are.</summary>
internal sealed class ExactConverter<T>(JsonConverter<T> inner) : JsonConverter<T>
{
    public JsonConverter<T> Inner => inner;

    public override T? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        try
        {
            return inner.Read(ref reader, typeof(T), options);
        }
        catch (JsonException error)
        {
            JsonFaults.InExactValue(error);
            throw;
        }
    }

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) => inner.Write(writer, value, options);
}

/// <summary>Checks a value when it goes into a request. Reading, and a user's own serializer, pass it unchecked.</summary>
internal sealed class CheckedConverter<T>(JsonConverter<T> inner, Action<T> check) : JsonConverter<T>
{
    public override T? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        inner.Read(ref reader, typeof(T), options);

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
    {
        if (WireJson.IsRequest(options))
        {
            check(value);
        }

        inner.Write(writer, value, options);
    }
}
