using System.Diagnostics;
using System.Diagnostics.Metrics;
using System.Net;
using Microsoft.Extensions.Logging;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk;

/// <summary>Tells a client's logger, spans, metrics and callbacks what happens to its calls.</summary>
internal sealed class Telemetry(string vendor, VendorOptions options, ILogger logger)
{
    private const string Name = "Vendors.Sdk";
    private static readonly ActivitySource Source = new(Name);
    private static readonly Meter Meter = new(Name);

    private static readonly InstrumentAdvice<double> Seconds = new()
    {
        HistogramBucketBoundaries = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60, 120],
    };

    private static readonly Histogram<double> Duration =
        Meter.CreateHistogram("vendors.sdk.operation.duration", "s", "A call's time, with its retries and waits.", tags: null, Seconds);

    private static readonly Histogram<double> ThrottleWait =
        Meter.CreateHistogram("vendors.sdk.throttle.wait.duration", "s", "The time that the throttle held a request.", tags: null, Seconds);

    private static readonly Counter<long> Requests = Meter.CreateCounter<long>("vendors.sdk.requests", "{request}", "Attempts sent.");
    private static readonly Counter<long> Retries = Meter.CreateCounter<long>(
        "vendors.sdk.retries", "{retry}", "Attempts after the first.");

    public Activity? Start(Operation operation, Uri address)
    {
        // The HTTP client makes the client span of each attempt, below this one.
        Activity? span = Source.HasListeners() ? Source.StartActivity($"{vendor} {operation.Name}", ActivityKind.Internal) : null;
        if (span is { IsAllDataRequested: true })
        {
            foreach ((string key, object? value) in Tags(operation))
            {
                span.SetTag(key, value);
            }

            span.SetTag("url.template", operation.Route).SetTag("server.address", address.Host).SetTag("server.port", address.Port);
        }

        return span;
    }

    public void Finished(Activity? span, Call call, long started, Exception? error)
    {
        Operation operation = call.Request.Operation;
        if (error is VendorException)
        {
            string kind = error.GetType().Name;
            Log.Failed(logger, operation.Name, kind, (int?)call.StatusCode, call.Attempts, call.RequestId);
        }

        if (span is { IsAllDataRequested: true })
        {
            span.SetTag("http.response.status_code", (int?)call.StatusCode)
                .SetTag("http.request.resend_count", call.Attempts > 1 ? call.Attempts - 1 : null)
                .SetTag("vendors.sdk.request_id", call.RequestId)
                .SetTag("error.type", error?.GetType().FullName)
                .SetStatus(error is null ? ActivityStatusCode.Unset : ActivityStatusCode.Error, Describe(error));
        }

        if (Duration.Enabled)
        {
            Duration.Record(options.TimeProvider.GetElapsedTime(started).TotalSeconds, Tags(operation, call.StatusCode, error));
        }
    }

    public void Attempted(Call call, long started, Exception? error)
    {
        Operation operation = call.Request.Operation;
        if (Requests.Enabled)
        {
            Requests.Add(1, Tags(operation, call.StatusCode));
        }

        if (options.OnRequest is not null || logger.IsEnabled(LogLevel.Debug))
        {
            TimeSpan duration = options.TimeProvider.GetElapsedTime(started);
            Log.Attempted(
                logger,
                operation.Name,
                operation.Method,
                operation.Route,
                (int?)call.StatusCode,
                duration.TotalMilliseconds,
                call.Attempts,
                call.RequestId);
            Notify(options.OnRequest, new RequestEvent
            {
                Vendor = vendor,
                Operation = operation.Name,
                Method = operation.Method,
                Route = operation.Route,
                Error = error,
                Attempt = call.Attempts,
                StatusCode = call.StatusCode,
                RequestId = call.RequestId,
                Duration = duration,
            });
        }
    }

    public void Retrying(Call call, VendorException cause, TimeSpan delay)
    {
        Operation operation = call.Request.Operation;
        string kind = cause.GetType().Name;
        Retries.Add(1, Tags(operation, call.StatusCode, cause));
        Log.Retrying(logger, operation.Name, call.Attempts, kind, (int?)call.StatusCode, delay.TotalMilliseconds);
        Notify(options.OnRetry, new RetryEvent
        {
            Vendor = vendor,
            Operation = operation.Name,
            Method = operation.Method,
            Route = operation.Route,
            Attempt = call.Attempts,
            Delay = delay,
            Cause = cause,
        });
    }

    public void Throttled(Operation operation, TimeSpan wait)
    {
        ThrottleWait.Record(wait.TotalSeconds, Tags(operation));
        Log.Throttled(logger, operation.Name, wait.TotalMilliseconds);
        Notify(options.OnRateLimit, Waited(operation, wait));
    }

    public void RateLimited(Operation operation, TimeSpan pause, VendorException refusal)
    {
        Log.RateLimited(logger, operation.Name, pause.TotalMilliseconds);
        Notify(options.OnRateLimit, Waited(operation, pause) with { RefusedByVendor = true, Error = refusal });
    }

    // Not the message, in which the vendor may quote a user's data.
    private static string? Describe(Exception? error) => error switch
    {
        null => null,
        VendorException { StatusCode: { } status } failure => $"HTTP {(int)status}: {failure.SafeMessage}",
        VendorException failure => failure.SafeMessage,
        OperationCanceledException => "The call was cancelled.",
        _ => error.GetType().Name,
    };

    private RateLimitEvent Waited(Operation operation, TimeSpan wait) =>
        new() { Vendor = vendor, Operation = operation.Name, Method = operation.Method, Route = operation.Route, Wait = wait };

    private TagList Tags(Operation operation, HttpStatusCode? status = null, Exception? error = null)
    {
        var tags = new TagList
        {
            { "vendors.sdk.vendor", vendor },
            { "vendors.sdk.operation", operation.Name },
            { "http.request.method", operation.Method.Method },
        };
        if (status is not null)
        {
            tags.Add("http.response.status_code", (int)status);
        }

        if (error is not null)
        {
            tags.Add("error.type", error.GetType().FullName);
        }

        return tags;
    }

    // An observer's exception would hide whether a write was applied.
    private void Notify<T>(Action<T>? callback, T argument)
    {
        try
        {
            callback?.Invoke(argument);
        }
        catch (Exception error)
        {
            Log.CallbackFailed(logger, error);
        }
    }
}
