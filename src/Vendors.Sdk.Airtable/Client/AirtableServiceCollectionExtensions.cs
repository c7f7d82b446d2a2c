using Microsoft.Extensions.Configuration;
using Vendors.Sdk.Airtable;
using Vendors.Sdk.Authoring;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Registers <see cref="AirtableClient"/>.</summary>
public static class AirtableServiceCollectionExtensions
{
    /// <summary>Adds a singleton client with settings from a configuration section.</summary>
    public static IHttpClientBuilder AddAirtable(this IServiceCollection services, IConfiguration configuration) =>
        Add(services, null, ClientRegistration.Binding(configuration));

    /// <summary>Adds a singleton client with settings from code.</summary>
    public static IHttpClientBuilder AddAirtable(this IServiceCollection services, Action<AirtableOptions> configure) =>
        Add(services, null, configure);

    /// <summary>Adds a keyed singleton client with settings from a configuration section.</summary>
    public static IHttpClientBuilder AddAirtable(this IServiceCollection services, string key, IConfiguration configuration) =>
        services.AddAirtable(key, ClientRegistration.Binding(configuration));

    /// <summary>Adds a keyed singleton client with settings from code.</summary>
    public static IHttpClientBuilder AddAirtable(this IServiceCollection services, string key, Action<AirtableOptions> configure)
    {
        ArgumentException.ThrowIfNullOrEmpty(key);
        return Add(services, key, configure);
    }

    private static IHttpClientBuilder Add(IServiceCollection services, string? key, Action<AirtableOptions> configure) =>
        ClientRegistration.Add(services, key, configure, static (options, http) => new AirtableClient(options, http));
}
