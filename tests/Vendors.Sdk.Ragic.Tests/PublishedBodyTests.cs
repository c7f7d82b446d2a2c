using System.Text;
using System.Text.Json.Nodes;

namespace Vendors.Sdk.Ragic.Tests;

public class PublishedBodyTests : RagicTest
{
    [Theory]
    [InlineData("error-guest", typeof(VendorAuthenticationException), "Check the API key, that Host")]
    [InlineData("error-invalid", typeof(VendorValidationException), "性別")]
    [InlineData("error-no-right", typeof(VendorAuthorizationException), "no right")]
    [InlineData("error-unexpected", typeof(VendorServerException), "Error ID")]
    [InlineData("error", typeof(VendorAuthorizationException), "expired")]
    public async Task AnErrorGivesItsKindCodeAndReason(string name, Type kind, string words)
    {
        string body = Published($"{name}.response");

        var error = await Assert.ThrowsAnyAsync<VendorException>(() => NumbersAsync(Answered(body).AsTables().Query(Orders)));

        Assert.Equal((kind, $"{JsonNode.Parse(body)["code"]}"), (error.GetType(), error.ErrorCode));
        Assert.Contains(words, error.Message);
    }

    [Fact]
    public async Task AListingKeepsItsOrderAndItsRecordZero()
    {
        List<TableRecord> records =
            await Answered(Published("list.response")).AsTables().Query(Orders).Take(2).StreamAsync(Ct).ToListAsync(Ct);

        Assert.Equal([1, 0], records.Select(record => record.Id).ToArray<RecordId>());
        Assert.Equal("Ragic, Inc.", records[1].GetRagicInfo().Title);
    }

    [Fact]
    public async Task TheSchemaAndASubTableDecode()
    {
        // The published record is keyed by name, where the client asks for ids.
        string record = Published("record-subtable.response").Replace("Contact Name", "2000147");
        RagicClient client = WithPublishedSchema(_ => record);

        TableDescription table = await client.AsTables().DescribeAsync(Orders, Ct);
        TableRecord read = await client.AsTables().Query(Orders).Ids(0).FirstOrDefaultAsync(Ct);

        Assert.Empty(UnknownMembers.In(await client.Sheets.GetSchemaAsync(Orders, cancellationToken: Ct)));
        Assert.Equal([ColumnKind.Text, ColumnKind.Date, ColumnKind.Text, ColumnKind.SubTable], table.Columns.Select(column => column.Kind));
        Assert.Equal(["Contact One", "Contact Two"], read.Get<TableRecord[]>(2000154).Select(row => row.Get<string>("Contact Name")));
    }

    [Fact]
    public async Task AWriteWithItsFilesDecodes()
    {
        string reply = Published("write.response");
        const string Schema = """{"tables":{"t":{"id":"sales/1","columns":{"one":{"id":1000088,"type":"file"},"two":{"id":1000089,"type":"file"}}}}}""";
        RagicClient client = Connect(options => options.Schema = TableSchema.Parse(Schema), request => Reply(
            request.Method == HttpMethod.Post ? reply
            : request.RequestUri.Query.Contains("naming") ? $$"""{"2":{{JsonNode.Parse(reply)["data"]}}}"""
            : Published("error-no-right.response")));

        TableWriteResult written =
            await client.AsTables().Create("t").Row((2000123, "Acme"), (2000133, new DateTime(2018, 12, 25, 23, 30, 0))).RunAsync(Ct);
        TableRecord read = await client.AsTables().Query("t").Ids(2).FirstOrDefaultAsync(Ct);

        Assert.Equal(2, Assert.Single(written.CreatedIds));
        Assert.Equal(["test.jpg", "one.jpg", "two.jpg"], read.Get<TableFile[]>("one").Concat(read.Get<TableFile[]>("two"))
            .Select(file => file.FileName));
    }

    [Fact]
    public async Task ADeleteACommentAndATaskDecode()
    {
        long deleted = await Answered(Published("delete.response")).AsTables().Delete(Orders).Ids(2).RunAsync(Ct);
        RagicComment comment = await Answered(Published("comment.response")).Records.AddCommentAsync(Orders, 2, "x", cancellationToken: Ct);
        RagicClient queued = Connect(script: request => Reply(request.Method == HttpMethod.Post
            ? Published("mass-operation.response")
            : $$"""{"id":"{{request.RequestUri.Query.Split("taskId=")[1]}}","status":"COMPLETED"}"""));

        Assert.Equal(1, deleted);
        Assert.Equal((new RecordId(4), "User One", 1739425800), (comment.Id, comment.Author, comment.CreatedAt?.ToUnixTimeSeconds()));
        Assert.StartsWith("6dbc796a", Assert.Single(await queued.MassOperations.LockAsync(Orders, [1], cancellationToken: Ct)).Id);
    }

    [Fact]
    public async Task RemovingARowIsSentAsPublished()
    {
        JsonNode sent = null;
        RagicClient client = WithPublishedSchema(request =>
        {
            sent = JsonNode.Parse(request.Content.ReadAsStringAsync(Ct).Result);
            return """{"status":"SUCCESS","ragicId":0,"data":{}}""";
        });

        await client.AsTables().Update(Orders).Row(0, (2000154, new RagicSubTableEdit().Remove(3))).RunAsync(Ct);

        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(Published("delete-subtable-row.request")), sent), sent.ToJsonString());
    }

    [Fact]
    public void BothWebhookBodiesDecodeAndThePublishedTextIsWhatIsSigned()
    {
        using var key = System.Security.Cryptography.RSA.Create(2048);
        byte[] signed = Encoding.UTF8.GetBytes(JsonNode.Parse(Published("webhook-signed-text")).ToJsonString());
        JsonNode full = JsonNode.Parse(Published("webhook-full"));
        full["signature"] =
            Convert.ToBase64String(key.SignData(signed, new("SHA256"), System.Security.Cryptography.RSASignaturePadding.Pkcs1));
        var receiver = new RagicWebhookReceiver(new() { Secrets = ["s"], PublicKey = key.ExportSubjectPublicKeyInfoPem() });

        RagicEvent created = receiver.Receive(WebhookTests.Request(full.ToJsonString(new() { WriteIndented = true }))).Event;

        Assert.Equal(("CREATE", "demo", "sales/1", 1), (created.EventType, created.Account, created.Sheet, created.Records.Count));
        Assert.Equal([1, 2, 4], receiver.Receive(WebhookTests.Request(Published("webhook-ids"))).Event.RecordIds.ToArray<RecordId>());
    }

    private static string Published(string name) => File.ReadAllText(Reference.Published("ragic", $"{name}.json"));

    private RagicClient WithPublishedSchema(Func<HttpRequestMessage, string> answer)
    {
        string schema = Published("schema.response");
        return Connect(script: request =>
            Reply(request.RequestUri.AbsolutePath.EndsWith("/schema", StringComparison.Ordinal) ? schema : answer(request)));
    }
}
