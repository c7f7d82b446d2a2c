using System.Net;
using RichardSzalay.MockHttp;

namespace Vendors.Sdk.Quickbase.Tests;

public class RefusalTests
{
    private readonly List<string> _requests = [];

    [Fact]
    public async Task ASolutionCallAnswered207ThrowsTheErrorThatItStandsFor()
    {
        using var server = new MockHttpMessageHandler();
        server.When("*").Respond(
            HttpStatusCode.MultiStatus, [new("X-QBL-ORIGINAL-STATUS", "400")], "application/json", """{"message":"Bad QBL"}""");
        QuickbaseClient qb = Wire.Client(server.ToHttpClient());

        var error = await Assert.ThrowsAsync<VendorValidationException>(() => qb.Solutions.CreateAsync("a: b", cancellationToken: Ct));

        Assert.Contains("Bad QBL", error.Message, StringComparison.Ordinal);
        await Assert.ThrowsAsync<VendorValidationException>(() => qb.Solutions.ExportAsync("s", cancellationToken: Ct));
        await Assert.ThrowsAnyAsync<VendorException>(() => Answering("207 {}").Solutions.UpdateAsync("s", "a: b", cancellationToken: Ct));
    }

    [Fact]
    public async Task AHiddenFieldIsAskedForTwiceAtMost()
    {
        QuickbaseClient qb = Answering("500 {}");

        await Assert.ThrowsAsync<VendorServerException>(() => qb.Fields.GetAsync("projects", 6, cancellationToken: Ct));

        Assert.Equal(2, _requests.Count);
    }

    [Fact]
    public async Task WhatBreaksAPublishedLimitIsNotSent()
    {
        QuickbaseClient qb = Answering("""{"id":"a"}""");
        QuickbaseAppBuilder app = Enumerable.Range(1, 10).Aggregate(qb.Apps.Define("App"), (built, n) => built.Variable($"v{n}", ""));

        await Assert.ThrowsAsync<ArgumentException>(() => app.Variable("v11", "").RunAsync(Ct));
        await Assert.ThrowsAsync<ArgumentException>(
            () => qb.Groups.AddMembersAsync(1, [.. Enumerable.Repeat("1.a", 1001)], cancellationToken: Ct));
        await Assert.ThrowsAsync<ArgumentException>(
            () => qb.Trustees.AddAsync(Wire.AppId, [new() { Id = "1.a", Type = TrusteeType.User }], cancellationToken: Ct));

        Assert.Empty(_requests);
        await app.RunAsync(Ct);
    }

    [Fact]
    public async Task AnEmptyListOfEmailsMatchesNoUser()
    {
        QuickbaseClient qb = Answering("""{"users":[{"hashId":"1.a"}]}""");

        Assert.Empty(await qb.Users.ListAsync(new() { Emails = [] }, cancellationToken: Ct).ToListAsync(Ct));
    }

    private QuickbaseClient Answering(string reply) => Wire.Client(Wire.Scripted(_requests, reply));
}
