using System.Globalization;
using System.Net;
using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>What Quickbase said of one batch. The failures are numbered from 0 within it.</summary>
internal sealed record UpsertReply(
    RowFailure[] Failures, IdList Created, IdList Updated, IdList Unchanged, IReadOnlyList<QuickbaseRecord> Records);

/// <summary>One request of an upsert.</summary>
/// <param name="Table">The table.</param>
/// <param name="Rows">The rows as a JSON array.</param>
/// <param name="Count">How many they are.</param>
/// <param name="Traits">What holds for all of them.</param>
internal sealed record UpsertCall(TableInfo Table, ReadOnlyMemory<byte> Rows, int Count, RowTraits Traits)
{
    public const int MaxRequestBytes = 40 * 1024 * 1024;

    /// <summary>What is left for the rows beside the request around them.</summary>
    public const int MaxRowBytes = MaxRequestBytes - (16 * 1024);

    /// <summary>A tenth of the vendor's limit: it keeps memory low, and a request well within the timeout.</summary>
    public const int DefaultBatchBytes = 4 * 1024 * 1024;

    public static readonly Operation Once = RecordService.UpsertOperation;
    private static readonly Operation Keyed = Once with { Effect = OperationEffect.RepeatableWrite };

    public int? MergeFieldId { get; init; }

    public IReadOnlyList<int> Returning { get; init; } = [];

    public Task<UpsertReply> SendAsync(VendorPipeline pipeline, RequestOptions? options, CancellationToken cancellationToken)
    {
        // A table with a custom key takes record ids only when they are named as the merge field.
        int? mergeId = MergeFieldId ?? (Traits.HasRowId ? FieldInfo.RecordId : null);
        string merging = mergeId is null ? "" : $",\"mergeFieldId\":{mergeId}";
        string returning = Returning.Count == 0 ? "" : $",\"fieldsToReturn\":[{string.Join(',', Returning)}]";
        string head = $"{{\"to\":\"{Table.Id}\"{merging}{returning},\"data\":";
        var request = new ApiRequest(Traits.IsRepeatable ? Keyed : Once)
        {
            Body = RequestBody.Concat(
                "application/json", RequestBody.FromText(head, ""), RequestBody.FromBytes(Rows), RequestBody.FromText("}", "")),
            Context = Table.Id,
        };
        return pipeline.SendAsync(request, Decode, options, cancellationToken);
    }

    private UpsertReply Decode(ApiReply reply)
    {
        // The id lists are long. A pooled document keeps them off the large-object heap, which a long import would otherwise fill.
        RecordReply<QuickbaseRecord>? returned = Returning.Count == 0 ? null : RecordReply.Read(reply, () => new RecordCollector(Table));
        using JsonDocument? document = returned is null ? JsonDocument.Parse(reply.Utf8Body) : null;
        JsonElement metadata = returned?.Metadata ?? document!.RootElement.Member("metadata");
        if (metadata.ValueKind != JsonValueKind.Object)
        {
            throw new JsonException("It has no metadata.");
        }

        RowFailure[] failures = metadata.Member("lineErrors") is { ValueKind: JsonValueKind.Object } lines
            ? [.. lines.EnumerateObject().Select(ToFailure).DistinctBy(failure => failure.Index)]
            : [];
        if (reply.StatusCode == HttpStatusCode.MultiStatus && failures.Length == 0)
        {
            throw new JsonException("It says that rows failed, but not which.");
        }

        if (metadata.Member("totalNumberOfRecordsProcessed") is { ValueKind: JsonValueKind.Number } processed
            && processed.GetInt64() < Count)
        {
            throw new JsonException($"It accounts for {processed.GetInt64()} of the {Count} rows sent.");
        }

        if (metadata.GetPropertyCount() == 0)
        {
            throw new JsonException("It accounts for none of the rows sent.");
        }

        return new UpsertReply(failures, Ids("createdRecordIds"), Ids("updatedRecordIds"), Ids("unchangedRecordIds"), returned?.Rows ?? []);

        IdList Ids(string name) => [.. metadata.Member(name).Items().Select(id => id.GetInt64())];
    }

    private RowFailure ToFailure(JsonProperty line) =>
        int.TryParse(line.Name, NumberStyles.None, CultureInfo.InvariantCulture, out int number) && number >= 1 && number <= Count
            ? new RowFailure(number - 1, [.. line.Value.Items().Append(line.Value).Select(message => message.Text()).OfType<string>()])
            : throw new JsonException("It reports an error for a row that was not sent.");
}
