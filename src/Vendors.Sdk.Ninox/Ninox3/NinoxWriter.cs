using System.Text.Json;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ninox;

/// <summary>Sends one run's batches to Ninox 3. Triggers run in every write, so none is sent twice.</summary>
internal sealed class NinoxWriter(NinoxDriver driver, TableWriteContext context) : BatchWriter
{
    // Ninox publishes no limit. A write that fails may have saved any of its rows, so this bounds how many can be in doubt.
    public const int MaxRows = 500;

    public override BatchLimits Limits { get; } = new(MaxRows, TargetBytes: 1_000_000, MaxBytes: int.MaxValue);

    public override RowTraits Encode(PreparedRow row, Utf8Buffer json)
    {
        json.Append("{"u8);
        if (row.Action != RowAction.Create)
        {
            json.Append("\"id\":"u8);
            json.AppendInvariant(CellWriter.NumberOf(row.Id));
            json.Append(","u8);
        }

        json.Append("\"fields\":{"u8);
        CellWriter.WriteCells(json, row, CellWriter.ForNinox3);
        json.Append("}}"u8);
        return new RowTraits(IsRepeatable: false);
    }

    // One array holds creates and updates alike. A delete is a run of its own.
    public override bool CanJoin(PreparedRow first, PreparedRow row) => true;

    public override async Task<BatchResult> SendAsync(WriteBatch batch, CancellationToken cancellationToken)
    {
        var result = new BatchResult();
        int[] rows = await FindSendableAsync(batch, result, cancellationToken).ConfigureAwait(false);
        if (rows.Length > 0)
        {
            await (batch.Action == RowAction.Delete
                ? DeleteAsync(batch, rows, result, cancellationToken)
                : SaveAsync(batch, rows, result, cancellationToken)).ConfigureAwait(false);
        }

        return result;
    }

    // The refusal of several rows is an unknown outcome, and never comes here.
    public override bool IsRowFault(VendorException refusal) =>
        refusal is VendorValidationException { Operation: "Records.Save" or "Records.DeleteMany" };

    private static bool IsCreate(PreparedRow row) => row.Action == RowAction.Create;

    // The reply must name each updated record. Its other records are the new ones, in the order of their rows.
    private static RecordId[] ReadIds(ApiReply reply, PreparedRow[] sent)
    {
        RecordId[] named = [.. SavedRecords.Read(reply, sent.Length).Select(record => new RecordId(record.Id))];
        HashSet<RecordId> updated = [.. sent.Where(row => !IsCreate(row)).Select(row => row.Id)];
        var created = new Queue<RecordId>(named.Where(id => !updated.Contains(id)));
        if (!updated.IsSubsetOf(named) || created.Count != sent.Count(IsCreate))
        {
            throw new JsonException("It does not name every record that was to be changed.");
        }

        return Array.ConvertAll(sent, row => IsCreate(row) ? created.Dequeue() : row.Id);
    }

    // What Ninox does with an id that it lacks is not known, and its reply to a delete does not say what went.
    private async Task<int[]> FindSendableAsync(WriteBatch batch, BatchResult result, CancellationToken cancellationToken)
    {
        var read = new TableRead(new RecordLayout(context.Table, [], driver.Decoder), new Listing(NinoxProfile.Name, "Records.Find"))
        {
            RequestOptions = context.RequestOptions,
        };
        RecordId[] named = [.. batch.Rows.Where(row => !IsCreate(row)).Select(row => row.Id)];
        IReadOnlyList<TableRecord> found = await driver.ReadByIdsAsync(read, named, cancellationToken).ConfigureAwait(false);
        HashSet<RecordId> existing = [.. found.Select(record => record.Id)];
        ILookup<bool, int> rows = batch.Rows.Index()
            .ToLookup(row => IsCreate(row.Item) || existing.Contains(row.Item.Id), row => row.Index);
        foreach (int row in rows[false])
        {
            result.Failed(row, $"There is no record {batch.Rows[row].Id}.");
        }

        return [.. rows[true]];
    }

    private async Task DeleteAsync(WriteBatch batch, int[] rows, BatchResult result, CancellationToken cancellationToken)
    {
        long[] ids = Array.ConvertAll(rows, row => CellWriter.NumberOf(batch.Rows[row].Id));
        await driver.Client.Records
            .DeleteManyAsync(driver.TeamId, driver.DatabaseId, context.Table.Id, ids, context.RequestOptions, cancellationToken)
            .ConfigureAwait(false);
        Array.ForEach(rows, row => result.Saved(row, batch.Rows[row].Id, RecordEffect.Deleted));
    }

    private async Task SaveAsync(WriteBatch batch, int[] rows, BatchResult result, CancellationToken cancellationToken)
    {
        var request = new ApiRequest(NinoxRecordService.SaveOperation, driver.TeamId, driver.DatabaseId, context.Table.Id)
        {
            Body = RequestBody.FromBytes(rows.Length == batch.Rows.Count ? batch.Json.ToArray() : EncodeOnly(batch, rows)),
            Context = NinoxProfile.ContextFor(rows.Length),
        };
        PreparedRow[] sent = Array.ConvertAll(rows, row => batch.Rows[row]);
        RecordId[] ids = await driver.Pipeline.SendAsync(request, reply => ReadIds(reply, sent), context.RequestOptions, cancellationToken)
            .ConfigureAwait(false);
        foreach ((int row, RecordId id) in rows.Zip(ids))
        {
            result.Saved(row, id, IsCreate(batch.Rows[row]) ? RecordEffect.Created : RecordEffect.Updated);
        }
    }

    private byte[] EncodeOnly(WriteBatch batch, int[] rows)
    {
        using var json = new Utf8Buffer();
        foreach (int row in rows)
        {
            json.Append(json.Length == 0 ? "["u8 : ","u8);
            Encode(batch.Rows[row], json);
        }

        json.Append("]"u8);
        return json.Written.ToArray();
    }
}
