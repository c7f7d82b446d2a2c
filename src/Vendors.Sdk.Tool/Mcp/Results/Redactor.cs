using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Vendors.Sdk.Tool.Mcp;

/// <summary>Hides card numbers, this process's credentials, and values whose name says that they are secret.</summary>
internal sealed partial class Redactor(IReadOnlyDictionary<string, string> variables)
{
    // Anything shorter would also match ordinary words.
    private const int ShortestCredential = 6;

    private readonly string[] _credentials =
    [
        .. variables.Where(variable => IsCredential(variable.Key)).Select(variable => variable.Value.Trim())
            .Where(value => value.Length >= ShortestCredential).OrderByDescending(value => value.Length),
    ];

    [GeneratedRegex("(TOKEN|SECRET|PASSWORD|KEY|TICKET)$", RegexOptions.IgnoreCase)]
    private static partial Regex CredentialEnding { get; }

    [GeneratedRegex(
        @"pass(word|code|phrase)|secret(?!ar)|token|(api|private|access).?key|cv[vc]|security.?code|card.?(num|no\b|#)|^(pan|pin)$",
        RegexOptions.IgnoreCase)]
    private static partial Regex SecretName { get; }

    // Formula fields and links often carry a token in their query.
    [GeneratedRegex(@"(?<=(token|ticket|secret|password|signature|api_?key)=)[^\s&""'\[]+", RegexOptions.IgnoreCase)]
    private static partial Regex SecretInLink { get; }

    // Not inside a longer id, and not the fraction of a number.
    [GeneratedRegex(
        @"(?<![0-9A-Za-z]|[0-9]\.)[2-6][0-9]{3}([0-9]{10,15}|([ .-][0-9]{4}){3}|[ .-][0-9]{6}[ .-][0-9]{4,5})(?![0-9A-Za-z])")]
    private static partial Regex CardShape { get; }

    public static bool IsSecretName(string name) => SecretName.IsMatch(name);

    public JsonObject Clean(JsonObject value) => new(value.Select(member => KeyValuePair.Create(
        member.Key,
        IsSecretName(member.Key) && member.Value?.GetValueKind() is not (null or JsonValueKind.True or JsonValueKind.False)
            ? Placeholders.Secret
            : CleanNode(member.Value))));

    public string Clean(string text)
    {
        foreach (string credential in _credentials)
        {
            text = text.Replace(credential, Placeholders.Secret, StringComparison.Ordinal);
        }

        return CardShape.Replace(
            SecretInLink.Replace(text, Placeholders.Secret), match => IsCard(match.Value) ? Placeholders.Card : match.Value);
    }

    private static bool IsCredential(string variable) => CredentialEnding.IsMatch(variable)
        && Vendor.All.Any(vendor => variable.StartsWith(vendor.Prefix, StringComparison.OrdinalIgnoreCase));

    // The Luhn check.
    private static bool IsCard(string number) => number.Where(char.IsAsciiDigit).Reverse()
        .Select((digit, place) => (digit - '0') << (place % 2)).Sum(value => value > 9 ? value - 9 : value) % 10 == 0;

    private JsonNode? CleanNode(JsonNode? node) => node switch
    {
        null => null,
        JsonObject members => Clean(members),
        JsonArray items => new JsonArray([.. items.Select(CleanNode)]),
        _ when node.GetValueKind() is JsonValueKind.String => Clean(node.ToString()),
        _ => CardShape.Match(node.ToJsonString()) is { Success: true } match && IsCard(match.Value) ? Placeholders.Card : node.DeepClone(),
    };
}
