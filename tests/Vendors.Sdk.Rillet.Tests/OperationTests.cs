using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Vendors.Sdk.Rillet.Tests;

public class OperationTests
{
    private static readonly Spec Spec = new("specs", "rillet");

    private static readonly EveryOperation<RilletClient> Every = new(Spec, (http, readOnly) => new RilletClient(
        new() { ApiKey = "key", ReadOnly = readOnly, TimeProvider = new SkippingClock(), Throttles = new MemoryThrottleProvider() }, http))
    {
        Sample = (type, name) => type == typeof(RilletMoney) ? RilletMoney.Usd(7)
            : name == "Currency" ? "USD"
            : type == typeof(IReadOnlyList<JournalLineRequest>) ? new[] { Line(EntrySide.Debit), Line(EntrySide.Credit) }
            : null,
    };

    public static TheoryData<string> Ids => Every.Ids;

    [Theory]
    [MemberData(nameof(Ids))]
    public Task EachOperationSendsWhatTheSpecSays(string id) => Every.CheckAsync(id);

    [Fact]
    public void EveryPostHasAKeyAndOnlyTheDoubtedOnesAreNotRepeatable()
    {
        Assert.Equal(182, Spec.Operations.Count);
        SpecOperation[] posts = [.. Spec.Operations.Values.Where(operation => operation.Verb == "POST")];
        Assert.All(posts, post => Assert.NotNull(post.Node["x-idempotency"]));
        Assert.Equal(
            posts.Select(post => post.Id).Where(id => id is "Invoices.Create" or "Contracts.Amend" || id.Contains("Upload")),
            posts.Where(post => (string)post.Node["x-effect"] == "write").Select(post => post.Id));
    }

    [Fact]
    public void EveryListingWithAnUpdateFilterCanBeSynced()
    {
        string[][] names =
        [
            .. Spec.Operations.Values.Where(operation => operation.Parameters.Any(parameter => (string)parameter["name"] == "updated.gt"))
                .Select(operation => operation.Id.Split('.')),
        ];
        Assert.Equal(15, names.Length);
        Assert.All(names, name =>
            Assert.NotNull(typeof(RilletClient).GetProperty(name[0]).PropertyType.GetMethod($"{name[1].Replace("List", "Sync")}Async")));
    }

    [Fact]
    public async Task EveryPublishedReplyDecodesWhole()
    {
        static string Key(string verb, string route) => $"{verb.ToUpperInvariant()} {Regex.Replace(route, "{[^}]*}", "{}")}";
        var published = new PublishedSpec();
        var ours = Spec.Operations.Values.ToDictionary(operation => Key(operation.Verb, operation.Route));
        var unknown = new HashSet<string>();
        int count = 0;
        foreach ((string route, JsonNode item) in published.Root["paths"].AsObject())
        {
            foreach ((string verb, JsonNode theirs) in item.AsObject().Where(entry => entry.Key != "parameters"))
            {
                count++;
                string id = ours[Key(verb, route)].Id;
                foreach (string body in published.Bodies(theirs["responses"]["200"]))
                {
                    object result = await Every.DecodeAsync(id, body.Replace("next_cursor", "ignored"));
                    result = result is ApprovalResult ? result.GetType().GetProperty("Value").GetValue(result) : result;
                    unknown.UnionWith(UnknownMembers.In(result).Select(path => path.Split('.')[^1]));
                }
            }
        }

        // The later revision makes a charge's account write-only.
        Assert.Equal(["credit_card_account_code"], unknown);
        Assert.Equal(110, count);
    }

    private static JournalLineRequest Line(EntrySide side) => new() { AccountCode = "1", Side = side, Amount = RilletMoney.Usd(7) };
}
