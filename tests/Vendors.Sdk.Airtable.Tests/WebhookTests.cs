using System.Text;
using System.Text.Json.Nodes;
using CsCheck;
using static Vendors.Sdk.Airtable.WebhookChangeKind;

namespace Vendors.Sdk.Airtable.Tests;

public class WebhookTests : AirtableTest
{
    [Fact]
    public async Task APingIsVerifiedHoweverOldAndAnAlteredOneIsRefused()
    {
        CreatedWebhook webhook = await CreateAsync();
        SandboxWebhook ping = Sandbox.CreatePing(webhook.Id);
        var receiver = new AirtableWebhookReceiver(webhook.MacSecretBase64);

        Assert.Equal(new AirtablePing(Sandbox.BaseId, webhook.Id, Clock.GetUtcNow()), receiver.Receive(new(ping.Headers, ping.Body)).Event);
        Assert.Throws<WebhookException>(() => receiver.Receive(new(ping.Headers, (byte[])[.. ping.Body.Span, 32])));
        Assert.Throws<WebhookException>(() => receiver.Receive(new(new Dictionary<string, string>(), ping.Body)));
        Assert.DoesNotContain(webhook.MacSecretBase64, webhook.ToString());
    }

    [Fact]
    public void AnyOtherSignatureIsRefusedAsSuch() => Gen.String[Gen.Char["0123456789abcdefg= "], 60, 68].Check(500, mac =>
    {
        var headers = new Dictionary<string, string> { ["X-Airtable-Content-MAC"] = $"hmac-sha256={mac}" };
        var error = Assert.Throws<WebhookException>(() => new AirtableWebhookReceiver("c2VjcmV0").Receive(new(headers, "{}"u8.ToArray())));
        Assert.Equal(WebhookRejection.Signature, error.Reason);
    });

    [Fact]
    public void ThePublishedSignatureVerifiesAndThePublishedPingParses()
    {
        JsonNode sample = JsonNode.Parse(File.ReadAllText(Reference.Published("airtable", "samples", "webhook-signature.json")));
        var headers = new Dictionary<string, string> { ["x-airtable-content-mac"] = (string)sample["header"] };
        var receiver = new AirtableWebhookReceiver((string)sample["macSecretBase64"]);

        Assert.Equal(
            receiver.Parse(new(headers, File.ReadAllBytes(Reference.Published("airtable", "documented", "webhook-ping.json")))),
            receiver.Receive(new(headers, Encoding.UTF8.GetBytes((string)sample["body"]))).Event);
    }

    [Fact]
    public async Task ChangesComeTypedAndOnceFromACheckpoint()
    {
        Table.AddField("Status", "singleSelect", ["Open", "Paid"]);
        Table.AddField("Parent", "multipleRecordLinks");
        string webhook = (await CreateAsync()).Id;
        string[] ids = Seed(120);
        ChangeFeed<WebhookChange> first = Read(webhook, null);
        Assert.Equal(ids, await first.Select(change => change.RecordId.ToString()).ToListAsync(Ct));
        Table.Update(ids[0], ("Status", "Paid"), ("Parent", ids[1..2]), ("Name", null));
        Table.Delete(ids[2]);
        Table.AddField("Total", "number");
        Table.Insert(("Total", 5));

        List<WebhookChange> changes = await Read(webhook, SyncCheckpoint.Parse(first.Checkpoint.ToString())).ToListAsync(Ct);

        Assert.Equal([RecordChanged, RecordDeleted, FieldCreated, RecordCreated], changes.Select(change => change.Kind));
        TableRecord now = changes[0].Current;
        Assert.Equal(("Paid", null, "n000"), (now.Get<string>("Status"), now.Get<string>("Name"), changes[0].Previous.Get<string>("Name")));
        Assert.Equal([ids[1]], now.Get<RecordId[]>("Parent"));
        Assert.Equal((5, false), (changes[3].Current.Get<int>("Total"), changes[3].Current.Has("Status")));
        Assert.Throws<ArgumentException>(() => Read("achOther", first.Checkpoint));
    }

    [Fact]
    public async Task AFieldThatAWebhookOnRecordsDidNotAnnounceIsReadByName()
    {
        var settings = new WebhookSettings { Filters = new() { DataTypes = [WebhookDataType.TableData] } };
        CreatedWebhook webhook =
            await Client.Webhooks.CreateAsync(Sandbox.BaseId, new() { Specification = new() { Options = settings } }, null, Ct);
        await Tables.DescribeAsync("Orders", Ct);
        Table.AddField("Status", "singleSelect", ["Open"]);
        Table.Insert(("Status", "Open"));

        WebhookChange change = await Read(webhook.Id, null).SingleAsync(Ct);

        Assert.Equal("Open", change.Current.Get<string>("Status"));
    }

