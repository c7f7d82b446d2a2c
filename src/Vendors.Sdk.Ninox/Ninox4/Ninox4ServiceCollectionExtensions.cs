using Microsoft.Extensions.Configuration;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Ninox;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Registers <see cref="Ninox4Client"/>.</summary>
public static class Ninox4ServiceCollectionExtensions
{
    /// <summary>Adds a singleton client with settings from a configuration section.</summary>
    public static IHttpClientBuilder AddNinox4(this IServiceCollection services, IConfiguration configuration) =>
        Add(services, null, ClientRegistration.Binding(configuration));

    /// <summary>Adds a singleton client with settings from code.</summary>
    public static IHttpClientBuilder AddNinox4(this IServiceCollection services, Action<Ninox4Options> configure) =>
        Add(services, null, configure);

    /// <summary>Adds a keyed singleton client with settings from a configuration section.</summary>
    public static IHttpClientBuilder AddNinox4(this IServiceCollection services, string key, IConfiguration configuration) =>
        services.AddNinox4(key, ClientRegistration.Binding(configuration));

    /// <summary>Adds a keyed singleton client with settings from code.</summary>
    public static IHttpClientBuilder AddNinox4(this IServiceCollection services, string key, Action<Ninox4Options> configure)
    {
        ArgumentException.ThrowIfNullOrEmpty(key);
        return Add(services, key, configure);
    }

    private static IHttpClientBuilder Add(IServiceCollection services, string? key, Action<Ninox4Options> configure) =>
        ClientRegistration.Add(services, key, configure, static (options, http) => new Ninox4Client(options, http));
}
