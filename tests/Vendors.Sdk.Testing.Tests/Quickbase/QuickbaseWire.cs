using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using Microsoft.Extensions.Time.Testing;

namespace Vendors.Sdk.Testing.Tests;

/// <summary>Talks to a sandbox that holds the sample app, in raw JSON and XML. Today is Wednesday 4 March 2026.</summary>
public abstract class QuickbaseWire : IDisposable
{
    protected const string App = "bqw3ryzaa";
    protected const string Projects = "bqw3ryzab";
    protected const string Tasks = "bqw3ryzac";

    private readonly HttpClient _http;

    protected QuickbaseWire()
    {
        Sandbox = new QuickbaseSandbox(Clock) { RateLimit = null };
        Sandbox.AddSampleData();
        Authorization = $"QB-USER-TOKEN {Sandbox.UserToken}";
        XmlCredential = $"<usertoken>{Sandbox.UserToken}</usertoken>";
        _http = Sandbox.CreateHttpClient();
    }

    protected FakeTimeProvider Clock { get; } = new(new DateTimeOffset(2026, 3, 4, 12, 0, 0, TimeSpan.Zero));

    protected QuickbaseSandbox Sandbox { get; }

    protected string Authorization { get; set; }

    protected string XmlCredential { get; set; }

    public void Dispose()
    {
        _http.Dispose();
        Sandbox.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>Sends JSON written with single quotes for double, or an object.</summary>
    protected async Task<HttpResponseMessage> SendAsync(string route, object body = null)
    {
        string[] parts = route.Split(' ');
        using var request = new HttpRequestMessage(new HttpMethod(parts[0]), "https://api.quickbase.example/v1" + parts[1]);
        request.Headers.Add("QB-Realm-Hostname", Sandbox.Realm);
        request.Headers.TryAddWithoutValidation("Authorization", Authorization);
        if (body is not null)
        {
            request.Content = new StringContent(
                (body as string)?.Replace('\'', '"') ?? JsonSerializer.Serialize(body), Encoding.UTF8, "application/json");
        }

        return await _http.SendAsync(request, Ct);
    }

    protected async Task<JsonNode> JsonAsync(string route, object body = null, int status = 200)
    {
        using HttpResponseMessage response = await SendAsync(route, body);
        string text = await response.Content.ReadAsStringAsync(Ct);
        Assert.True(status == (int)response.StatusCode, $"{response.StatusCode}: {text}");
        return JsonNode.Parse(text);
    }

    protected async Task<XElement> XmlAsync(string dbid, string action, string body = "", int code = 0)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, $"https://acme.quickbase.example/db/{dbid}");
        request.Headers.Add("QUICKBASE-ACTION", "API_" + action);
        request.Content = new StringContent($"<qdbapi>{XmlCredential}{body}</qdbapi>", Encoding.UTF8, "application/xml");
        using HttpResponseMessage response = await _http.SendAsync(request, Ct);
        var reply = XElement.Parse(await response.Content.ReadAsStringAsync(Ct), LoadOptions.PreserveWhitespace);
        Assert.True(code == (int)reply.Element("errcode"), reply.ToString());
        return reply;
    }

    protected static string Compact(JsonNode node) => node?.ToJsonString().Replace('"', '\'') ?? "null";

    protected static List<long> Ids(JsonNode page) => [.. page["data"].AsArray().Select(row => (long)row["3"]["value"])];
}
