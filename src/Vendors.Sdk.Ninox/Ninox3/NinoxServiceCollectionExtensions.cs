using Microsoft.Extensions.Configuration;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Ninox;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Registers <see cref="NinoxClient"/>.</summary>
public static class NinoxServiceCollectionExtensions
{
    /// <summary>Adds a singleton client with settings from a configuration section.</summary>
    public static IHttpClientBuilder AddNinox(this IServiceCollection services, IConfiguration configuration) =>
        Add(services, null, ClientRegistration.Binding(configuration));

    /// <summary>Adds a singleton client with settings from code.</summary>
    public static IHttpClientBuilder AddNinox(this IServiceCollection services, Action<NinoxOptions> configure) =>
        Add(services, null, configure);

    /// <summary>Adds a keyed singleton client with settings from a configuration section.</summary>
    public static IHttpClientBuilder AddNinox(this IServiceCollection services, string key, IConfiguration configuration) =>
        services.AddNinox(key, ClientRegistration.Binding(configuration));

    /// <summary>Adds a keyed singleton client with settings from code.</summary>
    public static IHttpClientBuilder AddNinox(this IServiceCollection services, string key, Action<NinoxOptions> configure)
    {
        ArgumentException.ThrowIfNullOrEmpty(key);
        return Add(services, key, configure);
    }

    private static IHttpClientBuilder Add(IServiceCollection services, string? key, Action<NinoxOptions> configure) =>
        ClientRegistration.Add(services, key, configure, static (options, http) => new NinoxClient(options, http));
}
