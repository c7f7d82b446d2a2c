using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Vendors.Sdk.Generation.Tests;

/// <summary>Each required member, choice, length and count that a vendor publishes for a request is in our spec.</summary>
public class PublishedRuleTests
{
    private const int MaxDepth = 8;

    private static readonly string[] Limits = ["minLength", "maxLength", "minItems", "maxItems", "maxProperties"];

    // Where Rillet's description is wrong, or its later revision drops the rule.
    private static readonly (string Place, string Reason)[] RilletExceptions =
    [
        (@"address\.state is required", "only in the US"),
        (@"\.revenue_pattern is required", "not for a bundle"),
        (@"^Products\.\w+\.account_code is required", "not for a bundle"),
        (@"^Charges\.Create\.credit_card_account_code is required", "it or the funding account"),
        (@"\.up_to is required", "the top tier has none"),
        (@"^BankTransactions\.Update\.bank_account_id is required", "there is no such member"),
        (@"UpdateTaxes\.items\[]\.tax_rate is required", "the member is tax_rates"),
    ];

    [Theory]
    [InlineData("brex", "*.yaml", "")]
    [InlineData("rillet", "openapi.json", "")]
    [InlineData("quickbase", "openapi.json", "/v1")]
    public void OurSpecHasEveryRuleThatTheVendorPublishes(string vendor, string files, string prefix)
    {
        var spec = new Spec("specs", vendor);
        var ours = spec.Operations.Values.ToDictionary(operation => Key(operation.Verb, operation.Route));
        List<string> lacking = [];
        int compared = 0;
        foreach (string file in Directory.GetFiles(Reference.Published(vendor), files))
        {
            JsonNode root = file.EndsWith(".json", StringComparison.Ordinal) ? JsonNode.Parse(File.ReadAllText(file)) : Spec.Load(file);
            JsonNode Find(string reference) => reference.Split('/').Skip(1).Aggregate(root, (node, key) => node[key]);
            foreach ((string key, JsonNode body) in Bodies(root, prefix))
            {
                // An operation with x-skip has no generated body: hand-written code builds it.
                SpecOperation operation = ours[key];
                if (operation.Node["x-skip"] is null && BodyOf(operation.Node) is { } ourBody)
                {
                    compared++;
                    IEnumerable<string> rules = Lacking(new(Find, body), new(spec.Find, ourBody), operation.Id, 0);
                    lacking.AddRange(rules.Except([$"{operation.Id}.{operation.Node["x-wrap"]} is required"]));
                }
            }
        }

        string[] excused = vendor == "rillet" ? [.. RilletExceptions.Select(exception => exception.Place)] : [];
        Assert.InRange(compared, 25, 200);
        Assert.All(excused, place => Assert.Contains(lacking, rule => Regex.IsMatch(rule, place)));
        lacking.RemoveAll(rule => excused.Any(place => Regex.IsMatch(rule, place)));
        Assert.True(lacking.Count == 0, string.Join('\n', lacking));
    }

    private static string Key(string verb, string route) => $"{verb.ToUpperInvariant()} {Regex.Replace(route, "{[^}]*}", "{}")}";

    private static IEnumerable<(string Key, JsonNode Body)> Bodies(JsonNode root, string prefix) =>
        from path in root["paths"].AsObject()
        from verb in path.Value.AsObject()
        let body = verb.Value is JsonObject ? BodyOf(verb.Value) : null
        where body is not null
        select (Key(verb.Key, prefix + path.Key), body);

    private static JsonNode BodyOf(JsonNode operation) => operation["requestBody"]?["content"]?["application/json"]?["schema"]
        ?? operation["parameters"]?.AsArray().FirstOrDefault(parameter => (string)parameter["in"] == "body")?["schema"];

    private static List<string> Lacking(RequestSchema theirs, RequestSchema ours, string place, int depth, bool isCase = false)
    {
        if (depth > MaxDepth || ours.IsHandWritten)
        {
            return [];
        }

        if (!isCase && theirs.Cases.Any())
        {
            return [.. theirs.Cases.Intersect(ours.Cases).SelectMany(tag => Lacking(theirs.Case(tag), ours.Case(tag), place, depth, true))];
        }

        List<string> rules =
        [
            .. theirs.Required.Except(ours.Required).Except([ours.Discriminator]).Select(member => $"{place}.{member} is required"),
            .. Limits.Where(limit => theirs.Limit(limit) is { } size && size != ours.Limit(limit)).Select(limit => $"{place} has {limit}"),
            .. OwnToOneChoice(theirs).Except(ours.OneOf).Select(member => $"{place}.{member} is one of a choice"),
        ];
        if (theirs.Items is { } theirItems && ours.Items is { } ourItems)
        {
            rules.AddRange(Lacking(theirItems, ourItems, place + "[]", depth + 1));
        }

        foreach (string member in theirs.Members.Intersect(ours.Members))
        {
            rules.AddRange(Lacking(theirs.Member(member), ours.Member(member), $"{place}.{member}", depth + 1));
        }

        return rules;
    }

    private static IEnumerable<string> OwnToOneChoice(RequestSchema schema) =>
        schema.Choices.SelectMany(choice => choice.Required).CountBy(member => member)
            .Where(count => count.Value == 1).Select(count => count.Key);
}
