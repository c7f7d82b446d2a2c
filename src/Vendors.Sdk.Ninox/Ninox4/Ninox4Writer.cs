using System.Text.Json;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ninox;

/// <summary>Sends one run's batches to Ninox 4, which saves a batch whole or not at all. So a refused one can be halved.</summary>
internal sealed class Ninox4Writer(Ninox4Driver driver, TableWriteContext context) : BatchWriter
{
    // Ninox limits only the bytes of a call. This bounds the rows that wait in memory.
    public const int MaxRows = 10_000;

    private VendorException? _missingRecord;

    public override BatchLimits Limits { get; } = new(MaxRows, TargetBytes: 2_000_000, MaxBytes: 5_900_000);

    /// <summary>In an update, cells share one object with members of Ninox's own.</summary>
    public static void EnsureUpdatable(TableColumn column)
    {
        if (column.Id is "id" or "_expected")
        {
            throw new ArgumentException($"In an update, Ninox would not take '{column.Id}' for the name of a field. Rename the field.");
        }
    }

    public override RowTraits Encode(PreparedRow row, Utf8Buffer json)
    {
        if (row.Action == RowAction.Delete)
        {
            json.AppendInvariant(CellWriter.NumberOf(row.Id));
            return default;
        }

        json.Append("{"u8);
        if (row.Action == RowAction.Update)
        {
            foreach ((TableColumn column, _) in row.Cells)
            {
                EnsureUpdatable(column);
            }

            json.Append("\"id\":"u8);
            json.AppendInvariant(CellWriter.NumberOf(row.Id));
            json.Append(row.Cells.Count > 0 ? ","u8 : default);
        }

        CellWriter.WriteCells(json, row, CellWriter.ForNinox4);
        json.Append("}"u8);
        return new RowTraits(IsRepeatable: row.Action == RowAction.Upsert);
    }

    public override async Task<BatchResult> SendAsync(WriteBatch batch, CancellationToken cancellationToken)
    {
        try
        {
            return await driver.Pipeline.SendAsync(
                RequestFor(batch), reply => Read(reply, batch), context.RequestOptions, cancellationToken)
                .ConfigureAwait(false);
        }
        catch (VendorNotFoundException refusal) when (batch.Action is RowAction.Update or RowAction.Delete)
        {
            await driver.EnsureExistsAsync(context.Table, context.RequestOptions, cancellationToken).ConfigureAwait(false);
            _missingRecord = refusal;
            throw;
        }
    }

    public override bool IsRowFault(VendorException refusal) =>
        refusal == _missingRecord || refusal is VendorValidationException or VendorConflictException;

    private static BatchResult Read(ApiReply reply, WriteBatch batch)
    {
        var result = new BatchResult();
        JsonElement data = JsonElement.Parse(reply.Utf8Body.Span).Member("data");
        switch (batch.Action)
        {
            case RowAction.Create:
                foreach ((int row, string id) in Outcomes.Created(reply, batch.Rows.Count).Index())
                {
                    result.Saved(row, id, RecordEffect.Created);
                }

                break;
            case RowAction.Upsert:
                // The ids are not paired with the rows, so only a lone row is known to own one.
                Ninox4UpsertResult upserted = Outcomes.Upserted(reply);
                int? owner = batch.Rows.Count == 1 ? 0 : null;
                upserted.CreatedIds.ToList().ForEach(id => result.Saved(owner, id, RecordEffect.Created));
                upserted.UpdatedIds.ToList().ForEach(id => result.Saved(owner, id, RecordEffect.Updated));
                break;
            default:
                // The list must be there, but has been seen shorter than the rows changed. The batch is all or nothing.
                bool isDelete = batch.Action == RowAction.Delete;
                _ = Replies.ListOf(data.Member(isDelete ? "deletedIds" : "updatedIds"));
                foreach ((int row, PreparedRow sent) in batch.Rows.Index())
                {
                    result.Saved(row, sent.Id, isDelete ? RecordEffect.Deleted : RecordEffect.Updated);
                }

                break;
        }

        return result;
    }

    private ApiRequest RequestFor(WriteBatch batch)
    {
        using var json = new Utf8Buffer();
        json.Append("{"u8);
        if (batch.Action == RowAction.Upsert)
        {
            json.Append("\"matchField\":"u8);
            json.AppendJsonString(context.MergeOn[0].Id);
            json.Append(","u8);
        }

        json.Append("\"records\":"u8);
        json.Append(batch.Json.Span);
        json.Append("}"u8);
        Operation operation = batch.Action switch
        {
            RowAction.Create => Ninox4RecordService.CreateOperation,
            RowAction.Update => Ninox4RecordService.UpdateOperation,
            RowAction.Upsert => Ninox4RecordService.UpsertOperation,
            _ => Ninox4RecordService.DeleteOperation,
        };
        ApiRequest request = driver.Request(operation, context.Table);
        request.Body = RequestBody.FromBytes(json.Written.ToArray());
        return request;
    }
}
