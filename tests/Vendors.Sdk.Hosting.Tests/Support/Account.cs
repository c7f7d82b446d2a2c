using System.Net.Http.Headers;
using System.Reflection;
using Microsoft.Extensions.Configuration;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Hosting.Tests;

/// <summary>One vendor's sandbox, with secrets that the test chooses, and the ways to register and call its client.</summary>
internal abstract class Account(VendorSandbox sandbox, string secretKey)
{
    private string[] _accepted = [];

    public VendorSandbox Sandbox => sandbox;

    /// <summary>The setting that holds the secret.</summary>
    public string SecretKey => secretKey;

    /// <summary>The other settings that a client needs.</summary>
    public Dictionary<string, string> Settings { get; init; } = [];

    /// <summary>The one secret of a sandbox that cannot be given others. It replaces an accepted secret on the way there.</summary>
    public string OwnSecret { get; init; }

    /// <summary>Tells a sandbox that can be given secrets which ones have ended, and which work.</summary>
    public Action<string[], string[]> Reissue { get; init; }

    /// <summary>From now on, only these secrets work.</summary>
    public void Accept(params string[] secrets)
    {
        Reissue?.Invoke(_accepted, secrets);
        _accepted = secrets;
    }

    public HttpMessageHandler CreateHandler() => new Translator(this) { InnerHandler = sandbox };

    public abstract IHttpClientBuilder AddClient(IServiceCollection services, IConfiguration section);

    public abstract IHttpClientBuilder AddFactory(IServiceCollection services, IConfiguration section);

    public abstract void AddHealthCheck(IServiceCollection services);

    public abstract VendorClient Resolve(IServiceProvider provider);

    /// <summary>A client from the factory. With no secret, it gets no credential.</summary>
    public abstract VendorClient CreateTenant(IServiceProvider provider, string secret);

    public abstract VendorClient CreateTenant(IServiceProvider provider, Func<CancellationToken, Task<string>> vault);

    /// <summary>A client that no container made.</summary>
    public abstract VendorClient Construct(IServiceProvider provider, string secret, Action<VendorOptions> configure, HttpClient http = null);

    /// <summary>Describes a table, where the vendor has tables.</summary>
    public abstract Task DescribeAsync(VendorClient client);

    private sealed class Translator(Account account) : DelegatingHandler
    {
        protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
        {
            if (account.OwnSecret is { } own && request.Headers.Authorization is { } sent && account._accepted.Contains(sent.Parameter))
            {
                request.Headers.Authorization = new AuthenticationHeaderValue(sent.Scheme, own);
            }

            return base.SendAsync(request, cancellationToken);
        }
    }
}

internal sealed class Account<TClient, TOptions>(VendorSandbox sandbox, string secretKey) : Account(sandbox, secretKey)
    where TClient : VendorClient
    where TOptions : VendorOptions, new()
{
    private const BindingFlags Flags = BindingFlags.Public | BindingFlags.Instance | BindingFlags.DoNotWrapExceptions;

    public Func<IServiceCollection, IConfiguration, IHttpClientBuilder> Add { get; init; }

    public Func<IServiceCollection, IConfiguration, IHttpClientBuilder> Factory { get; init; }

    public Action<TOptions, string> UseSecret { get; init; }

    public Action<TOptions, Func<CancellationToken, Task<string>>> UseVault { get; init; }

    public Func<TClient, TableSet> Tables { get; init; }

    public string Table { get; init; } = "Rows";

    public override IHttpClientBuilder AddClient(IServiceCollection services, IConfiguration section) => Add(services, section);

    public override IHttpClientBuilder AddFactory(IServiceCollection services, IConfiguration section) => Factory(services, section);

    public override void AddHealthCheck(IServiceCollection services) => services.AddHealthChecks().AddVendor<TClient>();

    public override VendorClient Resolve(IServiceProvider provider) => provider.GetRequiredService<TClient>();

    public override VendorClient CreateTenant(IServiceProvider provider, string secret) =>
        FactoryOf(provider).Create(secret is null ? _ => { }
    : options => UseSecret(options, secret));

    public override VendorClient CreateTenant(IServiceProvider provider, Func<CancellationToken, Task<string>> vault) =>
        FactoryOf(provider).Create(options => UseVault(options, vault));

    public override VendorClient Construct(IServiceProvider provider, string secret, Action<VendorOptions> configure, HttpClient http = null)
    {
        var options = new TOptions();
        Authoring.ClientRegistration.Binding(provider.GetRequiredService<IConfiguration>())(options);
        UseSecret(options, secret);
        configure(options);
        return (TClient)Activator.CreateInstance(typeof(TClient), Flags, null, [options, http], null);
    }

    public override Task DescribeAsync(VendorClient client) => Tables((TClient)client).DescribeAsync(Table, cancellationToken: Ct);

    private static VendorClientFactory<TClient, TOptions> FactoryOf(IServiceProvider provider) =>
        provider.GetRequiredService<VendorClientFactory<TClient, TOptions>>();
}
