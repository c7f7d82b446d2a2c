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

    // For each member written, whether it holds something: null and an empty list do not.
    private readonly Dictionary<string, bool>? _written;

    /// <summary>Opens the object.</summary>
    public JsonMemberWriter(Utf8JsonWriter writer, JsonShape shape, VendorModel model, JsonSerializerOptions options)
    {
        _writer = writer;
        _shape = shape;
        _options = options;
        _additional = model.AdditionalProperties;
        _written = _additional.Count > 0 || IsRequest ? [] : null;
        writer.WriteStartObject();
    }

    /// <summary>Whether the object is being sent, and so must keep its spec's rules. Check them after <see cref="End"/>.</summary>
    public bool IsRequest => WireJson.IsRequest(_options);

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
            _written?.Add(_shape[index], false);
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
                bool isNew = _written.TryAdd(name, value.ValueKind != JsonValueKind.Null);
                if (isNew)
                {
                    _writer.WritePropertyName(name);
                    value.WriteTo(_writer);
                }
            }
        }

        _writer.WriteEndObject();
    }

    /// <summary>Refuses a request that lacks a member.</summary>
    /// <param name="member">Its wire name.</param>
    /// <param name="isSet">False for a member that is always written, but still holds its type's default.</param>
    public void Require(string member, bool isSet = true)
    {
        if (!isSet || !_written!.ContainsKey(member))
        {
            throw WireRules.Missing($"{_shape.Model}.{member}");
        }
    }

    /// <summary>Refuses a request that has none of these members, or several.</summary>
    public void RequireOne(params string[] members)
    {
        AllowOne(members);
        if (!members.Any(_written!.GetValueOrDefault))
        {
            throw new ArgumentException($"{_shape.Model} needs one of {string.Join(", ", members)}. Nothing was sent.");
        }
    }

    /// <summary>Refuses a request that has several of these members.</summary>
    public void AllowOne(params string[] members)
    {
        string[] given = [.. members.Where(_written!.GetValueOrDefault)];
        if (given.Length > 1)
        {
            throw new ArgumentException($"{_shape.Model} takes only one of {string.Join(", ", given)}. Nothing was sent.");
        }
    }

    private void Convert<T>(int index, T value, JsonConverter<T> converter)
    {
        _written?.Add(_shape[index], value is not IReadOnlyCollection<object> { Count: 0 });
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
