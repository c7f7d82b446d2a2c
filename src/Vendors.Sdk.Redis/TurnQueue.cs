namespace Vendors.Sdk.Redis;

/// <summary>A first-come, first-served line for each key, which exists only while someone is in it.</summary>
internal sealed class TurnQueue
{
    private readonly Dictionary<string, Line> _lines = [];

    public async ValueTask<Turn> EnterAsync(string key, CancellationToken cancellationToken)
    {
        Line? line;
        lock (_lines)
        {
            if (!_lines.TryGetValue(key, out line))
            {
                _lines[key] = line = new Line();
            }

            line.Members++;
        }

        try
        {
            await line.WaitAsync(cancellationToken).ConfigureAwait(false);
            return new Turn(this, key, line);
        }
        catch (OperationCanceledException)
        {
            Leave(key, line);
            throw;
        }
    }

    private void Leave(string key, Line line)
    {
        lock (_lines)
        {
            if (--line.Members == 0)
            {
                _lines.Remove(key);
                line.Dispose();
            }
        }
    }

    public sealed class Turn(TurnQueue queue, string key, Line line) : IDisposable
    {
        /// <summary>Whether Redis has told someone in this line that the quota is full.</summary>
        public bool FoundFull { get => line.FoundFull; set => line.FoundFull = value; }

        public void Dispose()
        {
            line.Release();
            queue.Leave(key, line);
        }
    }

    // SemaphoreSlim serves its asynchronous waiters in order.
    public sealed class Line() : SemaphoreSlim(1, 1)
    {
        public int Members { get; set; }

        public bool FoundFull { get; set; }
    }
}
