namespace Vendors.Sdk.Airtable.Tests;

public class QuotaTests : AirtableTest
{
    [Fact]
    public async Task TwoTokensShareOneBasesQuota()
    {
        AirtableClient[] clients = [Client, ConnectWith(Sandbox.AddToken())];
        DateTimeOffset start = Clock.GetUtcNow();
        for (int i = 0; i < 26; i++)
        {
            await ReadAsync(clients[i % 2], Sandbox.BaseId);
        }

        Assert.Equal((0, 5), (Sandbox.RateLimitedCount, (int)(Clock.GetUtcNow() - start).TotalSeconds));
    }

    [Fact]
    public async Task OneTokenKeepsToItsOwnQuotaOverManyBases()
    {
        string[] bases = [.. Enumerable.Range(0, 20).Select(i => Sandbox.AddBase($"b{i}"))];
        DateTimeOffset start = Clock.GetUtcNow();
        for (int i = 0; i < 151; i++)
        {
            await ReadAsync(Client, bases[i % bases.Length]);
        }

        Assert.Equal((0, 3), (Sandbox.RateLimitedCount, (int)(Clock.GetUtcNow() - start).TotalSeconds));
    }

    [Fact]
    public async Task ABasesSlotThatAgesInTheTokensQueueIsTakenAgain()
    {
        var limit = new RateLimit(12, TimeSpan.FromSeconds(20));
        AirtableClient slow = Connect(options => options.TokenRateLimit = limit);
        for (int i = 0; i < 12; i++)
        {
            await slow.Users.GetCurrentAsync(cancellationToken: Ct);
        }

        // The first of these takes the base's slot and then waits 20 seconds for the token's.
        for (int i = 0; i < 6; i++)
        {
            await ReadAsync(slow, Sandbox.BaseId);
        }

        Assert.Equal(0, Sandbox.RateLimitedCount);
    }

    [Fact]
    public async Task A429PausesTheBaseForThePenaltyAndNoOtherBase()
    {
        AirtableClient careless = Connect(options => (options.Throttles, options.Retry.MaxRetries) = (ThrottleProvider.None, 0));
        await Assert.ThrowsAsync<VendorRateLimitException>(
            () => Task.WhenAll(Enumerable.Range(0, 6).Select(_ => ReadAsync(careless, Sandbox.BaseId))));
        DateTimeOffset start = Clock.GetUtcNow();

        var error = await Assert.ThrowsAsync<VendorRateLimitException>(
            () => ReadAsync(Connect(options => options.Retry.MaxRetries = 0), Sandbox.BaseId));
        await ReadAsync(Client, Sandbox.AddBase("Other"));
        Assert.Equal((TimeSpan.FromSeconds(30), start), (error.RetryAfter, Clock.GetUtcNow()));

        await ReadAsync(Client, Sandbox.BaseId);
        Assert.Equal((2, 30), (Sandbox.RateLimitedCount, (int)(Clock.GetUtcNow() - start).TotalSeconds));
    }

    [Fact]
    public async Task TheMonthlyCapIsOneAttemptAndSaysWhatItIs()
    {
        Sandbox.IsMonthlyCapReached = true;

        var error = await Assert.ThrowsAsync<VendorRateLimitException>(() => NamesAsync(Tables.Query("Orders")));

        Assert.Equal((1, false, null), (error.Attempts, error.IsTransient, error.RetryAfter));
        Assert.Contains("monthly cap", error.Message);
    }

    private static async Task ReadAsync(AirtableClient client, string baseId) =>
        await client.Tables.ListAsync(baseId, cancellationToken: Ct).ToListAsync(Ct);
}
