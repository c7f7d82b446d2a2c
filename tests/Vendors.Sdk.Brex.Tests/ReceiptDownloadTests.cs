namespace Vendors.Sdk.Brex.Tests;

public class ReceiptDownloadTests : BrexTest
{
    private const string Link = "https://files.example/a%2Fb/../lunch.pdf?X-Amz-Signature=planted";

    [Fact]
    public async Task TheLinkIsFetchedAsWrittenWithNoCredential()
    {
        BrexClient brex = Scripted(request => Reply(request.Headers.Authorization is null ? "%PDF" : "leaked"));

        await using FileDownload file = await brex.Receipts.DownloadAsync(new Receipt { DownloadUris = [Link] }, cancellationToken: Ct);

        Assert.Equal("%PDF", await new StreamReader(file.Content).ReadToEndAsync(Ct));
        Assert.Equal(Link, Assert.Single(Called).OriginalString);
    }

    [Fact]
    public async Task AnExpiredLinkSaysWhatToDoWithoutShowingItself()
    {
        BrexClient brex = Scripted(_ => Reply("<Error><Code>AccessDenied</Code><Message>Request has expired</Message></Error>", 403));

        var error = await Assert.ThrowsAnyAsync<VendorAuthorizationException>(
            () => brex.Receipts.DownloadAsync(new Receipt { DownloadUris = [Link] }, cancellationToken: Ct));

        Assert.Contains("Read the expense again", error.Message);
        Assert.DoesNotContain("planted", error.ToString());
    }

    [Fact]
    public async Task NoFileIsGuessedAndNoneIsFetchedInTheClear()
    {
        ReceiptService receipts = Scripted().Receipts;
        Task Download(params string[] links) => receipts.DownloadAsync(new Receipt { DownloadUris = links }, cancellationToken: Ct);

        await Assert.ThrowsAsync<ArgumentException>(() => Download());
        await Assert.ThrowsAsync<ArgumentException>(() => Download(Link, Link));
        await Assert.ThrowsAsync<VendorProtocolException>(() => Download("http://files.example/lunch.pdf"));
        Assert.Empty(Called);
    }
}
