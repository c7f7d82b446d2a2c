using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.Extensions.Time.Testing;
using Vendors.Sdk.Tool.Mcp;

namespace Vendors.Sdk.Tool.Tests;

public class SummaryTests
{
    [Fact]
    public async Task ATotalThatStopsShortSaysSoAndGoesOn()
    {
        var clock = new FakeTimeProvider();
        var server = new ServerState(new(), new(clock), new(new Dictionary<string, string>()));
        var firstIsRead = new TaskCompletionSource();
        var secondArrives = new TaskCompletionSource();

        Task<Reply> first = CallAsync("{}");
        await firstIsRead.Task;
        clock.Advance(TimeSpan.FromMinutes(1));
        JsonObject partial = (await first).Body;
        secondArrives.SetResult();
        JsonObject whole = (await CallAsync($$"""{"cursor":"{{partial["next_cursor"]}}"}""")).Body;

        Assert.Equal((false, "1.5"), ((bool)partial["complete"], (string)partial["sums"]["n"]));
        Assert.Equal("""{"complete":true,"count":2,"sums":{"n":"3"}}""", whole.ToJsonString());

        Task<Reply> CallAsync(string arguments) => server.Summaries.RunAsync(
            new ToolCall("sum", JsonElement.Parse(arguments), server, Ct),
            () => Task.FromResult((new Rows((_, _) => PagesAsync()), new Tally([], ["n"], (row, field) => [row[field]]))));

        async IAsyncEnumerable<Page<Func<JsonObject>>> PagesAsync()
        {
            var page = new Page<Func<JsonObject>>([() => new() { ["n"] = 1.5m }]);
            yield return page;
            firstIsRead.SetResult();
            await secondArrives.Task;
            yield return page;
        }
    }
}
