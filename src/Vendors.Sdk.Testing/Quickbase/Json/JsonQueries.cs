using System.Text.Json;
using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing.Quickbase;

/// <summary>Queries and reports.</summary>
internal static class JsonQueries
{
    public static SandboxReply RunQuery(JsonCall call)
    {
        JsonInput body = call.Body;
        QuickbaseSandboxTable table = call.Table(body.RequiredText("from"));
        Query query = body["where"].Kind == JsonValueKind.Array
            ? Query.Ids([.. body["where"].Items.Select(id => id.AsLong())])
            : QueryParser.Parse(table, body.Text("where"), call.Grant.User);

        // Groups are not marked in the reply: they only come first in the order.
        IEnumerable<JsonInput> sortBy = body["sortBy"].Kind == JsonValueKind.False ? [] : body["sortBy"].Items;
        SortKey[] order = [.. body["groupBy"].Items.Concat(sortBy).Select(key => ReadSortKey(table, key))];
        return Page(call, Selection.Of(table, query, order), table.Columns(body.Ints("select")), body["options"].Int("skip")
            ?? 0, body["options"].Int("top"));
    }

    public static SandboxReply ListReports(JsonCall call)
    {
        QuickbaseSandboxTable table = call.Table();
        return SandboxReply.Json(JsonCall.Array(table.Reports, report => Describe(table, report)));
    }

    public static SandboxReply GetReport(JsonCall call) => SandboxReply.Json(Describe(call.Table(), FindReport(call)));

    public static SandboxReply RunReport(JsonCall call)
    {
        QuickbaseSandboxTable table = call.Table();
        Report report = FindReport(call);
        if (call.Number("top") == 0)
        {
            throw new SandboxRejection(400, "'top' must be greater than 0.");
        }

        Selection rows = Selection.Of(table, QueryParser.Parse(table, report.Where, call.Grant.User), report.Order(table));
        report.UsedCount++;
        return Page(call, rows, table.Columns(report.Select), call.Number("skip") ?? 0, call.Number("top"));
    }

    public static JsonObject Column(QuickbaseSandboxField field) =>
        new() { ["id"] = field.Id, ["label"] = field.Label, ["type"] = field.Type };

    private static Report FindReport(JsonCall call) =>
        call.Table().Reports.Find(report => report.Id == call.Argument("reportId")) ?? throw new SandboxRejection(404, "Report not found.");

    private static SortKey ReadSortKey(QuickbaseSandboxTable table, JsonInput key)
    {
        QuickbaseSandboxField field = table.FieldsById.GetValueOrDefault(key["fieldId"].AsInt())
            ?? throw new SandboxRejection(400, $"There is no field {key.Int("fieldId")} to sort or group on.");
        return (key.Text("order") ?? key.Text("grouping")) switch
        {
            null or "ASC" or "equal-values" => new SortKey(field, false),
            "DESC" => new SortKey(field, true),
            var other => throw new SandboxRejection(400, $"'{other}' is not an order or a grouping."),
        };
    }

    private static SandboxReply Page(JsonCall call, Selection rows, QuickbaseSandboxField[] fields, int skip, int? top) =>
        SandboxReply.Json(writer =>
    {
        QuickbaseSandbox sandbox = call.Realm.Sandbox;
        int count = 0;
        writer.WriteStartObject();
        writer.WriteStartArray("data");
        foreach (Row row in rows.Page(skip, top is > 0 ? top.Value : int.MaxValue))
        {
            JsonCells.WriteRecord(writer, fields, row);
            if (++count >= sandbox.MaxPageRecords || writer.BytesCommitted + writer.BytesPending >= sandbox.MaxPageBytes)
            {
                break;
            }
        }

        writer.WriteEndArray();
        writer.WritePropertyName("fields");
        JsonCall.Array(fields, Column).WriteTo(writer);
        writer.WriteStartObject("metadata");
        writer.WriteNumber("numFields", fields.Length);
        writer.WriteNumber("numRecords", count);
        writer.WriteNumber("skip", skip);
        if (top is not null)
        {
            writer.WriteNumber("top", top.Value);
        }

        writer.WriteNumber("totalRecords", rows.Count);
        writer.WriteEndObject();
        writer.WriteEndObject();
    });

    private static JsonObject Describe(QuickbaseSandboxTable table, Report report) => new()
    {
        ["id"] = report.Id,
        ["name"] = report.Name,
        ["type"] = "table",
        ["description"] = "",
        ["query"] = new JsonObject
        {
            ["tableId"] = table.Id,
            ["filter"] = report.Where,
            ["formulaFields"] = new JsonArray(),
            ["fields"] = JsonCall.Array(report.Select, id => id),
            ["sortBy"] = JsonCall.Array(report.SortBy, id => new JsonObject { ["fieldId"] = id, ["order"] = "ASC" }),
            ["groupBy"] = new JsonArray(),
        },
        ["properties"] = new JsonObject(),
        ["usedCount"] = report.UsedCount,
    };
}
