using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Ninox;

/// <summary>Reads the reply to a save, which must name a record for each row.</summary>
internal static class SavedRecords
{
    public static IReadOnlyList<NinoxRecord> Read(ApiReply reply, int sent)
    {
        JsonElement body = JsonElement.Parse(reply.Utf8Body.Span);
        JsonElement[] records = body.ValueKind == JsonValueKind.Object ? [body] : Replies.ListOf(body);
        if (records.Length != sent)
        {
            throw new JsonException($"It names {records.Length} records for {sent} rows.");
        }

        return Array.ConvertAll(records, record => record.Deserialize(NinoxRecordService.GetReply)! with { Id = IdOf(record) });
    }

    // Some replies have the stored form, in which the id is "_id".
    private static long IdOf(JsonElement record) => Replies.IdOf(record.Member(record.Member("id").Text() is null ? "_id" : "id"));
}
