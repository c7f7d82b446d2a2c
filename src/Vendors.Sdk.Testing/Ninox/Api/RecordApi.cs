using System.Globalization;
using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing.Ninox;

/// <summary>The routes of Ninox 4 for records. Each write is saved whole or not at all.</summary>
internal sealed class RecordApi(Ninox4Sandbox sandbox)
{
    private const string Records = StructureApi.Table + "/records";

    public Route[] Routes =>
    [
        new("GET", Records, List),
        new("GET", StructureApi.Table + "/record/{record}", Get),
        new("GET", $"{Records}/changes", Changes),
        new("POST", Records, request => Write(request, Create, 201)),
        new("PATCH", Records, request => Write(request, Update)),
        new("DELETE", Records, request => Write(request, Delete)),
        new("POST", $"{Records}/upsert", request => Write(request, Upsert)),
        new("POST", $"{Records}/import/csv", request => Write(request, CsvImport.Run, 201)),
    ];

    public static Field Writable(NinoxSandboxTable table, string name) =>
        FieldOf(table, name) is { Formula: null } field ? field : throw Input.Bad($"The field '{name}' cannot be written.");

    private static Field FieldOf(NinoxSandboxTable table, string name) =>
        table.Fields.Find(field => field.Id == name)
        ?? throw new SandboxRejection(name == "id" ? 404 : 400, $"There is no field '{name}'.");

    private static JsonArray Ids(IEnumerable<long> ids) => [.. ids.Select(id => (JsonNode)id.ToString(CultureInfo.InvariantCulture))];

    private static JsonArray RowsIn(SandboxRequest request) => Input.List(Input.Object(Input.Body(request))["records"]);

    private static IEnumerable<(Field, JsonNode?)> CellsIn(NinoxSandboxTable table, JsonNode? row, params string[] except) =>
        Input.Object(row).Where(cell => !except.Contains(cell.Key)).Select(cell => (Writable(table, cell.Key), cell.Value));

    private static JsonObject Create(SandboxRequest request, NinoxSandboxTable table, Draft draft) =>
        new() { ["ids"] = Ids(RowsIn(request).Select(row => draft.Save(table, null, CellsIn(table, row)))) };

    private static JsonObject Update(SandboxRequest request, NinoxSandboxTable table, Draft draft)
    {
        List<long> ids = [];
        foreach (JsonObject row in RowsIn(request).Select(Input.Object))
        {
            Row old = draft.Get(table, Input.Id(row["id"]));
            bool isStale = (row["_expected"] as JsonObject ?? []).Any(cell => !Cells.Matches(old, FieldOf(table, cell.Key), cell.Value));
            if (isStale && request.Query("override") != "true")
            {
                throw new SandboxRejection(409, $"Record {old.Id} has changed.");
            }

            ids.Add(draft.Save(table, old.Id, CellsIn(table, row, "id", "_expected")));
        }

        // The service has been seen to name fewer records than it changed.
        return new() { ["updatedIds"] = Ids(ids.Take(1)) };
    }

    private static JsonObject Delete(SandboxRequest request, NinoxSandboxTable table, Draft draft)
    {
        long[] ids = [.. RowsIn(request).Select(id => draft.Get(table, Input.Id(id)).Id)];
        Array.ForEach(ids, id => draft.Delete(table, id));
        return new() { ["deletedIds"] = Ids(ids) };
    }

    private static JsonObject Upsert(SandboxRequest request, NinoxSandboxTable table, Draft draft)
    {
        Field key = FieldOf(table, $"{Input.Object(Input.Body(request))["matchField"]}") is { IsUnique: true } unique
            ? unique
            : throw Input.Bad("The field to match on must be unique.");
        List<long> created = [];
        List<long> updated = [];
        foreach (JsonObject row in RowsIn(request).Select(Input.Object))
        {
            object value = Cells.FromJson(row[key.Id], key) ?? throw Input.Bad("A record lacks the field to match on.");
            long? id = draft.FindUnique(table, key, value)?.Id;
            (id is null ? created : updated).Add(draft.Save(table, id, CellsIn(table, row)));
        }

        return new() { ["createdIds"] = Ids(created), ["updatedIds"] = Ids(updated) };
    }

    private static JsonObject Show(SandboxRequest request, NinoxSandboxTable table, Row row)
    {
        string[]? chosen = request.Query("fields")?.Split(',');
        JsonObject values = [];
        foreach (Field field in chosen?.Select(name => FieldOf(table, name)) ?? table.Fields)
        {
            values[field.Id] = (field.Type, table.ValueOf(row, field)) switch
            {
                (_, null) => null,
                ("choice", var option) => field.IdOf(option),

                // With a list of fields, the service has given null for a reference that was set.
                ("reference", var id) => chosen is null ? Convert.ToString(id, CultureInfo.InvariantCulture) : null,
                (_, var value) => Cells.ToJson(value),
            };
        }

        return new() { ["id"] = row.Id.ToString(CultureInfo.InvariantCulture), ["values"] = values };
    }

    private static DateTimeOffset Time(string? text) =>
        text?.EndsWith('Z') == true && DateTimeOffset.TryParse(text, CultureInfo.InvariantCulture, out DateTimeOffset time)
            ? time
            : throw Input.Bad("A time must be in UTC, and end with Z.");

    private static string Stamp(DateTimeOffset time) => time.UtcDateTime.ToString("O", CultureInfo.InvariantCulture);

    private SandboxReply Write(
        SandboxRequest request, Func<SandboxRequest, NinoxSandboxTable, Draft, JsonObject> write, int status = 200) =>
        StructureApi.Data(Draft.Commit(sandbox, draft => write(request, sandbox.TableOf(request), draft)), status);

    private SandboxReply Get(SandboxRequest request)
    {
        NinoxSandboxTable table = sandbox.TableOf(request);
        return StructureApi.Data(Show(request, table, new Draft(sandbox).Get(table, Input.Whole(request.RouteValues["record"]))));
    }

    private SandboxReply List(SandboxRequest request)
    {
        if (request.Query("sort") is not null)
        {
            throw SandboxRejection.NotSimulated("The Ninox 4 sandbox does not implement 'sort'.");
        }

        NinoxSandboxTable table = sandbox.TableOf(request);
        List<Row> rows = table.Store.Rows;
        foreach ((string name, JsonNode? value) in Input.Object(Input.Json(request.Query("filter") ?? "{}")))
        {
            Field field = FieldOf(table, name);
            rows = rows.FindAll(row => Cells.Matches(row, field, value));
        }

        return StructureApi.Page(request, rows, row => Show(request, table, row));
    }

    private SandboxReply Changes(SandboxRequest request)
    {
        NinoxSandboxTable table = sandbox.TableOf(request) is { KeepsHistory: true } kept
            ? kept
            : throw Input.Bad("The table keeps no history.");
        DateTimeOffset since = Time(request.Query("since"));
        DateTimeOffset asOf = request.Query("asOf") is { } given ? Time(given) : table.Store.Now;
        return StructureApi.Page(
            request,
            table.History.FindAll(change => change.At >= since && change.At <= asOf),
            change => new JsonObject
            {
                ["id"] = change.Id.ToString(CultureInfo.InvariantCulture),
                ["changeType"] = change.Type,
                ["changedAt"] = Stamp(change.At),
            },
            new JsonObject { ["asOf"] = Stamp(asOf) });
    }
}
