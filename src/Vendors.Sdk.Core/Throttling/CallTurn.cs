using Vendors.Sdk.Authoring;

namespace Vendors.Sdk;

/// <summary>A call's place under a <see cref="ConcurrencyLimit"/>, first come first served. Disposing it gives the place up.</summary>
internal sealed class CallTurn : IDisposable
{
    // A line lives only while someone is in it, so idle keys cost nothing.
    private static readonly Dictionary<(ThrottleProvider, string), Line> Lines = [];

    private readonly TaskCompletionSource _started = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly (ThrottleProvider, string) _key;
    private readonly int _maxCalls;
    private readonly LinkedListNode<CallTurn> _place;
    private bool _ended;

    /// <summary>Joins the line.</summary>
    public CallTurn(ThrottleProvider provider, ConcurrencyLimit limit)
    {
        _key = (provider, limit.Key);
        _maxCalls = limit.MaxCalls;
        lock (Lines)
        {
            if (!Lines.TryGetValue(_key, out Line? line))
            {
                line = new Line();
                Lines[_key] = line;
            }

            _place = line.Waiting.AddLast(this);
            StartWaiting(line);
        }
    }

    /// <summary>Completes when the call may be sent.</summary>
    public Task Started => _started.Task;

    public void Dispose()
    {
        lock (Lines)
        {
            if (_ended)
            {
                return;
            }

            _ended = true;
            Line line = Lines[_key];
            if (Started.IsCompleted)
            {
                line.InFlight--;
            }
            else
            {
                line.Waiting.Remove(_place);
            }

            StartWaiting(line);
            if (line.InFlight == 0)
            {
                Lines.Remove(_key);
            }
        }
    }

    private static void StartWaiting(Line line)
    {
        while (line.Waiting.First?.Value is { } next && line.InFlight < next._maxCalls)
        {
            line.Waiting.RemoveFirst();
            line.InFlight++;
            next._started.SetResult();
        }
    }

    private sealed class Line
    {
        public LinkedList<CallTurn> Waiting { get; } = [];

        public int InFlight { get; set; }
    }
}
