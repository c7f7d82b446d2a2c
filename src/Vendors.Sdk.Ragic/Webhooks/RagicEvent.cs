using System.Text.Json;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ragic;

/// <summary>A change to a sheet's records. Nothing in it proves much, so read the records again before you act.</summary>
public sealed record RagicEvent
{
    /// <summary>The records' ids. A short body has nothing else, and a full one has them only where its records do.</summary>
    public IReadOnlyList<RecordId> RecordIds { get; init; } = [];

    /// <summary>The records of a full body, each keyed by field id.</summary>
    public IReadOnlyList<JsonElement> Records { get; init; } = [];

    /// <summary><c>CREATE</c>, <c>UPDATE</c> or <c>DELETE</c>, in upper case; null in a short body. It is not signed.</summary>
    public string? EventType { get; init; }

    /// <summary>The account; null in a short body. It is not signed.</summary>
    public string? Account { get; init; }

    /// <summary>The sheet, such as <c>sales/1</c>; null in a short body. It is not signed.</summary>
    public string? Sheet { get; init; }

    internal static RagicEvent? Read(JsonElement body)
    {
        if (body.ValueKind == JsonValueKind.Array)
        {
            RecordId[] ids = [.. body.EnumerateArray().Select(id => IdOf(id) ?? throw new JsonException("An id is no number."))];
            return new RagicEvent { RecordIds = ids };
        }

        if (body.Member("data").ValueKind != JsonValueKind.Array)
        {
            return null;
        }

        return new RagicEvent
        {
            Records = [.. body.Member("data").EnumerateArray()],
            RecordIds = [.. body.Member("data").EnumerateArray().Select(record => IdOf(record.Member("_ragicId"))).OfType<RecordId>()],
            EventType = body.Member("eventType").Text()?.ToUpperInvariant(),
            Account = body.Member("apname").Text(),
            Sheet = body.Member("path").Text() is { } tab && body.Member("sheetIndex").Text() is { } index
                ? $"{tab.Trim('/')}/{index}"
                : null,
        };
    }

    private static RecordId? IdOf(JsonElement id) => id.Text() is { } text && text.All(char.IsAsciiDigit)
        ? new RecordId(text)
        : (RecordId?)null;
}
