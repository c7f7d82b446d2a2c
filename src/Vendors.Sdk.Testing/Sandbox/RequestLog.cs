namespace Vendors.Sdk.Testing;

/// <summary>The latest requests, bounded in count and in bytes so that a long run keeps flat memory.</summary>
internal sealed class RequestLog
{
    private const int MaxCount = 1000;
    private const long MaxBytes = 16 * 1024 * 1024;

    private readonly Queue<SandboxRequest> _requests = new();
    private long _bytes;
    private long _total;

    public long Total => Interlocked.Read(ref _total);

    public void Add(SandboxRequest request)
    {
        lock (_requests)
        {
            request.Number = Interlocked.Increment(ref _total);
            _requests.Enqueue(request);
            _bytes += request.Size;
            while (_requests.Count > MaxCount || (_bytes > MaxBytes && _requests.Count > 1))
            {
                _bytes -= _requests.Dequeue().Size;
            }
        }
    }

    public SandboxRequest[] Snapshot()
    {
        lock (_requests)
        {
            return [.. _requests];
        }
    }

    public void Clear()
    {
        lock (_requests)
        {
            _requests.Clear();
            _bytes = 0;
        }
    }
}
