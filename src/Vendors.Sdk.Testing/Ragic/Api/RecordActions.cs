namespace Vendors.Sdk.Testing.Ragic;

/// <summary>Locks, buttons, comments and approvals.</summary>
internal static class RecordActions
{
    /// <summary>Null if the call has no action's flag, which makes it a plain update.</summary>
    public static SandboxReply? TryRun(ApiCall call, RagicSandboxSheet sheet, long id)
    {
        User user = call.CheckWrite();
        Entry entry = sheet.Find(id);
        if (call.Has("comment"))
        {
            return AddComment(call, sheet, entry, user);
        }

        if (call.Has("lock") || call.Has("unlock"))
        {
            sheet.Store.Put(entry with { IsLocked = call.Has("lock") });
        }
        else if (call.Number("bId") is { } button)
        {
            ScriptOf(sheet, button)(id);
        }
        else if (call.Has("approval") && call.Request.Query("act") == "sign")
        {
            ILookup<string, string> form = call.Request.FormBody();
            bool isKnown = form["wfId"].FirstOrDefault() == $"WF{id}" && form["sign"].FirstOrDefault() is "A" or "REJ";
            Sign(sheet, isKnown ? entry : throw new Refusal(201, "wfId or sign is wrong."), approves: form["sign"].First() == "A");
        }
        else
        {
            return null;
        }

        return ApiCall.Success();
    }

    public static Action<long> ScriptOf(RagicSandboxSheet sheet, long button) =>
        sheet.Buttons.TryGetValue(button, out var found) ? found.Script : throw new Refusal(201, "No such button.");

    public static void Sign(RagicSandboxSheet sheet, Entry entry, bool approves) => sheet.Store.Put(entry.Approval == "P"
        ? entry with { Approval = approves ? "F" : "REJ" }
        : throw new Refusal(202, "The record awaits no approval."));

    private static SandboxReply AddComment(ApiCall call, RagicSandboxSheet sheet, Entry entry, User user)
    {
        ILookup<string, object> form = FormFields.Read(call.Request).ToLookup(field => field.Name, field => field.Value);
        string text = form["c"].FirstOrDefault() as string ?? throw new Refusal(201, "A comment needs its text.");
        string file = form["at"].FirstOrDefault() is Upload upload ? Save.Store(upload, call.Sandbox) : "";
        var comment = new Comment(sheet.NextRowId++, sheet.Store.Now, user.Name, text, file);
        sheet.Store.Put(entry with { Comments = entry.Comments.Add(comment) });
        return SandboxReply.Json(RecordForm.Comments(entry, [comment], call.Sandbox));
    }
}
