using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Time.Testing;

namespace Vendors.Sdk.AspNetCore.Tests;

public sealed class WebhookEndpointTests : IAsyncLifetime
{
    private readonly FakeTimeProvider _clock = new();
    private readonly HttpClient _http = new();
    private readonly List<string> _handled = [];
    private Func<HttpContext, Task> _work = _ => Task.CompletedTask;
    private int _answer = 200;
    private WebhookIdStore _store;
    private WebApplication _app;

    public async ValueTask InitializeAsync()
    {
        _store = new MemoryWebhookIdStore(_clock);
        WebApplicationBuilder builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Services.AddScoped(_ => _store);
        _app = builder.Build();
        var receiver = new NoteReceiver(new() { Secrets = ["secret"], TimeProvider = _clock, MaxBodyBytes = 100 });
        _app.MapWebhook("/hooks/{tenant}", receiver, async (delivery, context) =>
        {
            await _work(context);
            _handled.Add(delivery.Event);
        });
        _app.MapWebhook("/result", receiver, async (delivery, _) => Results.StatusCode(await AnswerAsync(delivery)));
        _app.MapWebhook("/typed", _ => receiver, async (delivery, _) => TypedResults.StatusCode(await AnswerAsync(delivery)));
        Func<WebhookDelivery<string>, HttpContext, Task> plain = (delivery, _) => TypedAnswerAsync(delivery);
        _app.MapWebhook("/plain", receiver, plain);
        _app.MapWebhook(
            "/shared", receiver, (delivery, _) => AnswerAsync(delivery), new() { Tenant = context => context.Request.Query["t"] });
        await _app.StartAsync(Ct);
        _http.BaseAddress = new Uri(_app.Urls.Single());
    }

    public async ValueTask DisposeAsync()
    {
        _http.Dispose();
        await _app.DisposeAsync();
    }

    [Fact]
    public async Task ARepeatIsAcknowledgedButNotHandled()
    {
        Assert.Equal(HttpStatusCode.OK, await PostAsync(Signed()));
        Assert.Equal(HttpStatusCode.OK, await PostAsync(Signed(), "/HOOKS/a/"));
        Assert.Equal(["hello"], _handled);
    }

    [Fact]
    public async Task EachTenantGetsAMessageThatIsSentToBoth()
    {
        await PostAsync(Signed(), "/hooks/a");
        await PostAsync(Signed(), "/hooks/b");
        Assert.Equal(2, _handled.Count);
    }

    [Fact]
    public async Task WebhooksWithoutAnIdAreAllHandled()
    {
        var request = new WebhookRequest([new("Secret", "secret")], "\"a\""u8.ToArray());
        await PostAsync(request);
        await PostAsync(request);
        Assert.Equal(["a", "a"], _handled);
    }

    [Fact]
    public async Task RefusalsHaveTheirStatusAndDoNotUseUpTheId()
    {
        Assert.Equal(HttpStatusCode.Unauthorized, await PostAsync(NoteReceiver.Sign("wrong", "m1", _clock.GetUtcNow())));
        Assert.Equal(HttpStatusCode.Unauthorized, await PostAsync(NoteReceiver.Sign("secret", "m1", _clock.GetUtcNow().AddHours(-1))));
        Assert.Equal(HttpStatusCode.BadRequest, await PostAsync(Signed("{")));
        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, await PostAsync(Signed(new string('1', 101))));
        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, await PostAsync(Signed(new string('1', 101)), chunked: true));
        Assert.Empty(_handled);
        Assert.Equal(HttpStatusCode.OK, await PostAsync(Signed($"\"{new string('a', 98)}\""), chunked: true));
        Assert.Single(_handled);
    }

    [Fact]
    public async Task ADeliveryWhoseHandlerFailedIsAcceptedAgain()
    {
        _work = _ => throw new InvalidOperationException("The database is down.");
        Assert.Equal(HttpStatusCode.InternalServerError, await PostAsync(Signed()));
        _work = context => Task.FromResult(context.Response.StatusCode = 503);
        Assert.Equal(HttpStatusCode.ServiceUnavailable, await PostAsync(Signed()));
        _handled.Clear();
        _work = _ => Task.CompletedTask;
        Assert.Equal(HttpStatusCode.OK, await PostAsync(Signed()));
        Assert.Single(_handled);
    }

    [Fact]
    public async Task ARepeatIsNotAcknowledgedWhileTheFirstAttemptMayStillFail()
    {
        TaskCompletionSource entered = new(), finish = new();
        _work = _ =>
        {
            entered.SetResult();
            return finish.Task;
        };
        Task<HttpStatusCode> first = PostAsync(Signed());
        await entered.Task;
        Assert.Equal(HttpStatusCode.Conflict, await PostAsync(Signed()));
        finish.SetResult();
        Assert.Equal(HttpStatusCode.OK, await first);
    }

    [Fact]
    public async Task FinishedWorkIsAcknowledgedEvenIfTheStoreThenFails()
    {
        _store = new ForgetfulStore();
        Assert.Equal(HttpStatusCode.OK, await PostAsync(Signed()));
        await PostAsync(Signed());
        Assert.Equal(2, _handled.Count);
    }

    [Theory]
    [InlineData("/result")]
    [InlineData("/typed")]
    [InlineData("/plain")]
    public async Task AHandlersResultIsTheAnswerAndOnlyASuccessIsRemembered(string path)
    {
        _answer = 503;
        Assert.Equal(HttpStatusCode.ServiceUnavailable, await PostAsync(Signed(), path));
        _answer = 202;
        Assert.Equal(HttpStatusCode.Accepted, await PostAsync(Signed(), path));
        Assert.Equal(HttpStatusCode.OK, await PostAsync(Signed(), path));
        Assert.Equal(2, _handled.Count);
    }

    [Fact]
    public async Task TenantsOnOnePathAreKeptApart()
    {
        foreach (string tenant in (string[])["a", "A", "a"])
        {
            await PostAsync(Signed(), $"/shared?t={tenant}");
        }

        Assert.Equal(2, _handled.Count);
    }

    private Task<int> AnswerAsync(WebhookDelivery<string> delivery)
    {
        _handled.Add(delivery.Event);
        return Task.FromResult(_answer);
    }

    private async Task<StatusCodeHttpResult> TypedAnswerAsync(WebhookDelivery<string> delivery) =>
        TypedResults.StatusCode(await AnswerAsync(delivery));

    private WebhookRequest Signed(string body = "\"hello\"") => NoteReceiver.Sign("secret", "m1", _clock.GetUtcNow(), body);

    private async Task<HttpStatusCode> PostAsync(WebhookRequest webhook, string path = "/hooks/a", bool chunked = false)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, path) { Content = new ReadOnlyMemoryContent(webhook.Body) };
        request.Headers.TransferEncodingChunked = chunked;
        foreach ((string name, string value) in webhook.Headers)
        {
            request.Headers.Add(name, value);
        }

        using HttpResponseMessage response = await _http.SendAsync(request, Ct);
        return response.StatusCode;
    }

    private sealed class ForgetfulStore : WebhookIdStore
    {
        public override ValueTask<WebhookClaim> ClaimAsync(string key, string holder, TimeSpan lease, CancellationToken cancellationToken) =>
            new(WebhookClaim.Acquired);

        public override ValueTask CompleteAsync(string key, TimeSpan retention, CancellationToken cancellationToken) => throw new IOException();

        public override ValueTask ReleaseAsync(string key, string holder, CancellationToken cancellationToken) => throw new IOException();
    }
}