    [Fact]
    public async Task ChangesThatHaveAgedOutAreToldOf()
    {
        string webhook = (await CreateAsync()).Id;
        ChangeFeed<WebhookChange> first = Read(webhook, null);
        await first.CountAsync(Ct);
        Seed(2);
        Clock.Advance(TimeSpan.FromDays(5));
        await Client.Webhooks.RefreshAsync(Sandbox.BaseId, webhook, cancellationToken: Ct);
        Seed(1);
        Clock.Advance(TimeSpan.FromDays(5));

        var error = await Assert.ThrowsAsync<WebhookChangesLostException>(async () => await Read(webhook, first.Checkpoint).CountAsync(Ct));
        ChangeFeed<WebhookChange> onward = Tables.ReadWebhookChangesAsync(webhook, first.Checkpoint, new() { AllowPartial = true }, Ct);

        Assert.Contains("lost 2 payloads", error.Message);
        Assert.Equal([Lost, RecordCreated], await onward.Select(change => change.Kind).ToListAsync(Ct));
        Assert.Equal(0, await Read(webhook, onward.Checkpoint).CountAsync(Ct));
    }

    [Fact]
    public async Task AnExpiredWebhookIsNotTakenForAQuietOne()
    {
        string webhook = (await CreateAsync()).Id;
        ChangeFeed<WebhookChange> first = Read(webhook, null);
        await first.CountAsync(Ct);
        Clock.Advance(TimeSpan.FromDays(8));
        Seed(1);

        Assert.True((await Assert.ThrowsAsync<WebhookChangesLostException>(
            async () => await Read(webhook, first.Checkpoint).CountAsync(Ct))).HasEnded);
    }

    [Theory]
    [InlineData("INVALID_FILTERS", true)]
    [InlineData("INTERNAL_ERROR", false)]
    public async Task AnErrorPayloadUnderA200Throws(string code, bool hasEnded)
    {
        AirtableClient airtable = Script(request => request.RequestUri.AbsolutePath.EndsWith("/payloads", StringComparison.Ordinal)
            ? Reply($$"""{"payloads":[{"error":true,"code":"{{code}}"}],"cursor":2,"mightHaveMore":false}""")
            : null);

        var error = await Assert.ThrowsAsync<WebhookChangesLostException>(
            async () => await airtable.Base(Sandbox.BaseId).ReadWebhookChangesAsync("ach1", null, cancellationToken: Ct).CountAsync(Ct));

        Assert.Equal((code, hasEnded), (error.ErrorCode, error.HasEnded));
    }

    [Theory]
    [InlineData("""{"payloadFormat":"v1","changes":[]}""")]
    [InlineData("""{"changedTablesById":{"tbl1":{"changedRecordsById":{"rec1":null}}}}""")]
    public async Task APayloadThatCannotBeUnderstoodIsNotTakenForNoChanges(string payload)
    {
        AirtableClient airtable = Script(request => request.RequestUri.AbsolutePath.EndsWith("/payloads", StringComparison.Ordinal)
            ? Reply($$"""{"payloads":[{{payload}}],"cursor":2,"mightHaveMore":false}""")
            : null);

        await Assert.ThrowsAsync<VendorProtocolException>(
            async () => await airtable.Base(Sandbox.BaseId).ReadWebhookChangesAsync("ach1", null, cancellationToken: Ct).CountAsync(Ct));
    }

    [Fact]
    public async Task ThePublishedChangesOfATableThatIsGoneGoByFieldId()
    {
        string table = File.ReadAllText(Reference.Published("airtable", "samples", "WebhookPayload.TableChanged.json"));
        string webhook = (await CreateAsync()).Id;
        AirtableClient airtable = Script(request => request.RequestUri.AbsolutePath.EndsWith("/payloads", StringComparison.Ordinal)
            ? Reply($$"""{"payloads":[{"changedTablesById":{"tblGone":{{table}} } }],"cursor":2,"mightHaveMore":false}""")
            : null);

        var changes = await airtable.Base(Sandbox.BaseId).ReadWebhookChangesAsync(webhook, null, cancellationToken: Ct).ToListAsync(Ct);

        Assert.Equal(11, changes.Count);
        Assert.Equal("hello world", changes.First(change => change.Kind == RecordChanged).Current.Get<string>("fld00000000000001"));
    }

    private ChangeFeed<WebhookChange> Read(string webhook, SyncCheckpoint checkpoint) =>
        Tables.ReadWebhookChangesAsync(webhook, checkpoint, null, Ct);

    private Task<CreatedWebhook> CreateAsync()
    {
        var settings = new WebhookSettings
        {
            Filters = new() { DataTypes = [WebhookDataType.TableData, WebhookDataType.TableFields] },
            Includes = new() { IncludePreviousCellValues = true },
        };
        return Client.Webhooks.CreateAsync(Sandbox.BaseId, new() { Specification = new() { Options = settings } }, cancellationToken: Ct);
    }
}
