using System.Text.Json;
using RichardSzalay.MockHttp;

namespace Vendors.Sdk.Quickbase.Tests;

public class AdminTests
{
    private static readonly AuditRequest Day = new() { Date = new DateOnly(2026, 3, 1) };
    private readonly List<string> _sent = [];

    [Fact]
    public async Task AnAuditIsPolledUntilReadyAndThenPaged()
    {
        const string Waiting = """202 {"queryId":"q"}""";
        QuickbaseClient qb = Answering(
            Waiting, Waiting, """{"queryId":"q","events":[{"id":"1"}],"nextToken":"n"}""", Waiting, """{"queryId":"q","events":[{"id":"2"}]}""");

        List<Page<AuditEvent>> pages = await qb.Audit.ListAsync(Day, cancellationToken: Ct).AsPages(null, Ct).ToListAsync(Ct);

        const string Start = """/v1/audit {"date":"2026-03-01","numRows":50000""";
        Assert.Equal(["1", "2"], pages.SelectMany(page => page.Items).Select(entry => entry.Id));
        Assert.NotNull(pages[0].ResumeToken);
        Assert.Equal([Start + "}", Start + ""","queryId":"q"}""", Start + ""","queryId":"q","nextToken":"n"}"""], _sent.Distinct());
    }

    [Fact]
    public async Task AnAuditThatIsNeverReadyTimesOut() => await Assert.ThrowsAsync<VendorTimeoutException>(
        async () => await Answering("""202 {"queryId":"q"}""").Audit.ListAsync(Day, cancellationToken: Ct).ToListAsync(Ct));

    [Fact]
    public async Task AuditAndAnalyticsHaveQuotasOfTheirOwn()
    {
        var clock = new SkippingClock();
        QuickbaseClient qb = Wire.Client(Wire.Scripted(_sent, """{"id":"a","data":{"eventsSummaries":{"results":[]}}}"""), options =>
            (options.TimeProvider, options.RateLimit, options.AnalyticsRateLimit) = (clock, new(1, TimeSpan.FromSeconds(90)), new(1, TimeSpan.FromSeconds(30))));
        var summary = new EventSummaryRequest { Start = clock.Start, End = clock.Start, GroupBy = AnalyticsSubject.App };
        async Task<double> SecondsAfterAsync<T>(Paged<T> listing, int times)
        {
            for (int i = 0; i < times; i++)
            {
                await listing.ToListAsync(Ct);
            }

            return (clock.GetUtcNow() - clock.Start).TotalSeconds;
        }

        await qb.Apps.GetAsync(Wire.AppId, cancellationToken: Ct);
        Assert.Equal(0, await SecondsAfterAsync(qb.Analytics.ListEventSummariesAsync(summary, cancellationToken: Ct), 1));
        Assert.Equal(0, await SecondsAfterAsync(qb.Audit.ListAsync(Day, cancellationToken: Ct), 10));
        Assert.InRange(await SecondsAfterAsync(qb.Audit.ListAsync(Day, cancellationToken: Ct), 1), 10, 20);
        Assert.InRange(await SecondsAfterAsync(qb.Analytics.ListEventSummariesAsync(summary, cancellationToken: Ct), 1), 30, 60);
    }

    [Fact]
    public async Task UsersArePagedByATokenInTheBody()
    {
        QuickbaseClient qb = Answering(
            """{"users":[{"hashId":"1.a"}],"metadata":{"nextPageToken":"t"}}""", """{"users":[{"hashId":"2.b"}],"metadata":{"nextPageToken":""}}""");

        List<AccountUser> users = await qb.Users.ListAsync(new() { AppIds = ["b1"] }, accountId: 9, cancellationToken: Ct).ToListAsync(Ct);

        Assert.Equal(["1.a", "2.b"], users.Select(user => user.Id));
        Assert.Equal("""/v1/users?accountId=9 {"appIds":["b1"],"nextPageToken":"t"}""", _sent[1]);
    }

    [Fact]
    public async Task EventSummariesArePagedByANestedToken()
    {
        QuickbaseClient qb = Answering(
            """{"data":{"eventsSummaries":{"results":[{"id":"a"}],"metadata":{"nextToken":"t"}}}}""", """{"data":{"eventsSummaries":{"results":[{"id":"b"}]}}}""");
        var request = new EventSummaryRequest { Start = DateTimeOffset.UnixEpoch, End = DateTimeOffset.UnixEpoch.AddDays(1), GroupBy = AnalyticsSubject.User };

        Assert.Equal(2, await qb.Analytics.ListEventSummariesAsync(request, cancellationToken: Ct).CountAsync(Ct));
        Assert.EndsWith("""{"start":"1970-01-01T00:00:00Z","end":"1970-01-02T00:00:00Z","groupBy":"user","nextToken":"t"}""", _sent[1], StringComparison.Ordinal);
    }

