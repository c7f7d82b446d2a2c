using System.Net;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Core.Tests;

/// <summary>A pipeline whose profile, throttle and server are all the test's own, for what Acme's cannot show.</summary>
internal sealed class Bare : HttpMessageHandler
{
    public static readonly Operation Read = new("Read", HttpMethod.Get, "/things", OperationEffect.Read);
    public static readonly Operation Write = new("Write", HttpMethod.Post, "/things", OperationEffect.Write);
    public static readonly Quota Quota = new("bare", new RateLimit(5, TimeSpan.FromSeconds(10)));

    public Bare() => Options = new AcmeOptions { Token = "unused", TimeProvider = Clock, Throttles = Throttle };

    public SkippingClock Clock { get; } = new();

    public WatchedThrottle Throttle { get; } = new();

    public AcmeOptions Options { get; }

    public List<HttpRequestMessage> Seen { get; } = [];

    public Func<HttpRequestMessage, Task<HttpResponseMessage>> Answer { get; set; } = _ => Reply(200);

    public Func<Attempt, Task> Prepare { get; set; } = _ => Task.CompletedTask;

    public Func<Task<bool>> Renew { get; set; } = () => Task.FromResult(false);

    public Func<ErrorReport, ErrorReport> Report { get; set; } = report => report;

    public static Task<HttpResponseMessage> Reply(int status, string body = "{}", params (string, string)[] headers) =>
        Task.FromResult(Script.Reply(status, body, headers)());

    public static Task<HttpResponseMessage> Reply(int status, HttpContent content) =>
        Task.FromResult(new HttpResponseMessage((HttpStatusCode)status) { Content = content });

    public VendorPipeline Connect() => new(new Profile(this), Options, new HttpClient(this, disposeHandler: false));

    public Task CallAsync(Operation operation, RequestOptions options = null) => Connect().SendAsync(new ApiRequest(operation), options, Ct);

    protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
    {
        Seen.Add(request);
        return Answer(request);
    }

    private sealed class Profile(Bare test) : VendorProfile("Bare", new Uri("http://127.0.0.1:1"))
    {
        public override string IdempotencyHeader => "Idempotency-Key";

        public override ValueTask PrepareAsync(Attempt attempt, CancellationToken cancellationToken)
        {
            attempt.Quota = Quota;
            return new(test.Prepare(attempt));
        }

        public override ErrorReport ReadError(ApiReply reply) => reply.IsSuccess ? null : test.Report(ErrorReport.ForStatus(reply.StatusCode));

        public override ValueTask<bool> RenewCredentialAsync(Attempt refused, CancellationToken cancellationToken) => new(test.Renew());
    }
}

/// <summary>Lets everything through, and notes what was asked of it.</summary>
internal sealed class WatchedThrottle : ThrottleProvider, IThrottleSlotOwner
{
    public int Taken { get; private set; }

    public HashSet<long> Released { get; } = [];

    public List<TimeSpan> Pauses { get; } = [];

    /// <summary>Stands for the wait in the queue.</summary>
    public Func<Task> Wait { get; set; } = () => Task.CompletedTask;

    public override async ValueTask<ThrottleSlot> AcquireAsync(Quota quota, TimeProvider timeProvider, CancellationToken cancellationToken)
    {
        await Wait();
        Taken++;
        return new ThrottleSlot(this, Taken);
    }

    public override ValueTask PauseAsync(Quota quota, TimeSpan duration, TimeProvider timeProvider, CancellationToken cancellationToken)
    {
        Pauses.Add(duration);
        return default;
    }

    public void Release(long ticket) => Released.Add(ticket);
}
