using Microsoft.Extensions.Time.Testing;

namespace Vendors.Sdk.Quickbase.Tests.Records;

/// <summary>The table of effects, over real sockets.</summary>
public class EffectTests : Projects
{
    private static readonly Dictionary<string, (SandboxFault Fault, bool Certain, bool Applies)> Faults = new()
    {
        ["429"] = (SandboxFault.TooManyRequests(TimeSpan.FromSeconds(2)), true, false),
        ["refused"] = (null, true, false),
        ["503"] = (SandboxFault.ServerError(), false, false),
        ["500 after applying"] = (SandboxFault.ServerErrorAfterApplying(), false, true),
        ["closed after applying"] = (SandboxFault.DroppedReply(), false, true),
        ["cut"] = (SandboxFault.CutBody(), false, true),
        ["stalled"] = (SandboxFault.StalledBody(), false, true),
    };

    public static MatrixTheoryData<OperationEffect, string> Cases => new(Enum.GetValues<OperationEffect>(), Faults.Keys);

    private static Task RunAsync(QuickbaseClient client, OperationEffect effect) => effect switch
    {
        OperationEffect.Read => client.Query("projects").GetPageAsync(0, Ct),
        OperationEffect.RepeatableWrite => client.Upsert("projects").MergeOn("name").Row(("name", "Alpha")).RunAsync(Ct),
        _ => client.Upsert("projects").Row(("status", "new")).RunAsync(Ct),
    };

    [Theory]
    [MemberData(nameof(Cases))]
    public async Task AFaultIsRetriedOnlyWhereThatIsSafe(OperationEffect effect, string name)
    {
        (SandboxFault fault, bool certain, bool applies) = Faults[name];
        await using var server = LoopbackServer.Start(Sandbox);
        List<RetryEvent> retries = [];
        QuickbaseOptions options = Options();
        options.BaseAddress = server.BaseAddress;
        options.OnRetry = retry =>
        {
            retries.Add(retry);
            server.AcceptConnections();
        };
        using var http = new HttpClient(new TimesOutStalls(Sandbox, Clock));
        var client = new QuickbaseClient(options, http);

        // An upsert of no rows reads the table's fields, so that the fault meets the call itself, on a new connection.
        await client.Upsert("projects").RunAsync(Ct);
        Sandbox.ClearRequests();
        if (fault is null)
        {
            server.RefuseConnections();
        }
        else
        {
            Sandbox.Faults.Next(fault);
        }

        Exception error = await Record.ExceptionAsync(() => RunAsync(client, effect));

        bool unknown = effect == OperationEffect.Write && !certain;
        Type told = name is "cut" or "stalled" ? typeof(WriteAppliedException) : typeof(OutcomeUnknownException);
        Assert.Equal(unknown ? told : null, error?.GetType());
        Assert.Equal(unknown ? 0 : 1, retries.Count);
        Assert.Equal(effect == OperationEffect.Read || (unknown && !applies) ? 0 : 1, Table.Count);
        Assert.Equal(name == "stalled", (unknown ? error.InnerException : retries[0].Cause) is VendorTimeoutException);
        Assert.Single(Sandbox.Requests.Select(request => request.BodyText).Distinct());
    }

    [Theory]
    [InlineData(OperationEffect.Read, 1)]
    [InlineData(OperationEffect.RepeatableWrite, 0)]
    [InlineData(OperationEffect.Write, 0)]
    public async Task AReadOnlyClientSendsOnlyReads(OperationEffect effect, int sent)
    {
        await using var server = LoopbackServer.Start(Sandbox);
        QuickbaseOptions options = Options();
        (options.BaseAddress, options.ReadOnly) = (server.BaseAddress, true);

        Exception error = await Record.ExceptionAsync(() => RunAsync(new QuickbaseClient(options), effect));

        Assert.Equal((sent, sent == 0), (Sandbox.RequestCount, error is ReadOnlyModeException));
    }

    [Fact]
    public async Task AWriteWithNoBodyIsNotResentByTheSocketHandler()
    {
        await using var server = LoopbackServer.Start(Sandbox);
        QuickbaseOptions options = Options();
        options.BaseAddress = server.BaseAddress;
        var client = new QuickbaseClient(options);
        await RunAsync(client, OperationEffect.Read);
        Sandbox.Faults.Next(SandboxFault.DroppedReply());

        await Assert.ThrowsAsync<OutcomeUnknownException>(
            () => client.SendAsync(new(HttpMethod.Get, $"/v1/fields?tableId={TableId}", OperationEffect.Write), null, Ct));
        Assert.Equal(2, Sandbox.RequestCount);
    }

    [Theory]
    [InlineData(true, 0)]
    [InlineData(false, 20)]
    public async Task SeparateClientsOfOneTokenShareItsQuota(bool throttled, int refusals)
    {
        var clock = new FakeTimeProvider();
        var strict = new QuickbaseSandbox(clock) { Jitter = TimeSpan.FromMilliseconds(400) };
        strict.AddTable("Projects", TableId);
        Task[] calls = [.. Enumerable.Range(0, 120).Select(_ => new QuickbaseClient(
            new QuickbaseOptions
            {
                Realm = "acme",
                Credential = QuickbaseCredential.UserToken(strict.UserToken),
                TimeProvider = clock,
                Throttles = throttled ? null : ThrottleProvider.None,
                Retry = new() { MaxRetries = 0 },
            },
            strict.CreateHttpClient()).Query(TableId).CountAsync(Ct))];

        // The clock creeps while the first hundred travel, so that none is late for want of a thread.
        Task all = Task.WhenAll(calls);
        while (!all.IsCompleted)
        {
            Ct.ThrowIfCancellationRequested();
            clock.Advance(TimeSpan.FromMilliseconds(strict.RequestCount < 100 && clock.GetUtcNow() - clock.Start > TimeSpan.FromSeconds(1) ? 0 : 5));
            await Task.Yield();
        }

        Assert.Equal((120, refusals, refusals), (strict.RequestCount, strict.RateLimitedCount, calls.Count(call => call.IsFaulted)));
    }

    /// <summary>Once a stalled reply has begun, moves the clock past the timeout.</summary>
    private sealed class TimesOutStalls(VendorSandbox sandbox, FakeTimeProvider clock)
        : DelegatingHandler(new SocketsHttpHandler { PooledConnectionLifetime = TimeSpan.Zero })
    {
        protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
        {
            HttpResponseMessage response = await base.SendAsync(request, cancellationToken);
            if (sandbox.Requests[^1].Fault == SandboxFault.StalledBody())
            {
                _ = Task.Run(() => clock.Advance(TimeSpan.FromSeconds(101)), CancellationToken.None);
            }

            return response;
        }
    }
}
