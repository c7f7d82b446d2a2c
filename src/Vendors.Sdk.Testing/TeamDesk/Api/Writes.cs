using System.Text.Json;

namespace Vendors.Sdk.Testing.TeamDesk;

/// <summary>Create, update, upsert and delete. Each row succeeds or fails alone, inside an HTTP 200.</summary>
internal static class Writes
{
    public static SandboxReply Save(ApiCall call, bool mayCreate, bool mayUpdate)
    {
        call.CheckWorkflow();
        TeamDeskSandboxTable table = call.Table;
        TeamDeskSandboxColumn match = call.Request.Query("match") is not { } name ? table.Key
            : mayUpdate ? table.Column(name)
            : throw Refusal.Of(400, null, "A create takes no match", "match");
        if (!match.IsUnique)
        {
            throw Refusal.Of(400, 3106, "The match column is not unique", match.Name);
        }

        (ReadOnlyMemory<byte> body, Dictionary<string, TeamDeskSandboxFile> files) = Attachments.ReadBody(call.Request);
        using JsonDocument rows = Parse(body);
        return ApiCall.Array(rows.RootElement.EnumerateArray(), (json, cells) =>
        {
            try
            {
                (Row row, int status) = SaveRow(cells);
                json.WriteNumber("status", status);
                json.WriteNumber("id", row.Id);
                json.WriteString("key", table.KeyOf(row));
            }
            catch (Refusal refusal)
            {
                json.WriteNumber("status", refusal.Status);
                json.WriteStartArray("errors");
                refusal.Write(json);
                json.WriteEndArray();
            }
        });

        (Row, int) SaveRow(JsonElement row)
        {
            List<(TeamDeskSandboxColumn Column, object? Value)> cells = [.. row.EnumerateObject()
                .Where(cell => !cell.Name.StartsWith("@row.", StringComparison.Ordinal))
                .Select(cell => ReadCell(table.Column(cell.Name), cell.Value, files))];
            Row? old = !mayUpdate ? null
                : row.TryGetProperty("@row.id", out JsonElement id)
                    ? table.Store.Find(id.ValueKind == JsonValueKind.Number && id.TryGetInt64(out long n) ? n : 0)
                : table.Store.FindUnique(match.Slot, cells.Find(cell => cell.Column == match).Value);

            // An autonumber can identify a record, and is never stored.
            cells.RemoveAll(cell => mayUpdate && cell.Column.Type == "Autonumber");
            return old is null && !mayCreate ? throw Refusal.NoRecord() : table.Store.Save(old, cells, call.Caller, table.Rule);
        }
    }

    public static SandboxReply Delete(ApiCall call)
    {
        call.CheckWorkflow();
        bool purge = call.Number("purge", 0, 1) == 1;
        return ApiCall.Array(call.Named(500), (json, named) =>
        {
            bool deleted = call.Table.Store.Remove(named.Row, call.Caller, purge);
            json.WriteNumber("status", deleted ? 200 : 403);
            if (named.Id is { } id)
            {
                json.WriteNumber("id", id);
            }
            else
            {
                json.WriteString("key", named.Key);
            }

            if (!deleted)
            {
                json.WritePropertyName("error");
                Refusal.NoRecord().Write(json);
            }
        });
    }

    private static (TeamDeskSandboxColumn, object?) ReadCell(
        TeamDeskSandboxColumn column, JsonElement value, Dictionary<string, TeamDeskSandboxFile> files) =>
        column.Type == "Attachment" && value.ValueKind == JsonValueKind.String
            && files.TryGetValue(value.GetString()!, out TeamDeskSandboxFile? file)
            ? (column, file)
            : (column, Cells.FromJson(value, column));

    private static JsonDocument Parse(ReadOnlyMemory<byte> body)
    {
        try
        {
            var document = JsonDocument.Parse(body, new() { AllowDuplicateProperties = false });
            return document.RootElement is { ValueKind: JsonValueKind.Array } rows
                && rows.EnumerateArray().All(row => row.ValueKind == JsonValueKind.Object)
                ? document
                : throw new JsonException();
        }
        catch (JsonException)
        {
            throw Refusal.Of(400, null, "The body must be a JSON array of objects");
        }
    }
}
