using System.Net;
using System.Net.Sockets;

namespace Vendors.Sdk.Testing;

/// <summary>
/// Serves an <see cref="HttpMessageHandler"/>, such as a sandbox, over HTTP/1.1 on 127.0.0.1. A handler's failures become
/// real ones: an <see cref="HttpRequestException"/> resets the connection (or closes it, for
/// <see cref="HttpRequestError.ResponseEnded"/>), and a body that fails or stalls does so on the wire.
/// </summary>
public sealed class LoopbackServer : IAsyncDisposable
{
    private readonly Lock _gate = new();
    private readonly HttpMessageInvoker _handler;
    private readonly HashSet<Task> _running = [];
    private readonly int _port;
    private Socket _socket;
    private CancellationTokenSource? _listening;
    private long _connections;
    private bool _disposed;

    private LoopbackServer(HttpMessageHandler handler, int port)
    {
        _socket = Bind(port);
        _port = ((IPEndPoint)_socket.LocalEndPoint!).Port;
        _handler = new HttpMessageInvoker(handler, disposeHandler: false);
        BaseAddress = new Uri($"http://127.0.0.1:{_port}/");
    }

    /// <summary>The server's address, to use as a client's base address.</summary>
    public Uri BaseAddress { get; }

    /// <summary>How many connections have been accepted.</summary>
    public long ConnectionCount => Interlocked.Read(ref _connections);

    /// <summary>Starts serving <paramref name="handler"/>, which stays the caller's. Port 0 picks a free one.</summary>
    /// <exception cref="SocketException">The port is in use.</exception>
    public static LoopbackServer Start(HttpMessageHandler handler, int port = 0)
    {
        ArgumentNullException.ThrowIfNull(handler);
        var server = new LoopbackServer(handler, port);
        server.AcceptConnections();
        return server;
    }

    /// <summary>Acts as a server that is down: closes open connections and refuses new ones, but keeps the port.</summary>
    public void RefuseConnections()
    {
        lock (_gate)
        {
            ObjectDisposedException.ThrowIf(_disposed, this);
            if (_listening is not null)
            {
                Stop();
                _socket = Bind(_port);
            }
        }
    }

    /// <summary>Serves again after <see cref="RefuseConnections"/>.</summary>
    public void AcceptConnections()
    {
        lock (_gate)
        {
            ObjectDisposedException.ThrowIf(_disposed, this);
            if (_listening is null)
            {
                Socket listener = _socket;
                listener.Listen(1024);
                _listening = new CancellationTokenSource();
                CancellationToken stopping = _listening.Token;
                Run(() => AcceptAsync(listener, stopping));
            }
        }
    }

    /// <summary>Closes every connection, and waits for the requests in progress to end.</summary>
    public async ValueTask DisposeAsync()
    {
        Task[] running;
        lock (_gate)
        {
            _disposed = true;
            Stop();
            running = [.. _running];
        }

        await Task.WhenAll(running).ConfigureAwait(false);
        _handler.Dispose();
    }

    private static Socket Bind(int port)
    {
        var address = new IPEndPoint(IPAddress.Loopback, port);
        var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        try
        {
            socket.Bind(address);
            return socket;
        }
        catch (SocketException)
        {
            socket.Dispose();
            throw;
        }
    }

    private void Stop()
    {
        _listening?.Cancel();
        _listening?.Dispose();
        _listening = null;
        _socket.Dispose();
    }

    private async Task AcceptAsync(Socket listener, CancellationToken stopping)
    {
        while (!stopping.IsCancellationRequested)
        {
            try
            {
                Socket client = await listener.AcceptAsync(stopping).ConfigureAwait(false);
                Interlocked.Increment(ref _connections);
                Run(() => LoopbackConnection.ServeAsync(client, _handler, BaseAddress, stopping));
            }
            catch (Exception error) when (error is SocketException or OperationCanceledException or ObjectDisposedException)
            {
                // The server is stopping, or a client left before it was accepted.
            }
        }
    }

    private void Run(Func<Task> work)
    {
        lock (_gate)
        {
            Task task = Task.Run(work);
            _running.Add(task);
            task.ContinueWith(Forget, TaskScheduler.Default);
        }
    }

    private void Forget(Task task)
    {
        lock (_gate)
        {
            _running.Remove(task);
        }
    }
}
