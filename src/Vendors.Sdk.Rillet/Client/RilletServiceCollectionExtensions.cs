using Microsoft.Extensions.Configuration;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Rillet;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Registers <see cref="RilletClient"/>.</summary>
public static class RilletServiceCollectionExtensions
{
    /// <summary>Adds a singleton client with settings from a configuration section.</summary>
    public static IHttpClientBuilder AddRillet(this IServiceCollection services, IConfiguration configuration) =>
        Add(services, null, ClientRegistration.Binding(configuration));

    /// <summary>Adds a singleton client with settings from code.</summary>
    public static IHttpClientBuilder AddRillet(this IServiceCollection services, Action<RilletOptions> configure) =>
        Add(services, null, configure);

    /// <summary>Adds a keyed singleton client with settings from a configuration section.</summary>
    public static IHttpClientBuilder AddRillet(this IServiceCollection services, string key, IConfiguration configuration) =>
        services.AddRillet(key, ClientRegistration.Binding(configuration));

    /// <summary>Adds a keyed singleton client with settings from code.</summary>
    public static IHttpClientBuilder AddRillet(this IServiceCollection services, string key, Action<RilletOptions> configure)
    {
        ArgumentException.ThrowIfNullOrEmpty(key);
        return Add(services, key, configure);
    }

    private static IHttpClientBuilder Add(IServiceCollection services, string? key, Action<RilletOptions> configure) =>
        ClientRegistration.Add(services, key, configure, static (options, http) => new RilletClient(options, http));
}
