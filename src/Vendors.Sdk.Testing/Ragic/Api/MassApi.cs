using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing.Ragic;

/// <summary>A queued mass operation.</summary>
internal sealed record MassTask(string Name, DateTimeOffset Due, Action Run)
{
    public string Status { get; set; } = "RUNNING";

    public string Message { get; set; } = "";
}

/// <summary>Mass operations, which answer at once and act later.</summary>
internal static class MassApi
{
    public static SandboxReply Queue(ApiCall call, RagicSandboxSheet sheet, string type)
    {
        call.CheckWrite();
        Action<Entry> act = ActionFor(type, call.Request.JsonBody(), sheet);

        // With no target, this is every record.
        long[] ids = call.Has("recordId")
            ? [.. call.Request.QueryValues["recordId"].Select(Dispatcher.IdIn)]
            : [.. new Selection(call, sheet).Matches().Select(entry => entry.Id)];
        string taskId = Guid.NewGuid().ToString();
        call.Sandbox.Tasks[taskId] =
            new MassTask(type, sheet.Store.Now + call.Sandbox.TaskDuration, () => Array.ForEach(ids, id => act(sheet.Find(id))));
        return SandboxReply.Json(new JsonObject { ["taskId"] = taskId });
    }

    public static SandboxReply Report(ApiCall call)
    {
        call.CheckWrite();
        string id = call.Request.Query("taskId") ?? "";
        MassTask task = call.Sandbox.Tasks.GetValueOrDefault(id) ?? throw new Refusal(201, "No such task.");
        return SandboxReply.Json(new JsonObject
        {
            ["id"] = id,
            ["ap"] = call.Sandbox.Account,
            ["taskName"] = task.Name,
            ["status"] = task.Status,
            ["message"] = task.Message,
        });
    }

    // A task that fails keeps what it had done until then.
    public static void RunDueTasks(RagicSandbox sandbox)
    {
        DateTimeOffset now = sandbox.TimeProvider.GetUtcNow();
        foreach (MassTask task in sandbox.Tasks.Values.Where(task => task.Status == "RUNNING" && task.Due <= now))
        {
            task.Status = "COMPLETED";
            try
            {
                task.Run();
            }
            catch (Refusal refusal)
            {
                (task.Status, task.Message) = ("FAILED", refusal.Message);
            }
        }
    }

    private static Action<Entry> ActionFor(string type, JsonObject body, RagicSandboxSheet sheet) => (type, body["action"]) switch
    {
        ("massLock", JsonValue word) when $"{word}" is "lock" or "unlock" =>
            entry => sheet.Store.Put(entry with { IsLocked = $"{word}" == "lock" }),
        ("massApproval", JsonValue word) when $"{word}" is "approve" or "reject" =>
            entry => RecordActions.Sign(sheet, entry, $"{word}" == "approve"),
        ("massActionButton", null) => entry => RecordActions.ScriptOf(sheet, Dispatcher.IdIn($"{body["buttonId"]}"))(entry.Id),
        ("massUpdate", JsonArray steps) => entry => Edit(sheet, entry, steps, (step, _) => $"{step["value"]}"),
        ("massSearchReplace", JsonArray steps) => entry => Edit(
            sheet, entry, steps, (step, text) => text.Replace($"{step["valueReplaced"]}", $"{step["valueNew"]}", StringComparison.Ordinal)),
        _ => throw new Refusal(201, "The mass operation or its action is not known."),
    };

    private static void Edit(RagicSandboxSheet sheet, Entry entry, JsonArray steps, Func<JsonObject, string, string> newText)
    {
        var change = new Change();
        foreach (JsonObject step in steps.OfType<JsonObject>())
        {
            string id = $"{step["field"]}";
            change.Add(id, newText(step, sheet.Fields.Where(field => field.Id == id).SelectMany(entry.Texts).FirstOrDefault("")));
        }

        new Save(sheet, entry).Apply(change);
    }
}
