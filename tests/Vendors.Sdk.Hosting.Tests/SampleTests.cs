using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net;
using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.Configuration;
using OpenTelemetry;
using OpenTelemetry.Metrics;
using OpenTelemetry.Trace;
using Vendors.Sdk.Samples.Hosting;

namespace Vendors.Sdk.Hosting.Tests;

/// <summary>Drives the sample service over sockets. It reaches its vendors over sockets too.</summary>
public sealed class SampleTests : IAsyncLifetime
{
    private readonly Sandboxes _sandboxes = new();
    private readonly ConcurrentQueue<Activity> _spans = [];
    private readonly List<Metric> _metrics = [];
    private WebApplication _app;
    private HttpClient _http;

    public async ValueTask InitializeAsync()
    {
        WebApplicationBuilder builder = Web.CreateBuilder();
        builder.Configuration.AddInMemoryCollection(_sandboxes.Settings);
        builder.Configuration["Brex:Retry:BaseDelay"] = "00:00:00.001";
        builder.Services.ConfigureOpenTelemetryTracerProvider(tracing => tracing.AddProcessor(new Collector(_spans)));
        builder.Services.ConfigureOpenTelemetryMeterProvider(metrics => metrics.AddInMemoryExporter(_metrics));
        _app = Service.Build(builder);
        _http = await _app.ServeAsync();
    }

    public async ValueTask DisposeAsync()
    {
        _http.Dispose();
        await _app.DisposeAsync();
        await _sandboxes.DisposeAsync();
    }

    [Fact]
    public async Task EachTenantSeesItsOwnRowsAndDescribesItsTableOnce()
    {
        for (int round = 0; round < 3; round++)
        {
            Assert.Equal((200, """["Roof of the mill"]"""), await GetAsync("/tenants/acme/projects?name=Roof"));
            Assert.Equal((200, """["Roof garden"]"""), await GetAsync("/tenants/globex/projects?name=Roof"));
        }

        Assert.Single(_sandboxes.Acme.Requests, request => request.Path == "/v1/fields");
        Assert.Single(_sandboxes.Globex.Requests, request => request.Path == "/v1/fields");
        Assert.Equal(404, (await GetAsync("/tenants/initech/projects?name=Roof")).Status);
    }

    [Fact]
    public async Task ABraceInASearchIsABadRequest()
    {
        (int status, string body) = await GetAsync("/tenants/acme/projects?name=a}b");

        Assert.Equal((400, "input_refused"), (status, JsonElement.Parse(body).GetProperty("code").GetString()));
    }

    [Fact]
    public async Task ARevokedTokenIsAnOutageUntilTheNewOneIsLoaded()
    {
        Assert.Equal(200, (await GetAsync("/expenses")).Status);

        _sandboxes.Brex.UserToken = "bxt_rotated";
        (int status, string body) = await GetAsync("/expenses");
        Assert.Equal((502, "Signing in to the service failed."), (status, JsonElement.Parse(body).GetProperty("detail").GetString()));
        Assert.Equal((503, "Unhealthy"), await GetAsync("/health"));

        Reload("Brex:UserToken", "bxt_rotated");
        Assert.Equal(200, (await GetAsync("/expenses")).Status);
        Assert.Equal((200, "Healthy"), await GetAsync("/health"));
    }

    [Fact]
    public async Task AWebhookIsHandledOnceAndFollowsItsSecret()
    {
        SandboxWebhook first = Payment(_sandboxes.Brex, "dptx_1");
        using var successor = new BrexSandbox();
        SandboxWebhook second = Payment(successor, "dptx_2");

        Assert.Equal(HttpStatusCode.OK, await DeliverAsync(first));
        Assert.Equal(HttpStatusCode.OK, await DeliverAsync(first));
        Assert.Equal(HttpStatusCode.Unauthorized, await DeliverAsync(second));
        Reload("Brex:WebhookSecret", successor.WebhookSecret);
        Assert.Equal(HttpStatusCode.OK, await DeliverAsync(second));

        Assert.Equal((200, """["dptx_1","dptx_2"]"""), await GetAsync("/payments"));
    }

    [Fact]
    public async Task OurSpanIsInternalBetweenTheServersAndOneForEachAttempt()
    {
        _sandboxes.Brex.Faults.Next(SandboxFault.ServerError());
        _sandboxes.Brex.UserToken = "bxt_rotated";
        using Activity trace = new Activity("test").Start();
        trace.ActivityTraceFlags = ActivityTraceFlags.Recorded;

        await GetAsync("/expenses");

        Activity call = Assert.Single(_spans, span => span.TraceId == trace.TraceId && span.Source.Name == "Vendors.Sdk");
        Assert.Equal(("Brex Expenses.List", ActivityKind.Internal, ActivityKind.Server), (call.DisplayName, call.Kind, call.Parent.Kind));
        Assert.Equal((ActivityStatusCode.Error, "HTTP 403: Signing in to the service failed."), (call.Status, call.StatusDescription));
        Assert.Equal(
            [(ActivityKind.Client, 503), (ActivityKind.Client, 403)],
            _spans.Where(span => span.ParentSpanId == call.SpanId).Select(span => (span.Kind, (int)span.GetTagItem("http.response.status_code"))));

        _app.Services.GetRequiredService<MeterProvider>().ForceFlush();
        Assert.Contains(_metrics, metric => metric.Name == "vendors.sdk.operation.duration");
    }

    private static SandboxWebhook Payment(BrexSandbox brex, string id) =>
        brex.SignWebhook($$"""{"event_type":"TRANSFER_PROCESSED","transfer_id":"{{id}}","payment_type":"ACH"}""");

    private void Reload(string key, string value)
    {
        _app.Configuration[key] = value;
        ((IConfigurationRoot)_app.Configuration).Reload();
    }

    private async Task<HttpStatusCode> DeliverAsync(SandboxWebhook webhook)
    {
        using HttpResponseMessage reply = await _http.SendAsync(webhook.ToHttpRequest(new Uri(_http.BaseAddress, "/hooks/brex")), Ct);
        return reply.StatusCode;
    }

    private async Task<(int Status, string Body)> GetAsync(string path)
    {
        using HttpResponseMessage reply = await _http.GetAsync(path, Ct);
        return ((int)reply.StatusCode, await reply.Content.ReadAsStringAsync(Ct));
    }

    // The SDK hears every test in the process, and its in-memory exporter's list is not safe to read meanwhile.
    private sealed class Collector(ConcurrentQueue<Activity> spans) : BaseProcessor<Activity>
    {
        public override void OnEnd(Activity data) => spans.Enqueue(data);
    }
}
