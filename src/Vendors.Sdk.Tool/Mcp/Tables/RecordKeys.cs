using System.Text.Json;
using System.Text.Json.Nodes;

namespace Vendors.Sdk.Tool.Mcp;

/// <summary>Lets a call name records by the table's key. The keys are looked up, and the tool then sees ids.</summary>
internal static class RecordKeys
{
    public static Param Key { get; } = Param.TextOrWhole("key", "The key_field's value, in place of record_id.");

    public static Param Keys { get; } =
        Param.List("keys", "The key_field's values, in place of record_ids.", Param.TextOrWhole("key"), 200);

    /// <param name="call">The call as it came.</param>
    /// <param name="records">Its table.</param>
    /// <param name="skipsMissing">Whether a key that no record has is left out, as a read does with such an id.</param>
    public static async Task<ToolCall> ResolveAsync(ToolCall call, RecordTable records, bool skipsMissing)
    {
        JsonObject arguments = JsonObject.Create(call.Json)!;
        bool hasKeyedRows = call.Tool.EndsWith("_update_records", StringComparison.Ordinal);
        JsonObject[] keyed = [.. (hasKeyedRows ? arguments["rows"]!.AsArray().OfType<JsonObject>() : [arguments]).Where(HasKey)];
        string[] keys = [.. call.Texts("keys") ?? [], .. keyed.Select(holder => (string)holder["key"]!)];
        if (keys.Length == 0)
        {
            return call;
        }

        if (keyed.Any(holder => holder.ContainsKey(RecordTable.IdName)) || (call.Has("keys") && call.Has("record_ids")))
        {
            throw new ToolException("Name a record by its id or by its key, not by both.");
        }

        Dictionary<string, RecordId> ids = await LookUpAsync(keys, records, call.Token);
        string[] missing = [.. keys.Where(key => !ids.ContainsKey(key))];
        if (missing.Length > 0 && !skipsMissing)
        {
            throw new VendorNotFoundException($"No record has the key {string.Join(", ", missing)}. Nothing was done.");
        }

        foreach (JsonObject holder in keyed)
        {
            holder[RecordTable.IdName] = ids[(string)holder["key"]!].ToString();
        }

        if (call.Has("keys"))
        {
            arguments["record_ids"] = ModelJson.Value(keys.Where(ids.ContainsKey).Select(key => ids[key].ToString()));
        }

        return call.With(JsonSerializer.SerializeToElement(arguments));

        static bool HasKey(JsonObject holder) => holder.ContainsKey("key");
    }

    private static async Task<Dictionary<string, RecordId>> LookUpAsync(string[] keys, RecordTable records, CancellationToken token)
    {
        TableColumn column = records.Table.Description.Columns.FirstOrDefault(known => known.IsKey)
            ?? throw new ToolException("The table has no key field. Use record ids.");
        object[] values = Array.ConvertAll(keys, key => records.ValueOf(column, JsonSerializer.SerializeToElement(key))!);
        TableFilter wanted = TableFilter.Column(column).In(values);
        List<TableRecord> found = await records.Table.Set.Query(records.Table.Name).Select(column).Where(wanted).StreamAsync(token)
            .ToListAsync(token);

        Dictionary<string, RecordId> ids = [];
        foreach ((string key, object value) in keys.Zip(values))
        {
            List<TableRecord> matches = found.FindAll(record => value.Equals(record[column]));
            if (matches.Count == 0)
            {
                matches = found.FindAll(record => key.Equals($"{record[column]}", StringComparison.OrdinalIgnoreCase));
            }

            if (matches.Count == 1)
            {
                ids[key] = matches[0].Id;
            }
        }

        return ids;
    }
}
