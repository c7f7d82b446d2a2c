using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing.Airtable;

/// <summary>A webhook and the payloads that it has gathered, one for each change.</summary>
internal sealed class Webhook(Base home, JsonObject specification, string? url)
{
    public static readonly TimeSpan Lifetime = TimeSpan.FromDays(7);

    public string Id { get; } = home.Sandbox.NewId("ach");

    public byte[] Secret { get; } = RandomNumberGenerator.GetBytes(128);

    public DateTimeOffset Expires { get; private set; } = home.Sandbox.Now + Lifetime;

    public bool SendsPings { get; set; } = true;

    public bool IsAlive => home.Sandbox.Now < Expires;

    public List<(DateTimeOffset At, JsonObject Body)> Payloads { get; } = [];

    public void Refresh() => Expires = IsAlive ? home.Sandbox.Now + Lifetime : Expires;

    public JsonObject Describe() => new()
    {
        ["id"] = Id,
        ["specification"] = specification.DeepClone(),
        ["notificationUrl"] = url,
        ["cursorForNextPayload"] = Payloads.Count + 1,
        ["isHookEnabled"] = IsAlive,
        ["areNotificationsEnabled"] = SendsPings,
        ["expirationTime"] = Cells.Instant(Expires),
        ["lastSuccessfulNotificationTime"] = null,
        ["lastNotificationResult"] = null,
    };

    public SandboxWebhook CreatePing()
    {
        string body = $$"""{"base":{"id":"{{home.Id}}"},"webhook":{"id":"{{Id}}"},"timestamp":"{{Cells.Instant(home.Sandbox.Now)}}"}""";
        string mac = Convert.ToHexStringLower(HMACSHA256.HashData(Secret, Encoding.UTF8.GetBytes(body)));
        return new SandboxWebhook(body, ("X-Airtable-Content-MAC", $"hmac-sha256={mac}"));
    }

    public void NoteRecord(AirtableSandboxTable table, Row? old, Row? row)
    {
        if (row is null)
        {
            Note(table, "tableData", "remove", new JsonObject { ["destroyedRecordIds"] = new JsonArray(old!.Key) });
            return;
        }

        if (old is null)
        {
            JsonObject created = CellsOf(row, table.FieldList.Where(field => field.Read(row) is not null));
            created["createdTime"] = Cells.Instant(row.Created);
            Note(table, "tableData", "add", new JsonObject { ["createdRecordsById"] = new JsonObject { [row.Key] = created } });
            return;
        }

        AirtableSandboxField[] changed = [.. table.FieldList.Where(field => !StoredValues.Same(field.Read(old), field.Read(row)))];
        var change = new JsonObject { ["current"] = CellsOf(row, changed) };
        JsonNode? includes = specification["options"]!["includes"];
        if ((bool?)includes?["includePreviousCellValues"] == true)
        {
            change["previous"] = CellsOf(old, changed);
        }

        if (includes?["includeCellValuesInFieldIds"] is { } wanted)
        {
            change["unchanged"] =
                CellsOf(row, table.FieldList.Except(changed).Where(field => wanted is JsonValue || Lists(wanted, field.Id)));
        }

        Note(table, "tableData", "update", new JsonObject { ["changedRecordsById"] = new JsonObject { [row.Key] = change } });
    }

    public void Note(AirtableSandboxTable table, string dataType, string changeType, JsonObject change)
    {
        JsonNode filters = specification["options"]!["filters"]!;
        bool inScope = ((string?)filters["recordChangeScope"] ?? table.Id) == table.Id;
        if (IsAlive && inScope && Lists(filters["dataTypes"], dataType) && Lists(filters["changeTypes"], changeType))
        {
            Payloads.Add((home.Sandbox.Now, new JsonObject
            {
                ["timestamp"] = Cells.Instant(home.Sandbox.Now),
                ["baseTransactionNumber"] = home.LastTransaction,
                ["payloadFormat"] = "v0",
                ["actionMetadata"] = new JsonObject { ["source"] = "publicApi" },
                ["changedTablesById"] = new JsonObject { [table.Id] = change },
            }));
        }
    }

    private static bool Lists(JsonNode? list, string item) => list is null || list.AsArray().Any(each => (string?)each == item);

    // In a payload, choices and links are objects.
    private static JsonNode? CellOf(AirtableSandboxField field, Row row)
    {
        JsonNode Named(string value) => field.LinkedTable is { } linked
            ? new JsonObject { ["id"] = value, ["name"] = Cells.TitleOf(linked, value) }
            : new JsonObject { ["id"] = field.ChoiceIds[value], ["name"] = value };
        return (field.Read(row), field.Type) switch
        {
            (string choice, "singleSelect") => Named(choice),
            (string[] values, "multipleSelects" or "multipleRecordLinks") => new JsonArray([.. values.Select(Named)]),
            var (value, _) => Cells.ToJson(value, file => AttachmentApi.LinkTo(file, field.Table.Sandbox, null)),
        };
    }

    private static JsonObject CellsOf(Row row, IEnumerable<AirtableSandboxField> fields) =>
        new() { ["cellValuesByFieldId"] = new JsonObject(fields.Select(field => KeyValuePair.Create(field.Id, CellOf(field, row)))) };
}
