using Microsoft.Extensions.Configuration;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Brex;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Registers <see cref="BrexClient"/>.</summary>
public static class BrexServiceCollectionExtensions
{
    /// <summary>Adds a singleton client with settings from a configuration section.</summary>
    public static IHttpClientBuilder AddBrex(this IServiceCollection services, IConfiguration configuration) =>
        Add(services, null, ClientRegistration.Binding(configuration));

    /// <summary>Adds a singleton client with settings from code.</summary>
    public static IHttpClientBuilder AddBrex(this IServiceCollection services, Action<BrexOptions> configure) => Add(services, null, configure);

    /// <summary>Adds a keyed singleton client with settings from a configuration section.</summary>
    public static IHttpClientBuilder AddBrex(this IServiceCollection services, string key, IConfiguration configuration) =>
        services.AddBrex(key, ClientRegistration.Binding(configuration));

    /// <summary>Adds a keyed singleton client with settings from code.</summary>
    public static IHttpClientBuilder AddBrex(this IServiceCollection services, string key, Action<BrexOptions> configure)
    {
        ArgumentException.ThrowIfNullOrEmpty(key);
        return Add(services, key, configure);
    }

    private static IHttpClientBuilder Add(IServiceCollection services, string? key, Action<BrexOptions> configure) =>
        ClientRegistration.Add(services, key, configure, static (options, http) => new BrexClient(options, http));
}
