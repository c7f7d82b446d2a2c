using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.TeamDesk;

/// <summary>Sends the model's creates, updates and upserts.</summary>
internal sealed class ModelWriter(TableTarget target, TableWriteContext context) : BatchWriter
{
    private readonly Dictionary<RowAction, RowEncoder> _encoders = [];

    public override BatchLimits Limits { get; } = new(Urls.MaxRows, WriteCall.DefaultBatchBytes, MultipartBody.MaxBytes);

    public override RowTraits Encode(PreparedRow row, Utf8Buffer json)
    {
        RowEncoder encoder = EncoderFor(row.Action);
        encoder.BeginRow(json);
        if (row.Action == RowAction.Update)
        {
            encoder.Write(ColumnInfo.RowId, TeamDeskDriver.RowOf(row.Id).RowId);
        }

        foreach ((TableColumn column, object? value) in row.Cells)
        {
            encoder.Write(TeamDeskDescription.InfoOf(column), value is TableUser user ? new TeamDeskUser { Email = user.Email } : value);
        }

        return encoder.EndRow();
    }

    public override async Task<BatchResult> SendAsync(WriteBatch batch, CancellationToken cancellationToken)
    {
        var call = new WriteCall(target, EncoderFor(batch.Action), context.Options.Has(TableOption.WithoutWorkflow));
        RowStatus[] rows =
            await call.SendAsync(new RowBatch(batch.Json, 0, batch.Rows.Count, batch.Traits), cancellationToken).ConfigureAwait(false);
        var result = new BatchResult();
        foreach ((int index, RowStatus row) in rows.Index())
        {
            if (row.Failed)
            {
                result.Failed(index, row.Errors);
            }
            else if (row.Id is > 0 and { } id)
            {
                result.Saved(
                    index, id, row.Status switch { 201 => RecordEffect.Created, 304 => RecordEffect.Unchanged, _ => RecordEffect.Updated });
            }
        }

        return result;
    }

    private RowEncoder EncoderFor(RowAction action)
    {
        if (!_encoders.TryGetValue(action, out RowEncoder? encoder))
        {
            WriteKind kind =
                action switch { RowAction.Create => WriteKind.Create, RowAction.Update => WriteKind.Update, _ => WriteKind.Upsert };
            ColumnInfo? merge = action == RowAction.Upsert ? TeamDeskDescription.InfoOf(context.MergeOn[0]) : null;
            encoder = new RowEncoder(TeamDeskDriver.Of(context.Table).Info, kind, merge, []);
            _encoders[action] = encoder;
        }

        return encoder;
    }
}

/// <summary>Deletes the model's records by id. Five hundred ids always fit a URL.</summary>
internal sealed class ModelDeleter(TableTarget target, ChosenOptions options) : BatchWriter
{
    public override BatchLimits Limits { get; } = new(Urls.MaxRows, int.MaxValue, int.MaxValue);

    public override RowTraits Encode(PreparedRow row, Utf8Buffer json)
    {
        json.AppendInvariant(TeamDeskDriver.RowOf(row.Id).RowId);
        return default;
    }

    public override async Task<BatchResult> SendAsync(WriteBatch batch, CancellationToken cancellationToken)
    {
        DeleteCall call = await DeleteCall.CreateAsync(
            target, options.Has(TableOption.WithoutWorkflow), options.Has(TeamDeskDriver.Purge), cancellationToken).ConfigureAwait(false);
        string[] ids = [.. batch.Rows.Select(row => row.Id.ToString())];
        Dictionary<string, RowStatus> statuses = await call.SendAsync("id", ids, cancellationToken).ConfigureAwait(false);
        var result = new BatchResult();
        foreach ((int index, string id) in ids.Index())
        {
            if (statuses[id].Failed)
            {
                result.Failed(index, statuses[id].Errors);
            }
            else
            {
                result.Saved(index, id, RecordEffect.Deleted);
            }
        }

        return result;
    }
}
