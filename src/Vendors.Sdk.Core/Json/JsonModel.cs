using System.Text.Json;
using System.Text.Json.Serialization;

namespace Vendors.Sdk.Authoring;

/// <summary>A generated model, which carries its own reading and writing code.</summary>
public interface IJsonModel<TSelf>
    where TSelf : IJsonModel<TSelf>
{
    /// <summary>Reads the object at which <paramref name="reader"/> stands.</summary>
    static abstract TSelf Read(ref Utf8JsonReader reader, JsonSerializerOptions options);

    /// <summary>Writes <paramref name="value"/> as an object.</summary>
    static abstract void Write(Utf8JsonWriter writer, TSelf value, JsonSerializerOptions options);
}

/// <summary>
/// Connects a generated model to System.Text.Json. A type with a converter costs the serializer's source generator a few
/// lines, where one without costs it dozens a property, so a context of hundreds of models stays quick to compile.
/// </summary>
public sealed class JsonModelConverter<T> : JsonConverter<T>
    where T : IJsonModel<T>
{
    internal static readonly JsonModelConverter<T> Shared = new();

    /// <inheritdoc/>
    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        reader.TokenType == JsonTokenType.StartObject ? T.Read(ref reader, options) : throw JsonFaults.Expected("an object", ref reader);

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) => T.Write(writer, value, options);
}
