using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace Vendors.Sdk.Authoring;

/// <summary>Every way to register one vendor's client. Its <c>Add...</c> methods each call one of these.</summary>
/// <param name="create">The client's constructor.</param>
public sealed class ClientRegistrar<TClient, TOptions>(Func<TOptions, HttpClient, TClient> create)
    where TClient : VendorClient
    where TOptions : VendorOptions, new()
{
    /// <summary>Registers a singleton that follows a configuration section.</summary>
    public IHttpClientBuilder Add(IServiceCollection services, IConfiguration configuration) =>
        Add(services, ClientRegistration.Binding(configuration));

    /// <summary>Registers a singleton with settings from code.</summary>
    public IHttpClientBuilder Add(IServiceCollection services, Action<TOptions> configure) =>
        ClientRegistration.Add(services, null, configure, create);

    /// <summary>Registers a keyed singleton that follows a configuration section.</summary>
    public IHttpClientBuilder Add(IServiceCollection services, string key, IConfiguration configuration) =>
        Add(services, key, ClientRegistration.Binding(configuration));

    /// <summary>Registers a keyed singleton with settings from code.</summary>
    public IHttpClientBuilder Add(IServiceCollection services, string key, Action<TOptions> configure)
    {
        ArgumentException.ThrowIfNullOrEmpty(key);
        return ClientRegistration.Add(services, key, configure, create);
    }

    /// <summary>Registers a factory whose shared settings follow a configuration section.</summary>
    public IHttpClientBuilder AddFactory(IServiceCollection services, IConfiguration configuration) =>
        AddFactory(services, ClientRegistration.Binding(configuration));

    /// <summary>Registers a factory with shared settings from code, if any.</summary>
    public IHttpClientBuilder AddFactory(IServiceCollection services, Action<TOptions>? configure)
    {
        const string Name = ClientRegistration.FactoryName;
        IHttpClientBuilder http = ClientRegistration.AddSettings(services, Name, $"{typeof(TClient).Name}Factory", configure ?? (_ => { }));
        services.TryAddSingleton(provider =>
        {
            var shared = provider.GetRequiredKeyedService<LiveOptions<TOptions>>(Name);
            TokenStore? store = provider.GetService<TokenStore>();
            return new VendorClientFactory<TClient, TOptions>(forTenant => CreateForTenant(shared, store, forTenant));
        });
        return http;
    }

    private TClient CreateForTenant(LiveOptions<TOptions> shared, TokenStore? store, Action<TOptions> configure)
    {
        var options = (TOptions)shared.Current.CopyWithoutCredentials();

        // A reload would replace the tenant's settings with the shared ones.
        options.Reloads = null;
        options.TokenStore ??= store;
        configure(options);
        return create(options, shared.Http);
    }
}
