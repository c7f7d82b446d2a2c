using System.Collections.Concurrent;
using System.Diagnostics;
using System.Diagnostics.Metrics;
using Microsoft.Extensions.Logging;
using Vendors.Sdk.Authoring;
using static Vendors.Sdk.Core.Tests.Script;

namespace Vendors.Sdk.Core.Tests;

public class TelemetryTests
{
    // Listeners are process-wide, so each test has an operation of its own to look for.
    private static Task GetAsync(AcmeClient client, string name) =>
        client.Wire.SendAsync(new ApiRequest(new Operation(name, HttpMethod.Get, "/things/{id}", OperationEffect.Read), "private-id"), null, Ct);

    [Fact]
    public async Task ACallIsOneSpanWithOpenTelemetryNames()
    {
        ConcurrentBag<Activity> spans = [];
        using var listener = new ActivityListener
        {
            ShouldListenTo = source => source.Name == "Vendors.Sdk",
            Sample = (ref _) => ActivitySamplingResult.AllData,
            ActivityStopped = spans.Add,
        };
        ActivitySource.AddActivityListener(listener);

        await Assert.ThrowsAsync<VendorNotFoundException>(() => GetAsync(new Script(Reply(503), Reply(404)).Client(), "Traced"));

        Activity span = Assert.Single(spans, span => span.DisplayName == "Acme Traced");
        Assert.Equal((ActivityKind.Internal, ActivityStatusCode.Error), (span.Kind, span.Status));
        Assert.Equal<object>(
            ["GET", "/things/{id}", 404, 1, "Vendors.Sdk.VendorNotFoundException"],
            ((string[])["http.request.method", "url.template", "http.response.status_code", "http.request.resend_count", "error.type"]).Select(span.GetTagItem));
    }

    [Fact]
    public async Task MetricsCountRequestsRetriesAndTime()
    {
        ConcurrentDictionary<string, double> totals = [];
        using var listener = new MeterListener();
        listener.InstrumentPublished = (instrument, _) =>
        {
            if (instrument.Meter.Name == "Vendors.Sdk")
            {
                listener.EnableMeasurementEvents(instrument);
            }
        };
        listener.SetMeasurementEventCallback<long>((instrument, value, tags, _) => Add(instrument, value, tags));
        listener.SetMeasurementEventCallback<double>((instrument, value, tags, _) => Add(instrument, value, tags));
        listener.Start();

        await GetAsync(new Script(Reply(503, "", ("Retry-After", "3")), Reply(200)).Client(), "Metered");

        Assert.Equal((2, 1, 3), (totals["vendors.sdk.requests"], totals["vendors.sdk.retries"], totals["vendors.sdk.operation.duration"]));

        void Add(Instrument instrument, double value, ReadOnlySpan<KeyValuePair<string, object>> tags)
        {
            if (tags.ToArray().Any(tag => "Metered".Equals(tag.Value)))
            {
                totals.AddOrUpdate(instrument.Name, value, (_, total) => total + value);
            }
        }
    }

    [Fact]
    public async Task LogsNameTheRouteButNotItsValuesAndACallbackCannotFailTheCall()
    {
        var lines = new Lines();
        List<RequestEvent> requests = [];
        AcmeClient client = new Script(Reply(429), Reply(200)).Client(options =>
        {
            options.LoggerFactory = LoggerFactory.Create(logging => logging.SetMinimumLevel(LogLevel.Trace).AddProvider(lines));
            options.OnRequest = requests.Add;
            options.OnRetry = _ => throw new InvalidOperationException();
        });

        await GetAsync(client, "Logged");

        Assert.Equal([(1, 429), (2, 200)], requests.Select(request => (request.Attempt, (int)request.StatusCode)));
        Assert.Contains(lines, line => line.StartsWith("Logged: GET /things/{id} gave 429", StringComparison.Ordinal));
        Assert.Contains(lines, line => line.Contains("callback", StringComparison.Ordinal));
        Assert.DoesNotContain(lines, line => line.Contains("private-id", StringComparison.Ordinal) || line.Contains("s3cret", StringComparison.Ordinal));
    }

    private sealed class Lines : List<string>, ILoggerProvider, ILogger
    {
        public ILogger CreateLogger(string categoryName) => this;

        public IDisposable BeginScope<TState>(TState state) => this;

        public bool IsEnabled(LogLevel logLevel) => true;

        public void Log<TState>(LogLevel logLevel, EventId eventId, TState state, Exception exception, Func<TState, Exception, string> formatter) =>
            Add(formatter(state, exception));

        public void Dispose()
        {
        }
    }
}
