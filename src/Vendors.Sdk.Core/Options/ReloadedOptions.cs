namespace Vendors.Sdk;

/// <summary>The newest valid options of a registered client, which all its pipelines follow.</summary>
internal sealed class ReloadedOptions
{
    private volatile VendorOptions? _newest;

    /// <summary>Null until the first reload.</summary>
    public VendorOptions? Newest { get => _newest; set => _newest = value; }
}
