using System.Collections.Concurrent;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Time.Testing;

namespace Vendors.Sdk.Hosting.Tests;

/// <summary>A container with one vendor's client, factory and health check, on settings that the test can reload.</summary>
internal sealed class TestHost : IDisposable, ILoggerProvider, ILogger
{
    public const string First = "first_secret";
    public const string Second = "second_secret";

    private readonly ConfigurationManager _configuration = new();
    private readonly ServiceCollection _services = new();
    private ServiceProvider _provider;

    public TestHost(string vendor, FakeTimeProvider clock = null, bool usesSockets = false)
    {
        Clock = clock ?? new FakeTimeProvider();
        Account = Accounts.Create(vendor, Clock);
        Account.Sandbox.RateLimit = null;
        Account.Accept(First);
        _configuration.AddInMemoryCollection(Account.Settings);
        _configuration[Account.SecretKey] = First;

        // On a clock that stands still, an unexpected failure would wait for its retry for ever.
        _configuration["Retry:MaxRetries"] = clock is null ? "0" : null;
        _services.AddSingleton<TimeProvider>(Clock).AddSingleton(ThrottleProvider.None).AddSingleton<IConfiguration>(_configuration);
        _services.AddLogging(logging => logging.SetMinimumLevel(LogLevel.Debug).AddProvider(this));
        Account.AddHealthCheck(_services);
        foreach (IHttpClientBuilder http in new[] { Account.AddClient(_services, _configuration), Account.AddFactory(_services, _configuration) })
        {
            if (!usesSockets)
            {
                http.ConfigurePrimaryHttpMessageHandler(Account.CreateHandler);
            }
        }
    }

    public FakeTimeProvider Clock { get; }

    public Account Account { get; }

    public VendorSandbox Sandbox => Account.Sandbox;

    public ConcurrentQueue<string> Logs { get; } = [];

    /// <summary>The registrations, which can be added to until the first client is made.</summary>
    public IServiceCollection Services => _services;

    public IServiceProvider Provider => _provider ??= _services.BuildServiceProvider();

    public VendorClient Client => Account.Resolve(Provider);

    /// <summary>Changes settings and reloads them.</summary>
    public TestHost Set(params (string Key, string Value)[] settings)
    {
        foreach ((string key, string value) in settings)
        {
            _configuration[key] = value;
        }

        ((IConfigurationRoot)_configuration).Reload();
        return this;
    }

    public VendorClient Tenant(string secret) => Account.CreateTenant(Provider, secret);

    public void Dispose()
    {
        _provider?.Dispose();
        _configuration.Dispose();
        Sandbox.Dispose();
    }

    ILogger ILoggerProvider.CreateLogger(string categoryName) => this;

    IDisposable ILogger.BeginScope<TState>(TState state) => null;

    bool ILogger.IsEnabled(LogLevel logLevel) => true;

    void ILogger.Log<TState>(LogLevel logLevel, EventId eventId, TState state, Exception exception, Func<TState, Exception, string> formatter) =>
        Logs.Enqueue($"{logLevel}: {formatter(state, exception)} {exception}");
}
