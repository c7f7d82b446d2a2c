namespace Vendors.Sdk.Quickbase;

public partial class QuickbaseClient
{
    /// <summary>The XML API, with the same credential, aliases, retries and errors.</summary>
    public virtual XmlService Xml => field ??= new XmlService(Catalog);
}
