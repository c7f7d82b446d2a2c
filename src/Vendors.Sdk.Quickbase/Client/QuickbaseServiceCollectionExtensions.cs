using Microsoft.Extensions.Configuration;
using Vendors.Sdk;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Quickbase;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Registers <see cref="QuickbaseClient"/> as a singleton, with options that are validated at start.</summary>
public static class QuickbaseServiceCollectionExtensions
{
    private static readonly ClientRegistrar<QuickbaseClient, QuickbaseOptions> Registrar =
        new(static (options, http) => new(options, http));

    /// <summary>Adds a singleton client that follows a configuration section, reloads included.</summary>
    public static IHttpClientBuilder AddQuickbase(this IServiceCollection services, IConfiguration configuration) =>
        Registrar.Add(services, configuration);

    /// <summary>Adds a singleton client with settings from code.</summary>
    public static IHttpClientBuilder AddQuickbase(this IServiceCollection services, Action<QuickbaseOptions> configure) =>
        Registrar.Add(services, configure);

    /// <summary>Adds a keyed singleton client that follows a configuration section, reloads included.</summary>
    public static IHttpClientBuilder AddQuickbase(this IServiceCollection services, string key, IConfiguration configuration) =>
        Registrar.Add(services, key, configuration);

    /// <summary>Adds a keyed singleton client with settings from code.</summary>
    public static IHttpClientBuilder AddQuickbase(this IServiceCollection services, string key, Action<QuickbaseOptions> configure) =>
        Registrar.Add(services, key, configure);

    /// <summary>Adds a <see cref="VendorClientFactory{TClient, TOptions}"/> whose tenants share a section's settings.</summary>
    public static IHttpClientBuilder AddQuickbaseFactory(this IServiceCollection services, IConfiguration configuration) =>
        Registrar.AddFactory(services, configuration);

    /// <summary>Adds a <see cref="VendorClientFactory{TClient, TOptions}"/> whose tenants share settings from code, if any.</summary>
    public static IHttpClientBuilder AddQuickbaseFactory(this IServiceCollection services, Action<QuickbaseOptions>? configure = null) =>
        Registrar.AddFactory(services, configure);
}
