using System.Text.Json;
using System.Text.Json.Serialization;

namespace Vendors.Sdk.Authoring;

/// <summary>Writes one JSON object for a generated model, leaving out what is not set.</summary>
public readonly ref struct JsonMemberWriter
{
    private readonly Utf8JsonWriter _writer;
    private readonly JsonShape _shape;
    private readonly JsonSerializerOptions _options;
    private readonly IReadOnlyDictionary<string, JsonElement> _additional;
    private readonly HashSet<string>? _written;

    /// <summary>Opens the object.</summary>
    public JsonMemberWriter(Utf8JsonWriter writer, JsonShape shape, VendorModel model, JsonSerializerOptions options)
    {
        _writer = writer;
        _shape = shape;
        _options = options;
        _additional = model.AdditionalProperties;
        _written = _additional.Count > 0 ? [] : null;
        writer.WriteStartObject();
    }

    /// <summary>Writes a member of a reference type, unless it is null.</summary>
    public void Write<T>(int index, T? value, JsonConverter<T> converter)
        where T : class
    {
        if (value is not null)
        {
            Convert(index, value, converter);
        }
    }

    /// <summary>Writes a member of a value type, unless it is null.</summary>
    public void WriteValue<T>(int index, T? value, JsonConverter<T> converter)
        where T : struct
    {
        if (value is { } present)
        {
            Convert(index, present, converter);
        }
    }

    /// <summary>Writes JSON null if <paramref name="clear"/> is true.</summary>
    public void WriteClear(int index, bool clear)
    {
        if (clear)
        {
            _written?.Add(_shape[index]);
            _writer.WriteNull(_shape[index]);
        }
    }

    /// <summary>Writes the model's additional members and closes the object.</summary>
    public void End()
    {
        if (_written is not null)
        {
            foreach ((string name, JsonElement value) in _additional)
            {
                if (_written.Add(name))
                {
                    _writer.WritePropertyName(name);
                    value.WriteTo(_writer);
                }
            }
        }

        _writer.WriteEndObject();
    }

    private void Convert<T>(int index, T value, JsonConverter<T> converter)
    {
        _written?.Add(_shape[index]);
        _writer.WritePropertyName(_shape[index]);
        try
        {
            converter.Write(_writer, value, _options);
        }
        catch (ArgumentException error)
        {
            throw new ArgumentException($"{_shape.Describe(index)}: {error.Message}", error);
        }
    }
}
