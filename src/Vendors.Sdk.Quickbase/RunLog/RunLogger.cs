using System.Globalization;
using Microsoft.Extensions.Logging;

namespace Vendors.Sdk.Quickbase;

/// <summary>The logger that a script is given. It keeps lines in bounded memory, and can be used from many threads.</summary>
internal sealed class RunLogger(LogLevel minimum, int maxLength, TimeProvider clock, ILogger? echo) : ILogger
{
    private readonly BoundedText _text = new(maxLength);

    public string Output
    {
        get
        {
            lock (_text)
            {
                return _text.ToString().TrimEnd('\n');
            }
        }
    }

    public IDisposable? BeginScope<TState>(TState state)
        where TState : notnull => echo?.BeginScope(state);

    public bool IsEnabled(LogLevel logLevel) => Keeps(logLevel) || echo?.IsEnabled(logLevel) == true;

    public void Log<TState>(
        LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter)
    {
        if (Keeps(logLevel))
        {
            string line = string.Create(
                CultureInfo.InvariantCulture, $"{clock.GetUtcNow():yyyy-MM-dd HH:mm:ss}Z {logLevel}: {formatter(state, exception)}\n");
            line += exception is null ? "" : $"{exception}\n";
            lock (_text)
            {
                _text.Append(line);
            }
        }

        echo?.Log(logLevel, eventId, state, exception, formatter);
    }

    private bool Keeps(LogLevel level) => level >= minimum && level != LogLevel.None;
}
