using System.Text.Json;
using Microsoft.Extensions.Logging;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ragic;

/// <summary>Sends the model's writes and deletes, one record a request.</summary>
internal sealed partial class RecordWriter(VendorPipeline pipeline, TableWriteContext context, RagicCells cells) : BatchWriter
{
    public override BatchLimits Limits { get; } = new(1, int.MaxValue, int.MaxValue);

    private SheetAddress Sheet => ((SheetDescription)context.Table).Sheet;

    // The body is made again when it is sent, since replacing a sub-table depends on the rows that it has by then.
    public override RowTraits Encode(PreparedRow row, Utf8Buffer json)
    {
        if (row.Action != RowAction.Create)
        {
            SheetAddress.NumberOf(row.Id);
        }

        new RecordBody(row, cells).WriteJson(json);
        return default;
    }

    public override bool IsRowFault(VendorException refusal) =>
        refusal is VendorValidationException { ErrorCode: not "104" } or VendorConflictException
            or VendorNotFoundException { ErrorCode: RagicErrors.RecordNotFound };

    public override Task<BatchResult> SendAsync(WriteBatch batch, CancellationToken cancellationToken) =>
        batch.Action == RowAction.Delete ? DeleteAsync(batch.Rows[0].Id, cancellationToken) : SaveAsync(batch.Rows[0], cancellationToken);

    [LoggerMessage(LogLevel.Information, "Ragic saved record {RecordId} of {Sheet}, and says: {Message}")]
    private static partial void LogMessage(ILogger logger, RecordId recordId, SheetAddress sheet, string message);

    private async Task<BatchResult> DeleteAsync(RecordId id, CancellationToken cancellationToken)
    {
        ApiRequest request = Sheet.Request(RecordService.DeleteOperation, id).AddForWrite(context.Options);
        await pipeline.SendAsync(request, ReadDeleted, context.RequestOptions, cancellationToken).ConfigureAwait(false);
        var result = new BatchResult();
        result.Saved(0, id, RecordEffect.Deleted);
        return result;

        bool ReadDeleted(ApiReply reply) =>
            RecordReply.IdIn(JsonElement.Parse(reply.Utf8Body.Span)) == id
                ? true
                : throw new JsonException("It does not name the record deleted.");
    }

    private async Task<BatchResult> SaveAsync(PreparedRow row, CancellationToken cancellationToken)
    {
        var body = new RecordBody(row, cells);
        if (await FindRowsToRemoveAsync(row.Id, body, cancellationToken).ConfigureAwait(false) is { } problem)
        {
            var refused = new BatchResult();
            refused.Failed(0, problem);
            return refused;
        }

        // A workflow can do anything, and would do it again.
        bool isRepeatable = !body.Accumulates && context.Options.Has(TableOption.WithoutWorkflow);
        OperationEffect effect = isRepeatable ? OperationEffect.RepeatableWrite : OperationEffect.Write;
        ApiRequest request = row.Action == RowAction.Create
            ? Sheet.Request(RecordService.CreateOperation)
            : Sheet.Request(RecordService.UpdateOperation with { Effect = effect }, row.Id);
        using var form = new FormData();
        using var json = new Utf8Buffer();
        if (body.HasFiles)
        {
            await body.AddToAsync(form, cancellationToken).ConfigureAwait(false);
            request.Body = form.ToBody();
        }
        else
        {
            body.WriteJson(json);
            request.Body = RequestBody.FromBytes(json.Written);
        }

        request.AddQuery("naming", "EID").AddForWrite(context.Options);
        return await pipeline.SendAsync(request, reply => Account(row, body, reply), context.RequestOptions, cancellationToken)
            .ConfigureAwait(false);
    }

    // Gives the reason why the row cannot be written, or null.
    private async Task<string?> FindRowsToRemoveAsync(RecordId id, RecordBody body, CancellationToken cancellationToken)
    {
        if (!body.SubTables.Any(table => table.ReplacesAll))
        {
            return null;
        }

        ApiRequest request = Sheet.Request(RecordService.GetOperation, id).AddQuery("naming", "EID");
        JsonElement records = await pipeline.SendAsync(
            request, reply => JsonElement.Parse(reply.Utf8Body.Span), context.RequestOptions, cancellationToken)
            .ConfigureAwait(false);
        if (records.Member(id.ToString()) is not { ValueKind: JsonValueKind.Object } record)
        {
            return $"There is no record {id}.";
        }

        foreach (WireSubTable table in body.SubTables.Where(table => table.ReplacesAll))
        {
            JsonElement rows = record.Member(RagicCells.KeyOf(table.Column));
            string[] present = rows.ValueKind == JsonValueKind.Object ? [.. rows.EnumerateObject().Select(known => known.Name)] : [];
            if (table.Rows.FirstOrDefault(known => !known.IsNew && !present.Contains(known.Id)) is { } stranger)
            {
                return $"The {table.Column} of record {id} has no row {stranger.Id}. Leave the id out to add that row.";
            }

            table.Removed = [.. present.Where(known => known.All(char.IsAsciiDigit)).Except(table.Rows.Select(known => known.Id))];
        }

        return null;
    }

    private BatchResult Account(PreparedRow row, RecordBody body, ApiReply reply)
    {
        JsonElement answer = JsonElement.Parse(reply.Utf8Body.Span);
        string status = answer.Member("status").Text() ?? throw new JsonException("It has no status.");
        RecordId id = RecordReply.IdIn(answer) ?? throw new JsonException("It names no record.");
        bool isNew = row.Action == RowAction.Create || id != row.Id;
        bool mayFillBlanks =
            isNew || context.Options.Has(RagicTableOptions.Defaults) || context.Options.Has(RagicTableOptions.LinkedFields);
        List<string> problems = answer.Member("data") is { ValueKind: JsonValueKind.Object } saved
            ? [.. new SaveCheck(mayFillBlanks).Compare(body, saved)]
            : [];
        if (isNew && row.Action != RowAction.Create)
        {
            problems.Add($"Ragic saved another record than {row.Id}");
        }

        string? message = RagicErrors.MessageOf(answer);
        bool complains = !status.Equals("SUCCESS", StringComparison.OrdinalIgnoreCase)
            || message?.Contains("not found", StringComparison.OrdinalIgnoreCase) == true;
        if (complains || (problems.Count > 0 && message is not null))
        {
            problems.Add($"Ragic says {status}: {message}");
        }
        else if (message is not null)
        {
            LogMessage(pipeline.Logger, id, Sheet, message);
        }

        var result = new BatchResult();
        result.Saved(0, id, isNew ? RecordEffect.Created : RecordEffect.Updated);
        if (problems.Count > 0)
        {
            result.SavedInPart(0, id, problems);
        }

        return result;
    }
}
