using System.Net;

namespace Vendors.Sdk;

/// <summary>How our own connections are set up.</summary>
internal static class Transport
{
    private static readonly TimeSpan ConnectionLifetime = TimeSpan.FromMinutes(2);

    /// <summary>Serves every client that was given no <see cref="HttpClient"/>, which is why clients need no disposing.</summary>
    public static HttpClient Shared { get; } = new(Configure(new SocketsHttpHandler())) { Timeout = Timeout.InfiniteTimeSpan };

    /// <summary>
    /// A redirect could take a credential elsewhere, and a cookie could pass from one account to another. The lifetime lets a
    /// long-lived client notice DNS changes.
    /// </summary>
    public static HttpMessageHandler Configure(HttpMessageHandler handler)
    {
        switch (handler)
        {
            case DelegatingHandler { InnerHandler: { } inner }:
                Configure(inner);
                break;
            case SocketsHttpHandler sockets when sockets.AllowAutoRedirect || sockets.UseCookies:
                sockets.AllowAutoRedirect = sockets.UseCookies = false;
                sockets.AutomaticDecompression = DecompressionMethods.All;
                sockets.PlaintextStreamFilter ??= static (connection, _) =>
                    new(connection.NegotiatedHttpVersion.Major == 1 ? new NoResendStream(connection.PlaintextStream) : connection.PlaintextStream);
                if (sockets.PooledConnectionLifetime == Timeout.InfiniteTimeSpan)
                {
                    sockets.PooledConnectionLifetime = ConnectionLifetime;
                }

                break;
            case HttpClientHandler classic when classic.AllowAutoRedirect || classic.UseCookies:
                classic.AllowAutoRedirect = classic.UseCookies = false;
                classic.AutomaticDecompression = DecompressionMethods.All;
                break;
        }

        return handler;
    }
}
