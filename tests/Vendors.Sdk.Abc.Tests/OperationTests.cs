using System.Net;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Vendors.Sdk.Abc.Tests;

public class OperationTests : AbcTest
{
    private static readonly Spec Spec = new("specs", "abc");

    private static readonly EveryOperation<AbcClient> Every = new(Spec, (http, readOnly) => new AbcClient(
        new()
        {
            Credential = AbcCredential.ClientCredentials("id", "secret", AbcScopes.ForBusiness),
            ReadOnly = readOnly,
            TimeProvider = new SkippingClock(),
            Throttles = new MemoryThrottleProvider(),
        },
        http))
    {
        Aside = Token,
    };

    public static TheoryData<string> Ids => Every.Ids;

    [Theory]
    [MemberData(nameof(Ids))]
    public Task EachOperationSendsWhatTheSpecSays(string id) => Every.CheckAsync(id);

    [Fact]
    public void TheSpecHasEveryOperationAndNoWriteIsRepeated()
    {
        Assert.Equal(33, Spec.Operations.Count);
        Assert.Equal(
            ["Items.AddFavorite", "Orders.Place", "Webhooks.Create", "Webhooks.Delete", "Webhooks.Update"],
            Spec.Operations.Values.Where(operation => (string)operation.Node["x-effect"] == "write").Select(operation => operation.Id).Order());
        Assert.All(Spec.Operations.Values, operation => Assert.Contains((string)operation.Node["x-scope"], AbcScopes.ForBusiness));
    }

    [Fact]
    public async Task EveryPublishedExampleDecodesWhole()
    {
        int count = 0;
        foreach (JsonNode file in Directory.GetFiles(Reference.Published("abc"), "*.json").Select(path => JsonNode.Parse(File.ReadAllText(path))))
        {
            foreach (JsonNode example in file["examples"].AsArray())
            {
                object decoded = await DecodeAsync(file, example);
                Assert.Equal($"{file["operation"]}: ", $"{file["operation"]}: {string.Join(' ', UnknownMembers.In(decoded))}");
                Assert.False(decoded is System.Collections.ICollection { Count: 0 }, (string)file["operation"]);
                count++;
            }
        }

        Assert.Equal(39, count);
    }

    private static string Shape(string route) => Regex.Replace(route, "{[^}]*}", "{}");

    private async Task<object> DecodeAsync(JsonNode file, JsonNode example)
    {
        string body = example["body"].ToJsonString();
        string id = Spec.Operations.Values
            .SingleOrDefault(operation => operation.Verb == (string)file["method"] && Shape(operation.Route) == Shape((string)file["path"]))?.Id;
        switch ((string)example["kind"], id)
        {
            case ("event", _):
                AbcEvent parsed = new AbcWebhookReceiver("secret").Parse(new WebhookRequest([], Encoding.UTF8.GetBytes(body)));
                return parsed is OrderUpdateEvent update ? update.Order : Assert.IsType<OrderInvoicedEvent>(parsed).Invoice;
            case ("request", "Accounts.Search" or "Availability.Search"):
                // The paging values belong to the walk, not to the request type.
                return example["body"]["filters"].Deserialize<SearchFilter[]>();
            case ("request", _):
                return JsonSerializer.Deserialize<WebhookRegistration>(body);
            case ("response-fragment", _):
                return await Every.DecodeAsync(id, $$"""{"shipTo":{{body}}}""");
            case (_, "Orders.Place"):
                AbcClient client = Scripted(body, (int)HttpStatusCode.Accepted);
                var orders = example["body"]["orders"].AsArray().Select(row => Pickup().RequestId((string)row["requestId"]).Build());
                return (await Assert.ThrowsAsync<PartialFailureException>(() => client.Orders.PlaceAsync(orders, null, Ct))).Result;
            default:
                return await Every.DecodeAsync(id, body);
        }
    }
}
