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

        QuickbaseSandboxField[] fields = Array.ConvertAll(call.Body.Ints("fieldList"), id =>
            table.FieldsById.GetValueOrDefault(id) ?? throw new SandboxRejection(400, $"There is no field {id}."));
        Relationship[] relationships = [.. call.Realm.Tables.Values.SelectMany(each => each.Relationships)];

        // A lookup or summary changes with the records that it is read from, however far away they are.
        DateTimeOffset Changed(Row row, IEnumerable<QuickbaseSandboxField?> through) => through.OfType<QuickbaseSandboxField>()
            .SelectMany(field => relationships.SelectMany(relationship => relationship.SourcesOf(field, row)))
            .Select(source => Changed(source.Row, [source.Field]))
            .Append(row.Modified)
            .Max();

        (long Id, DateTimeOffset At, string Type)[] changes =
        [
            .. table.Store.Rows.Select(row => (row.Id, At: Changed(row, fields), row.Created > after ? "CREATE" : "MODIFY"))
                .Where(change => change.At > after),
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
