// One replica of an app, for the tests that need several processes.
// Arguments: Redis's address, the API's address, permits, window in milliseconds, what to do, and for OAuth the client's secret.
using System.Globalization;
using StackExchange.Redis;
using Vendors.Sdk;
using Vendors.Sdk.Brex;
using Vendors.Sdk.Redis;

using var deadline = new CancellationTokenSource(TimeSpan.FromMinutes(5));
await using ConnectionMultiplexer redis = await ConnectionMultiplexer.ConnectAsync($"{args[0]},abortConnect=false");
var limit = new RateLimit(int.Parse(args[2], CultureInfo.InvariantCulture), TimeSpan.FromMilliseconds(int.Parse(args[3], CultureInfo.InvariantCulture)));
var throttles = new RedisThrottleProvider(redis);
if (args[4] == "hold")
{
    for (int i = 0; i < limit.Permits; i++)
    {
        await throttles.AcquireAsync(new Quota("held", limit), TimeProvider.System, deadline.Token);
    }
}
else
{
    // A cold process on a busy machine can take longer than a slot's allowance over its first call. This one has a quota of its own.
    var stranger = new BrexOptions
    {
        BaseAddress = new Uri(args[1]),
        Credential = BrexCredential.UserToken($"bxt_{Environment.ProcessId}"),
        Throttles = throttles,
    };
    await ((Task)new BrexClient(stranger).Vendors.CreateAsync(new() { CompanyName = "Warm-up" }, null, deadline.Token))
        .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

    // Should that have been slow enough to pass for an outage, it is not held against the calls that count.
    throttles = new RedisThrottleProvider(redis);
}

var brex = new BrexClient(new BrexOptions
{
    BaseAddress = new Uri(args[1]),
    Authority = new Uri(new Uri(args[1]), "/oauth2/default"),
    Credential = args[4] == "oauth"
        ? BrexCredential.AuthorizationCode("sandbox-client", args[5], new RedisTokenStore(redis), "customer")
        : BrexCredential.UserToken("bxt_sandbox"),
    RateLimit = limit,
    Throttles = throttles,
    Retry = new() { MaxRetries = 10 },
});

// The test says when, and how many vendors to create.
Console.WriteLine("ready");
int count = int.Parse(Console.ReadLine() ?? "0", CultureInfo.InvariantCulture);
await Parallel.ForAsync(0, count, new ParallelOptions { MaxDegreeOfParallelism = 32, CancellationToken = deadline.Token }, async (index, token) =>
    await brex.Vendors.CreateAsync(new() { CompanyName = $"{Environment.ProcessId} {index}" }, null, token));
