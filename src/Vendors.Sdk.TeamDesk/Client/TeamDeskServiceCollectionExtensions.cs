using Microsoft.Extensions.Configuration;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.TeamDesk;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Registers <see cref="TeamDeskClient"/> as a singleton, with options that are validated at start.</summary>
public static class TeamDeskServiceCollectionExtensions
{
    /// <summary>Registers a client whose options come from a configuration section.</summary>
    public static IHttpClientBuilder AddTeamDesk(this IServiceCollection services, IConfiguration configuration) =>
        Add(services, null, ClientRegistration.Binding(configuration));

    /// <summary>Registers a client whose options are set in code.</summary>
    public static IHttpClientBuilder AddTeamDesk(this IServiceCollection services, Action<TeamDeskOptions> configure) =>
        Add(services, null, configure);

    /// <summary>Registers a keyed client, one for each database, whose options come from a configuration section.</summary>
    public static IHttpClientBuilder AddTeamDesk(this IServiceCollection services, string key, IConfiguration configuration) =>
        Add(services, key, ClientRegistration.Binding(configuration));

    /// <summary>Registers a keyed client, one for each database, whose options are set in code.</summary>
    public static IHttpClientBuilder AddTeamDesk(this IServiceCollection services, string key, Action<TeamDeskOptions> configure) =>
        Add(services, key, configure);

    private static IHttpClientBuilder Add(IServiceCollection services, string? key, Action<TeamDeskOptions> configure) =>
        ClientRegistration.Add(services, key, configure, static (options, http) => new TeamDeskClient(options, http));
}
