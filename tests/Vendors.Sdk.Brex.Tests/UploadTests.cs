using System.IO.Pipelines;

namespace Vendors.Sdk.Brex.Tests;

public class UploadTests : BrexTest
{
    private static readonly byte[] Bytes = [.. Enumerable.Range(0, 100_000).Select(i => (byte)(i % 251))];

    private static ReferralCreateRequest Prospect =>
        new() { ReferralCode = "code", Applicant = new() { FirstName = "A", LastName = "B", Email = "a@b.example" } };

    private static FileUpload Pdf => new(new MemoryStream(Bytes), "scan.pdf");

    [Fact]
    public async Task AReceiptGoesToAnotherHostWithNoCredentialAndSurvivesALostReply()
    {
        string expenseId = Sandbox.AddExpense("Cafe", 1);
        Sandbox.Faults.Next(SandboxFault.DroppedReply(), when: IsUpload);
        Stream unseekable = PipeReader.Create(new MemoryStream(Bytes)).AsStream();
        var options = new RequestOptions { Headers = new Dictionary<string, string> { ["X-Own"] = "1" } };
        string id = await Brex.Receipts.UploadAsync(expenseId, new(unseekable, "scan.pdf"), options, Ct);
        BrexSandboxUpload upload = Assert.Single(Sandbox.Uploads);
        Assert.Equal((id, expenseId, "scan.pdf"), (upload.Id, upload.OwnerId, upload.Name));
        Assert.Equal(Bytes, upload.Content?.ToArray());
        Assert.Equal(["Accept", "Content-Length", "Content-Type", "User-Agent"], Sandbox.Requests[^1].Headers.Keys.Order());
    }

    [Fact]
    public async Task AnExpiredAddressIsRenewed()
    {
        Sandbox.BeforeRequest = request => Clock.Advance(TimeSpan.FromMinutes(request.Number == 2 ? 31 : 0));
        string id = await Client(BrexCredential.UserToken(Sandbox.UserToken), o => o.Timeout = TimeSpan.FromHours(1))
            .Receipts.MatchAsync(Pdf, null, Ct);
        Assert.Equal([201, 403, 201, 200], Sandbox.Requests.Select(request => (int)request.StatusCode));
        Assert.Equal(id, Assert.Single(Sandbox.Uploads, upload => upload.Content is not null).Id);
    }

    [Fact]
    public async Task TheAddressIsSentAsWrittenRenewedOnlyTwiceAndNeverShown()
    {
        const string Target = "/a%7Eb/../%41.pdf?X-Amz-Signature=planted%2Fsig";
        BrexClient brex = Scripted(request => request.Method == HttpMethod.Post
            ? Reply($$"""{"id":"r","uri":"https://files.example{{Target}}"}""")
            : Reply("<Error><Code>AccessDenied</Code><Message>Request has expired</Message><Sent>planted%2Fsig</Sent></Error>", 403));
        var error = await Assert.ThrowsAnyAsync<VendorAuthorizationException>(() => brex.Receipts.MatchAsync(Pdf, null, Ct));
        Assert.Equal((6, Target, "AccessDenied"), (Called.Count, Called[^1].PathAndQuery, error.ErrorCode));
        Assert.DoesNotContain("planted", error + error.RawBody);
    }

    [Theory]
    [InlineData("http://files.example/a")]
    [InlineData("/a")]
    [InlineData("")]
    public async Task AFileIsNotSentToAnUnsafeAddress(string address)
    {
        await Assert.ThrowsAsync<VendorProtocolException>(
            () => Scripted($$"""{"id":"r","uri":"{{address}}"}""").Receipts.MatchAsync(Pdf, null, Ct));
        Assert.Single(Called);
    }

    [Fact]
    public async Task AFileOverFiftyMegabytesIsRefusedBeforeAnyRequest()
    {
        var large = new FileUpload(new MemoryStream(new byte[50_000_001]), "large.pdf");
        await Assert.ThrowsAsync<ArgumentException>(() => Brex.Receipts.MatchAsync(large, null, Ct));
        await Assert.ThrowsAsync<ArgumentException>(() => Partner.Referrals.Refer(Prospect).ProcessEinLetter(large).RunAsync(Ct));
        await Assert.ThrowsAsync<ArgumentException>(() => Brex.Receipts.MatchAsync(new(Stream.Null, "no-extension"), null, Ct));
        Assert.Equal(0, Sandbox.RequestCount);
    }

