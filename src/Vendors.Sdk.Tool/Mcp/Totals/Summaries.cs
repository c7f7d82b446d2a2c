using System.Security.Cryptography;
using System.Text.Json.Nodes;

namespace Vendors.Sdk.Tool.Mcp;

/// <summary>Runs totals over whole listings. One that outlasts a host's patience stops short, says so, and can be taken up again.</summary>
internal sealed class Summaries(TimeProvider clock)
{
    private const int MostOpen = 8;

    // Many hosts give up on a call after a minute.
    private static readonly TimeSpan TimeInCall = TimeSpan.FromSeconds(40);

    private readonly List<Running> _open = [];

    public static Param[] Parameters { get; } =
    [
        Param.Texts("group_by", "Fields. A date can take :day, :month or :year.", max: 5),
        Param.Texts("sum", "Number or money fields.", max: 10),
        Cursors.Cursor,
    ];

    public static List<GroupKey> KeysOf(Arguments call) => [.. (call.Texts("group_by") ?? []).Select(GroupKey.Parse)];

    public async Task<Reply> RunAsync(ToolCall call, Func<Task<(Rows Rows, Tally Tally)>> start)
    {
        Running running = call.Text("cursor") is { } cursor ? Find(cursor, call) : Begin(call, await start());
        try
        {
            await running.Work.WaitAsync(TimeInCall, clock, call.Token);
        }
        catch (TimeoutException) when (!running.Work.IsCompleted)
        {
            // It goes on meanwhile, and the next call collects it.
        }
        catch (OperationCanceledException) when (!call.Has("cursor"))
        {
            // Nobody has its cursor.
            running.Stop();
            throw;
        }

        return running.Show();
    }

    private Running Begin(ToolCall call, (Rows Rows, Tally Tally) source)
    {
        var running = new Running(call, source.Rows, source.Tally);
        lock (_open)
        {
            _open.Add(running);
            if (_open.Count > MostOpen)
            {
                Running dropped = _open.Find(other => !other.WasShownUnfinished && other.Work.IsCompleted) ?? _open[0];
                dropped.Stop();
                _open.Remove(dropped);
            }
        }

        return running;
    }

    private Running Find(string cursor, ToolCall call)
    {
        lock (_open)
        {
            return _open.Find(running => running.Id == cursor && call.Continues(running.First))
                ?? throw new ToolException("This cursor has lapsed, or belongs to other arguments. Start again without it.");
        }
    }

    private sealed class Running
    {
        private readonly Lock _gate = new();
        private readonly Tally _tally;
        private volatile bool _isStopped;

        public Running(ToolCall first, Rows rows, Tally tally)
        {
            First = first;
            _tally = tally;
            Work = Task.Run(() => ReadAsync(rows));
        }

        public string Id { get; } = "s" + RandomNumberGenerator.GetHexString(10, lowercase: true);

        public ToolCall First { get; }

        public Task Work { get; }

        public bool WasShownUnfinished { get; private set; }

        public void Stop() => _isStopped = true;

        public JsonObject Show()
        {
            bool isComplete = Work.IsCompletedSuccessfully;
            JsonObject result;
            lock (_gate)
            {
                result = _tally.Show();
            }

            result.Insert(0, "complete", isComplete);
            if (!isComplete)
            {
                WasShownUnfinished = true;
                result.Insert(
                    1, "note", "It stopped short: these are not the totals. Call again with next_cursor, for figures from the start.");
                result.Insert(2, "next_cursor", Id);
            }

            return result;
        }

        private async Task ReadAsync(Rows rows)
        {
            await foreach (Page<Func<JsonObject?>> page in rows.Pages(null, CancellationToken.None))
            {
                if (_isStopped)
                {
                    throw new ToolException("This total was dropped for newer ones. Start it again without the cursor.");
                }

                // What is hidden in results must not show in a group's name or a sum.
                JsonObject[] shown = [.. page.Items.Select(render => render()).OfType<JsonObject>().Select(First.Redactor.Clean)];
                lock (_gate)
                {
                    Array.ForEach(shown, _tally.Add);
                }
            }
        }
    }
}
