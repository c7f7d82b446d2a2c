using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.TeamDesk;

/// <summary>Sends the batches that one encoder writes.</summary>
internal sealed class WriteCall(TableTarget target, RowEncoder encoder, bool skipsWorkflow)
{
    /// <summary>A fifth of the vendor's limit: it keeps memory low, and a request well within the timeout.</summary>
    public const int DefaultBatchBytes = 4 * 1024 * 1024;

    public static Operation OperationOf(WriteKind kind) => kind switch
    {
        WriteKind.Create => RecordService.CreateOperation,
        WriteKind.Update => RecordService.UpdateOperation,
        _ => RecordService.UpsertOperation,
    };

    /// <summary>Sends a batch, and gives a status for each of its rows.</summary>
    public async Task<RowStatus[]> SendAsync(RowBatch batch, CancellationToken cancellationToken)
    {
        Operation operation = OperationOf(encoder.Kind);
        operation = batch.Traits.IsRepeatable ? operation : operation with { Effect = OperationEffect.Write };

        // The key is what TeamDesk matches by anyway, and it need not be marked Unique.
        ApiRequest request = (await target.RequestAsync(operation, [], cancellationToken).ConfigureAwait(false))
            .AddQuery("match", encoder.FindsByKey ? null : encoder.Identity?.Parameter)
            .AddQuery("workflow", skipsWorkflow ? "0" : null);
        using var multipart = new MultipartBody();
        request.Body = batch.Traits.GoesAlone
            ? await multipart.CreateAsync(batch.Json, encoder.Files, cancellationToken).ConfigureAwait(false)
            : RequestBody.FromBytes(batch.Json, "application/json;charset=utf-8");
        try
        {
            return await target.Pipeline.SendAsync(
                request, reply => RowStatus.ReadAll(reply, batch.Count), target.Options, cancellationToken)
                .ConfigureAwait(false);
        }
        catch (VendorConflictException error) when (batch.Count > 1)
        {
            throw new OutcomeUnknownException($"{error.Message} Rows are saved one by one, so others of this batch may be saved.", error)
            {
                Vendor = error.Vendor,
                Operation = error.Operation,
                StatusCode = error.StatusCode,
                ErrorCode = error.ErrorCode,
                Attempts = error.Attempts,
                RawBody = error.RawBody,
            };
        }
    }
}
