namespace Vendors.Sdk.Abc;

/// <summary>The OAuth scopes of ABC Supply, and which grant can carry which.</summary>
public static class AbcScopes
{
    /// <summary>Reads branches.</summary>
    public const string LocationRead = "location.read";

    /// <summary>Reads the catalog, and adds favorites.</summary>
    public const string ProductRead = "product.read";

    /// <summary>Reads accounts and contacts.</summary>
    public const string AccountRead = "account.read";

    /// <summary>Prices items.</summary>
    public const string PricingRead = "pricing.read";

    /// <summary>Reads order history, templates, and the orders that this application placed.</summary>
    public const string OrderRead = "order.read";

    /// <summary>Reads all of an account's orders, wherever they were placed.</summary>
    public const string AllOrderRead = "allOrder.read";

    /// <summary>Places orders.</summary>
    public const string OrderWrite = "order.write";

    /// <summary>Reads webhook registrations.</summary>
    public const string NotificationRead = "notification.read";

    /// <summary>Changes webhook registrations.</summary>
    public const string NotificationWrite = "notification.write";

    /// <summary>Reads an invoice and its PDF.</summary>
    public const string InvoiceRead = "invoice.read";

    /// <summary>Lists invoices.</summary>
    public const string InvoiceHistoryRead = "invoice.history.read";

    /// <summary>Grants a refresh token. Without it, a customer's sign-in ends after 30 minutes.</summary>
    public const string OfflineAccess = "offline_access";

    /// <summary>All that a customer's sign-in is known to carry. Asking for more can fail the sign-in.</summary>
    public static IReadOnlyList<string> ForUser { get; } =
        [LocationRead, ProductRead, AccountRead, PricingRead, OrderRead, OrderWrite, OfflineAccess];

    /// <summary>All that a business's client credentials can carry.</summary>
    public static IReadOnlyList<string> ForBusiness { get; } =
    [
        LocationRead, ProductRead, AccountRead, PricingRead, OrderRead, AllOrderRead, OrderWrite,
        NotificationRead, NotificationWrite, InvoiceRead, InvoiceHistoryRead,
    ];

    /// <summary>All that an aggregator's client credentials can carry.</summary>
    public static IReadOnlyList<string> ForAggregator { get; } = [LocationRead, ProductRead, NotificationRead, NotificationWrite];

    internal static string GrantsFor(string scope)
    {
        (IReadOnlyList<string> Scopes, string Name)[] grants =
        [
            (ForUser, "authorization code, with or without PKCE"),
            (ForBusiness, "client credentials for a business"),
            (ForAggregator, "client credentials for an aggregator"),
        ];
        return string.Join("; ", grants.Where(grant => grant.Scopes.Contains(scope)).Select(grant => grant.Name));
    }
}
