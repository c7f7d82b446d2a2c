using System.Net;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Vendors.Sdk.TestSupport;

/// <summary>
/// Calls a spec's operations through a client, with made-up arguments, and holds each request against the spec: verb, path,
/// query, body, idempotency key and effect. <c>Orders.Create</c> is called as <c>client.Orders.CreateAsync</c>.
/// </summary>
/// <param name="spec">The spec.</param>
/// <param name="create">Makes a client on the given <see cref="HttpClient"/>, read-only or not, with a <see cref="SkippingClock"/>.</param>
internal sealed class EveryOperation<TClient>(Spec spec, Func<HttpClient, bool, TClient> create)
{
    /// <summary>Calls, by operation id, for operations that have no method of their name. Their query and body may be partial.</summary>
    public Dictionary<string, Func<TClient, Task>> Calls { get; } = [];

    /// <summary>Supplies an argument or member, given its type and name. Null leaves it to be made up.</summary>
    public Func<Type, string, object> Sample { get; init; }

    /// <summary>Answers requests on the side, such as for a token. Null means that it is the operation's own request.</summary>
    public Func<HttpRequestMessage, HttpResponseMessage> Aside { get; init; }

    /// <summary>The rows for a theory.</summary>
    public TheoryData<string> Ids => [.. spec.Operations.Keys];

    /// <summary>Checks one operation's request and effect.</summary>
    public async Task CheckAsync(string id)
    {
        SpecOperation operation = spec.Operations[id];

        // A 500 shows the effect: what is safe is sent again, and any other write ends with its outcome unknown.
        (List<Sent> sent, Exception error) = await ObserveAsync(operation, readOnly: false);
        Assert.True(sent.Count > 0, $"{id} sent nothing: {error}");
        CheckRequest(operation, sent[0]);
        Assert.Equal((string)operation.Node["x-effect"] != "write", sent.Count > 1);
        Assert.Equal(operation.IsRead ? "VendorServerException" : "OutcomeUnknownException", error?.GetType().Name);
        Assert.All(sent, again => Assert.Equal(sent[0], again));

        (sent, error) = await ObserveAsync(operation, readOnly: true);
        Assert.Equal(operation.IsRead, sent.Count > 0);
        Assert.Equal(!operation.IsRead, error?.GetType().Name == "ReadOnlyModeException");
    }

    /// <summary>Calls an operation, answers it with <paramref name="body"/>, and returns its result; for a listing, the first page's rows.</summary>
    public async Task<object> DecodeAsync(string id, string body, HttpStatusCode status = HttpStatusCode.OK)
    {
        using var http = new HttpClient(new Responder(Aside, _ => new(status) { Content = new StringContent(body, null, "application/json") }));
        return await CallAsync(spec.Operations[id], create(http, false));
    }

    private async Task<(List<Sent> Sent, Exception Error)> ObserveAsync(SpecOperation operation, bool readOnly)
    {
        List<Sent> sent = [];
        using var http = new HttpClient(new Responder(Aside, request =>
        {
            sent.Add(request);
            return new(HttpStatusCode.InternalServerError);
        }));
        return (sent, await Record.ExceptionAsync(() => CallAsync(operation, create(http, readOnly))));
    }

    private async Task<object> CallAsync(SpecOperation operation, TClient client)
    {
        object result = Calls.TryGetValue(operation.Id, out Func<TClient, Task> call) ? call(client) : Invoke(operation, client);
        if (result is Task task)
        {
            await task;
            return task.GetType().GetProperty("Result")?.GetValue(task);
        }

        await foreach (object page in (IAsyncEnumerable<object>)result.GetType().GetMethod("AsPages").Invoke(result, [null, Ct]))
        {
            return page.GetType().GetProperty("Items").GetValue(page);
        }

        return null;
    }

    private object Invoke(SpecOperation operation, TClient client)
    {
        string[] name = operation.Id.Split('.');
        object service = typeof(TClient).GetProperty(name[0])?.GetValue(client);
        MethodInfo method = service?.GetType().GetMethods().Where(method => method.Name == name[1] + "Async").MaxBy(method => method.GetParameters().Length);
        Assert.True(method is not null, $"The client has no public {operation.Id}Async. Add an entry to {nameof(Calls)}.");
        var samples = new SampleValues(Sample, spec);
        object[] arguments = [.. method.GetParameters().Select(parameter => parameter.ParameterType.Name switch
        {
            nameof(CancellationToken) => Ct,
            "RequestOptions" => null,
            _ => samples.Make(parameter.ParameterType, parameter.Name),
        })];
        return method.Invoke(service, BindingFlags.DoNotWrapExceptions, null, arguments, null);
    }

