using System.Reflection;
using System.Text.Json.Nodes;

namespace Vendors.Sdk.Flows.Tests;

/// <summary>Spoils the JSON of the flows' own requests, so that bad input meets real state. A sandbox must never throw.</summary>
public class BadInputTests
{
    private const int Seeds = 6;

    private static readonly string[] OddValues =
    [
        "null", "\"\"", "\"x\"", "0", "-1", "0.5", "true", "[]", "[null]", "{}", "2147483648", "79228162514264337593543950335",
        "\"0\"", "\"-1\"", "\"79228162514264337593543950335\"", "\"0001-01-01\"", "\"9999-12-31\"",
    ];

    [Fact]
    public async Task NoSpoiledRequestMakesASandboxThrow()
    {
        SortedSet<string> crashes = [];
        int sent = 0;
        foreach ((MethodInfo method, int seed) in Flow.In(typeof(Flow))
            .SelectMany(method => Enumerable.Range(0, Seeds).Select(seed => (method, seed))))
        {
            var random = new Random(seed);
            var flow = (Flow)Activator.CreateInstance(method.DeclaringType);
            flow.Meddle = async (request, sandbox) =>
            {
                bool isChosen = request.Content?.Headers.ContentType?.MediaType == "application/json" && random.Next(3) == 0;
                sandbox.RateLimit = null;
                for (int i = 0; isChosen && i < 10; i++)
                {
                    sent++;
                    if (await Record.ExceptionAsync(() =>
                        SendSpoiledAsync(request, sandbox, random)) is { } error and not (HttpRequestException or IOException))
                    {
                        crashes.Add($"{error.GetType().Name}{error.StackTrace.Split('\n').First(line => line.Contains("Vendors.Sdk"))}");
                    }
                }
            };

            // A spoiled request that is accepted changes the state, so the flow's own checks no longer count.
            await Record.ExceptionAsync(() => (Task)method.Invoke(flow, null));
        }

        Assert.True(crashes.Count == 0, string.Join('\n', crashes));
        Assert.InRange(sent, 1000, int.MaxValue);
    }

    private static async Task SendSpoiledAsync(HttpRequestMessage request, VendorSandbox sandbox, Random random)
    {
        JsonNode body = JsonNode.Parse(await request.Content.ReadAsStringAsync(Ct));
        JsonNode[] parts = [.. Parts(body)];
        if (parts.Length > 0)
        {
            parts[random.Next(parts.Length)].ReplaceWith(JsonNode.Parse(OddValues[random.Next(OddValues.Length)]));
        }

        using var spoiled = new HttpRequestMessage(
            request.Method, request.RequestUri)
        { Content = new StringContent(body.ToJsonString(), null, "application/json") };
        foreach ((string name, IEnumerable<string> values) in request.Headers)
        {
            spoiled.Headers.TryAddWithoutValidation(name, name == "Idempotency-Key" ? [Guid.NewGuid().ToString()] : values);
        }

        using HttpClient http = sandbox.CreateHttpClient();
        using HttpResponseMessage reply = await http.SendAsync(spoiled, Ct);
    }

    private static IEnumerable<JsonNode> Parts(JsonNode node) =>
        (node is JsonObject members ? members.Select(member => member.Value) : node as JsonArray ?? [])
        .OfType<JsonNode>()
        .SelectMany(part => Parts(part).Append(part));
}
