using System.Net;
using System.Text.Json.Nodes;

namespace Vendors.Sdk.Reliability.Tests;

public class FaultTests(ITestOutputHelper output)
{
    [Fact]
    public async Task NoPromiseBreaksWithATenthOfRequestsFaulted()
    {
        int seeds = Environment.GetEnvironmentVariable("VENDORS_SDK_SOAK") == "1" ? 418 : 2;
        string[] names = [.. Rig.Names, "QuickbaseTables", "TeamDeskTables"];
        var tally = new Tally();

        await Parallel.ForEachAsync(names, Ct, async (vendor, _) =>
        {
            for (int i = 0; i < seeds; i++)
            {
                await new Round(vendor, (Array.IndexOf(names, vendor) * 1000) + i, callers: i % 2 == 0 ? 1 : 8, tally).RunAsync();
            }
        });

        output.WriteLine(tally.ToString());
        Assert.True(tally.Broken.IsEmpty, string.Join('\n', tally.Broken.DistinctBy(text => text.Split(':')[0] + text.Split('(')[^1]).Take(30)));
        Assert.Equal(names.Length * seeds * Round.Calls, tally["calls"]);
        Assert.All(Saboteur.Kinds, kind => Assert.NotEqual(0, tally[$"fault {kind}"]));
        Assert.All(["rows Failed", "rows Unknown, applied", "rows Unknown, not applied"], outcome => Assert.NotEqual(0, tally[outcome]));
    }

    [Theory]
    [InlineData("Abc")]
    [InlineData("Airtable")]
    [InlineData("Brex")]
    [InlineData("Ninox")]
    [InlineData("Ninox4")]
    [InlineData("Ragic")]
    [InlineData("QuickbaseXml")]
    [InlineData("TeamDesk")]
    public Task TheCheckerCatchesAHandlerThatResendsWrites(string vendor) =>
        AssertCaughtAsync("write doubled", (seed, tally) => new(vendor, seed, 1, tally)
        {
            Meddle = async (request, next, ct) =>
            {
                byte[] body = request.Content is null ? null : await request.Content.ReadAsByteArrayAsync(ct);
                HttpResponseMessage response = await next(Relay.Copy(request, body), ct);
                if (response.StatusCode != HttpStatusCode.InternalServerError)
                {
                    return response;
                }

                if (request.Headers.Remove("Idempotency-Key"))
                {
                    request.Headers.Add("Idempotency-Key", Guid.NewGuid().ToString());
                }

                return await next(Relay.Copy(request, body), ct);
            },
        });

    [Theory]
    [InlineData(1)]
    [InlineData(8)]
    public Task TheCheckerCatchesAClientThatSendsOneRequestTooMany(int callers) =>
        AssertCaughtAsync("429", (seed, tally) => new("Quickbase", seed, callers, tally)
        {
            Configure = options => options.RateLimit = new(options.RateLimit.Permits + 1, options.RateLimit.Window),
        });

    [Fact]
    public Task TheCheckerCatchesAnUnknownOutcomePassedOffAsARefusal() =>
        AssertCaughtAsync("write misreported", (seed, tally) => new("Abc", seed, 1, tally)
        {
            Meddle = async (request, next, ct) =>
            {
                HttpResponseMessage response = await next(request, ct);
                response.StatusCode = response.StatusCode == HttpStatusCode.InternalServerError ? HttpStatusCode.Conflict : response.StatusCode;
                return response;
            },
        });

    [Fact]
    public Task TheCheckerCatchesAListingThatEndsEarly() => AssertCaughtAsync("row lost", (seed, tally) => new("Brex", seed, 1, tally)
    {
        Meddle = (request, next, ct) => request.RequestUri.Query.Contains("cursor=")
            ? Task.FromResult(Relay.Reply(new JsonObject { ["items"] = new JsonArray() }.ToJsonString()))
            : next(request, ct),
    });

    private static async Task AssertCaughtAsync(string promise, Func<int, Tally, Round> round)
    {
        var tally = new Tally();
        for (int seed = 0; seed < 20 && !tally.Broken.Any(broken => broken.Contains(promise)); seed++)
        {
            await round(seed, tally).RunAsync();
        }

        Assert.Contains(promise, string.Join('\n', tally.Broken));
    }
}
