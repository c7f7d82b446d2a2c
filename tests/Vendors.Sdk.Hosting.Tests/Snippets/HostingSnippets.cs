using System.Net;
using Vendors.Sdk.Brex;
using Vendors.Sdk.Quickbase;

namespace Vendors.Sdk.Hosting.Tests.Snippets;

internal static class HostingSnippets
{
    public static void Vault(IServiceCollection services, Func<string, CancellationToken, Task<string>> readVaultAsync)
    {
        #region HostingVault
        services.AddBrex(options => options.Credential = BrexCredential.UserTokenFrom(ct => readVaultAsync("brex-token", ct)));
        #endregion
    }

    public static async Task KeepAliveAsync(
        VendorClientFactory<BrexClient, BrexOptions> factory,
        string clientId,
        string clientSecret,
        string[] customers,
        Func<string, Task> askToReconnectAsync,
        CancellationToken ct)
    {
        #region HostingKeepAlive
        foreach (string customer in customers)   // once a day
        {
            BrexClient brex = factory.Create(o => o.Credential = BrexCredential.AuthorizationCode(clientId, clientSecret, customer));
            try
            {
                await brex.OAuth.KeepAliveAsync(TimeSpan.FromDays(3), ct);
            }
            catch (SignInRequiredException)
            {
                await askToReconnectAsync(customer);
            }
        }
        #endregion
    }

    public static async Task FailFastAsync(BrexClient brex, CancellationToken ct)
    {
        #region HostingFailFast
        var impatient = new RequestOptions { MaxRetries = 0, MaxThrottleWait = TimeSpan.FromSeconds(1) };
        User me = await brex.Users.GetCurrentAsync(options: impatient, cancellationToken: ct);
        #endregion
    }

    public static void Network(QuickbaseOptions options)
    {
        #region HostingProxy
        options.Proxy = new WebProxy("http://proxy.example:3128");
        options.JsonBaseAddress = new Uri("https://gateway.example/quickbase-json");
        options.XmlBaseAddress = new Uri("https://gateway.example/quickbase-xml");
        #endregion

        #region HostingCallbacks
        options.OnRequest = attempt => Console.WriteLine($"{attempt.Method} {attempt.Route} {attempt.StatusCode} {attempt.Error?.Message}");
        #endregion
    }
}
