using System.Text.Json;
using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing.Airtable;

/// <summary>Create, update, replace, upsert and delete. One bad record refuses the whole call, and is not named.</summary>
internal static class RecordWrites
{
    private const int MaxRecords = 10;

    private static readonly string[] MergeTypes = ["number", "singleLineText", "multilineText", "singleSelect", "multipleSelects", "date"];

    public static SandboxReply Save(ApiCall call)
    {
        AirtableSandboxTable table = call.Table;
        bool creates = call.Request.Method == HttpMethod.Post;
        bool isSingle = call.Request.RouteValues.ContainsKey("record") || (creates && call.Body.ContainsKey("fields"));
        JsonNode?[] inputs = isSingle ? [call.Body] : [.. ApiCall.List(call.Body, "records")];
        CheckCount(inputs.Length);
        AirtableSandboxField[]? mergeOn = creates || isSingle ? null : MergeFields(call);
        var write = new Write(table, typecast: call.Body["typecast"]?.GetValueKind() == JsonValueKind.True);
        List<(Row Row, bool IsNew)> saved = [];
        foreach (JsonNode? input in inputs)
        {
            JsonObject given = (input as JsonObject)?["fields"] as JsonObject ?? throw Refusal.Malformed("fields");
            (AirtableSandboxField Field, object? Value)[] cells =
                [.. given.Select(cell => (table.Field(cell.Key), write.FromJson(table.Field(cell.Key), cell.Value)))];
            Row? old = ApiCall.OptionalText(input, "id") switch
            {
                null when creates => null,
                null when isSingle => call.Record,
                null when mergeOn is not null => Match(table, mergeOn, cells),
                { } id when !creates => table.Store.Find(id) ?? throw Refusal.NoRow(id),
                _ => throw new Refusal(422, "INVALID_RECORDS", "A record to update needs an id, and one to create has none"),
            };
            saved.Add((write.Stage(old, cells, replace: call.Request.Method == HttpMethod.Put), old is null));
        }

        write.Commit();
        bool byId = call.Body["returnFieldsByFieldId"]?.GetValueKind() == JsonValueKind.True;
        JsonObject[] records = [.. saved.Select(each => call.Describe(each.Row, table.FieldList, byId))];
        JsonObject reply = isSingle ? records[0] : ApiCall.Under("records", records);
        if (mergeOn is not null)
        {
            reply["createdRecords"] = new JsonArray([.. saved.Where(each => each.IsNew).Select(each => (JsonNode)each.Row.Key)]);
            reply["updatedRecords"] = new JsonArray([.. saved.Where(each => !each.IsNew).Select(each => (JsonNode)each.Row.Key)]);
        }

        if (write.DroppedFiles)
        {
            reply["details"] = new JsonObject { ["message"] = "partialSuccess", ["reasons"] = new JsonArray("attachmentsFailedUploading") };
        }

        return SandboxReply.Json(reply);
    }

    public static SandboxReply Delete(ApiCall call) => SandboxReply.Json(Remove(call.Table, call.Record));

    public static SandboxReply DeleteMany(ApiCall call)
    {
        AirtableSandboxTable table = call.Table;
        string[] ids = [.. call.Request.QueryValues["records[]"]];
        CheckCount(ids.Distinct().Count() == ids.Length ? ids.Length : 0);
        Row[] rows = [.. ids.Select(id => table.Store.Find(id) ?? throw Refusal.HiddenOrMissing())];
        return ApiCall.Listing("records", rows.Select(row => Remove(table, row)));
    }

    private static JsonObject Remove(AirtableSandboxTable table, Row row) =>
        new() { ["id"] = row.Key, ["deleted"] = table.Store.Remove([row]) == 1 };

    private static void CheckCount(int count)
    {
        if (count is 0 or > MaxRecords)
        {
            throw new Refusal(422, "INVALID_RECORDS", $"A call takes 1 to {MaxRecords} records, each once");
        }
    }

    private static AirtableSandboxField[]? MergeFields(ApiCall call)
    {
        if (call.Body["performUpsert"] is not { } upsert)
        {
            return null;
        }

        AirtableSandboxField[] fields = [.. ApiCall.List(upsert, "fieldsToMergeOn").Select(name => call.Table.Field($"{name}"))];
        return fields.Length <= 3 && fields.All(field => MergeTypes.Contains(field.Type))
            ? fields
            : throw Refusal.Malformed("fieldsToMergeOn");
    }

    // Against what was stored before the call, so that two rows with one new key make two records.
    private static Row? Match(
        AirtableSandboxTable table, AirtableSandboxField[] mergeOn, (AirtableSandboxField Field, object? Value)[] cells)
    {
        var keys = cells.Where(cell => mergeOn.Contains(cell.Field)).ToArray();
        if (keys.Length < mergeOn.Length)
        {
            throw new Refusal(422, "INVALID_VALUE_FOR_COLUMN", "A record lacks a field to merge on");
        }

        List<Row> matches =
            table.Store.Rows.FindAll(row => Array.TrueForAll(keys, key => StoredValues.Same(row[key.Field.Slot], key.Value)));
        return matches.Count <= 1
            ? matches.FirstOrDefault()
            : throw new Refusal(422, "INVALID_VALUE_FOR_COLUMN", "Several records have these values in the fields to merge on");
    }
}
