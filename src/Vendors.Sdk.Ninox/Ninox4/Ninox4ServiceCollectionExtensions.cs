using Microsoft.Extensions.Configuration;
using Vendors.Sdk;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Ninox;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Registers <see cref="Ninox4Client"/>.</summary>
public static class Ninox4ServiceCollectionExtensions
{
    private static readonly ClientRegistrar<Ninox4Client, Ninox4Options> Registrar = new(static (options, http) => new(options, http));

    /// <summary>Adds a singleton client that follows a configuration section, reloads included.</summary>
    public static IHttpClientBuilder AddNinox4(this IServiceCollection services, IConfiguration configuration) =>
        Registrar.Add(services, configuration);

    /// <summary>Adds a singleton client with settings from code.</summary>
    public static IHttpClientBuilder AddNinox4(this IServiceCollection services, Action<Ninox4Options> configure) =>
        Registrar.Add(services, configure);

    /// <summary>Adds a keyed singleton client that follows a configuration section, reloads included.</summary>
    public static IHttpClientBuilder AddNinox4(this IServiceCollection services, string key, IConfiguration configuration) =>
        Registrar.Add(services, key, configuration);

    /// <summary>Adds a keyed singleton client with settings from code.</summary>
    public static IHttpClientBuilder AddNinox4(this IServiceCollection services, string key, Action<Ninox4Options> configure) =>
        Registrar.Add(services, key, configure);

    /// <summary>Adds a <see cref="VendorClientFactory{TClient, TOptions}"/> whose tenants share a section's settings.</summary>
    public static IHttpClientBuilder AddNinox4Factory(this IServiceCollection services, IConfiguration configuration) =>
        Registrar.AddFactory(services, configuration);

    /// <summary>Adds a <see cref="VendorClientFactory{TClient, TOptions}"/> whose tenants share settings from code, if any.</summary>
    public static IHttpClientBuilder AddNinox4Factory(this IServiceCollection services, Action<Ninox4Options>? configure = null) =>
        Registrar.AddFactory(services, configure);
}
