using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing.Quickbase;

internal sealed record AuditEntry(string Id, string Topic, string Description, QuickbaseSandboxUser User, DateTimeOffset At);

/// <summary>The audit log. A new query is never ready at once: it gets 202, and the id with which to ask again.</summary>
internal static class JsonAudit
{
    private const int MaxTopics = 20;

    public static SandboxReply List(JsonCall call)
    {
        int size = call.Body.Int("numRows") ?? 10_000;
        if (size is < 1000 or > 50_000)
        {
            throw new SandboxRejection(400, "'numRows' must be from 1000 to 50000.");
        }

        if (call.Body.Text("queryId") is not { } queryId)
        {
            return Start(call);
        }

        AuditEntry[] found = call.Realm.AuditQueries.GetValueOrDefault(queryId)
            ?? throw new SandboxRejection(400, "There is no such query.");
        int skip = JsonCall.Offset(call.Body.Text("nextToken"));
        size = Math.Clamp(call.Realm.Sandbox.MaxPageRecords ?? size, 1, size);
        var reply = new JsonObject { ["queryId"] = queryId, ["events"] = JsonCall.Array(found.Skip(skip).Take(size), Describe) };
        if (skip + size < found.Length)
        {
            reply["nextToken"] = Invariant.Text(skip + size);
        }

        return SandboxReply.Json(reply);
    }

    private static SandboxReply Start(JsonCall call)
    {
        DateOnly? day = Invariant.Date(call.Body.RequiredText("date"));
        string?[] topics = [.. call.Body["topics"].Items.Select(topic => topic.AsText())];
        if (!(day < DateOnly.FromDateTime(call.Realm.Now.UtcDateTime)) || topics.Length > MaxTopics)
        {
            throw new SandboxRejection(400, $"'date' must be in the past, and 'topics' at most {MaxTopics}.");
        }

        string queryId = Guid.NewGuid().ToString();
        call.Realm.AuditQueries[queryId] = [.. call.Realm.Audit
            .Where(entry => DateOnly.FromDateTime(entry.At.UtcDateTime) == day && (topics.Length == 0 || topics.Contains(entry.Topic)))
            .OrderBy(entry => entry.At)];
        return SandboxReply.Json(new JsonObject { ["queryId"] = queryId }, 202);
    }

    private static JsonObject Describe(AuditEntry entry) => new()
    {
        ["id"] = entry.Id,
        ["time"] = Invariant.Instant(entry.At),
        ["topic"] = entry.Topic,
        ["description"] = entry.Description,
        ["email"] = entry.User.Email,
        ["firstname"] = entry.User.Name.Split(' ', 2)[0],
        ["lastname"] = entry.User.Name.Split(' ', 2).ElementAtOrDefault(1),
    };
}
