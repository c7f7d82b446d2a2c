using System.Text.Json;
using System.Text.Json.Nodes;

namespace Vendors.Sdk.Tool.Mcp;

/// <summary>What the record tools that change a table do.</summary>
internal static class RecordWrites
{
    public const int MostDeleted = 500;

    public static Task<Reply> CreateAsync(ToolCall call, RecordTable records) =>
        RunAsync(
            call, records, records.Table.Write(mergeOn: null), call.Groups("rows").Select(row => Unmerged(row.Json, default, records)));

    public static Task<Reply> UpdateAsync(ToolCall call, RecordTable records) => RunAsync(
        call,
        records,
        records.Table.Update(),
        call.Groups("rows").Select(row => Unmerged(row.Find("values")!.Value, RecordTools.IdOf(row), records)));

    public static Task<Reply> UpsertAsync(ToolCall call, RecordTable records)
    {
        TableColumn key = records.Field(call["merge_on"]);
        var rows = call.Groups("rows").Select(row => records.CellsOf(row.Json)).ToList();
        int keyless = rows.FindIndex(row => !row.Exists(cell => cell.Column.Id == key.Id && cell.Value is not (null or "")));
        return keyless < 0
            ? RunAsync(call, records, records.Table.Write(key), rows.Select(cells => ToRow(cells, default)))
            : throw new ToolException($"rows[{keyless}] has no '{records.NameOf(key)}'.");
    }

    public static async Task<Reply> DeleteAsync(ToolCall call, RecordTable records)
    {
        TableVendor vendor = records.Table.Vendor;
        IReadOnlyList<RecordId> ids = await DoomedAsync(call, records);
        TableDeleteResult result = await records.Table.Delete().Ids(ids).AllowPartial().RunAsync(call.Token);
        var shown = new JsonObject { ["deleted_count"] = result.DeletedCount, ["not_deleted_count"] = ids.Count - result.DeletedCount };
        if (result.Failures.Count > 0)
        {
            shown["failed_ids"] = RecordJson.Cell(result.Failures.Select(failure => ids[failure.Index]), vendor);
        }
        else if (result.DeletedCount < ids.Count)
        {
            shown["error"] = "rows_failed";
            shown["message"] = $"Some records were missing, or may not be deleted by this user. {vendor.Name} does not say which.";
            shown["next"] = $"Call {vendor.Key}_get_records with the same ids to see which remain.";
            return new Reply(shown) { IsError = true };
        }

        return Failures.WithRows(shown, result.Failures);
    }

    private static TableRow ToRow(List<(TableColumn Column, object? Value)> cells, RecordId id) =>
        new([.. cells.Select(cell => ((TableColumnRef)cell.Column, cell.Value))]) { Id = id };

    private static TableRow Unmerged(JsonElement values, RecordId id, RecordTable records)
    {
        List<(TableColumn Column, object? Value)> cells = records.CellsOf(values);

        // A key that the vendor numbers only identifies a record, as the id already does.
        cells.RemoveAll(cell => !id.IsEmpty && cell.Column is { IsKey: true, IsReadOnly: true, IsRecordId: false });

        // The model looks such a key up first, but someone can take it in between, and this tool promises to destroy nothing.
        bool keyOverwrites = id.IsEmpty && records.Table.Vendor.AddingOverwrites;
        return cells.Find(cell => cell.Column.IsRecordId || (cell.Column.IsKey && keyOverwrites)).Column is { } key
            ? throw new ToolException(
                $"'{records.NameOf(key)}' is the table's key, so setting it could overwrite another record. Leave it out, or upsert on it.")
            : ToRow(cells, id);
    }

    private static async Task<Reply> RunAsync(ToolCall call, RecordTable records, TableWrite<TableRow> write, IEnumerable<TableRow> rows)
    {
        TableWriteResult result = await write.Rows(rows.ToList()).RunAsync(call.Token);
        var saved = new JsonObject
        {
            ["created_ids"] = RecordJson.Cell(result.CreatedIds, records.Table.Vendor),
            ["updated_ids"] = RecordJson.Cell(result.UpdatedIds, records.Table.Vendor),
            ["unchanged_ids"] = RecordJson.Cell(result.UnchangedIds, records.Table.Vendor),
        };
        return Failures.WithRows(saved, result.Failures);
    }

    // A filter is turned into ids first, so that what is deleted is exactly what was counted.
    private static async Task<IReadOnlyList<RecordId>> DoomedAsync(ToolCall call, RecordTable records)
    {
        // A filter with no condition is none.
        bool hasFilter = Filter.Of(call) is not null;
        if (call.Has("record_ids") == hasFilter)
        {
            throw new ToolException("Give exactly one of: record_ids, filter.");
        }

        if (call.Has("record_ids"))
        {
            return RecordTools.IdsOf(call);
        }

        TableQuery<TableRecord> matching = records.Matching(call).Select(TableColumnRef.RecordId).Take(MostDeleted + 1);
        long expected =
            call.Whole("expected_count") ?? throw new ToolException("A filter needs 'expected_count'. Get it from count_records.");
        List<RecordId> ids = await matching.StreamAsync(call.Token).Select(record => record.Id).ToListAsync(call.Token);
        if (ids.Count != expected)
        {
            string found = ids.Count > MostDeleted ? $"more than {MostDeleted}" : $"{ids.Count}";
            throw new ToolException(
                $"Nothing was deleted: the filter matches {found} records, not {expected}. Query them, and check the filter.");
        }

        return ids.Count < await records.Table.Query().Take(ids.Count + 1).CountAsync(call.Token)
            ? ids
            : throw new ToolException("Nothing was deleted: the filter matches every record in the table. Narrow it, or ask the user.");
    }
}
