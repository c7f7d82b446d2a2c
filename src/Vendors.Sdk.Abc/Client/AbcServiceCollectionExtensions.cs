using Microsoft.Extensions.Configuration;
using Vendors.Sdk.Abc;
using Vendors.Sdk.Authoring;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Registers <see cref="AbcClient"/>.</summary>
public static class AbcServiceCollectionExtensions
{
    /// <summary>Adds a singleton client with settings from a configuration section.</summary>
    public static IHttpClientBuilder AddAbc(this IServiceCollection services, IConfiguration configuration) =>
        Add(services, null, ClientRegistration.Binding(configuration));

    /// <summary>Adds a singleton client with settings from code.</summary>
    public static IHttpClientBuilder AddAbc(this IServiceCollection services, Action<AbcOptions> configure) => Add(services, null, configure);

    /// <summary>Adds a keyed singleton client with settings from a configuration section.</summary>
    public static IHttpClientBuilder AddAbc(this IServiceCollection services, string key, IConfiguration configuration) =>
        services.AddAbc(key, ClientRegistration.Binding(configuration));

    /// <summary>Adds a keyed singleton client with settings from code.</summary>
    public static IHttpClientBuilder AddAbc(this IServiceCollection services, string key, Action<AbcOptions> configure)
    {
        ArgumentException.ThrowIfNullOrEmpty(key);
        return Add(services, key, configure);
    }

    private static IHttpClientBuilder Add(IServiceCollection services, string? key, Action<AbcOptions> configure) =>
        ClientRegistration.Add(services, key, configure, static (options, http) => new AbcClient(options, http));
}
