using Vendors.Sdk.Quickbase;

namespace Vendors.Sdk.Samples.Hosting;

/// <summary>Finds a customer's Quickbase realm and token. A real service keeps them in its database.</summary>
internal sealed class Tenants(VendorClientFactory<QuickbaseClient, QuickbaseOptions> factory, IConfiguration configuration)
{
    public const string ProjectsTable = "bqw3ryzab";

    /// <summary>The tenant's client, or null if there is no such tenant.</summary>
    public QuickbaseClient? Connect(string name)
    {
        Tenant? tenant = configuration.GetSection("Tenants").Get<Dictionary<string, Tenant>>()?.GetValueOrDefault(name);
        if (tenant is null)
        {
            return null;
        }

        #region HostingTenant
        // factory is a VendorClientFactory<QuickbaseClient, QuickbaseOptions> from the container.
        QuickbaseClient client = factory.Create(options =>
        {
            options.Realm = tenant.Realm;
            options.Credential = QuickbaseCredential.UserToken(tenant.UserToken);
            options.BaseAddress = tenant.BaseAddress;   // null, unless it is a sandbox
        });
        #endregion

        return client;
    }

    private sealed class Tenant
    {
        public required string Realm { get; init; }

        public required string UserToken { get; init; }

        public Uri? BaseAddress { get; init; }
    }
}
