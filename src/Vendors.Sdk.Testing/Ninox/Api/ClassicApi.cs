using System.Globalization;
using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing.Ninox;

/// <summary>The routes of Ninox 3.</summary>
internal sealed class ClassicApi(NinoxSandbox sandbox)
{
    private const string Database = "/v1/teams/{team}/databases/{db}";
    private const string Table = Database + "/tables/{table}";
    private const string Record = Table + "/records/{record}";

    public Route[] Routes =>
    [
        Get("/v1/teams", _ => new JsonArray(Named(sandbox.TeamId))),
        Get("/v1/teams/{team}", _ => Named(sandbox.TeamId)),
        Get("/v1/teams/{team}/databases", _ => new JsonArray(Named(sandbox.DatabaseId))),
        Get(Database, _ => ClassicSchema.Whole(sandbox)),
        Get($"{Database}/tables", _ => new JsonArray([.. sandbox.Tables.Select(ClassicSchema.Listed)])),
        Get(Table, request => ClassicSchema.Listed(TableOf(request))),
        Get($"{Table}/records", List),
        Get(Record, request => Show(request, RowOf(request))),
        Get($"{Table}/changes", Changes),
        new("POST", $"{Table}/records", Save),
        new("PUT", Record, request => SandboxReply.Json(SaveOne(request, RowOf(request).Id, Input.Body(request)))),
        new("DELETE", Record, request => Delete(request, [RowOf(request).Id])),
        new("DELETE", $"{Table}/records", request => Delete(request, [.. Input.List(Input.Body(request)).Select(Input.Id)])),
        new("GET", $"{Database}/query", request => Run(request.Query("query"))),
        new("POST", $"{Database}/query", request => Run(Input.Object(Input.Body(request))["query"]?.ToString())),
        new("POST", $"{Database}/exec", request => Run(Input.Object(Input.Body(request))["query"]?.ToString())),
        Get($"{Record}/files", request => new JsonArray([.. FilesOf(request).Select(Describe)])),
        Get($"{Record}/files/{{file}}/metadata", request => Describe(FileOf(request))),
        new("POST", $"{Record}/files", Upload),
        new("GET", $"{Record}/files/{{file}}", request => new SandboxReply(200, FileOf(request).Bytes, FileOf(request).ContentType)),
        new("DELETE", $"{Record}/files/{{file}}", DeleteFile),
    ];

    private static Route Get(string path, Func<SandboxRequest, JsonNode> read) =>
        new("GET", path, request => SandboxReply.Json(read(request)));

    private static JsonObject Named(string id) => new() { ["id"] = id, ["name"] = "Sandbox" };

    private static JsonObject Describe(FormPart file) => new()
    {
        ["name"] = file.FileName,
        ["size"] = file.Bytes.Length,
        ["contentType"] = file.ContentType,
        ["modifiedDate"] = file.Stored.Time,
        ["seq"] = file.Stored.Sequence,
    };

    private NinoxSandboxTable TableOf(SandboxRequest request) =>
        sandbox.Tables.Find(table => table.Id == request.RouteValues["table"])
        ?? sandbox.Tables.Find(table => table.Name == request.RouteValues["table"])
        ?? throw new SandboxRejection(404, "Table Not Found");

    private Row RowOf(SandboxRequest request) => new Draft(sandbox).Get(TableOf(request), Input.Whole(request.RouteValues["record"]));

    private JsonObject Show(SandboxRequest request, Row row) => new()
    {
        ["id"] = row.Id,
        ["sequence"] = row.Sequence,
        ["createdAt"] = row.Created.UtcDateTime.ToString("s", CultureInfo.InvariantCulture),
        ["createdBy"] = "root",
        ["modifiedAt"] = row.Modified.UtcDateTime.ToString("s", CultureInfo.InvariantCulture),
        ["modifiedBy"] = "root",
        ["fields"] = new JsonObject(TableOf(request).Fields.Where(field => row[field.Slot] is not null)
            .Select(field => KeyValuePair.Create(request.Query("ids") == "true" ? field.Id : field.Name, Cells.ToJson(row[field.Slot])))),
    };

    private JsonArray List(SandboxRequest request)
    {
        NinoxSandboxTable table = TableOf(request);
        long sinceId = Input.Whole(request.Query("sinceId") ?? "0");
        long sinceSequence = Input.Whole(request.Query("sinceSq") ?? "0");
        IEnumerable<Row> rows = table.Store.Rows.Skip(TableStore<Row>.LowerBound(table.Store.Rows, sinceId + 1))
            .Where(row => row.Sequence > sinceSequence);

        // A filter that it does not understand gives every record.
        JsonNode? filters = request.Query("filters") is { } text ? Input.Object(Input.Json(text))["fields"] : null;
        foreach ((string key, JsonNode? value) in filters as JsonObject ?? [])
        {
            rows = table.FindField(key) is { } field ? rows.Where(row => Cells.Matches(row, field, value)) : rows;
        }

        rows = request switch
        {
            _ when request.Query("order") is not null =>
                throw SandboxRejection.NotSimulated("The Ninox sandbox does not implement 'order'."),
            _ when request.Query("updated") == "true" => rows.OrderByDescending(row => row.Sequence),
            _ when request.Query("new") == "true" || sandbox.ListsNewestFirst => rows.Reverse(),
            _ => rows,
        };
        int size = Math.Min(Input.Size(request, "perPage", 100), sandbox.MaxPageSize);
        return rows.Skip(Input.Size(request, "page", 0) * size).Select(row => (JsonNode)Show(request, row)).ToArray(size);
    }

