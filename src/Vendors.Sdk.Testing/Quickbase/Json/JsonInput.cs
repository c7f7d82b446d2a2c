using System.Text.Json;

namespace Vendors.Sdk.Testing.Quickbase;

/// <summary>Reads a request's JSON. A member of the wrong type is 400; one that is absent or null reads as null.</summary>
internal readonly record struct JsonInput(JsonElement Element)
{
    public JsonValueKind Kind => Element.ValueKind;

    public bool IsAbsent => Kind is JsonValueKind.Undefined or JsonValueKind.Null;

    public IEnumerable<JsonProperty> Members =>
        IsAbsent ? [] : Kind == JsonValueKind.Object ? Element.EnumerateObject() : throw Wrong("an object");

    public IEnumerable<JsonInput> Items =>
        IsAbsent ? [] : Kind == JsonValueKind.Array
            ? Element.EnumerateArray().Select(item => new JsonInput(item))
            : throw Wrong("an array");

    public JsonInput this[string name] => IsAbsent ? default
        : Kind == JsonValueKind.Object ? new JsonInput(Element.TryGetProperty(name, out JsonElement member) ? member : default)
        : throw Wrong("an object");

    public string? AsText()
    {
        try
        {
            return IsAbsent ? null : Element.GetString();
        }
        catch (InvalidOperationException)
        {
            throw Wrong("a string of valid Unicode");
        }
    }

    public long AsLong() => Kind == JsonValueKind.Number && Element.TryGetInt64(out long value) ? value : throw Wrong("a whole number");

    public int AsInt() => AsLong() is >= 0 and <= int.MaxValue and var value ? (int)value : throw Wrong("a number from 0 to 2147483647");

    public string? Text(string name) => this[name].AsText();

    public string RequiredText(string name) =>
        Text(name) is { } text && !string.IsNullOrWhiteSpace(text) ? text : throw new SandboxRejection(400, $"'{name}' is required.");

    /// <summary>A name or label, which may be left out but not blank.</summary>
    public string? Label(string name) => this[name].IsAbsent ? null : RequiredText(name);

    public int? Int(string name) => this[name].IsAbsent ? null : this[name].AsInt();

    public int[] Ints(string name) => [.. this[name].Items.Select(item => item.AsInt())];

    public bool? Flag(string name) => this[name].Kind switch
    {
        JsonValueKind.True => true,
        JsonValueKind.False => false,
        _ => this[name].IsAbsent ? null : throw this[name].Wrong("true or false"),
    };

    /// <summary>Refuses any member but these.</summary>
    public void Allow(params string[] names)
    {
        foreach (JsonProperty member in Members.Where(member => !names.Contains(member.Name)))
        {
            throw new SandboxRejection(400, $"Extraneous key [{member.Name}] is not permitted.");
        }
    }

    private SandboxRejection Wrong(string expected) => new(400, $"Expected {expected}, but found {Kind}.");
}
