using System.Net;
using System.Threading.Channels;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Core.Tests;

public sealed class ConcurrencyLimitTests : IDisposable
{
    private static readonly Operation Get = new("Get", HttpMethod.Get, "/{name}", OperationEffect.Read);

    private readonly HeldReplies _server = new();
    private readonly MemoryThrottleProvider _throttles = new();

    public void Dispose() => _server.Dispose();

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public async Task CallsBeyondTheLimitWaitAndGoInOrder(int limit)
    {
        Task[] calls = [.. Enumerable.Range(0, 6).Select(number => SendAsync($"{number}", limit: limit))];

        Assert.Equal(limit, _server.Arrivals.Reader.Count);
        var held = new Queue<Arrival>();
        for (int number = 0; number < 6; number++)
        {
            held.Enqueue(await NextAsync($"/{number}"));
            if (held.Count == limit)
            {
                held.Dequeue().Answer(HttpStatusCode.OK);
            }
        }

        held.ToList().ForEach(arrival => arrival.Answer(HttpStatusCode.OK));
        await Task.WhenAll(calls);
    }

    [Fact]
    public async Task ACancelledWaiterAndAFailedCallGiveUpTheirPlaces()
    {
        using var impatient = new CancellationTokenSource();
        Task failing = SendAsync("failing");
        Task cancelled = Connect("key", 1, _throttles).SendAsync(new ApiRequest(Get, "cancelled"), null, impatient.Token);
        Task last = SendAsync("last");

        await impatient.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => cancelled);
        (await NextAsync("/failing")).Answer(HttpStatusCode.NotFound);
        await Assert.ThrowsAsync<VendorNotFoundException>(() => failing);
        (await NextAsync("/last")).Answer(HttpStatusCode.OK);
        await last;
    }

    [Fact]
    public async Task AnotherKeyAndAnUnthrottledClientDoNotWait()
    {
        Task[] calls =
        [
            SendAsync("a"),
            SendAsync("b", key: "other"),
            SendAsync("c", throttles: ThrottleProvider.None),
            SendAsync("d", throttles: ThrottleProvider.None),
        ];

        Assert.Equal(4, _server.Arrivals.Reader.Count);
        foreach (string path in (string[])["/a", "/b", "/c", "/d"])
        {
            (await NextAsync(path)).Answer(HttpStatusCode.OK);
        }

        await Task.WhenAll(calls);
    }

    private Task SendAsync(string name, string key = "key", int limit = 1, ThrottleProvider throttles = null) =>
        Connect(key, limit, throttles ?? _throttles).SendAsync(new ApiRequest(Get, name), null, Ct);

    private VendorPipeline Connect(string key, int limit, ThrottleProvider throttles) =>
        new(new LimitedProfile(new ConcurrencyLimit("test", limit, key)), new PlainOptions { Throttles = throttles }, new(_server, false));

    private async Task<Arrival> NextAsync(string path)
    {
        Arrival arrival = await _server.Arrivals.Reader.ReadAsync(Ct);
        Assert.Equal(path, arrival.Path);
        return arrival;
    }

    private sealed record Arrival(string Path, TaskCompletionSource<HttpResponseMessage> Reply)
    {
        public void Answer(HttpStatusCode status) => Reply.SetResult(new HttpResponseMessage(status));
    }

    private sealed class HeldReplies : HttpMessageHandler
    {
        public Channel<Arrival> Arrivals { get; } = Channel.CreateUnbounded<Arrival>();

        protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
        {
            var arrival = new Arrival(request.RequestUri.AbsolutePath, new());
            Arrivals.Writer.TryWrite(arrival);
            return arrival.Reply.Task;
        }
    }

    private sealed class PlainOptions : VendorOptions
    {
        protected override void Validate(ICollection<string> problems)
        {
        }

        protected override void Bind(SettingsReader settings)
        {
        }
    }

    private sealed class LimitedProfile(ConcurrencyLimit limit) : VendorProfile("Acme", new Uri("https://api.acme.example"))
    {
        public override ValueTask PrepareAsync(Attempt attempt, CancellationToken cancellationToken)
        {
            attempt.ConcurrencyLimit = limit;
            return default;
        }

        public override ErrorReport ReadError(ApiReply reply) => reply.IsSuccess ? null : ErrorReport.ForStatus(reply.StatusCode);
    }
}
