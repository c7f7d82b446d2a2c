using System.Globalization;
using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing.Quickbase;

/// <summary>The records that changed after a time.</summary>
internal static class JsonChanges
{
    private const string TimeFormat = "yyyy-MM-dd'T'HH:mm:ss'Z'";

    public static SandboxReply List(JsonCall call)
    {
        QuickbaseSandboxTable table = call.Table(call.Body.RequiredText("from"));
        if (!DateTimeOffset.TryParseExact(
                call.Body.RequiredText("after"),
                TimeFormat,
                CultureInfo.InvariantCulture,
                DateTimeStyles.AssumeUniversal,
                out DateTimeOffset after))
        {
            throw new SandboxRejection(400, "'after' must be a time in UTC, such as 2026-03-04T05:06:07Z.");
        }

        if (call.Body.Ints("fieldList").Length > 0)
        {
            throw SandboxRejection.NotSimulated("The sandbox does not follow changes through 'fieldList'.");
        }

        (long Id, DateTimeOffset At, string Type)[] changes =
        [
            .. table.Store.Rows.Where(row => row.Modified > after)
            .Select(row => (row.Id, row.Modified, row.Created > after ? "CREATE" : "MODIFY")),
            .. table.Deletions.Where(gone => gone.At > after).Select(gone => (gone.Id, gone.At, "DELETE")),
        ];
        var reply = new JsonObject { ["count"] = changes.Length, ["deletesTruncated"] = false };
        if (call.Body.Flag("includeDetails") == true)
        {
            reply["changes"] = JsonCall.Array(changes.OrderBy(change => change.At), change => new JsonObject
            {
                ["recordId"] = change.Id,
                ["timestamp"] = change.At.UtcDateTime.ToString(TimeFormat, CultureInfo.InvariantCulture),
                ["changeType"] = change.Type,
            });
        }

        return SandboxReply.Json(reply);
    }
}