    [Fact]
    public async Task AReferralRunsFromCreationToALateEinLetterOverSockets()
    {
        await using var server = LoopbackServer.Start(Sandbox);
        using var http = new HttpClient();
        BrexClient partner = Client(
            BrexCredential.ClientCredentials(Sandbox.OAuth.ClientId, Sandbox.OAuth.ClientSecret, [BrexScopes.Referrals]),
            options => (options.BaseAddress, options.Authority) = (server.BaseAddress, new Uri(server.BaseAddress, "/oauth2/default")),
            http);
        string referralId = null;
        int polls = 0;
        Sandbox.BeforeRequest = request =>
        {
            if (request.Path == $"/v1/referrals/{referralId}" && ++polls == 3)
            {
                Sandbox.ActivateReferral(referralId);
            }
        };
        Sandbox.Faults.Next(SandboxFault.DroppedReply(), when: request => request.Path.EndsWith("document_upload", StringComparison.Ordinal));

        ReferralOutcome outcome = await partner.Referrals.Refer(Prospect)
            .Then((referral, _) => Task.FromResult(referralId = referral.Id))
            .WaitUntilActive()
            .Upload(ReferralDocumentType.ArticlesOfIncorporation, Pdf)
            .ProcessEinLetter(Pdf)
            .RunAsync(Ct);
        Assert.Equal((ReferralStatus.Active, 3), (outcome.Referral.Status.Value, polls));
        Assert.Equal(outcome.DocumentIds, Sandbox.Uploads.Select(upload => upload.Id));
        Assert.Equal([false, true], Sandbox.Uploads.Select(upload => upload.IsProcessed));
        Assert.All(Sandbox.Uploads, upload => Assert.Equal(Bytes, upload.Content?.ToArray()));
    }

    [Fact]
    public async Task AFlowThatStopsHandsOverItsReferralToFollow()
    {
        var error = await Assert.ThrowsAsync<ReferralFlowException>(
            () => Partner.Referrals.Refer(Prospect).WaitUntilActive(TimeSpan.FromMinutes(2)).RunAsync(Ct));
        Sandbox.ActivateReferral(error.Progress.Referral.Id);
        Sandbox.Faults.Next(
            SandboxFault.DroppedReply(), when: request => request.Path.EndsWith("process_ein_document", StringComparison.Ordinal));
        error = await Assert.ThrowsAsync<ReferralFlowException>(
            () => Partner.Referrals.Follow(error.Progress.Referral.Id).ProcessEinLetter(Pdf).RunAsync(Ct));
        Assert.IsType<OutcomeUnknownException>(error.InnerException);
        Assert.Equal((1, 1), (error.Progress.DocumentIds.Count, Sandbox.Referrals.Count));
    }

    [Fact]
    public async Task AWaitOutlastsAnOutageAndEndsWhenTheReferralExpires()
    {
        Sandbox.ReferralLifetime = TimeSpan.FromMinutes(10);
        Sandbox.Faults.Next(SandboxFault.ServerError(), 10, request => request.Path.StartsWith("/v1/referrals/", StringComparison.Ordinal));
        var error = await Assert.ThrowsAsync<ReferralFlowException>(() => Partner.Referrals.Refer(Prospect).WaitUntilActive().RunAsync(Ct));
        Assert.Equal(ReferralStatus.Expired, error.Progress.Referral.Status);
        Assert.Equal(0, await Partner.Referrals.ListAsync(null, Ct).CountAsync(Ct));
    }

    [Fact]
    public Task ReferralsRefuseAUserToken() =>
        Assert.ThrowsAsync<VendorAuthorizationException>(() => Brex.Referrals.Refer(Prospect).RunAsync(Ct));

    private static bool IsUpload(SandboxRequest request) => request.Uri.Host != "api.brex.com";
}
