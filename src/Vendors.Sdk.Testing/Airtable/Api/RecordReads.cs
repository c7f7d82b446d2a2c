using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing.Airtable;

/// <summary>Listing records, by GET or POST, and getting one.</summary>
internal static class RecordReads
{
    public static SandboxReply Get(ApiCall call)
    {
        // The table must exist, but the record may be in any.
        (AirtableSandboxTable home, Row row) = call.Table.Base.GetRecord(call["record"]);
        return SandboxReply.Json(call.Describe(row, home.FieldList, Value(call, "returnFieldsByFieldId") == "true", WantsText(call)));
    }

    public static SandboxReply List(ApiCall call)
    {
        AirtableSandboxTable table = call.Table;
        if (Value(call, "includeDateDependencyMetadata") == "true")
        {
            throw Refusal.NotSimulated("date dependencies");
        }

        List<AirtableSandboxField> fields = Values(call, "fields") is [_, ..] names ? [.. names.Select(table.Field)] : table.FieldList;
        int size = ApiCall.Number(Value(call, "pageSize"), 100, new(422, "INVALID_PAGE_SIZE_ARGUMENT", "A page holds 1 to 100 records"))
            ?? 100;
        bool asText = WantsText(call);
        bool byId = Value(call, "returnFieldsByFieldId") == "true";
        bool countsComments = Values(call, "recordMetadata").Contains("commentCount");
        (List<Row> rows, string? offset) = call.Sandbox.Iterators.Page(table, Value(call, "offset"), size, () => Select(call));
        JsonObject reply = ApiCall.Under("records", rows.Select(row =>
        {
            JsonObject record = call.Describe(row, fields, byId, asText);
            if (countsComments)
            {
                record["commentCount"] = row.Comments.Count;
            }

            return record;
        }));
        if (offset is not null)
        {
            reply["offset"] = offset;
        }

        return SandboxReply.Json(reply);
    }

    private static IEnumerable<Row> Select(ApiCall call)
    {
        AirtableSandboxTable table = call.Table;
        View? view = Value(call, "view") is not { } name ? null
            : table.Views.Find(each => each.Id == name || each.Name == name)
                ?? throw new Refusal(422, "VIEW_NAME_NOT_FOUND", $"There is no view {name}");
        IEnumerable<Row> rows = table.Store.Rows
            .Where(FormulaParser.Parse(view?.Formula ?? "", table))
            .Where(FormulaParser.Parse(Value(call, "filterByFormula") ?? "", table));
        List<(AirtableSandboxField Field, bool Descending)> sort = [.. SortOf(call)];
        if (sort.Count == 0 && view is not null)
        {
            sort.AddRange(view.Sort.Select(field => (field, false)));
        }

        IOrderedEnumerable<Row> ordered = rows.OrderBy(_ => 0);
        var order = Comparer<object?>.Create((left, right) => StoredValues.Compare(left, right, Cells.Text));
        sort.ForEach(key => ordered = ordered.CreateOrderedEnumerable(key.Field.Read, order, key.Descending));
        ordered = view is null ? ordered.ThenBy(row => row.Key, StringComparer.Ordinal) : ordered;
        return ordered.Take(ApiCall.Number(Value(call, "maxRecords"), int.MaxValue, Refusal.Malformed("maxRecords")) ?? int.MaxValue);
    }

    private static IEnumerable<(AirtableSandboxField, bool)> SortOf(ApiCall call)
    {
        string? Part(int index, string name) => IsPost(call)
            ? ApiCall.OptionalText((call.Body["sort"] as JsonArray)?.ElementAtOrDefault(index), name)
            : call.Request.Query($"sort[{index}][{name}]");
        for (int index = 0; Part(index, "field") is { } name; index++)
        {
            string direction = Part(index, "direction") ?? "asc";
            yield return (call.Table.Field(name),
                direction is "asc" or "desc" ? direction == "desc" : throw Refusal.Malformed("direction"));
        }
    }

    // The zone and the locale are read from the query, even by POST.
    private static bool WantsText(ApiCall call)
    {
        bool wantsText = Value(call, "cellFormat") == "string";
        bool saysHow = call.Request.Query("timeZone") is not null && call.Request.Query("userLocale") is not null;
        return wantsText && !saysHow ? throw Refusal.Malformed("zone or locale") : wantsText;
    }

    private static bool IsPost(ApiCall call) => call.Request.Method == HttpMethod.Post;

    private static string? Value(ApiCall call, string name) => IsPost(call) ? call.Body[name]?.ToString() : call.Request.Query(name);

    private static string[] Values(ApiCall call, string name) => IsPost(call)
        ? [.. (call.Body[name] as JsonArray ?? []).Select(item => $"{item}")]
        : [.. call.Request.QueryValues[$"{name}[]"]];
}
