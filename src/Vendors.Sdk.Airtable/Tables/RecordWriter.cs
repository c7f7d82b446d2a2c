using System.Net;
using System.Text.Json;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Airtable;

/// <summary>
/// Sends one run's batches. Airtable refuses a whole batch for one bad row and does not name it, so the model halves the batch.
/// </summary>
internal sealed class RecordWriter(AirtableDriver driver, TableWriteContext context) : BatchWriter
{
    public const int MaxRows = 10;

    private readonly Dictionary<string, long> _rowsByField = [];
    private long _rowCount;
    private bool _lastBatchNamesMissingRecord;

    public override BatchLimits Limits { get; } = new(MaxRows, TargetBytes: 1_000_000, MaxBytes: int.MaxValue);

    public override RowTraits Encode(PreparedRow row, Utf8Buffer json)
    {
        _rowCount++;
        json.Append("{"u8);
        if (row.Action is RowAction.Update or RowAction.Delete)
        {
            json.Append("\"id\":"u8);
            json.AppendJsonString(row.Id.ToString());
            json.Append(","u8);
        }

        json.Append("\"fields\":{"u8);
        foreach ((int position, (TableColumn column, object? value)) in row.Cells.Index())
        {
            _rowsByField[column.Id] = _rowsByField.GetValueOrDefault(column.Id) + 1;
            json.Append(position > 0 ? ","u8 : default);
            json.AppendJsonString(column.Id);
            json.Append(":"u8);
            PlainJson.Write(json, CellWriter.ToWire(value, column));
        }

        json.Append("}}"u8);
        return new RowTraits(IsRepeatable: row.Action is RowAction.Update or RowAction.Upsert);
    }

    public override async Task<BatchResult> SendAsync(WriteBatch batch, CancellationToken cancellationToken)
    {
        _lastBatchNamesMissingRecord = false;
        try
        {
            ApiRequest request = RequestFor(batch);
            return await driver.Pipeline.SendAsync(request, reply => Read(reply, batch), context.RequestOptions, cancellationToken)
                .ConfigureAwait(false);
        }
        catch (VendorException error)
            when (error is VendorAuthorizationException or VendorNotFoundException && batch.Action is RowAction.Update or RowAction.Delete)
        {
            // A missing record and a missing right get the same answer, and only the first is a row's fault.
            _lastBatchNamesMissingRecord = await IsAnyMissingAsync(batch, cancellationToken).ConfigureAwait(false);
            throw;
        }
    }

    public override bool IsRowFault(VendorException refusal) => _lastBatchNamesMissingRecord || refusal switch
    {
        { StatusCode: HttpStatusCode.RequestEntityTooLarge } => true,
        not VendorValidationException or { StatusCode: not HttpStatusCode.UnprocessableEntity } => false,

        // These would refuse each half in the same way.
        { ErrorCode: null or "INVALID_REQUEST_UNKNOWN" or "INVALID_REQUEST_MISSING_FIELDS" } => false,
        { ErrorCode: "UNKNOWN_FIELD_NAME" } => NamesFieldOfOnlySomeRows(refusal),
        { ErrorCode: "INVALID_VALUE_FOR_COLUMN" } => !refusal.Message.Contains("because the field is computed", StringComparison.Ordinal),
        _ => true,
    };