    private JsonObject Changes(SandboxRequest request)
    {
        NinoxSandboxTable table = TableOf(request);
        long since = Input.Whole(request.Query("sinceSq"));
        JsonObject updates = [];
        List<JsonNode?> removes = [];
        foreach (long id in table.History.Where(change => change.Sequence > since).Select(change => change.Id).Distinct())
        {
            string key = FormattableString.Invariant($"{table.Id}{id}");
            if (table.Store.Find(id) is { } row)
            {
                updates[key] = new JsonObject(table.Fields.Select(field => KeyValuePair.Create(field.Id, Cells.ToJson(row[field.Slot]))));
            }
            else
            {
                removes.Add(key);
            }
        }

        return new() { ["seq"] = sandbox.Sequence, ["updates"] = updates, ["removes"] = new JsonArray([.. removes]) };
    }

    // Row by row, since nothing says that a batch is atomic.
    private SandboxReply Save(SandboxRequest request)
    {
        JsonNode body = Input.Body(request);
        return SandboxReply.Json(body is JsonArray rows ? new JsonArray([.. rows.Select(SaveRow)]) : SaveRow(body));

        JsonNode SaveRow(JsonNode? row) => SaveOne(request, Input.Object(row)["id"] is { } id ? Input.Id(id) : null, row);
    }

    private JsonObject SaveOne(SandboxRequest request, long? id, JsonNode? row)
    {
        NinoxSandboxTable table = TableOf(request);
        if (Input.Object(row).ContainsKey("_upsert"))
        {
            throw SandboxRejection.NotSimulated("The Ninox sandbox does not implement '_upsert'.");
        }

        var broken = new SandboxRejection(500, "Internal Server Error");
        JsonObject fields = Input.Object(row)["fields"] as JsonObject ?? throw broken;
        IEnumerable<(Field, JsonNode?)> cells =
            fields.Select(cell => (table.FindField(cell.Key) is { Formula: null } field ? field : throw broken, cell.Value));
        return Show(request, table.Store.Find(Draft.Commit(sandbox, draft => draft.Save(table, id, cells)))!);
    }

    private SandboxReply Delete(SandboxRequest request, long[] ids)
    {
        NinoxSandboxTable table = TableOf(request);
        Draft.Commit(sandbox, draft => ids.Count(id => draft.Delete(table, id)));
        return new SandboxReply(204);
    }

    // How a failure is reported is not known. An empty 200 is the answer that is hardest on a client.
    private SandboxReply Run(string? script)
    {
        try
        {
            return Interpreter.Run(sandbox, script) is { } value ? SandboxReply.Json(value) : new SandboxReply(200);
        }
        catch (SandboxRejection failure) when (failure.Status is 400 or 404)
        {
            return new SandboxReply(200);
        }
    }

    private IEnumerable<FormPart> FilesOf(SandboxRequest request)
    {
        long id = RowOf(request).Id;
        return TableOf(request).Files.Where(file => file.Key.Record == id).Select(file => file.Value);
    }

    private FormPart FileOf(SandboxRequest request) =>
        FilesOf(request).FirstOrDefault(file => file.FileName == request.RouteValues["file"])
        ?? throw new SandboxRejection(404, "File Not Found");

    private SandboxReply DeleteFile(SandboxRequest request)
    {
        TableOf(request).Files.Remove((RowOf(request).Id, FileOf(request).FileName!));
        return new SandboxReply(204);
    }

    private SandboxReply Upload(SandboxRequest request)
    {
        NinoxSandboxTable table = TableOf(request);
        long id = RowOf(request).Id;
        Dictionary<string, FormPart> form = Input.Form(request);
        FormPart file = form["file"];
        if (form.TryGetValue("fieldName", out FormPart? name))
        {
            Field field = table.FindField(name.Text) ?? throw new SandboxRejection(500, "Internal Server Error");
            Draft.Commit(sandbox, draft => draft.Save(table, id, [(field, file.FileName)]));
        }

        table.Files[(id, file.FileName!)] =
            file with { Stored = (sandbox.TimeProvider.GetUtcNow().ToUnixTimeMilliseconds(), sandbox.Sequence) };
        return new SandboxReply(200);
    }
}
