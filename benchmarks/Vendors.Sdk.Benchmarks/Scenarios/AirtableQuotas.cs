using Vendors.Sdk.Airtable;
using Vendors.Sdk.Testing;

namespace Vendors.Sdk.Benchmarks;

/// <summary>Callers that want more than Airtable's quotas: one base's 5 a second, and one token's 50 a second over 20 bases.</summary>
internal static class AirtableQuotas
{
    private const int Seconds = 16;

    public static async Task RunAsync(Scoreboard scores)
    {
        Result oneBase = await MeasureAsync(bases: 1, limit: 5, TimeSpan.Zero);
        Result manyBases = await MeasureAsync(bases: 20, limit: 50, TimeSpan.Zero);
        Result distant = await MeasureAsync(bases: 1, limit: 5, TimeSpan.FromMilliseconds(50));
        scores.Add("Airtable, one base at 5 a second", oneBase.ToString(), "no 429, 98%", oneBase is (0, >= 0.98));
        scores.Add("Airtable, 20 bases on one token at 50 a second", manyBases.ToString(), "no 429, 98%", manyBases is (0, >= 0.98));
        scores.Note("Airtable, one base with a round trip of 100 ms", distant.ToString());
    }

    private static async Task<Result> MeasureAsync(int bases, int limit, TimeSpan latency)
    {
        using var sandbox = new AirtableSandbox { Latency = latency };
        string[] baseIds = [.. Enumerable.Range(0, bases).Select(number => sandbox.AddBase($"Base {number}"))];
        Array.ForEach(baseIds, baseId => sandbox.AddTable("Orders", baseId: baseId).Insert(("Name", "A-1")));
        await using LoopbackServer server = LoopbackServer.Start(sandbox);
        var client =
            new AirtableClient(new() { Credential = AirtableCredential.UserToken(sandbox.UserToken), BaseAddress = server.BaseAddress });
        await Parallel.ForAsync(0, limit * Seconds, new ParallelOptions { MaxDegreeOfParallelism = 128 }, async (call, token) =>
            await client.Records.ListAsync(baseIds[call % bases], "Orders", cancellationToken: token).CountAsync(token));

        // The first second is free and holds the start-up, so the share is taken from the second window to the last.
        DateTimeOffset[] accepted =
            [.. sandbox.Requests.Where(request => request.WasProcessed).Select(request => request.ReceivedAt).Order()];
        return new Result(sandbox.RateLimitedCount, (Seconds - 2) / (accepted[^limit] - accepted[limit]).TotalSeconds);
    }

    private sealed record Result(long Refused, double Share)
    {
        public override string ToString() => $"{Refused} 429s, {Share * 100:0.0}% of the quota";
    }
}
