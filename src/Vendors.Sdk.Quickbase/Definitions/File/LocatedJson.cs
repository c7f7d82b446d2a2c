using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Vendors.Sdk.Quickbase;

/// <summary>A fault in a definition, and the part of its JSON that has it.</summary>
internal sealed class DefinitionFault(JsonNode place, string message) : Exception(message)
{
    public JsonNode Place => place;
}

/// <summary>A JSON object that knows the line of each of its parts.</summary>
internal sealed class LocatedJson
{
    private readonly byte[] _text;
    private readonly Dictionary<JsonNode, long> _offsets = new(ReferenceEqualityComparer.Instance);

    /// <exception cref="FormatException">The text is no JSON object.</exception>
    public LocatedJson(string text)
    {
        _text = Encoding.UTF8.GetBytes(text.TrimStart('\uFEFF'));
        var reader = new Utf8JsonReader(_text, new() { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true });
        try
        {
            reader.Read();
            Root = Read(ref reader) as JsonObject ?? throw Fault(0, "A definition is a JSON object, in braces.");
            reader.Read();
        }
        catch (JsonException error)
        {
            throw new FormatException($"Line {error.LineNumber + 1}: This is not JSON. {error.Message.Split(" LineNumber:")[0]}");
        }
        catch (InvalidOperationException)
        {
            throw Fault(reader.TokenStartIndex, "The text has half of a character.");
        }
    }

    public JsonObject Root { get; }

    public int LineOf(JsonNode part) => LineAt(_offsets.GetValueOrDefault(part));

    private int LineAt(long offset) => _text.AsSpan(0, (int)offset).Count((byte)'\n') + 1;

    private FormatException Fault(long offset, string cause) => new($"Line {LineAt(offset)}: {cause}");

    private JsonNode Read(ref Utf8JsonReader reader)
    {
        long start = reader.TokenStartIndex;
        JsonNode node = reader.TokenType switch
        {
            JsonTokenType.StartObject => ReadObject(ref reader),
            JsonTokenType.StartArray => ReadArray(ref reader),
            JsonTokenType.String => reader.GetString()!,
            _ => JsonNode.Parse(ref reader) ?? throw Fault(start, "A definition has no use for null. Leave the member out."),
        };
        _offsets[node] = start;
        return node;
    }

    private JsonObject ReadObject(ref Utf8JsonReader reader)
    {
        var members = new JsonObject();
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            string name = reader.GetString()!;
            if (members.ContainsKey(name))
            {
                throw Fault(reader.TokenStartIndex, $"'{name}' is given twice.");
            }

            reader.Read();
            members[name] = Read(ref reader);
        }

        return members;
    }

    private JsonArray ReadArray(ref Utf8JsonReader reader)
    {
        var items = new JsonArray();
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            items.Add(Read(ref reader));
        }

        return items;
    }
}
