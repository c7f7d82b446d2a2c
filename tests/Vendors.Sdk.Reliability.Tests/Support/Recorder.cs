using System.Collections;
using System.Collections.Concurrent;
using System.Diagnostics;
using System.Diagnostics.Metrics;
using Microsoft.Extensions.Logging;

namespace Vendors.Sdk.Reliability.Tests;

/// <summary>Keeps as text every log entry, scope, span and measurement that this flow makes, from any source.</summary>
internal sealed class Recorder : ILoggerProvider
{
    private readonly ConcurrentQueue<string> _lines = [];
    private readonly AsyncLocal<bool> _mine = new();
    private readonly ActivityListener _spans;
    private readonly MeterListener _meters = new();

    public Recorder()
    {
        _mine.Value = true;
        _spans = new()
        {
            ShouldListenTo = _ => true,
            Sample = (ref _) => _mine.Value ? ActivitySamplingResult.AllDataAndRecorded : ActivitySamplingResult.None,
            ActivityStopped = span => Add(
                $"span {span.Source.Name} {span.DisplayName} {span.StatusDescription}",
                span.TagObjects.Concat(span.Events.SelectMany(happened => happened.Tags))),
        };
        ActivitySource.AddActivityListener(_spans);
        _meters.InstrumentPublished = (instrument, listener) => listener.EnableMeasurementEvents(instrument);
        _meters.SetMeasurementEventCallback<long>(Measure);
        _meters.SetMeasurementEventCallback<double>(Measure);
        _meters.Start();
    }

    public IEnumerable<string> Lines => _lines;

    /// <summary>Keeps an object's text. Of an exception it also keeps each property and the data, down the inner ones.</summary>
    public void Keep(object value)
    {
        _lines.Enqueue($"{value}");
        for (var error = value as Exception; error is not null; error = error.InnerException)
        {
            Exception each = error;
            Add("exception", error.GetType().GetProperties().Select(property => KeyValuePair.Create(property.Name, property.GetValue(each))));
        }
    }

    public ILogger CreateLogger(string categoryName) => new Logger(this, categoryName);

    public void Dispose()
    {
        _spans.Dispose();
        _meters.Dispose();
    }

    private static string Show(object value) => value is IEnumerable items and not string ? string.Join(',', items.Cast<object>()) : $"{value}";

    private void Add(string head, IEnumerable<KeyValuePair<string, object>> values) =>
        _lines.Enqueue($"{head} {string.Join(' ', (values ?? []).Select(pair => $"{pair.Key}={Show(pair.Value)}"))}");

    private void Measure<T>(Instrument instrument, T value, ReadOnlySpan<KeyValuePair<string, object>> tags, object state)
    {
        if (_mine.Value)
        {
            Add($"metric {instrument.Meter.Name} {instrument.Name}", tags.ToArray());
        }
    }

    private sealed class Logger(Recorder recorder, string category) : ILogger
    {
        public IDisposable BeginScope<TState>(TState state)
        {
            recorder.Add($"scope {state}", state as IEnumerable<KeyValuePair<string, object>>);
            return null;
        }

        public bool IsEnabled(LogLevel logLevel) => true;

        public void Log<TState>(LogLevel logLevel, EventId eventId, TState state, Exception exception, Func<TState, Exception, string> formatter) =>
            recorder.Add($"log {category} {formatter(state, exception)} {exception}", state as IEnumerable<KeyValuePair<string, object>>);
    }
}
