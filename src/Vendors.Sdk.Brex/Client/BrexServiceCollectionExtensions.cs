using Microsoft.Extensions.Configuration;
using Vendors.Sdk;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Brex;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Registers <see cref="BrexClient"/>.</summary>
public static class BrexServiceCollectionExtensions
{
    private static readonly ClientRegistrar<BrexClient, BrexOptions> Registrar = new(static (options, http) => new(options, http));

    /// <summary>Adds a singleton client that follows a configuration section, reloads included.</summary>
    public static IHttpClientBuilder AddBrex(this IServiceCollection services, IConfiguration configuration) =>
        Registrar.Add(services, configuration);

    /// <summary>Adds a singleton client with settings from code.</summary>
    public static IHttpClientBuilder AddBrex(this IServiceCollection services, Action<BrexOptions> configure) =>
        Registrar.Add(services, configure);

    /// <summary>Adds a keyed singleton client that follows a configuration section, reloads included.</summary>
    public static IHttpClientBuilder AddBrex(this IServiceCollection services, string key, IConfiguration configuration) =>
        Registrar.Add(services, key, configuration);

    /// <summary>Adds a keyed singleton client with settings from code.</summary>
    public static IHttpClientBuilder AddBrex(this IServiceCollection services, string key, Action<BrexOptions> configure) =>
        Registrar.Add(services, key, configure);

    /// <summary>Adds a <see cref="VendorClientFactory{TClient, TOptions}"/> whose tenants share a section's settings.</summary>
    public static IHttpClientBuilder AddBrexFactory(this IServiceCollection services, IConfiguration configuration) =>
        Registrar.AddFactory(services, configuration);

    /// <summary>Adds a <see cref="VendorClientFactory{TClient, TOptions}"/> whose tenants share settings from code, if any.</summary>
    public static IHttpClientBuilder AddBrexFactory(this IServiceCollection services, Action<BrexOptions>? configure = null) =>
        Registrar.AddFactory(services, configure);
}