    private void CheckRequest(SpecOperation operation, Sent sent)
    {
        Assert.Equal(operation.Verb, sent.Verb);
        Assert.Matches(Regex.Replace(Regex.Escape(operation.Route), @"\\\{[^}]*}", "[^/]+") + "$", sent.Url.AbsolutePath);
        Assert.Equal(operation.Node["x-idempotency"] is not null, sent.IdempotencyKey is not null);

        bool whole = !Calls.ContainsKey(operation.Id);
        string[] paging = [.. (operation.Node["x-paging"]?["uses"]?.AsArray() ?? []).Select(name => (string)name)];
        JsonNode[] declared = [.. operation.Parameters.Where(parameter => (string)parameter["in"] == "query")];
        string[] query = [.. sent.Url.Query.TrimStart('?').Split('&', StringSplitOptions.RemoveEmptyEntries).Select(pair => Uri.UnescapeDataString(pair.Split('=')[0]))];
        Assert.Empty(query.Except(declared.Select(parameter => (string)parameter["name"])));
        Assert.Empty(declared
            .Where(parameter => (whole && parameter["x-skip"] is null) || (string)parameter["required"] == "true")
            .Select(parameter => (string)parameter["name"]).Except(paging).Except(query));

        JsonObject content = spec.Resolve(operation.Node["requestBody"])?["content"]?.AsObject();
        Assert.Equal(content?.First().Key, sent.ContentType);
        if (sent.ContentType == "application/json")
        {
            Assert.Empty(Faults(JsonNode.Parse(sent.Body), content.First().Value["schema"], "body", whole));
        }
    }

    private IEnumerable<string> Faults(JsonNode value, JsonNode schema, string path, bool whole)
    {
        IReadOnlyList<JsonNode> parts = spec.Parts(schema);
        string type = parts.Select(part => (string)part["type"]).FirstOrDefault(name => name is not null);
        string found = value?.GetValueKind() switch
        {
            JsonValueKind.True or JsonValueKind.False => "boolean",
            JsonValueKind.Number when type == "integer" => "integer",
            var kind => kind?.ToString().ToLowerInvariant() ?? type,
        };
        if (type is not null && type != found)
        {
            return [$"{path} is {found}, not {type}"];
        }

        if (value is JsonArray items && parts[0]["items"] is { } element)
        {
            return items.SelectMany(item => Faults(item, element, path + "[]", false));
        }

        ILookup<string, JsonNode> declared = parts.SelectMany(part => part["properties"]?.AsObject() ?? []).ToLookup(entry => entry.Key, entry => entry.Value);
        if (value is not JsonObject members || declared.Count == 0)
        {
            return [];
        }

        // A union's cases count together, so no one of them has every member, and any one's reading of a member will do.
        string[] tags = [.. parts.Select(part => (string)part["discriminator"]?["propertyName"]).OfType<string>()];
        IEnumerable<string> expected = tags.Length > 0 ? tags[..1]
            : whole ? declared.Where(member => member.All(node => node["x-skip"] is null && node["x-internal"] is null)).Select(member => member.Key)
            : [];
        expected = expected.Except(spec.Alternatives(schema));
        return expected.Where(name => !members.ContainsKey(name)).Select(name => $"{path}.{name} was not sent").Concat(
            members.Where(member => !tags.Contains(member.Key)).SelectMany(member => declared[member.Key]
                .Select(node => Faults(member.Value, node, $"{path}.{member.Key}", false).ToArray())
                .MinBy(faults => faults.Length) ?? [$"{path}.{member.Key} is not in the spec"]));
    }

    private sealed record Sent(string Verb, Uri Url, string ContentType, string Body, string IdempotencyKey);

    private sealed class Responder(Func<HttpRequestMessage, HttpResponseMessage> aside, Func<Sent, HttpResponseMessage> answer) : HttpMessageHandler
    {
        protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken) =>
            aside?.Invoke(request) ?? answer(new(
                request.Method.Method,
                request.RequestUri,
                request.Content?.Headers.ContentType?.MediaType,
                request.Content is null ? null : await request.Content.ReadAsStringAsync(cancellationToken),
                request.Headers.TryGetValues("Idempotency-Key", out IEnumerable<string> keys) ? keys.Single() : null));
    }
}
