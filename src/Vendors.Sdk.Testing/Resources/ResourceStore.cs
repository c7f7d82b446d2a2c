using System.Text.Json;
using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing;

/// <summary>
/// Serves the plain list, get, create, update and delete operations of a spec from tables of JSON records, and holds every request
/// against the spec, those of the routes that are written by hand too. The caller locks.
/// </summary>
internal sealed class ResourceStore<TTable>(ApiSpec spec, IResourceHost<TTable> host)
    where TTable : ResourceTable
{
    private readonly HashSet<ApiOperation> _routed = [];
    private readonly List<(ApiOperation Operation, TTable Table)> _listings = [];

    /// <summary>Puts the spec's checks before a route's handler.</summary>
    public Func<SandboxRequest, SandboxReply> Guard(string method, string path, Func<SandboxRequest, SandboxReply> handler)
    {
        if (spec.Find(method, path) is not { } operation)
        {
            return handler;
        }

        _routed.Add(operation);
        return request => SpecCheck.Find(operation, request) is { } violation ? throw host.Refuse(violation) : handler(request);
    }

    /// <summary>Answers one operation by hand.</summary>
    public void On(string operationId, Func<SandboxRequest, SandboxReply> handler) => host.Route(spec.Operations[operationId], handler);

    /// <summary>Answers one operation by hand, with the spec's status. Null is an empty body.</summary>
    public void Answer(string operationId, Func<SandboxRequest, JsonNode?> handler)
    {
        int status = spec.Operations[operationId].Status;
        On(operationId, request => handler(request) is { } body ? SandboxReply.Json(body, status) : new SandboxReply(status));
    }

    /// <summary>Answers an operation that has no reply but its status.</summary>
    public void Do(string operationId, Action<SandboxRequest> handler) => Answer(operationId, request =>
    {
        handler(request);
        return null;
    });

    /// <summary>Serves whichever of the five plain operations a service has, apart from those that are routed already.</summary>
    public void Serve(string service, TTable table)
    {
        (string Verb, Action<string, TTable> Serve)[] verbs =
            [("List", ServeList), ("Get", ServeGet), ("Create", ServeCreate), ("Update", ServeUpdate), ("Delete", ServeDelete)];
        foreach ((string verb, Action<string, TTable> serve) in verbs)
        {
            if (spec.Operations.TryGetValue($"{service}.{verb}", out ApiOperation? operation) && !_routed.Contains(operation))
            {
                serve(operation.Id, table);
            }
        }
    }

    public void ServeList(string operationId, TTable table)
    {
        ApiOperation operation = spec.Operations[operationId];
        _listings.Add((operation, table));
        On(operationId, request =>
        {
            string? parent = request.RouteValues.Values.FirstOrDefault();
            table.Parent?.Get(parent!);
            table.BeforeRead?.Invoke(request);
            return host.List(request, operation, table, row => row.Parent == parent);
        });
    }

    public void ServeGet(string operationId, TTable table) => Answer(operationId, request =>
    {
        table.BeforeRead?.Invoke(request);
        return table.Show(table.Locate(request));
    });

    public void ServeCreate(string operationId, TTable table) => Answer(operationId, request =>
    {
        JsonObject body = host.ReadBody(request);
        body[table.IdMember] = table.UnusedId();
        return Write(spec.Operations[operationId], table, body, null);
    });

    public void ServeUpdate(string operationId, TTable table) => Answer(operationId, request =>
    {
        ApiOperation operation = spec.Operations[operationId];
        JsonObject old = table.Locate(request);
        JsonObject item = operation.Method == "PUT" && host.PutReplaces ? [] : (JsonObject)old.DeepClone();
        foreach ((string name, JsonNode? value) in host.ReadBody(request))
        {
            // What only the service sets, such as a status, cannot be smuggled in.
            if (table.KeepsUndeclaredMembers || operation.Body.Declares(name))
            {
                item[name] = value?.DeepClone();
            }
        }

        item[table.IdMember] = table.IdOf(old);
        return Write(operation, table, item, old);
    });

    /// <summary>Adds a record to the listing at a path, and returns its id. Only its members' types are checked.</summary>
    public string Seed(string listPath, string json)
    {
        ArgumentNullException.ThrowIfNull(json);
        (ApiOperation operation, TTable table, string? parent) = Listing(listPath, each => each.IsSeedable);
        JsonObject item = ParseSeed(json, operation.Record);
        string id = item[table.IdMember]?.ToString() ?? table.UnusedId();
        if (table.Rows.ContainsKey(id) || table.Parent?.Rows.ContainsKey(parent!) == false)
        {
            throw new ArgumentException($"The id {id} is taken, or {listPath} names a record that is not there.", nameof(listPath));
        }

        item[table.IdMember] = id;
        host.Save(table, item, parent, isSeed: true);
        return id;
    }

    /// <summary>A copy of the records in the listing at a path, oldest first.</summary>
    public JsonObject[] Snapshot(string listPath)
    {
        (_, TTable table, string? parent) = Listing(listPath, _ => true);
        return [.. table.Rows.Values.Where(row => row.Parent == parent).Select(row => (JsonObject)table.Show(row.Item).DeepClone())];
    }

    private static JsonObject ParseSeed(string json, ApiSchema schema)
    {
        JsonElement record;
        try
        {
            record = JsonElement.Parse(json, new JsonDocumentOptions { AllowDuplicateProperties = false });
        }
        catch (JsonException error)
        {
            throw new ArgumentException($"The record is not valid JSON: {error.Message}", nameof(json), error);
        }

        return SpecCheck.Find(schema, record, needsRequired: false) is { } violation
            ? throw new ArgumentException($"The record does not fit the listing: {violation}.", nameof(json))
            : JsonObject.Create(record)!;
    }

    private void ServeDelete(string operationId, TTable table) => Do(operationId, request =>
    {
        JsonObject item = table.Locate(request);
        table.BeforeDelete?.Invoke(item);
        host.Remove(table, table.IdOf(item));
    });

    private JsonObject Write(ApiOperation operation, TTable table, JsonObject body, JsonObject? old)
    {
        JsonObject item = table.Build(body, old);
        foreach ((string name, JsonNode? value) in table.KeepsUndeclaredMembers ? [] : item.ToArray())
        {
            if (value is null || !operation.Record.Declares(name))
            {
                item.Remove(name);
            }
        }

        foreach (string list in operation.Record.Required.Where(name => operation.Record[name].Type == "array"))
        {
            item[list] ??= new JsonArray();
        }

        host.Save(table, item, table.Rows.GetValueOrDefault(table.IdOf(item))?.Parent, isSeed: false);
        return table.Show(item);
    }

    private (ApiOperation Operation, TTable Table, string? Parent) Listing(string listPath, Func<TTable, bool> isOffered)
    {
        ArgumentNullException.ThrowIfNull(listPath);
        string[] path = RouteTemplate.Split(listPath);
        var offered = _listings.FindAll(listing => isOffered(listing.Table));
        foreach ((ApiOperation operation, TTable table) in offered)
        {
            var route = new RouteTemplate("GET", operation.Path);
            if (route.Fits("GET", path))
            {
                return (operation, table, route.Read(path).Values.FirstOrDefault());
            }
        }

        string known = string.Join(", ", offered.Select(listing => listing.Operation.Path).Order(StringComparer.Ordinal));
        throw new ArgumentException($"'{listPath}' is not one of these listings: {known}.", nameof(listPath));
    }
}
