using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Options;
using Vendors.Sdk.Authoring;
using static Vendors.Sdk.Core.Tests.Script;

namespace Vendors.Sdk.Core.Tests;

public class RegistrationTests
{
    private static IHttpClientBuilder AddAcme(IServiceCollection services, string key, Action<AcmeOptions> configure) =>
        ClientRegistration.Add(services, key, configure, (options, http) => new AcmeClient(options, http));

    private static Action<VendorOptions> Settings(params (string Key, string Value)[] values) => ClientRegistration.Binding(
        new ConfigurationBuilder().AddInMemoryCollection(values.ToDictionary(value => "Acme:" + value.Key, value => value.Value)).Build().GetSection("Acme"));

    [Fact]
    public void OptionsBindFromConfigurationForEachKey()
    {
        var services = new ServiceCollection();
        AddAcme(services, null, Settings(("Token", "main"), ("ReadOnly", "true"), ("RateLimit:Permits", "5"), ("RateLimit:Window", "00:01:00"), ("Retry:MaxRetries", "2")));
        AddAcme(services, "eu", Settings(("Token", "eu"), ("Timeout", "00:00:07"), ("BaseAddress", "http://localhost:5080")));
        var throttles = new MemoryThrottleProvider();
        using ServiceProvider provider = services.AddSingleton<ThrottleProvider>(throttles).BuildServiceProvider();

        var main = (AcmeOptions)provider.GetRequiredService<AcmeClient>().Wire.Options;
        var eu = (AcmeOptions)provider.GetRequiredKeyedService<AcmeClient>("eu").Wire.Options;
        Assert.Equal(("main", true, new RateLimit(5, TimeSpan.FromMinutes(1)), 2), (main.Token, main.ReadOnly, main.RateLimit, main.Retry.MaxRetries));
        Assert.Equal(("eu", false, TimeSpan.FromSeconds(7), 5080), (eu.Token, eu.ReadOnly, eu.Timeout, eu.BaseAddress.Port));
        Assert.Same(throttles, eu.Throttles);
    }

    [Fact]
    public async Task BadOptionsStopTheHostAtStart()
    {
        HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(null);
        AddAcme(builder.Services, "eu", options => options.BaseAddress = new Uri("http://example.invalid"));
        using IHost host = builder.Build();

        var error = await Assert.ThrowsAsync<OptionsValidationException>(() => host.StartAsync(Ct));
        Assert.Equal(["AcmeOptions 'eu': BaseAddress must use https; plain http is for loopback only.", "AcmeOptions 'eu': Token is missing."], error.Failures);
    }

    [Theory]
    [InlineData("Timeout", "30")]
    [InlineData("ReadOnly", "yes")]
    [InlineData("RateLimit", "100")]
    public void ASettingThatCannotBeReadIsNamed(string key, string value) =>
        Assert.Contains($"'Acme:{key}'", Assert.Throws<InvalidOperationException>(() => Settings((key, value))(new AcmeOptions())).Message);

    [Fact]
    public void AClientKeepsItsOwnCopyOfTheOptions()
    {
        var options = new AcmeOptions { Token = "t" };
        var client = new AcmeClient(options, null);
        (options.ReadOnly, options.Retry.MaxRetries) = (true, 0);
        Assert.Equal((false, 5), (client.Wire.Options.ReadOnly, client.Wire.Options.Retry.MaxRetries));
    }

    [Fact]
    public async Task AHostWideRetryHandlerIsTakenOut()
    {
        var script = new Script(Reply(503), Reply(200));
        var services = new ServiceCollection();
        AddAcme(services, null, options => (options.Token, options.Retry.MaxRetries) = (Token, 0)).ConfigurePrimaryHttpMessageHandler(() => script);
        using ServiceProvider provider = services.ConfigureHttpClientDefaults(http => http.AddStandardResilienceHandler()).BuildServiceProvider();

        await Assert.ThrowsAsync<VendorServerException>(
            () => provider.GetRequiredService<AcmeClient>().SendAsync(new(HttpMethod.Get, "/things", OperationEffect.Read), null, Ct));
        Assert.Single(script.Seen);
    }
}
