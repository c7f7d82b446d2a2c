using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing.Ragic;

/// <summary>Creates, changes and deletes one record.</summary>
internal static class RecordWrites
{
    public static SandboxReply Save(ApiCall call, RagicSandboxSheet sheet, long? id)
    {
        User user = call.CheckWrite();
        Change change = FormFields.IsForm(call.Request) ? FromForm(FormFields.Read(call.Request), sheet) : FromJson(call.Request);
        if (change.Cells.ContainsKey("importData"))
        {
            throw SandboxRejection.NotSimulated("The Ragic sandbox does not implement imports from a URL.");
        }

        var save = new Save(sheet, id is null ? null : Unlocked(call, sheet.Find(id.Value)))
        {
            Author = user.Name,
            Recalculates = call.IsOn("doFormula"),
            FillsDefaults = call.IsOn("doDefaultValue"),
            RunsWorkflow = call.Request.Query("doWorkflow") != "false" && !call.IsOn("doFormula"),
        };
        Entry saved = save.Apply(change);
        return SandboxReply.Json(new JsonObject
        {
            ["status"] = "SUCCESS",
            ["msg"] = save.Notes.Count == 0 ? "&nbsp;" : string.Join("<br>", save.Notes),
            ["ragicId"] = saved.Id,
            ["data"] = new RecordForm(isKeyedById: true).Write(saved, sheet.Fields),
        });
    }

    public static SandboxReply Delete(ApiCall call, RagicSandboxSheet sheet, long id)
    {
        call.CheckWrite();
        sheet.Store.Recycle(Unlocked(call, sheet.Find(id)));
        return SandboxReply.Json(new JsonObject { ["msg"] = "It is in the recycle bin.", ["ragicId"] = id });
    }

    // A lock stops only a caller who asks about it.
    private static Entry Unlocked(ApiCall call, Entry entry) =>
        entry.IsLocked && call.IsOn("checkLock") ? throw new Refusal(402, "The record is locked.") : entry;

    private static Change FromJson(SandboxRequest request)
    {
        var change = new Change();
        foreach ((string name, JsonNode? value) in request.Body.IsEmpty ? [] : request.JsonBody())
        {
            if (name.Split('_') is ["", "subtable", var key] && value is JsonObject rows)
            {
                foreach ((string id, JsonNode? row) in rows)
                {
                    Change cells = change.Row(key, Dispatcher.IdIn(id));
                    (row as JsonObject)?.ToList().ForEach(cell => cells.Cells[cell.Key] = TextsOf(cell.Value));
                }
            }
            else if (name.Split('_') is ["", "DELSUB", var table])
            {
                change.Removed.UnionWith(TextsOf(value).Select(id => (table, Dispatcher.IdIn((string)id))));
            }
            else
            {
                change.Cells[name] = TextsOf(value);
            }
        }

        return change;
    }

    private static List<object> TextsOf(JsonNode? value) =>
        value is JsonArray items ? [.. items.Select(item => item?.ToString() ?? "")] : [value?.ToString() ?? ""];

    private static Change FromForm(IEnumerable<(string Name, object Value)> fields, RagicSandboxSheet sheet)
    {
        var change = new Change();
        foreach ((string name, object value) in fields)
        {
            string[] parts = name.Split('_');
            if (parts is ["DELSUB", var key])
            {
                change.Removed.Add((key, Dispatcher.IdIn($"{value}")));
            }
            else if (parts is [var id, var row] && sheet.Fields.Find(each => each.Columns.Any(column => column.Id == id)) is { } table)
            {
                change.Row(table.Id, Dispatcher.IdIn(row)).Add(id, value);
            }
            else
            {
                change.Add(name, value);
            }
        }

        return change;
    }
}
