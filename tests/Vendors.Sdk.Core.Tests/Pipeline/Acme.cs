using System.Net;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Core.Tests;

/// <summary>The smallest vendor: a token, a quota and an error reader.</summary>
public sealed class AcmeOptions : VendorOptions
{
    public string Token { get; set; }

    protected override void Validate(ICollection<string> problems)
    {
        if (Token is null)
        {
            problems.Add("Token is missing.");
        }
    }

    protected override void Bind(SettingsReader settings) => Token = settings.GetString("Token") ?? Token;
}

public sealed class AcmeClient(AcmeOptions options, HttpClient http) : VendorClient(Connect(ClientOptions.Freeze(options), http))
{
    public VendorPipeline Wire => Pipeline;

    public Task<RawResponse> CallAsync(OperationEffect effect, RequestOptions options = null, CancellationToken? token = null) =>
        SendAsync(new RawRequest(HttpMethod.Post, "/things", effect) { Body = "{}" }, options, token ?? Ct);

    private static VendorPipeline Connect(AcmeOptions options, HttpClient http) => new(new Profile(options), options, http);

    private sealed class Profile(AcmeOptions options) : VendorProfile("Acme", options.BaseAddress ?? new Uri("http://127.0.0.1:1"))
    {
        private readonly Quota _quota = new("acme", options.RateLimit ?? new RateLimit(1000, TimeSpan.FromSeconds(60)), options.Token);

        public override string RequestIdHeader => "X-Request-Id";

        public override string IdempotencyHeader => "Idempotency-Key";

        public override ValueTask PrepareAsync(Attempt attempt, CancellationToken cancellationToken)
        {
            attempt.Quota = _quota;
            attempt.Authorize("Bearer", options.Token);
            return default;
        }

        public override ErrorReport ReadError(ApiReply reply) => reply.IsSuccess ? null : ErrorReport.ForStatus(reply.StatusCode) with
        {
            Reason = ErrorBody.Parse(reply).Member("message").Text(),
            Code = ErrorBody.Parse(reply).Member("code").Text(),
            RenewCredential = reply.StatusCode == HttpStatusCode.Unauthorized,
        };

        public override ValueTask<bool> RenewCredentialAsync(Attempt refused, CancellationToken cancellationToken) => new(true);
    }
}

/// <summary>Answers with each step in turn, and with the last one from then on.</summary>
internal sealed class Script(params Func<HttpResponseMessage>[] steps) : HttpMessageHandler
{
    public const string Token = "s3cret/token+value";

    public SkippingClock Clock { get; } = new();

    public List<(HttpRequestMessage Message, byte[] Body, DateTimeOffset At)> Seen { get; } = [];

    public static Func<HttpResponseMessage> Reply(int status, string body = "{}", params (string Name, string Value)[] headers) => () =>
    {
        var reply = new HttpResponseMessage((HttpStatusCode)status) { Content = new StringContent(body) };
        Array.ForEach(headers, header => reply.Headers.TryAddWithoutValidation(header.Name, header.Value));
        return reply;
    };

    public static Func<HttpResponseMessage> Fail(HttpRequestError error) => () => throw new HttpRequestException(error, "broken");

    public AcmeClient Client(Action<AcmeOptions> configure = null)
    {
        var options = new AcmeOptions { Token = Token, TimeProvider = Clock };
        configure?.Invoke(options);
        return new AcmeClient(options, new HttpClient(this));
    }

    protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
    {
        using var body = new MemoryStream();
        await (request.Content?.CopyToAsync(body, cancellationToken) ?? Task.CompletedTask);
        Seen.Add((request, body.ToArray(), Clock.GetUtcNow()));
        return steps[Math.Min(Seen.Count, steps.Length) - 1]();
    }
}
