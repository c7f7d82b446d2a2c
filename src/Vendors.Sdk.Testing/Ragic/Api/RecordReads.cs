using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing.Ragic;

/// <summary>Lists and reads records, as an object keyed by their ids.</summary>
internal static class RecordReads
{
    public static SandboxReply List(ApiCall call, RagicSandboxSheet sheet)
    {
        string[] selecting = ["where", "fts", "filterId", "order", "reverse"];
        string key = string.Join('\n', selecting.SelectMany(name => call.Request.QueryValues[name].Select(value => $"{name}={value}")));
        Entry[] all = sheet.Store.Remember(key, () => new Selection(call, sheet).InOrder());
        int offset = (int)Math.Min(call.Number("offset") ?? 0, all.Length);
        return Reply(call, sheet, all.Skip(offset).Take((int)Math.Min(call.Number("limit") ?? 1000, all.Length)));
    }

    public static SandboxReply Get(ApiCall call, RagicSandboxSheet sheet, long id) =>
        Reply(call, sheet, sheet.Store.Find(id) is { } entry ? [entry] : []);

    private static SandboxReply Reply(ApiCall call, RagicSandboxSheet sheet, IEnumerable<Entry> entries)
    {
        string[] named = [.. call.Request.QueryValues["fetchDomainIds"]];
        bool hasSubTables = named.Length == 0 && call.Request.Query("subtables") != "0";
        Field[] fields = [.. sheet.Fields.Where(field => field.IsSubTable ? hasSubTables : named.Length == 0 || named.Contains(field.Id))];
        var form = new RecordForm(call.Request.Query("naming") == "EID", call.IsOn("ignoreMask"));
        var records = new JsonObject();
        foreach (Entry entry in entries)
        {
            JsonObject record = form.Write(entry, fields);
            record["_star"] = false;
            record["_index_title_"] = sheet.Fields.Take(1).SelectMany(entry.Texts).FirstOrDefault("");
            record["_dataTimestamp"] = entry.Modified.ToUnixTimeMilliseconds();
            AddInformation(record, call, entry);
            records[$"{entry.Id}"] = record;
        }

        SandboxReply reply = SandboxReply.Json(records);
        return call.User is null ? reply : reply.WithHeader("Set-Cookie", $"{call.Sandbox.SessionCookie}; Path=/; HttpOnly");
    }

    private static void AddInformation(JsonObject record, ApiCall call, Entry entry)
    {
        if (call.IsOn("info"))
        {
            record["_create_date"] = call.Sandbox.WallClock(entry.Created);
            record["_create_user"] = entry.Creator;
        }

        if (call.IsOn("approval"))
        {
            record["_approve_status"] = entry.Approval ?? "";
        }

        if (call.IsOn("comment"))
        {
            record["_subtable_61"] = RecordForm.Comments(entry, entry.Comments, call.Sandbox);
        }
    }
}
