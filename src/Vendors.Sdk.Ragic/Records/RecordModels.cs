using System.Globalization;
using System.Text.Json;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ragic;

/// <summary>What Ragic answered to an action that it carried out.</summary>
public sealed record RagicActionResult
{
    /// <summary>Its message as plain text, such as one that a script set; null if it had none.</summary>
    public string? Message { get; init; }

    /// <summary>The whole reply, whose other members are undocumented.</summary>
    public JsonElement RawJson { get; init; }

    // Any other status has already been turned into an exception.
    internal static RagicActionResult Read(ApiReply reply)
    {
        JsonElement body = JsonElement.Parse(reply.Utf8Body.Span);
        return body.Member("status").Text() is null
            ? throw new JsonException("It has no status.")
            : new RagicActionResult { Message = RagicErrors.MessageOf(body), RawJson = body };
    }
}

/// <summary>A comment on a record.</summary>
public sealed record RagicComment
{
    /// <summary>Its id among the sheet's comments.</summary>
    public RecordId Id { get; init; }

    /// <summary>The name of the user who wrote it.</summary>
    public string? Author { get; init; }

    /// <summary>What it says.</summary>
    public string? Text { get; init; }

    /// <summary>When it was written.</summary>
    public DateTimeOffset? CreatedAt { get; init; }

    /// <summary>The file attached to it, for <see cref="FileService"/> to download.</summary>
    public TableFile? File { get; init; }

    // Comments are a sub-table whose fields have these ids in every sheet.
    internal static IEnumerable<RagicComment> ReadAll(JsonElement rows) =>
        from row in rows.ValueKind == JsonValueKind.Object ? [.. rows.EnumerateObject()] : Array.Empty<JsonProperty>()
        where row.Name.Length > 0 && row.Name.All(char.IsAsciiDigit)
        select new RagicComment
        {
            Id = row.Name,
            Author = row.Value.Member("65").Text(),
            Text = row.Value.Member("66").Text(),
            File = RagicCells.ToFile(row.Value.Member("67")),
            CreatedAt = RagicRecordInfo.FromMilliseconds(row.Value.Member("73")),
        };
}

/// <summary>What Ragic says of a record beside its cells. A member is null unless the query asked for it.</summary>
public sealed record RagicRecordInfo
{
    /// <summary>The text by which Ragic's pages show the record.</summary>
    public string? Title { get; init; }

    /// <summary>Whether this user has starred it.</summary>
    public bool IsStarred { get; init; }

    /// <summary>When its data last changed.</summary>
    public DateTimeOffset? ModifiedAt { get; init; }

    /// <summary>When it was created, as the account's clocks showed. It needs <c>WithRecordInfo</c>.</summary>
    public DateTime? CreatedAt { get; init; }

    /// <summary>Who created it. It needs <c>WithRecordInfo</c>.</summary>
    public string? CreatedBy { get; init; }

    /// <summary><c>F</c> for approved, <c>REJ</c> for rejected, <c>P</c> for in progress. It needs <c>WithApprovalInfo</c>.</summary>
    public string? ApprovalStatus { get; init; }

    /// <summary>Who is to sign next. It needs <c>WithApprovalInfo</c>.</summary>
    public string? NextApprover { get; init; }

    /// <summary>Its comments. They need <c>WithComments</c>.</summary>
    public IReadOnlyList<RagicComment> Comments { get; init; } = [];

    internal static RagicRecordInfo Read(JsonElement record) => new()
    {
        Title = record.Member("_index_title_").Text(),
        IsStarred = record.Member("_star").ValueKind == JsonValueKind.True,
        ModifiedAt = FromMilliseconds(record.Member("_dataTimestamp")),
        CreatedAt = RagicCells.ParseTime(record.Member("_create_date").Text()),
        CreatedBy = record.Member("_create_user").Text(),
        ApprovalStatus = record.Member("_approve_status").Text(),
        NextApprover = record.Member("_approve_next").Text(),
        Comments = [.. RagicComment.ReadAll(record.Member("_subtable_61"))],
    };

    internal static DateTimeOffset? FromMilliseconds(JsonElement value) =>
        long.TryParse(value.Text(), NumberStyles.None, CultureInfo.InvariantCulture, out long time)
            && time <= DateTimeOffset.MaxValue.ToUnixTimeMilliseconds()
            ? DateTimeOffset.FromUnixTimeMilliseconds(time)
            : null;
}

/// <summary>One step of an approval to sign.</summary>
public sealed record RagicSignRequest
{
    /// <summary>
    /// The approval's id, such as <c>WF12</c>. It is in the record's raw JSON when that is read with <c>WithApprovalInfo</c>.
    /// </summary>
    public required string WorkflowId { get; init; }

    /// <summary>What to note beside the decision.</summary>
    public string? Comment { get; init; }

    /// <summary>An image of the signature as a data URL, where the step demands one.</summary>
    public string? Signature { get; init; }

    /// <summary>The user's password, where the step demands it. It travels in the body only.</summary>
    public string? Password { get; init; }

    /// <summary>The approval's id, without the secrets.</summary>
    public override string ToString() => $"Approval {WorkflowId}";
}
