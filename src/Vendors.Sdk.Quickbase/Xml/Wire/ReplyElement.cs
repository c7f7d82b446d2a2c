using System.Globalization;

namespace Vendors.Sdk.Quickbase;

/// <summary>An element of an XML reply. Names ignore case, an empty element reads as null, and a list may have any length.</summary>
internal sealed class ReplyElement(string name)
{
    private static readonly ReplyElement Missing = new("");

    public string Name => name;

    /// <summary>The element's own text, with each <c>BR</c> as a line feed.</summary>
    public string Value { get; set; } = "";

    public List<KeyValuePair<string, string>>? Attributes { get; set; }

    public List<ReplyElement>? Children { get; set; }

    public bool Exists => this != Missing;

    /// <summary>The first child of this name, or an empty stand-in.</summary>
    public ReplyElement this[string child] => Children?.Find(each => each.Is(child)) ?? Missing;

    public bool Is(string other) => name.Equals(other, StringComparison.OrdinalIgnoreCase);

    public IEnumerable<ReplyElement> All(string child) => Children?.Where(each => each.Is(child)) ?? [];

    public IReadOnlyList<T> List<T>(string container, string item, Func<ReplyElement, T> read) =>
        [.. this[container].All(item).Select(read)];

    /// <summary>The text of each item by its attribute, as in <c>&lt;var name="a"&gt;1&lt;/var&gt;</c>.</summary>
    public IReadOnlyDictionary<string, string> Map(string container, string item, string attribute) =>
        ToMap(this[container].All(item), each => each.Text(attribute) ?? "");

    /// <summary>The text of each child that has no children, by name.</summary>
    public IReadOnlyDictionary<string, string> Leaves() => ToMap(Children?.Where(each => each.Children is null) ?? [], each => each.Name);

    public ReplyElement Element(string child) => this[child] is { Exists: true } found ? found : throw Lacks(child);

    /// <summary>The text of a child, or of an attribute when the name starts with <c>@</c>.</summary>
    public string? Text(string member)
    {
        string? text = member is ['@', ..]
            ? Attributes?.Find(each => member.AsSpan(1).Equals(each.Key, StringComparison.OrdinalIgnoreCase)).Value
            : this[member].Value;
        return string.IsNullOrEmpty(text) ? null : text;
    }

    public string RequiredText(string member) => Text(member)?.Trim() ?? throw Lacks(member);

    public long? Long(string member) =>
        Text(member) is { } text && !string.IsNullOrWhiteSpace(text) ? long.Parse(text, CultureInfo.InvariantCulture) : null;

    public long RequiredLong(string member) => Long(member) ?? throw Lacks(member);

    public int? Int(string member) => checked((int?)Long(member));

    public int RequiredInt(string member) => Int(member) ?? throw Lacks(member);

    public bool? Flag(string member) =>
        Text(member)?.Trim() is { } text ? text == "1" || text.Equals("true", StringComparison.OrdinalIgnoreCase) : null;

    public DateTimeOffset? Time(string member) =>
        Long(member) is { } milliseconds ? DateTimeOffset.FromUnixTimeMilliseconds(milliseconds) : null;

    private static Dictionary<string, string> ToMap(IEnumerable<ReplyElement> items, Func<ReplyElement, string> key)
    {
        var map = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (ReplyElement item in items)
        {
            map.TryAdd(key(item), item.Value);
        }

        return map;
    }

    private FormatException Lacks(string member) => new($"<{name}> has no '{member}'.");
}
