using System.Globalization;

namespace Vendors.Sdk.Tool;

/// <summary>
/// Shows on standard error how far some work is, from its first second: on one line of a screen, or as a line now and then in a log.
/// </summary>
internal sealed class Progress : IDisposable
{
    private static readonly TimeSpan FirstReport = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan ScreenInterval = TimeSpan.FromMilliseconds(250);
    private static readonly TimeSpan LogInterval = TimeSpan.FromSeconds(15);

    private readonly Lock _gate = new();
    private readonly Terminal _terminal;
    private readonly string _verb;
    private readonly ITimer? _timer;
    private long _started;
    private int _passes;
    private int _drawnWidth;
    private bool _isOver;

    /// <param name="terminal">Where it shows.</param>
    /// <param name="verb">What is being done, such as <c>Importing</c>.</param>
    /// <param name="printsRows">Whether the work prints its rows. On a screen they are their own progress.</param>
    public Progress(Terminal terminal, string verb, bool printsRows = false)
    {
        _terminal = terminal;
        _verb = verb;
        if (terminal.Clock is not { } clock || (printsRows && terminal.OutputIsScreen))
        {
            return;
        }

        _started = clock.GetTimestamp();
        _timer = terminal.IsWatched
            ? clock.CreateTimer(_ => Show(), null, ScreenInterval, ScreenInterval)
            : clock.CreateTimer(_ => Show(), null, FirstReport, LogInterval);
    }

    public long Done { get; set; }

    /// <summary>How many rows there are in all; 0 while that is not known.</summary>
    public long Total { get; set; }

    public static string Rows(long count) => string.Create(CultureInfo.InvariantCulture, $"{count:N0} {(count == 1 ? "row" : "rows")}");

    /// <summary>Runs work that reports how many rows it has done.</summary>
    public static async Task RunAsync(Terminal terminal, string verb, bool printsRows, Func<Action<long>, Task> work)
    {
        using var progress = new Progress(terminal, verb, printsRows);
        await work(count => progress.Done = count);
    }

    /// <summary>Counts anew, for one of several passes over a file of so many lines.</summary>
    public void BeginPass(long lines)
    {
        lock (_gate)
        {
            _passes++;
            _started = _terminal.Clock?.GetTimestamp() ?? 0;
            Done = 0;
            Total = lines;
        }
    }

    /// <summary>Writes a message on a line of its own.</summary>
    public void Say(string message)
    {
        lock (_gate)
        {
            Erase();
            _terminal.Error.WriteLine(message);
        }
    }

    /// <summary>Follows a bulk call that begins after the rows done so far.</summary>
    public IProgress<BulkProgress> FollowBulk() => new BulkFollower(this, Done);

    public void Dispose()
    {
        _timer?.Dispose();
        lock (_gate)
        {
            _isOver = true;
            Erase();
        }
    }

    private static string Spell(double seconds) => seconds switch
    {
        < 90 => $"{Math.Ceiling(seconds)} s",
        < 5400 => $"{Math.Round(seconds / 60)} min",
        _ => $"{Math.Round(seconds / 3600)} h",
    };

    private string Describe()
    {
        long done = Done;
        string verb = _passes > 1 ? $"{_verb}, pass {_passes}" : _verb;
        if (Total == 0 || done > Total)
        {
            return $"{verb}: {Rows(done)}";
        }

        string share = string.Create(CultureInfo.InvariantCulture, $"{verb}: {done:N0} of {Rows(Total)}");
        double elapsed = _terminal.Clock!.GetElapsedTime(_started).TotalSeconds;
        return done == 0 ? share : $"{share}, about {Spell(elapsed / done * (Total - done))} left";
    }

    private void Show()
    {
        lock (_gate)
        {
            if (_isOver)
            {
                return;
            }

            string text = Describe();
            if (!_terminal.IsWatched)
            {
                _terminal.Error.WriteLine(text);
                return;
            }

            _terminal.Error.Write($"\r{text.PadRight(_drawnWidth)}");
            _drawnWidth = text.Length;
        }
    }

    private void Erase()
    {
        if (_drawnWidth > 0)
        {
            _terminal.Error.Write($"\r{new string(' ', _drawnWidth)}\r");
            _drawnWidth = 0;
        }
    }

    private sealed class BulkFollower(Progress progress, long before) : IProgress<BulkProgress>
    {
        public void Report(BulkProgress value) => progress.Done = before + value.SavedCount + value.FailedCount;
    }
}
