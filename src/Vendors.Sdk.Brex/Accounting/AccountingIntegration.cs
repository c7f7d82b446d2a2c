namespace Vendors.Sdk.Brex;

public sealed partial record AccountingIntegration
{
    /// <summary>The integration's id. Brex's schema calls it <c>integration_id</c> and its examples <c>id</c>; either is read.</summary>
    public string Id
    {
        get => DeclaredId ?? PlainId ?? "";
        init => DeclaredId = value;
    }
}
