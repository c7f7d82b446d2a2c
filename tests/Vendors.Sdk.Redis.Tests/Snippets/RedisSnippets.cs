using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using StackExchange.Redis;
using Vendors.Sdk.Brex;

namespace Vendors.Sdk.Redis.Tests.Snippets;

internal static class RedisSnippets
{
    public static async Task SetUpAsync(IServiceCollection services, ILoggerFactory loggers, string clientId, string secret, string customer, byte[] key)
    {
        #region RedisThrottle
        var redis = await ConnectionMultiplexer.ConnectAsync("localhost:6379,abortConnect=false");

        // Every client in the container uses it. Without a container, set Throttles in the client's options.
        services.AddSingleton<ThrottleProvider>(new RedisThrottleProvider(redis, new() { Replicas = 4, LoggerFactory = loggers }));
        #endregion

        #region RedisStores
        var tokens = new RedisTokenStore(redis, new() { EncryptionKeys = [key] });
        var brex = new BrexClient(new BrexOptions { Credential = BrexCredential.AuthorizationCode(clientId, secret, tokens, customer) });

        services.AddSingleton<WebhookIdStore>(new RedisWebhookIdStore(redis));
        #endregion
    }
}
