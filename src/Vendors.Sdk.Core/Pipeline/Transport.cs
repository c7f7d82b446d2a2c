using System.Net;
using System.Runtime.CompilerServices;

namespace Vendors.Sdk;

/// <summary>How our own connections are set up.</summary>
internal static class Transport
{
    private static readonly TimeSpan ConnectionLifetime = TimeSpan.FromMinutes(2);
    private static readonly ConditionalWeakTable<IWebProxy, HttpClient> ByProxy = [];

    /// <summary>Serves every client that was given no <see cref="HttpClient"/>, which is why clients need no disposing.</summary>
    public static HttpClient Shared { get; } = new(Configure(new SocketsHttpHandler())) { Timeout = Timeout.InfiniteTimeSpan };

    /// <summary>The client that carries calls with these options.</summary>
    /// <exception cref="ArgumentException">The options name a proxy that <paramref name="given"/> would not use.</exception>
    public static HttpClient Choose(VendorOptions options, HttpClient? given)
    {
        if (options.Proxy is not { } proxy)
        {
            return given ?? Shared;
        }

        if (given is null)
        {
            return ByProxy.GetValue(proxy, CreateProxied);
        }

        const string Conflict = "Proxy cannot be applied to an HttpClient that already exists. Set it on that client's handler, "
            + "or in the options that you register with the container.";
        return options.Routed == (given, proxy) ? given : throw new ArgumentException(Conflict, nameof(options));
    }

    /// <exception cref="InvalidOperationException">The handler is of a kind that takes no proxy.</exception>
    public static void UseProxy(HttpMessageHandler handler, IWebProxy proxy)
    {
        var guarded = new ExceptLoopbackProxy(() => proxy, allowsLocalProxy: true);
        switch (handler)
        {
            case DelegatingHandler { InnerHandler: { } inner }:
                UseProxy(inner, proxy);
                break;
            case SocketsHttpHandler sockets:
                sockets.UseProxy = true;
                sockets.Proxy = guarded;
                break;
            case HttpClientHandler classic:
                classic.UseProxy = true;
                classic.Proxy = guarded;
                break;
            default:
                throw new InvalidOperationException($"Proxy is set, but the primary handler, a {handler.GetType().Name}, takes none.");
        }
    }

    /// <summary>A redirect could take a credential elsewhere, and a cookie could pass from one account to another.</summary>
    /// <exception cref="InvalidOperationException">The handler has either on, and is already in use.</exception>
    public static HttpMessageHandler Configure(HttpMessageHandler handler)
    {
        switch (handler)
        {
            case DelegatingHandler { InnerHandler: { } inner }:
                Configure(inner);
                break;
            case SocketsHttpHandler sockets:
                if (sockets.AllowAutoRedirect || sockets.UseCookies)
                {
                    sockets.AllowAutoRedirect = false;
                    sockets.UseCookies = false;
                }

                Tune(sockets);
                break;
            case HttpClientHandler classic:
                if (classic.AllowAutoRedirect || classic.UseCookies)
                {
                    classic.AllowAutoRedirect = false;
                    classic.UseCookies = false;
                    classic.AutomaticDecompression = DecompressionMethods.All;
                }

                if (FindSockets(classic) is { } underlying)
                {
                    Tune(underlying);
                }

                break;
        }

        return handler;
    }

    /// <summary>The handler inside an <see cref="HttpClientHandler"/>, which has no connection lifetime of its own to set.</summary>
    public static SocketsHttpHandler? FindSockets(HttpClientHandler handler)
    {
        try
        {
            return UnderlyingHandler(handler);
        }
        catch (MissingFieldException)
        {
            // Mobile and browser runtimes use the platform's stack, which renews connections itself.
            return null;
        }
    }

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_underlyingHandler")]
    private static extern ref SocketsHttpHandler? UnderlyingHandler(HttpClientHandler handler);

    private static HttpClient CreateProxied(IWebProxy proxy)
    {
        var sockets = new SocketsHttpHandler();
        UseProxy(sockets, proxy);
        return new HttpClient(Configure(sockets)) { Timeout = Timeout.InfiniteTimeSpan };
    }

    private static void Tune(SocketsHttpHandler sockets)
    {
        try
        {
            sockets.AutomaticDecompression = DecompressionMethods.All;
        }
        catch (InvalidOperationException)
        {
            // It is shared and already in use, so its settings are fixed. It is safe as it is.
            return;
        }

        sockets.PlaintextStreamFilter ??= static (connection, _) =>
            new(connection.NegotiatedHttpVersion.Major == 1 ? new NoResendStream(connection.PlaintextStream) : connection.PlaintextStream);

        // A long-lived client notices a DNS change only when it opens a new connection.
        if (sockets.PooledConnectionLifetime == Timeout.InfiniteTimeSpan)
        {
            sockets.PooledConnectionLifetime = ConnectionLifetime;
        }

        if (sockets.UseProxy)
        {
            sockets.Proxy ??= new ExceptLoopbackProxy(static () => HttpClient.DefaultProxy);
        }
    }
}