    private static BatchResult Read(ApiReply reply, WriteBatch batch)
    {
        JsonElement body = JsonElement.Parse(reply.Utf8Body.Span);
        JsonElement[] records = [.. body.Member("records").Items()];
        if (records.Length != batch.Rows.Count || records.Any(record => record.Member("id").Text() is null))
        {
            throw new JsonException($"It does not name one record for each of the {batch.Rows.Count} rows.");
        }

        // A row that has an id is found by it, whatever the order of the reply.
        ILookup<string?, JsonElement> byId = records.ToLookup(record => record.Member("id").Text());
        HashSet<string?> created = [.. body.Member("createdRecords").Items().Select(id => id.Text())];
        var result = new BatchResult();
        RecordId[] ids = new RecordId[records.Length];
        foreach ((int position, PreparedRow row) in batch.Rows.Index())
        {
            JsonElement record = row.Id.IsEmpty ? records[position] : byId[row.Id.ToString()].FirstOrDefault();
            string id = record.Member("id").Text() ?? throw new JsonException($"It does not mention the record {row.Id}.");
            ids[position] = id;
            if (row.Action != RowAction.Delete)
            {
                bool isNew = row.Action == RowAction.Create || created.Contains(id);
                result.Saved(position, id, isNew ? RecordEffect.Created : RecordEffect.Updated);
            }
            else if (record.Member("deleted").ValueKind == JsonValueKind.True)
            {
                result.Saved(position, id, RecordEffect.Deleted);
            }
            else
            {
                result.Failed(position, "Airtable does not say that it was deleted.");
            }
        }

        if (PartialResults.DescribeDetails(body) is { } problem)
        {
            FindSuspects(batch, body).ForEach(position => result.SavedInPart(position, ids[position], problem));
        }

        return result;
    }

    // "details" names no row. If it is all about files, only the rows that have files can be at fault.
    private static List<int> FindSuspects(WriteBatch batch, JsonElement body)
    {
        string?[] reasons = [.. body.Member("details").Member("reasons").Items().Select(reason => reason.Text())];
        bool isAboutFiles = reasons.Length > 0 && reasons.All(reason => reason?.StartsWith("attachment", StringComparison.Ordinal) == true);
        List<int> all = [.. Enumerable.Range(0, batch.Rows.Count)];
        List<int> withFiles = all.FindAll(position =>
            batch.Rows[position].Cells.Any(cell => cell is { Column.Kind: ColumnKind.FileList or ColumnKind.Other, Value: not null }));
        return isAboutFiles && withFiles.Count > 0 ? withFiles : all;
    }

    private bool NamesFieldOfOnlySomeRows(VendorException refusal) =>
        _rowsByField.Any(field => field.Value < _rowCount && refusal.Message.Contains($"\"{field.Key}\"", StringComparison.Ordinal));

    private ApiRequest RequestFor(WriteBatch batch)
    {
        if (batch.Action == RowAction.Delete)
        {
            var delete = new ApiRequest(RecordService.DeleteManyOperation, driver.BaseId, context.Table.Id);
            return batch.Rows.Aggregate(delete, (request, row) => request.AddQuery("records[]", row.Id.ToString()));
        }

        using var json = new Utf8Buffer();
        json.Append("{\"returnFieldsByFieldId\":true,"u8);
        json.Append(context.Options.Has(AirtableDriver.Typecast) ? "\"typecast\":true,"u8 : default);
        if (batch.Action == RowAction.Upsert)
        {
            json.Append("\"performUpsert\":{\"fieldsToMergeOn\":"u8);
            PlainJson.Write(json, context.MergeOn.Select(column => column.Id));
            json.Append("},"u8);
        }

        json.Append("\"records\":"u8);
        json.Append(batch.Json.Span);
        json.Append("}"u8);
        Operation operation = batch.Action == RowAction.Create ? RecordService.CreateManyOperation : RecordService.UpdateManyOperation;
        return new ApiRequest(operation, driver.BaseId, context.Table.Id) { Body = RequestBody.FromBytes(json.Written.ToArray()) };
    }

    private async Task<bool> IsAnyMissingAsync(WriteBatch batch, CancellationToken cancellationToken)
    {
        var read = new TableRead(new RecordLayout(context.Table, [], driver.Decoder), new Listing(AirtableProfile.Name, "Records.Find"))
        {
            RequestOptions = context.RequestOptions,
        };
        try
        {
            RecordId[] ids = [.. batch.Rows.Select(row => row.Id)];
            return (await driver.ReadByIdsAsync(read, ids, cancellationToken).ConfigureAwait(false)).Count < ids.Length;
        }
        catch (VendorException)
        {
            // The token may not read. The write's own refusal then says all that is known.
            return false;
        }
    }
}
