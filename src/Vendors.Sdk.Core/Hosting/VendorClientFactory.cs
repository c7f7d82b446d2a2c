namespace Vendors.Sdk;

/// <summary>
/// Makes a client for one tenant's credential, on the container's connections, throttle, logger and token store. A method such as
/// <c>AddBrexFactory</c> registers it. It keeps no client, so make one whenever you need it.
/// </summary>
public class VendorClientFactory<TClient, TOptions>
    where TClient : VendorClient
    where TOptions : VendorOptions
{
    private readonly Func<Action<TOptions>, TClient>? _create;

    /// <summary>Creates a factory for mocking.</summary>
    protected VendorClientFactory()
    {
    }

    internal VendorClientFactory(Func<Action<TOptions>, TClient> create) => _create = create;

    /// <summary>Creates a client. It sends nothing yet.</summary>
    /// <param name="configure">Sets the tenant's credential and account on a copy of the registered options, which has none.</param>
    /// <exception cref="ArgumentException">The resulting options are not valid.</exception>
    public virtual TClient Create(Action<TOptions> configure)
    {
        ArgumentNullException.ThrowIfNull(configure);
        return _create is null
            ? throw new InvalidOperationException("This factory was created for mocking; override Create.")
            : _create(configure);
    }
}
