using System.Text.Json;

namespace Vendors.Sdk.Tool.Mcp;

/// <summary>What stands in a result for text that was hidden or cut.</summary>
internal static class Placeholders
{
    public const string Secret = "[hidden: secret]";
    public const string Card = "[hidden: card number]";

    public static string EndingIn(string number) => number.Length > 4 ? $"[hidden: ends in {number[^4..]}]" : Secret;

    public static string Cut(int count, string what) => $"[cut: {count} more {what}]";

    /// <summary>A model that wrote back what it had read would replace the real value with the placeholder.</summary>
    public static void Refuse(JsonElement arguments)
    {
        string json = arguments.GetRawText();
        if (json.Contains("[hidden: ", StringComparison.Ordinal) || json.Contains("[cut: ", StringComparison.Ordinal))
        {
            throw new ToolException(
                "A value holds a [hidden] or [cut] placeholder, which would overwrite the real text. Leave that field out.");
        }
    }
}
