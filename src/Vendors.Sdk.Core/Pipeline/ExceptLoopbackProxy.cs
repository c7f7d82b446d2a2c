using System.Net;

namespace Vendors.Sdk;

/// <summary>
/// The machine's proxy, such as <c>HTTP_PROXY</c>, for all but loopback. A proxy cannot reach this machine's loopback, and would see
/// the credential of a plain http request.
/// </summary>
/// <param name="machine">Asked each time, since a program may set its default proxy after the handler was made.</param>
internal sealed class ExceptLoopbackProxy(Func<IWebProxy> machine) : IWebProxy
{
    public ICredentials? Credentials { get => field ?? machine().Credentials; set; }

    public Uri? GetProxy(Uri destination) => destination.IsLoopback ? null : machine().GetProxy(destination);

    public bool IsBypassed(Uri host) => host.IsLoopback || machine().IsBypassed(host);
}
