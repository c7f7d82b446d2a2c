using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing.Airtable;

/// <summary>A request whose token, scope and base have passed.</summary>
internal sealed class ApiCall(AirtableSandbox sandbox, SandboxRequest request, Access access)
{
    public AirtableSandbox Sandbox => sandbox;

    public SandboxRequest Request => request;

    public Access Access => access;

    public Base Base => sandbox.Bases[this["base"]];

    public AirtableSandboxTable Table => Base.FindTable(this["table"]) ?? throw Refusal.HiddenOrMissing();

    public Row Record => Table.Store.Find(this["record"]) ?? throw Refusal.HiddenOrMissing();

    public JsonObject Body => field ??= request.JsonBody();

    public string this[string routeValue] => request.RouteValues[routeValue];

    public static SandboxReply Listing(string name, IEnumerable<JsonNode> items) => SandboxReply.Json(Under(name, items));

    public static JsonObject Under(string name, IEnumerable<JsonNode> items) => new() { [name] = new JsonArray([.. items]) };

    public static string? OptionalText(JsonNode? holder, string name) => (holder as JsonObject)?[name] switch
    {
        null => null,
        var value => value.GetValueKind() == JsonValueKind.String ? (string?)value : throw Refusal.Malformed(name),
    };

    public static string Text(JsonNode? holder, string name) => OptionalText(holder, name) ?? throw Refusal.Malformed(name);

    public static JsonArray List(JsonNode? holder, string name) =>
        (holder as JsonObject)?[name] is JsonArray { Count: > 0 } items ? items : throw Refusal.Malformed(name);

    public static int? Number(string? text, int most, Refusal refusal) => text is null ? null
        : int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number) && number >= 1 && number <= most ? number
        : throw refusal;

    /// <summary>A record with its cells that are not empty.</summary>
    public JsonObject Describe(Row row, IEnumerable<AirtableSandboxField> fields, bool byId, bool asText = false)
    {
        var cells = new JsonObject();
        foreach (AirtableSandboxField field in fields)
        {
            if (field.Read(row) is { } value)
            {
                cells[byId ? field.Id : field.Name] =
                    asText ? Cells.Display(field, row) : Cells.ToJson(value, file => AttachmentApi.LinkTo(file, sandbox, request.Uri));
            }
        }

        return new JsonObject { ["id"] = row.Key, ["createdTime"] = Cells.Instant(row.Created), ["fields"] = cells };
    }
}
