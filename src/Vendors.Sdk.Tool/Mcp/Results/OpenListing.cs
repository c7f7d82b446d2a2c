using System.Text.Json.Nodes;

namespace Vendors.Sdk.Tool.Mcp;

/// <summary>One listing in progress. A call that fails or is cancelled takes no row, and the last answer can be asked for again.</summary>
internal sealed class OpenListing(string id, ToolCall first, Rows source)
{
    // Bounds the time of a call whose filter matches little.
    private const int MostPagesInCall = 10;
    private const int EnvelopeBytes = 1_000;
    private const int AboutBytes = 4_000;

    private readonly Queue<Func<JsonObject?>> _fetched = [];
    private readonly List<JsonObject> _ready = [];
    private IAsyncEnumerator<Page<Func<JsonObject?>>>? _pages;
    private Task<Page<Func<JsonObject?>>?>? _fetching;
    private string? _resumeToken;
    private bool _ended;
    private long? _total;
    private int _step;
    private JsonObject? _last;
    private Task _turn = Task.CompletedTask;

    public string Id => id;

    public bool IsContinuedBy(ToolCall call) => call.Continues(first);

    public async Task<JsonObject> ReadAsync(int step, int limit, CancellationToken cancellationToken)
    {
        // Calls take turns: a retry may arrive before the call that it replaces has ended.
        var turn = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        await Interlocked.Exchange(ref _turn, turn.Task);
        try
        {
            if (step == _step)
            {
                _last = await TakeAsync(limit, cancellationToken);
                _step++;
            }

            return step == _step - 1
                ? _last!
                : throw new ToolException("This cursor has been passed. Use the newest next_cursor, or start the listing again.");
        }
        finally
        {
            turn.SetResult();
        }
    }

    private async Task<JsonObject> TakeAsync(int limit, CancellationToken cancellationToken)
    {
        JsonObject result = _step == 0 && source.About is { } about ? Bounds.Fit(first.Redactor.Clean(about), AboutBytes) : [];
        int room = Bounds.ResultBytes - EnvelopeBytes - Bounds.SizeOf(result);
        int count = 0;
        for (int pages = 0, used = 0; count < limit;)
        {
            if (count < _ready.Count)
            {
                used += Bounds.SizeOf(_ready[count]) + 1;
                if (used > room)
                {
                    break;
                }

                count++;
            }
            else if (_fetched.Count > 0)
            {
                RenderNext();
            }
            else if (_ended || pages++ == MostPagesInCall)
            {
                break;
            }
            else
            {
                await FetchAsync(cancellationToken);
            }
        }

        result["rows"] = new JsonArray([.. _ready.Take(count)]);
        _ready.RemoveRange(0, count);
        if (_total is not null && !source.IsSifted)
        {
            result["total"] = _total;
        }

        bool more = _ready.Count > 0 || _fetched.Count > 0 || !_ended;
        result["next_cursor"] = more ? $"{id}-{_step + 1}" : null;
        if (more && count < limit)
        {
            result["note"] = "This call reached its size or search limit, not the end. Go on with next_cursor.";
        }

        return result;
    }

    private void RenderNext()
    {
        if (_fetched.Peek()() is { } row)
        {
            _ready.Add(Bounds.Fit(first.Redactor.Clean(row), Bounds.ResultBytes - EnvelopeBytes - AboutBytes - 1));
        }

        _fetched.Dequeue();
    }

    // A cancelled call leaves its request running, and the next call picks up the page.
    private async Task FetchAsync(CancellationToken cancellationToken)
    {
        Task<Page<Func<JsonObject?>>?> fetching = _fetching ??= NextPageAsync();
        await ((Task)fetching.WaitAsync(cancellationToken)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        cancellationToken.ThrowIfCancellationRequested();
        _fetching = null;
        Page<Func<JsonObject?>>? page = await fetching;
        (_resumeToken, _ended) = (page?.ResumeToken, page?.ResumeToken is null);
        _total ??= page?.TotalCount;
        foreach (Func<JsonObject?> row in page?.Items ?? [])
        {
            _fetched.Enqueue(row);
        }
    }

    // The running listing remembers every row that it gave, so it is preferred. Its resume token serves after a failure.
    private async Task<Page<Func<JsonObject?>>?> NextPageAsync()
    {
        var pages = _pages ?? source.Pages(_resumeToken, CancellationToken.None).GetAsyncEnumerator();
        _pages = null;
        try
        {
            Page<Func<JsonObject?>>? page = await pages.MoveNextAsync() ? pages.Current : null;
            _pages = page?.ResumeToken is null ? null : pages;
            return page;
        }
        finally
        {
            if (_pages is null)
            {
                await pages.DisposeAsync();
            }
        }
    }
}
