using System.Text.Json;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ragic;

public partial class RecordService
{
    /// <summary>Locks a record, so that writes which respect locks are refused.</summary>
    /// <remarks><c>POST /{account}/{tab}/{sheetIndex}/{recordId}?lock</c></remarks>
    public virtual Task LockAsync(
        string sheet, RecordId recordId, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        Pipeline.SendAsync(Client.Sheet(sheet).Request(LockOperation, recordId), RagicActionResult.Read, options, cancellationToken);

    /// <summary>Takes a record's lock off.</summary>
    /// <remarks><c>POST /{account}/{tab}/{sheetIndex}/{recordId}?unlock</c></remarks>
    public virtual Task UnlockAsync(
        string sheet, RecordId recordId, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        Pipeline.SendAsync(Client.Sheet(sheet).Request(UnlockOperation, recordId), RagicActionResult.Read, options, cancellationToken);

    /// <summary>Adds a comment to a record, with a file if one is given.</summary>
    /// <remarks><c>POST /{account}/{tab}/{sheetIndex}/{recordId}?comment</c></remarks>
    public virtual async Task<RagicComment> AddCommentAsync(
        string sheet,
        RecordId recordId,
        string text,
        FileUpload? file = null,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(text);
        Pipeline.EnsureAllowed(AddCommentOperation);
        ApiRequest request = Client.Sheet(sheet).Request(AddCommentOperation, recordId);
        using var form = new FormData();
        form.Add("c", text);
        if (file is not null)
        {
            await form.AddAsync("at", file, cancellationToken).ConfigureAwait(false);
        }

        request.Body = form.ToBody();
        return await Pipeline.SendAsync(request, ReadComment, options, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Approves the step of a record's approval that awaits this user.</summary>
    /// <remarks><c>POST /{account}/{tab}/{sheetIndex}/{recordId}?approval&amp;act=sign</c></remarks>
    public virtual Task<RagicActionResult> ApproveAsync(
        string sheet, RecordId recordId, RagicSignRequest request, RequestOptions? options = null,
        CancellationToken cancellationToken = default) =>
        SignAsync(Client.Sheet(sheet).Request(SignOperation, recordId), "A", request, options, cancellationToken);

    /// <summary>Rejects the step of a record's approval that awaits this user.</summary>
    /// <remarks><c>POST /{account}/{tab}/{sheetIndex}/{recordId}?approval&amp;act=sign</c></remarks>
    public virtual Task<RagicActionResult> RejectAsync(
        string sheet, RecordId recordId, RagicSignRequest request, RequestOptions? options = null,
        CancellationToken cancellationToken = default) =>
        SignAsync(Client.Sheet(sheet).Request(SignOperation, recordId), "REJ", request, options, cancellationToken);

    // The reply may hold the record's earlier comments too.
    private static RagicComment ReadComment(ApiReply reply) =>
        RagicComment.ReadAll(JsonElement.Parse(reply.Utf8Body.Span)).MaxBy(comment => comment.Id.TryGetNumber(out long id) ? id : 0)
        ?? throw new JsonException("It holds no comment.");

    private Task<RagicActionResult> SignAsync(
        ApiRequest call, string decision, RagicSignRequest request, RequestOptions? options, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(request);
        ArgumentException.ThrowIfNullOrWhiteSpace(request.WorkflowId, nameof(request));
        (string Name, string? Value)[] fields =
        [
            ("wfId", request.WorkflowId), ("sign", decision), ("comment", request.Comment), ("dig_sig", request.Signature),
            ("pwd", request.Password),
        ];
        call.Body = RequestBody.FromForm(
            fields.Where(field => field.Value is not null).Select(field => KeyValuePair.Create(field.Name, field.Value!)));
        return Pipeline.SendAsync(
            call.AddQuery("act", "sign").AddSecret(request.Password), RagicActionResult.Read, options, cancellationToken);
    }
}
