using System.Text.Json;
using System.Text.Json.Serialization;

namespace Vendors.Sdk.Generation.Tests;

/// <summary>A hand-written type that the spec maps a schema to.</summary>
[JsonConverter(typeof(CentsConverter))]
public readonly record struct Cents(decimal Dollars);

internal sealed class CentsConverter : JsonConverter<Cents>
{
    public override Cents Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => new(reader.GetInt64() / 100m);

    public override void Write(Utf8JsonWriter writer, Cents value, JsonSerializerOptions options) =>
        writer.WriteNumberValue((long)(value.Dollars * 100));
}
