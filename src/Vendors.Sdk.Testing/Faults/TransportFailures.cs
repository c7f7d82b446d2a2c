using System.Net.Sockets;

namespace Vendors.Sdk.Testing;

/// <summary>The exceptions that <see cref="SocketsHttpHandler"/> throws, so that a client cannot tell a sandbox from a socket.</summary>
internal static class TransportFailures
{
    private const string SendFailed = "An error occurred while sending the request.";

    public static HttpRequestException For(FaultKind kind) => kind switch
    {
        FaultKind.ConnectionRefused =>
            new(HttpRequestError.ConnectionError, "Connection refused (sandbox)", new SocketException((int)SocketError.ConnectionRefused)),
        FaultKind.ConnectionReset =>
            new(HttpRequestError.Unknown, SendFailed,
                new IOException("Connection reset by peer.", new SocketException((int)SocketError.ConnectionReset))),
        _ => new(HttpRequestError.ResponseEnded, SendFailed, ResponseEnded()),
    };

    public static HttpIOException ResponseEnded() => new(HttpRequestError.ResponseEnded, "The response ended prematurely.");
}
