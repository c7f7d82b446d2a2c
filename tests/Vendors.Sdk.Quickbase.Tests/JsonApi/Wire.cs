using System.Net;
using RichardSzalay.MockHttp;

namespace Vendors.Sdk.Quickbase.Tests;

/// <summary>Clients and servers for the JSON API's tests. Each client has a clock and a throttle of its own.</summary>
internal static class Wire
{
    public const string AppId = "bqw3ryzaa";
    public const string ProjectsId = "bqw3ryzab";
    public const string TasksId = "bqw3ryzac";

    public static readonly QuickbaseSchema Aliases = new QuickbaseSchemaBuilder()
        .Table("projects", ProjectsId, table => table
            .Field("name", 6, QuickbaseFieldType.Text).Field("budget", 7, QuickbaseFieldType.Currency).Field("brief", 14, QuickbaseFieldType.File))
        .Table("tasks", TasksId, table => table.Field("title", 6, QuickbaseFieldType.Text).Field("done", 7).Field("effort", 8))
        .Build();

    public static QuickbaseClient Client(HttpClient http, Action<QuickbaseOptions> configure = null)
    {
        var options = new QuickbaseOptions
        {
            Realm = "acme",
            Credential = QuickbaseCredential.UserToken("b7738j_token"),
            Schema = Aliases,
            TimeProvider = new SkippingClock(),
            Throttles = new MemoryThrottleProvider(),
        };
        configure?.Invoke(options);
        return new QuickbaseClient(options, http);
    }

    /// <summary>A sandbox with the sample app.</summary>
    public static QuickbaseSandbox Sandbox()
    {
        var sandbox = new QuickbaseSandbox(new SkippingClock());
        sandbox.AddSampleData();
        return sandbox;
    }

    public static QuickbaseClient Connect(this QuickbaseSandbox sandbox, QuickbaseCredential credential = null, Action<QuickbaseOptions> configure = null) =>
        Client(sandbox.CreateHttpClient(), options =>
        {
            options.Credential = credential ?? QuickbaseCredential.UserToken(sandbox.UserToken);
            options.TimeProvider = sandbox.TimeProvider;
            configure?.Invoke(options);
        });

    /// <summary>A server that gives these replies in turn and then repeats the last. A reply may start with its status.</summary>
    public static HttpClient Scripted(List<string> requests, params string[] replies)
    {
        var server = new MockHttpMessageHandler();
        server.When("*").Respond(async request =>
        {
            string body = request.Content is null ? "" : await request.Content.ReadAsStringAsync();
            requests.Add($"{request.RequestUri.PathAndQuery} {body}".Trim());
            string reply = replies[Math.Min(requests.Count, replies.Length) - 1];
            return reply is ['2' or '4' or '5', _, _, ' ', ..]
                ? new HttpResponseMessage(Enum.Parse<HttpStatusCode>(reply[..3])) { Content = new StringContent(reply[4..]) }
                : new HttpResponseMessage { Content = new StringContent(reply) };
        });
        return server.ToHttpClient();
    }
}
