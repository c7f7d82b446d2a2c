using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing.Quickbase;

/// <summary>Where fields are used, among the things that the sandbox has: reports, formulas, relationships and webhooks.</summary>
internal static class JsonUsage
{
    public static SandboxReply List(JsonCall call) => SandboxReply.Json(
        JsonCall.Array(call.Table().VisibleFields.Skip(call.Number("skip") ?? 0).Take(call.Number("top") ?? int.MaxValue), Describe));

    public static SandboxReply Get(JsonCall call) => SandboxReply.Json(new JsonArray(Describe(
        call.Table().VisibleFields.FirstOrDefault(field => field.Id == call.Number("fieldId"))
        ?? throw new SandboxRejection(404, $"Field: {call.Argument("fieldId")} was not found."))));

    private static JsonObject Describe(QuickbaseSandboxField field)
    {
        static JsonObject Count(int count) => new() { ["count"] = count };
        bool IsIn(string? query) => query?.Contains($"{{{field.Id}.", StringComparison.Ordinal) == true;

        QuickbaseSandboxTable table = field.Table;
        return new()
        {
            ["field"] = new JsonObject { ["id"] = field.Id, ["name"] = field.Label, ["type"] = field.Type },
            ["usage"] = new JsonObject
            {
                ["reports"] = Count(
                    table.Reports.Count(report => report.Select.Concat(report.SortBy).Contains(field.Id) || IsIn(report.Where))),
                ["fields"] = Count(table.FieldsById.Values
                    .Count(other => other.Formula?.Contains($"[{field.Label}]", StringComparison.OrdinalIgnoreCase) == true)),
                ["relationships"] = Count(table.Relationships.Count(relationship => relationship.ForeignKey == field)),
                ["webhooks"] = Count(
                    table.WebhooksById.Values.Count(webhook => webhook.FieldIds.Contains(field.Id) || IsIn(webhook.Query))),
            },
        };
    }
}
