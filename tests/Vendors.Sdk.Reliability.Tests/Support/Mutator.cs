using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Vendors.Sdk.Reliability.Tests;

/// <summary>Damages text. Most changes keep JSON and XML well formed, so that they get past the parser to the code behind it.</summary>
internal sealed partial class Mutator(int seed)
{
    private static readonly string[] Values =
    [
        "null", "[]", "{}", "[null]", "[{}]", "\"\"", "\"x\"", "\"..\"", "true", "0", "-1", "1.5", "1e999", "2147483648", "9223372036854775807",
        "79228162514264337593543950335", "\"9999-12-31T23:59:59Z\"", "\"0001-01-01T00:00:00Z\"", "\"\\ud800\"", "\"a\\r\\nb\"",
    ];

    private static readonly string[] Scraps = ["\"", "'", "\\", "{", "}", "[", "<", ">", "&", "%", ".", ",", "(", ")", "\0", "\ud800", "é", "-", "9", " OR "];
    private readonly Random _random = new(seed);

    /// <summary>How many cases to try: twenty times as many in the long run.</summary>
    public static int Cases(int quick) => Environment.GetEnvironmentVariable("VENDORS_SDK_SOAK") == "1" ? quick * 20 : quick;

    public int Next(int below) => _random.Next(below);

    public string Mutate(string text) => (_random.Next(5), text) switch
    {
        ( > 0, ['{' or '[', ..]) => Json(text),
        ( > 0, ['<', ..]) => Xml(text),
        _ => Scramble(text),
    };

    public string Scramble(string text)
    {
        int at = _random.Next(text.Length + 1);
        int end = Math.Min(text.Length, at + 1 + _random.Next(4));
        return _random.Next(4) switch
        {
            0 => text[..at],
            1 => text[..at] + text[end..],
            2 => text[..end] + text[at..],
            _ => text[..at] + Pick(Scraps) + text[at..],
        };
    }

    private static IEnumerable<(JsonNode Parent, int Index)> Places(JsonNode node, int depth)
    {
        JsonNode[] children = node switch
        {
            JsonObject members => [.. members.Select(member => member.Value)],
            JsonArray items => [.. items.Take(2)],
            _ => [],
        };
        return children.SelectMany((child, index) => (depth > 1 ? Places(child, depth - 1) : []).Prepend((node, index)));
    }

    [GeneratedRegex("""<(\w+)[^<>]*>(?<value>[^<]*)</\1>| \w+="(?<value>[^"]*)" ?""")]
    private static partial Regex XmlLeaf();

    private T Pick<T>(IReadOnlyList<T> choices) => choices[_random.Next(choices.Count)];

    private string Json(string text)
    {
        var root = new JsonArray(JsonNode.Parse(text));
        (JsonNode parent, int index) = Pick([.. Places(root, 2 + _random.Next(5))]);
        if (parent is JsonObject members && _random.Next(5) == 0)
        {
            members.RemoveAt(index);
        }
        else
        {
            parent[index] = "@@";
        }

        return root.ToJsonString()[1..^1].Replace("\"@@\"", Pick(Values));
    }

    private string Xml(string text)
    {
        if (XmlLeaf().Matches(text) is not { Count: > 0 } leaves)
        {
            return Scramble(text);
        }

        Match leaf = Pick<Match>(leaves);
        Capture gone = _random.Next(4) == 0 ? leaf : leaf.Groups["value"];
        return text[..gone.Index] + (gone == leaf ? " " : Pick(Values).Trim('"')) + text[(gone.Index + gone.Length)..];
    }
}
