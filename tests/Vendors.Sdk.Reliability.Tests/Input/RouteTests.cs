using System.Reflection;
using Vendors.Sdk.Brex;
using Vendors.Sdk.Quickbase;
using Vendors.Sdk.Rillet;
using Vendors.Sdk.TeamDesk;

namespace Vendors.Sdk.Reliability.Tests;

public class RouteTests(ITestOutputHelper output)
{
    private static readonly string[] Ids = ["", " ", ".", "..", "../x", "a/b", "a\\b", "a?b=c", "a#b", "%2e%2e", "a%2Fb", "//x", "a\r\nX: y"];
    private static readonly string[] Breaks = ["a\r\nX-Other: b", "a\nb", "a\rb", "a\u0085b", "a\0b"];

    public static TheoryData<string> Specs => [.. Surface.Vendors];

    public static TheoryData<string> Vendors => [.. Rig.Names];

    [Theory]
    [MemberData(nameof(Specs))]
    public async Task NoIdChangesTheRouteOfAnyOperation(string vendor)
    {
        SpecOperation[] operations = [.. new Surface(vendor, null).Spec.Operations.Values.Where(operation => operation.Route.Contains('{'))];
        List<string> faults = [];
        foreach (SpecOperation operation in operations)
        {
            int tried = await ProbeAsync(vendor, operation.Id, surface => surface.CallAsync(operation.Id), faults);
            Spec spec = new Surface(vendor, null).Spec;
            int declared = operation.Parameters.Count(each => (string)each["in"] == "path" && spec.Resolve(each["schema"]) is var schema
                && (string)schema["type"] == "string" && schema["enum"] is null && (string)schema["format"] != "date");
            if (tried < declared)
            {
                faults.Add($"{operation.Id}: only {tried} of {declared} text arguments were reached");
            }
        }

        output.WriteLine($"{vendor}: {operations.Length} operations");
        Assert.NotEmpty(operations);
        Assert.True(faults.Count == 0, string.Join('\n', faults.Take(20)));
    }

    [Fact]
    public async Task NoIdChangesTheRouteOfAnyXmlAction()
    {
        List<string> faults = [];
        int reached = 0;
        foreach (MethodInfo action in Surface.XmlActions)
        {
            reached += Math.Sign(await ProbeAsync("quickbase", action.Name, surface => surface.CallAsync(action), faults));
        }

        output.WriteLine($"{reached} methods");
        Assert.True(faults.Count == 0, string.Join('\n', faults.Take(20)));
        Assert.InRange(reached, 49, int.MaxValue);
    }

    [Theory]
    [MemberData(nameof(Vendors))]
    public async Task NoLineBreakEntersAHeaderOfACall(string vendor)
    {
        var rig = Rig.Create(vendor, new AttemptClock(), 0);
        rig.Connect(Relay.InProcess, rig.Sandbox.CreateHttpClient());
        await rig.SignInAsync();
        var post = new RawRequest(HttpMethod.Post, "/target", OperationEffect.Write);
        foreach (string text in Breaks)
        {
            Func<Task>[] calls =
            [
                () => rig.Client.SendAsync(post, new() { Headers = new Dictionary<string, string> { ["X-Mine"] = text } }, Ct),
                () => rig.Client.SendAsync(post, new() { Headers = new Dictionary<string, string> { [text] = "mine" } }, Ct),
                () => rig.Client.SendAsync(post, new() { IdempotencyKey = text }, Ct),
                () => rig.Client.SendAsync(new(HttpMethod.Post, "/target", OperationEffect.Write) { Body = "", ContentType = text }, null, Ct),
                () => rig.Client.SendAsync(new(HttpMethod.Get, "/target" + text, OperationEffect.Read), null, Ct),
            ];
            await Assert.AllAsync(calls, call => Assert.ThrowsAnyAsync<ArgumentException>(call));
        }

        Assert.DoesNotContain(rig.Sandbox.Requests, request => request.Path.Contains("target"));
    }

    [Fact]
    public void NoLineBreakEntersACredentialOrARealm() => Assert.All(Breaks, text => Assert.All<Func<object>>(
        [
            () => BrexCredential.UserToken(text),
            () => RilletCredential.ApiKey(text),
            () => TeamDeskCredential.Token(text),
            () => QuickbaseCredential.UserToken(text),
            () => QuickbaseCredential.Ticket(text),
            () => QuickbaseCredential.UserToken("token").WithAppToken(text),
            () => new QuickbaseClient(new() { Realm = text, Credential = QuickbaseCredential.UserToken("token") }),
        ],
        make => Assert.ThrowsAny<ArgumentException>(make)));

    // Tries each id in each argument that reaches the path, and returns how many segments such arguments fill.
    private static async Task<int> ProbeAsync(string vendor, string name, Func<Surface, Task> call, List<string> faults)
    {
        Uri sent = null;
        var surface = new Surface(vendor, request =>
        {
            sent = request.RequestUri;
            return Relay.Reply("", 500);
        });
        await Record.ExceptionAsync(() => call(surface));
        Uri usual = sent;
        string[] route = usual?.AbsolutePath.Split('/') ?? [];
        KeyValuePair<string, string>[] arguments = [.. surface.Arguments.Where(argument => route.Contains(argument.Value))];
        foreach ((string argument, string value) in arguments)
        {
            foreach (string id in Ids)
            {
                (sent, surface.Arguments[argument]) = (null, id);
                Exception error = await Record.ExceptionAsync(() => call(surface));
                if (sent is null ? error is not ArgumentException : !KeepsRoute(usual, sent, value))
                {
                    faults.Add($"{name} with {argument} '{id}': {sent?.PathAndQuery ?? error?.ToString()}");
                }
            }

            surface.Arguments[argument] = value;
        }

        return route.Count(segment => arguments.Any(argument => argument.Value == segment));
    }

    private static bool KeepsRoute(Uri usual, Uri sent, string value)
    {
        (string[] before, string[] after) = (usual.AbsolutePath.Split('/'), sent.AbsolutePath.Split('/'));
        return sent.Authority == usual.Authority && sent.Fragment.Length == 0 && Names(sent).SequenceEqual(Names(usual))
            && before.Length == after.Length
            && before.Zip(after).All(pair => pair.First == pair.Second || (pair.First == value
                && Uri.UnescapeDataString(pair.Second) is not ("" or "." or "..")));

        static IEnumerable<string> Names(Uri url) => url.Query.Split('&').Select(pair => pair.Split('=')[0]);
    }
}
