using System.Text.Json;
using System.Text.Json.Nodes;

namespace Vendors.Sdk.Brex.Tests;

public class OperationTests
{
    private static readonly Spec Spec = new("specs", "brex");

    private static readonly EveryOperation<BrexClient> Every = new(Spec, (http, readOnly) => new BrexClient(
        new()
        {
            Credential = BrexCredential.UserToken("bxt_1"),
            ReadOnly = readOnly,
            TimeProvider = new SkippingClock(),
            Throttles = new MemoryThrottleProvider(),
        },
        http))
    {
        Sample = (type, _) => type == typeof(BrexMoney) ? BrexMoney.Usd(7) : null,
    };

    public static TheoryData<string> Ids => Every.Ids;

    [Theory]
    [MemberData(nameof(Ids))]
    public Task EachOperationSendsWhatTheSpecSays(string id) => Every.CheckAsync(id);

    [Fact]
    public void TheSpecHasEveryOperationListingAndKey()
    {
        Assert.Equal(108, Spec.Operations.Count);
        var limits = Spec.Operations.Values.Where(operation => (string)operation.Node["x-paging"]?["hook"] == "Cursor")
            .CountBy(operation => (string)operation.Node["x-paging"]["max"] ?? "none").ToDictionary();
        Assert.Equal(new Dictionary<string, int> { ["1000"] = 24, ["100"] = 2, ["500"] = 1, ["none"] = 1 }, limits);
        Assert.Equal(15 + 11, Spec.Operations.Values.Count(operation => (string)operation.Node["x-effect"] == "repeatable-write"));
    }

    [Fact]
    public async Task EveryPublishedReplyDecodesWholeAndOnlyDeclaredKeysAreRepeatable()
    {
        var ours = Spec.Operations.Values.ToDictionary(operation => PublishedSpec.Key(operation.Verb, operation.Route));
        foreach (PublishedSpec published in PublishedSpec.All())
        {
            foreach ((string key, var theirs) in published.Operations())
            {
                Assert.True(ours.Remove(key, out SpecOperation operation), key);
                bool declared = (theirs.GetValueOrDefault("parameters") as List<object> ?? [])
                    .Any(parameter => ((Dictionary<object, object>)parameter)["name"] is "Idempotency-Key");
                Assert.Equal((key, declared), (key, (string)operation.Node["x-effect"] == "repeatable-write"));
                foreach (string body in Enumerable.Range(0, 16).Select(variant => Body(published.ReplyOf(theirs, variant))).Distinct())
                {
                    Assert.Equal($"{key}: ", $"{key}: {string.Join(' ', UnknownMembers.In(await Every.DecodeAsync(operation.Id, body)))}");
                }
            }
        }

        Assert.Empty(ours);
    }

    [Theory]
    [InlineData("Users.Invite", "user-invite.response.json")]
    [InlineData("Referrals.Create", "referral-create.response.json")]
    [InlineData("Referrals.CreateDocumentUrl", "referral-document-upload.response.json")]
    public async Task APublishedExampleDecodesWhole(string id, string file) =>
        Assert.Empty(
            UnknownMembers.In(await Every.DecodeAsync(id, await File.ReadAllTextAsync(Reference.Published("brex", "examples", file), Ct))));

    [Theory]
    [InlineData(typeof(CardCreateRequest), "card-create.request.json")]
    [InlineData(typeof(ReferralCreateRequest), "referral-create.request.json")]
    public void APublishedRequestCanBeWrittenExactly(Type type, string file)
    {
        string json = File.ReadAllText(Reference.Published("brex", "examples", file));
        object request = JsonSerializer.Deserialize(json, type);
        Assert.Empty(UnknownMembers.In(request));
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(json), JsonSerializer.SerializeToNode(request, type)));
    }

    [Theory]
    [InlineData("Cards.GetNumber", """{"number":"planted","cvv":"planted"}""")]
    [InlineData("Referrals.Get", """{"referral_signup_url":"planted"}""")]
    [InlineData("Receipts.CreateMatchUrl", """{"uri":"planted"}""")]
    [InlineData("Accounts.GetCash", """{"account_number":"planted"}""")]
    public async Task SecretsStayOutOfToString(string id, string body) =>
        Assert.DoesNotContain("planted", (await Every.DecodeAsync(id, body)).ToString());

    [Fact]
    public async Task NewValuesMembersAndCasesBreakNothing()
    {
        var transfer = (Transfer)await Every.DecodeAsync(
            "Transfers.Get", """{"status":"TELEPORTED","counterparty":{"wallet":"w","type":"WALLET"},"fee":1,"created_at":"2026-01-31"}""");
        Assert.Equal(("TELEPORTED", new DateOnly(2026, 1, 31)), (transfer.Status?.Value, transfer.CreatedAt.Value));
        Assert.Equal("WALLET", Assert.IsType<UnknownCounterparty>(transfer.Counterparty).Type);
        Assert.Equal(1, transfer.AdditionalProperties["fee"].GetInt32());
    }

    [Theory]
    [InlineData("2026-05-01T09:30:00")]
    [InlineData("2026-05-01T09:30:00Z")]
    [InlineData("2026-05-01T09:30:00-08:00")]
    public void ATravelTimeIsNeverShifted(string text) =>
        Assert.Equal(new DateTime(2026, 5, 1, 9, 30, 0), JsonSerializer.Deserialize<BookingTime>($$"""{"local_time":"{{text}}"}""").LocalTime);

    // A made-up cursor would be refused by the one listing that cannot follow it.
    private static string Body(JsonNode reply)
    {
        if (reply is JsonObject page && page.ContainsKey("next_cursor") && !page.ContainsKey("has_next_page"))
        {
            page["next_cursor"] = null;
        }

        return reply?.ToJsonString() ?? "";
    }
}
