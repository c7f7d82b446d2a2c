using Microsoft.Extensions.Configuration;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Ragic;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Registers <see cref="RagicClient"/> as a singleton, with options that are validated at start.</summary>
public static class RagicServiceCollectionExtensions
{
    /// <summary>Registers a client whose options come from a configuration section.</summary>
    public static IHttpClientBuilder AddRagic(this IServiceCollection services, IConfiguration configuration) =>
        Add(services, null, ClientRegistration.Binding(configuration));

    /// <summary>Registers a client whose options are set in code.</summary>
    public static IHttpClientBuilder AddRagic(this IServiceCollection services, Action<RagicOptions> configure) =>
        Add(services, null, configure);

    /// <summary>Registers a keyed client, one for each account, whose options come from a configuration section.</summary>
    public static IHttpClientBuilder AddRagic(this IServiceCollection services, string key, IConfiguration configuration) =>
        Add(services, key, ClientRegistration.Binding(configuration));

    /// <summary>Registers a keyed client, one for each account, whose options are set in code.</summary>
    public static IHttpClientBuilder AddRagic(this IServiceCollection services, string key, Action<RagicOptions> configure) =>
        Add(services, key, configure);

    private static IHttpClientBuilder Add(IServiceCollection services, string? key, Action<RagicOptions> configure) =>
        ClientRegistration.Add(services, key, configure, static (options, http) => new RagicClient(options, http));
}
