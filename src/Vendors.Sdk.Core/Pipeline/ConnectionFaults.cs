using System.Net;
using System.Security.Authentication;
using System.Text.RegularExpressions;

namespace Vendors.Sdk;

/// <summary>Reads the exceptions of .NET's HTTP stack.</summary>
internal static partial class ConnectionFaults
{
    public static bool IsFailureToConnect(Exception error) => error is HttpRequestException
    {
        HttpRequestError: HttpRequestError.NameResolutionError or HttpRequestError.ConnectionError
            or HttpRequestError.SecureConnectionError or HttpRequestError.ProxyTunnelError,
    };

    /// <summary>What to do about a fault that waiting cannot cure; null if another attempt may pass.</summary>
    public static string? FindRemedy(Exception error) => error switch
    {
        HttpRequestException { HttpRequestError: HttpRequestError.SecureConnectionError, InnerException: AuthenticationException tls } =>
            $"{tls.Message} Check the certificate, and whether a proxy replaces it.",

        // Each further try of a wrong password brings the account nearer to being locked.
        HttpRequestException { HttpRequestError: HttpRequestError.ProxyTunnelError } tunnel when IsRefusedSignIn(tunnel) =>
            "Check the proxy's user name and password.",
        HttpRequestException { HttpRequestError: HttpRequestError.ProxyTunnelError, StatusCode: HttpStatusCode.Forbidden } =>
            "Have the proxy allow this host.",
        _ => null,
    };

    /// <summary>.NET quotes a proxy's whole address, password included. Such an exception is replaced, since it would be logged.</summary>
    public static Exception WithoutProxyPassword(Exception error)
    {
        Exception? inner = error.InnerException is { } original ? WithoutProxyPassword(original) : null;
        string message = UserInfo().Replace(error.Message, "://");
        if (inner == error.InnerException && message == error.Message)
        {
            return error;
        }

        var http = error as HttpRequestException;
        return new HttpRequestException(http?.HttpRequestError ?? HttpRequestError.Unknown, message, inner, http?.StatusCode);
    }

    // A SOCKS proxy's refusal has no status, and its exception's type is not public.
    private static bool IsRefusedSignIn(HttpRequestException tunnel) =>
        tunnel.StatusCode is HttpStatusCode.ProxyAuthenticationRequired or HttpStatusCode.Unauthorized
        || tunnel.InnerException?.Message.Contains("authenticat", StringComparison.OrdinalIgnoreCase) == true;

    [GeneratedRegex("://[^/]*@")]
    private static partial Regex UserInfo();
}
