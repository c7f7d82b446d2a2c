using System.Buffers.Text;
using System.Text.Json;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ragic;

/// <summary>Reads records, or a sub-table's rows, from an object that is keyed by their ids.</summary>
internal static class RecordReply
{
    /// <summary>The records in the order received, which is the order asked for.</summary>
    public static List<TableRecord> Read(ReadOnlySpan<byte> json, RecordLayout layout)
    {
        var cursor = new JsonCursor(json);
        if (!cursor.TryEnterObject())
        {
            throw new JsonException("It is not an object of records.");
        }

        using var page = new RecordPageBuilder(layout);
        List<TableRecord> records = [];
        while (cursor.NextMember(out ReadOnlySpan<byte> key))
        {
            if (!Utf8Parser.TryParse(key, out long id, out int used) || used != key.Length || id < 0)
            {
                throw new JsonException("One of its keys is no record id.");
            }

            int start = cursor.Position;
            page.ReadCells(ref cursor);
            records.Add(page.EndRecord(id, json, start, cursor.Position - start));
        }

        cursor.End();
        page.Complete();
        return records;
    }

    /// <summary>The cells of all the records, or of all a sub-table's rows.</summary>
    public static IEnumerable<JsonProperty> CellsIn(JsonElement records) =>
        MembersOf(records).SelectMany(record => MembersOf(record.Value));

    /// <summary>The id that a write's reply gives; null if it gives none.</summary>
    public static RecordId? IdIn(JsonElement reply) =>
        reply.Member("ragicId").Text() is { } text && text.All(char.IsAsciiDigit) ? new RecordId(text) : (RecordId?)null;

    private static JsonProperty[] MembersOf(JsonElement json) => json.ValueKind == JsonValueKind.Object ? [.. json.EnumerateObject()] : [];
}
