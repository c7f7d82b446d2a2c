using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing.Ragic;

/// <summary>Manages and signs webhooks. The sandbox keeps their addresses, and calls none.</summary>
internal static class WebhookApi
{
    public static SandboxReply PublicKey()
    {
        using RSA key = RagicSandbox.OpenSigningKey();
        string text = Convert.ToBase64String(key.ExportSubjectPublicKeyInfo());
        return SandboxReply.Json(new JsonObject { ["status"] = "SUCCESS", ["code"] = 200, ["publicKey"] = text });
    }

    public static SandboxReply List(ApiCall call) => SandboxReply.Json(
        new JsonArray([.. SheetOf(call).Webhooks.Select(hook => new JsonObject { ["url"] = hook.Url, ["event"] = hook.Events })]));

    public static SandboxReply Change(ApiCall call, bool subscribes)
    {
        RagicSandboxSheet sheet = SheetOf(call);
        if (call.Request.Query("url") is not { } url || call.Request.Query("event") is not { } events)
        {
            throw new Refusal(201, "A webhook needs url and event.");
        }

        if (subscribes)
        {
            sheet.Webhooks.Add((url, events));
        }
        else
        {
            sheet.Webhooks.RemoveAll(hook => hook == (url, events));
        }

        return ApiCall.Success();
    }

    // The body keeps the fields' own order. Only the text that is signed is sorted.
    public static SandboxWebhook Sign(RagicSandboxSheet sheet, string eventType, IEnumerable<Entry> entries)
    {
        var data = new JsonArray([.. entries.Select(entry => new RecordForm(isKeyedById: true).Write(entry, sheet.Fields))]);
        using RSA key = RagicSandbox.OpenSigningKey();
        byte[] signature =
            key.SignData(Encoding.UTF8.GetBytes(Sorted(data)!.ToJsonString()), HashAlgorithmName.SHA256, RSASignaturePadding.Pkcs1);
        (string tab, long index) = SheetApi.PlaceOf(sheet);
        var body = new JsonObject
        {
            ["data"] = data,
            ["apname"] = sheet.Sandbox.Account,
            ["path"] = tab,
            ["sheetIndex"] = index,
            ["eventType"] = eventType,
            ["signature"] = Convert.ToBase64String(signature),
        };
        return new SandboxWebhook(body.ToJsonString());
    }

    private static JsonNode? Sorted(JsonNode? node) => node switch
    {
        JsonObject members => new JsonObject(
            members.OrderBy(each => each.Key, StringComparer.Ordinal).Select(each => KeyValuePair.Create(each.Key, Sorted(each.Value)))),
        JsonArray items => new JsonArray([.. items.Select(Sorted)]),
        _ => node?.DeepClone(),
    };

    private static RagicSandboxSheet SheetOf(ApiCall call)
    {
        call.CheckAdministrator();
        string path = $"{call.Request.Query("path")}/{call.Request.Query("si")}";
        return call.Sandbox.Sheets.Find(sheet => $"/{sheet.Path}" == path && call.Request.Query("ap") == call.Sandbox.Account)
            ?? throw new Refusal(103, "No such sheet.");
    }
}
