using System.Net;

namespace Vendors.Sdk;

/// <summary>
/// A proxy, such as the machine's <c>HTTP_PROXY</c>, for all but loopback. A proxy cannot reach this machine's loopback, and would see
/// the credential of a plain http request.
/// </summary>
/// <param name="machine">Asked each time, since a program may set its default proxy after the handler was made.</param>
/// <param name="allowsLocalProxy">Whether loopback calls may go through a proxy that is itself on loopback.</param>
internal sealed class ExceptLoopbackProxy(Func<IWebProxy> machine, bool allowsLocalProxy = false) : IWebProxy
{
    public ICredentials? Credentials { get => field ?? machine().Credentials; set; }

    public Uri? GetProxy(Uri destination) => GoesDirect(destination) ? null : machine().GetProxy(destination);

    public bool IsBypassed(Uri host) => GoesDirect(host) || machine().IsBypassed(host);

    private bool GoesDirect(Uri destination) =>
        destination.IsLoopback && !(allowsLocalProxy && machine().GetProxy(destination) is { IsLoopback: true });
}
