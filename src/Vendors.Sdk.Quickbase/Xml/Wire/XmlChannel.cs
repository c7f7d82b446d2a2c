using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>A client's way to the XML API: its names for things, and its pipeline with the XML profile.</summary>
internal sealed class XmlChannel(Catalog catalog)
{
    public Catalog Catalog => catalog;

    public VendorPipeline Pipeline { get; } =
        catalog.Pipeline.With((QuickbaseOptions options) => new XmlApiProfile(options, catalog.Pipeline));

    /// <summary>Starts a request. A read-only client refuses a write here, before any work is done for it.</summary>
    public XmlRequest Start(XmlAction action, string dbid)
    {
        Pipeline.EnsureAllowed(action.Operation);
        return new XmlRequest(this, action, dbid);
    }
}
