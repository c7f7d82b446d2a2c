using System.Text.Json;
using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing.Quickbase;

/// <summary>Upsert and delete.</summary>
internal static class JsonWrites
{
    public static SandboxReply Upsert(JsonCall call)
    {
        QuickbaseSandboxTable table = call.Table(call.Body.RequiredText("to"));
        int[] returned = call.Body.Ints("fieldsToReturn");

        // Every row is read before any is saved, since a 400 must leave the table as it was.
        InputRow[] rows = [.. call.Body["data"].Items.Select(row => ReadRow(table, row))];
        QuickbaseSandboxField key = MergeField(table, call.Body.Int("mergeFieldId"), rows);
        bool dropsEmpty = rows.Length > 1 && rows.All(row => row.Named.Count == 1 && row.Named[0] == rows[0].Named[0]);

        JsonArray created = [], updated = [], unchanged = [];
        JsonObject errors = [];
        SortedSet<long> saved = [];
        foreach ((int index, InputRow row) in rows.Index())
        {
            if (dropsEmpty && row.Errors.Count == 0 && row.RecordId is null && row.Cells.TrueForAll(cell => cell.Value is null))
            {
                continue;
            }

            Row? old = Match(table, key, row);
            SaveResult result = row.Errors.Count == 0 ? table.Store.Save(old, row.Cells, call.Grant.User) : default;
            if (result.Row is null)
            {
                errors[Invariant.Text(index + 1)] = JsonCall.Array(result.Error is null ? row.Errors : [result.Error], error => error);
                continue;
            }

            (old is null ? created : result.Changed > 0 ? updated : unchanged).Add((JsonNode)result.Row.Id);
            saved.Add(result.Row.Id);
        }

        var metadata = new JsonObject
        {
            ["createdRecordIds"] = created,
            ["totalNumberOfRecordsProcessed"] = created.Count + updated.Count + unchanged.Count + errors.Count,
            ["unchangedRecordIds"] = unchanged,
            ["updatedRecordIds"] = updated,
        };
        if (errors.Count > 0)
        {
            metadata["lineErrors"] = errors;
        }

        return SandboxReply.Json(writer => WriteResult(writer, table, returned, saved, metadata), errors.Count > 0 ? 207 : 200);
    }

    public static SandboxReply Delete(JsonCall call)
    {
        QuickbaseSandboxTable table = call.Table(call.Body.RequiredText("from"));
        JsonInput where = call.Body["where"];
        Query? query = where.Kind == JsonValueKind.Array
            ? where.Items.Any() ? Query.Ids([.. where.Items.Select(id => id.AsLong())]) : null
            : where.AsText() is { Length: > 0 } text ? QueryParser.ParseOrNone(table, text, call.Grant.User) : null;
        int count = table.Remove(Selection.Of(table, query ?? throw new SandboxRejection(400, "'where' is required."), []));
        return SandboxReply.Json(new JsonObject { ["numberDeleted"] = count });
    }

    // The order of data is unconfirmed, so it is by record id here and not the request's, which a client must not count on.
    private static void WriteResult(
        Utf8JsonWriter writer, QuickbaseSandboxTable table, int[] returned, SortedSet<long> saved, JsonObject metadata)
    {
        QuickbaseSandboxField[] fields = table.Columns([3, .. returned]);
        writer.WriteStartObject();
        writer.WriteStartArray("data");
        foreach (long id in returned.Length > 0 ? saved : [])
        {
            JsonCells.WriteRecord(writer, fields, table.Store.Find(id)!);
        }

        writer.WriteEndArray();
        writer.WritePropertyName("metadata");
        metadata.WriteTo(writer);
        writer.WriteEndObject();
    }

    private static QuickbaseSandboxField MergeField(QuickbaseSandboxTable table, int? id, InputRow[] rows)
    {
        if (rows.Length == 0)
        {
            throw new SandboxRejection(400, "Data object cannot be empty.");
        }

        if (table.Key.Id != 3 && id != 3 && Array.Exists(rows, row => row.Named.Contains(3)))
        {
            throw new SandboxRejection(500, "A record id was sent to a table with a custom key field.");
        }

        if (id is not { } mergeId)
        {
            return table.Key;
        }

        if (table.FieldsById.GetValueOrDefault(mergeId) is not { IsUnique: true } field)
        {
            throw new SandboxRejection(400, $"The merge field {mergeId} is not a unique field.");
        }

        return Array.TrueForAll(rows, row => row.Named.Contains(mergeId))
            ? field
            : throw new SandboxRejection(400, $"Every record must have the merge field {mergeId}.");
    }

    private static Row? Match(QuickbaseSandboxTable table, QuickbaseSandboxField key, InputRow row)
    {
        Row? old = table.Store.Find(key, key.Id == 3 ? row.RecordId : row.Cells.Find(cell => cell.Field == key).Value);
        if (row.RecordId is { } id && old?.Id != id)
        {
            row.Errors.Add(
                key.Id == 3 ? $"No record with ID \"{Cells.Display(id)}\" was found." : "The field with ID \"3\" cannot be modified.");
        }

        return old;
    }

    private static InputRow ReadRow(QuickbaseSandboxTable table, JsonInput json)
    {
        var row = new InputRow();
        foreach (JsonProperty member in json.Members)
        {
            int id = Invariant.Int(member.Name) ?? 0;
            row.Named.Add(id);
            if (table.FieldsById.GetValueOrDefault(id) is not { } field)
            {
                row.Errors.Add($"The field with ID \"{member.Name}\" does not exist.");
            }
            else if (id != 3 && (!field.IsWritable || field.IsHidden))
            {
                row.Errors.Add($"The field with ID \"{id}\" cannot be modified.");
            }
            else
            {
                ReadCell(row, field, new JsonInput(member.Value)["value"]);
            }
        }

        return row;
    }

    private static void ReadCell(InputRow row, QuickbaseSandboxField field, JsonInput value)
    {
        bool empty = value.Kind == JsonValueKind.String && value.Element.ValueEquals("");
        bool noFile = field.Kind == FieldKind.File && value.Kind == JsonValueKind.Object && value["fileName"].IsAbsent;

        // A null leaves the old value, nothing clears a file, and a file with no name is dropped: all without an error.
        if (value.IsAbsent || noFile || (empty && (field.Kind == FieldKind.File || field.Id == 3)))
        {
            return;
        }

        if ((empty ? "" : JsonCells.Read(field, value)) is not { } cell)
        {
            row.Errors.Add($"Incompatible value for field with ID \"{field.Id}\".");
        }
        else if (field.Id == 3)
        {
            row.RecordId = (decimal)cell;
        }
        else
        {
            row.Cells.Add(new Cell(field, Cells.BlankToNull(cell)));
        }
    }

    private sealed class InputRow
    {
        public List<int> Named { get; } = [];

        public List<Cell> Cells { get; } = [];

        public List<string> Errors { get; } = [];

        public decimal? RecordId { get; set; }
    }
}