    [Fact]
    public async Task OffsetListingsGoOnPastAShortPage()
    {
        using var server = new MockHttpMessageHandler();
        server.When("*").Respond(request =>
        {
            string skip = System.Web.HttpUtility.ParseQueryString(request.RequestUri.Query)["skip"] ?? "0";
            int[] ids = [.. Enumerable.Range(1, 8).Skip(JsonSerializer.Deserialize<int>(skip)).Take(3)];
            object body = request.RequestUri.AbsolutePath == "/v1/fields/usage"
                ? ids.Select(id => new { field = new { id } })
                : new { relationships = ids.Select(id => new { id }), metadata = new { totalRelationships = 8 } };
            return new HttpResponseMessage { Content = new StringContent(JsonSerializer.Serialize(body)) };
        });
        QuickbaseClient qb = Wire.Client(server.ToHttpClient());
        long[] all = [1, 2, 3, 4, 5, 6, 7, 8];

        Assert.Equal(all, await qb.Fields.ListUsageAsync("projects", cancellationToken: Ct).Select(usage => usage.Field.Id).ToArrayAsync(Ct));
        Assert.Equal(all, await qb.Relationships.ListAsync("tasks", cancellationToken: Ct).Select(link => link.Id).ToArrayAsync(Ct));
    }

    [Fact]
    public async Task AnIgnoredOffsetDoesNotLoopForEver() => await Assert.ThrowsAsync<VendorProtocolException>(
        async () => await Answering("""[{"field":{"id":1}},{"field":{"id":2}}]""").Fields.ListUsageAsync("projects", cancellationToken: Ct).ToListAsync(Ct));

    [Fact]
    public async Task ARefusedMemberThrowsUnlessPartialResultsAreAllowed()
    {
        QuickbaseClient qb = Answering("""{"success":["1.a","3.c"],"failure":["2.b"]}""");
        string[] users = ["1.a", "2.b", "3.c"];

        var error = await Assert.ThrowsAsync<PartialFailureException>(() => qb.Groups.RemoveMembersAsync(1011, users, cancellationToken: Ct));
        MembershipResult result = await qb.Users.DenyAsync(users, options: new() { AllowPartial = true }, cancellationToken: Ct);

        Assert.Equal((1, 2, "Groups.RemoveMembers"), (Assert.Single(error.Failures).Index, error.SavedCount, error.Operation));
        Assert.Equal(["2.b"], result.Failed);
    }

    [Fact]
    public async Task ARefusedTrusteeIsToldApartByRole()
    {
        QuickbaseClient qb = Answering(
            """207 {"success":[{"id":"1.a","roleId":10}],"failure":[{"error":"No such role","trustee":{"id":"1.a","roleId":99}},{"error":"Odd"}]}""");
        var trustee = new Trustee { Id = "1.a", Type = TrusteeType.User, RoleId = 99 };

        var error = await Assert.ThrowsAsync<PartialFailureException>(
            () => qb.Trustees.AddAsync(Wire.AppId, [trustee, trustee with { RoleId = 10 }], cancellationToken: Ct));

        Assert.Equal([(-1, "Odd"), (0, "No such role")], error.Failures.Select(failure => (failure.Index, failure.Messages[0])));
    }

    [Fact]
    public Task A207ThatNamesNoFailureIsNoSuccess() => Assert.ThrowsAsync<OutcomeUnknownException>(
        () => Answering("207 {}").Trustees.RemoveAsync(
            Wire.AppId, [new() { Id = "1.a", Type = TrusteeType.User, RoleId = 10 }], cancellationToken: Ct));

    [Fact]
    public async Task AliasesReachBodiesAndQueries()
    {
        QuickbaseClient qb = Answering("{}");
        var after = new DateTimeOffset(2026, 3, 4, 7, 0, 0, 999, TimeSpan.FromHours(2));

        await qb.Changes.GetAsync("projects", after, new() { Fields = ["budget"] }, cancellationToken: Ct);
        await qb.Solutions.PreviewFromRecordAsync("s1", "projects", 4, "brief", cancellationToken: Ct);

        Assert.Equal(
            [
                """/v1/records/modifiedSince {"from":"bqw3ryzab","after":"2026-03-04T05:00:00Z","fieldList":[7],"includeDetails":true}""",
                "/v1/solutions/s1/changeset/fromrecord?tableId=bqw3ryzab&recordId=4&fieldId=14",
            ],
            _sent);
    }

    [Fact]
    public async Task ANewUserTokenStaysOutOfToString()
    {
        UserTokenInfo clone = await Answering("""{"id":5,"token":"hunter2"}""").UserTokens.CloneAsync(new() { Name = "Copy" }, cancellationToken: Ct);

        Assert.Equal("hunter2", clone.Token);
        Assert.DoesNotContain("hunter2", clone.ToString(), StringComparison.Ordinal);
    }

    private QuickbaseClient Answering(params string[] replies) => Wire.Client(Wire.Scripted(_sent, replies));
}
