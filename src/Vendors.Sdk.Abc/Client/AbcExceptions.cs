namespace Vendors.Sdk.Abc;

/// <summary>The firewall in front of ABC's API blocked the request, whatever its credential. Nothing reached the API.</summary>
public class AbcFirewallException(string message, Exception? innerException = null) : VendorAuthorizationException(message, innerException)
{
    /// <summary>The firewall's id for the block, to quote to ABC's support.</summary>
    public string? IncidentId { get; init; }

    /// <inheritdoc/>
    public override string SafeMessage => "The service does not accept requests from this network.";
}

/// <summary>A checkpoint is older than the changes that ABC gives. Sync again without one, and replace your copy of the catalog.</summary>
public class AbcFullLoadRequiredException(string message, Exception? innerException = null) : VendorException(message, innerException)
{
    /// <inheritdoc/>
    public override string SafeMessage => "The catalog must be loaded again.";
}
