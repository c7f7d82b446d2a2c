namespace Vendors.Sdk.Airtable.Tests;

public class AttachmentTests : AirtableTest
{
    private readonly string _record;

    public AttachmentTests()
    {
        Table.AddField("Scans", "multipleAttachments");
        _record = Table.Insert(("Name", "a"), ("Scans", new AirtableSandboxFile("first.txt", "one"u8.ToArray(), "text/plain")));
    }

    private AirtableSandboxFile[] Stored => Table.Find(_record).Get<AirtableSandboxFile[]>("Scans");

    [Fact]
    public async Task AnUploadGoesToItsOwnHostAndJoinsTheOthers()
    {
        byte[] bytes = [.. Enumerable.Range(0, 100_001).Select(i => (byte)i)];

        await Tables.UploadAsync("Orders", _record, "Scans", new FileUpload(new MemoryStream(bytes), "é's.bin"), cancellationToken: Ct);

        Assert.Equal(["first.txt", "é's.bin"], Stored.Select(file => file.Name));
        Assert.Equal(bytes, Stored[1].Content.ToArray());
        Assert.Equal("content.airtable.com", Assert.Single(Sent).Uri.Host);
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(3, 3)]
    public async Task ADownloadHasNoCredentialAndReadsTheRecordAgainOnceItsLinkHasExpired(int hours, int requests)
    {
        TableFile file = (await Tables.Query("Orders").FirstOrDefaultAsync(Ct)).Get<TableFile[]>("Scans")[0];
        Clock.Advance(TimeSpan.FromHours(hours));
        await Tables.DescribeAsync("Orders", Ct);
        Sandbox.ClearRequests();

        await using FileDownload download = await Tables.DownloadAsync("Orders", _record, "Scans", file, cancellationToken: Ct);

        Assert.Equal(("first.txt", "one"), (download.FileName, await new StreamReader(download.Content).ReadToEndAsync(Ct)));
        Assert.Equal((requests, null), (Sandbox.Requests.Count, Sandbox.Requests[^1].Header("Authorization")));
    }

    [Fact]
    public async Task AddingByAddressKeepsTheRestAndAMisspeltFieldWritesNothing()
    {
        var file = new AttachmentUrl(new Uri("https://example.com/second.pdf"));

        await Assert.ThrowsAsync<VendorValidationException>(
            () => Client.Attachments.AddAsync(new(Sandbox.BaseId, "Orders", _record, "scans"), file, cancellationToken: Ct));
        await Tables.AddFileAsync("Orders", _record, "Scans", file, cancellationToken: Ct);

        Assert.Equal(["first.txt", "second.pdf"], Stored.Select(each => each.Name));
        Assert.Single(Sent, request => request.Method == HttpMethod.Patch);
    }

    [Fact]
    public async Task ALinkStaysOutOfErrorsAndText()
    {
        var cell = new AttachmentCell(Sandbox.BaseId, "Orders", _record, "Scans");
        AirtableAttachment file = (await Client.Attachments.GetAsync(cell, cancellationToken: Ct))[0];
        AirtableClient airtable =
            Script(request => request.RequestUri.Host.StartsWith('v') ? Reply($"No {request.RequestUri}", 403) : null);

        var error = await Assert.ThrowsAsync<VendorAuthorizationException>(
            () => airtable.Attachments.DownloadAsync(cell, file, cancellationToken: Ct));

        Assert.DoesNotContain("/files/", $"{error} {error.RawBody} {file}");
    }
}
