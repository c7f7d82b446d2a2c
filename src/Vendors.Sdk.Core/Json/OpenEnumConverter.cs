using System.Text.Json;
using System.Text.Json.Serialization;

namespace Vendors.Sdk.Authoring;

/// <summary>A vendor's vocabulary: it names the known values and carries any other unharmed.</summary>
public interface IVocabulary<TSelf>
    where TSelf : struct, IVocabulary<TSelf>
{
    /// <summary>The text on the wire.</summary>
    string Value { get; }

    /// <summary>Wraps the text on the wire.</summary>
    static abstract TSelf Create(string value);
}

/// <summary>Reads and writes an open enum as its text.</summary>
public sealed class OpenEnumConverter<T> : JsonConverter<T>
    where T : struct, IVocabulary<T>
{
    internal static readonly OpenEnumConverter<T> Shared = new();

    /// <inheritdoc/>
    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        T.Create(TextConverter.ReadText(ref reader));

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) => writer.WriteStringValue(value.Value);
}
