using System.Globalization;
using System.Net;
using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

internal static class UpsertRun
{
    public const int MaxRequestBytes = 40 * 1024 * 1024;

    /// <summary>What is kept free for the request around the rows.</summary>
    public const int EnvelopeBytes = 16 * 1024;

    public static readonly Operation Once = RecordService.UpsertOperation;
    public static readonly Operation Keyed = Once with { Effect = OperationEffect.RepeatableWrite };
}

/// <summary>One run of an upsert.</summary>
internal sealed class UpsertRun<TRow>(UpsertPlan<TRow> plan) : BulkWriter<TRow, QuickbaseUpsertResult>(
    plan.Catalog.Pipeline, UpsertRun.Once, new BatchLimits(plan.BatchRows, Math.Min(plan.BatchBytes, MaxRowBytes), MaxRowBytes))
{
    private const int MaxRowBytes = UpsertRun.MaxRequestBytes - UpsertRun.EnvelopeBytes;

    private readonly IdList _created = new();
    private readonly IdList _updated = new();
    private readonly IdList _unchanged = new();
    private readonly List<QuickbaseRecord> _records = [];
    private TableInfo _table = plan.Table;
    private Action<TRow, RowEncoder> _writeCells = null!;
    private RowEncoder _encoder = null!;
    private FieldInfo? _mergeField;
    private bool _hasCustomKey;
    private string _returning = "";

    protected override async Task PrepareAsync(CancellationToken cancellationToken)
    {
        QuickbaseFieldRef[] named = [.. plan.Returning, .. plan.Only, .. plan.MergeField is { } key ? [key] : Array.Empty<QuickbaseFieldRef>()];
        TableInfo names = await plan.Catalog.ResolveAsync(plan.Table, named, [], cancellationToken).ConfigureAwait(false);
        (_table, _writeCells) = await plan.Shape.PrepareAsync(plan, cancellationToken).ConfigureAwait(false);
        _mergeField = plan.MergeField is { } merge ? names.Resolve(merge) : null;
        _hasCustomKey = _table.Live?.Any(field => field.IsCustomKey) == true;
        _encoder = new RowEncoder(_mergeField);
        _returning = plan.Returning.IsEmpty
            ? ""
            : $",\"fieldsToReturn\":[{string.Join(',', plan.Returning.Select(field => names.Resolve(field).Id).Distinct())}]";
    }

    protected override RowTraits Encode(TRow row, Utf8Buffer output)
    {
        _encoder.BeginRow(output);
        _writeCells(row, _encoder);
        return _encoder.EndRow();
    }

    // With a custom key, rows with a record id need another merge field than rows without one.
    protected override bool CanJoin(RowTraits batch, RowTraits row) =>
        base.CanJoin(batch, row) && (!_hasCustomKey || batch.HasRowId == row.HasRowId);

    protected override Task<IReadOnlyList<RowFailure>> SendAsync(RowBatch batch, CancellationToken cancellationToken)
    {
        // A table with a custom key takes record ids only when they are named as the merge field.
        int? mergeId = _mergeField?.Id ?? (batch.Traits.HasRowId ? FieldInfo.RecordId : null);
        string head = $"{{\"to\":\"{_table.Id}\"{(mergeId is null ? "" : $",\"mergeFieldId\":{mergeId}")}{_returning},\"data\":";
        var request = new ApiRequest(batch.Traits.IsRepeatable ? UpsertRun.Keyed : UpsertRun.Once)
        {
            Body = RequestBody.Concat(
                "application/json", RequestBody.FromText(head, ""), RequestBody.FromBytes(batch.Json), RequestBody.FromText("}", "")),
            Context = _table.Id,
        };
        return plan.Catalog.Pipeline.SendAsync<IReadOnlyList<RowFailure>>(request, reply => Decode(reply, batch), plan.Options, cancellationToken);
    }

    protected override QuickbaseUpsertResult CreateResult(int savedCount, IReadOnlyList<RowFailure> failures) => new()
    {
        SavedCount = savedCount,
        Failures = failures,
        CreatedRecordIds = _created,
        UpdatedRecordIds = _updated,
        UnchangedRecordIds = _unchanged,
        Records = _records,
    };

    private RowFailure[] Decode(ApiReply reply, RowBatch batch)
    {
        // The id lists are long. A pooled document keeps them off the large-object heap, which a long import would otherwise fill.
        RecordReply<QuickbaseRecord>? returned = plan.Returning.IsEmpty ? null : RecordReply.Read(reply, () => new RecordCollector(_table));
        using JsonDocument? document = returned is null ? JsonDocument.Parse(reply.Utf8Body) : null;
        JsonElement metadata = returned?.Metadata ?? document!.RootElement.Member("metadata");
        if (metadata.ValueKind != JsonValueKind.Object)
        {
            throw new JsonException("It has no metadata.");
        }

        RowFailure[] failures = metadata.Member("lineErrors") is { ValueKind: JsonValueKind.Object } lines
            ? [.. lines.EnumerateObject().Select(line => ToFailure(line, batch)).DistinctBy(failure => failure.Index)]
            : [];
        if (reply.StatusCode == HttpStatusCode.MultiStatus && failures.Length == 0)
        {
            throw new JsonException("It says that rows failed, but not which.");
        }

        if (metadata.Member("totalNumberOfRecordsProcessed") is { ValueKind: JsonValueKind.Number } processed && processed.GetInt64() < batch.Count)
        {
            throw new JsonException($"It accounts for {processed.GetInt64()} of the {batch.Count} rows sent.");
        }

        // Everything is read before anything is kept, so that a malformed reply leaves the result as it was.
        (IdList created, IdList updated, IdList unchanged) = (Ids("createdRecordIds"), Ids("updatedRecordIds"), Ids("unchangedRecordIds"));
        _created.AddRange(created);
        _updated.AddRange(updated);
        _unchanged.AddRange(unchanged);
        _records.AddRange(returned?.Rows ?? []);
        return failures;

        IdList Ids(string name) => [.. metadata.Member(name).Items().Select(id => id.GetInt64())];
    }

    private static RowFailure ToFailure(JsonProperty line, RowBatch batch) =>
        int.TryParse(line.Name, NumberStyles.None, CultureInfo.InvariantCulture, out int number) && number >= 1 && number <= batch.Count
            ? new RowFailure(batch.FirstIndex + number - 1, [.. line.Value.Items().Append(line.Value).Select(message => message.Text()).OfType<string>()])
            : throw new JsonException("It reports an error for a row that was not sent.");
}
