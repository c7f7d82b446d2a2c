using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Quickbase;

/// <summary>Sends the model's creates, updates and upserts, which are all one call in Quickbase.</summary>
internal sealed class ModelWriter(VendorPipeline pipeline, TableWriteContext context) : BatchWriter
{
    private static readonly FieldInfo RecordIdField = new(FieldInfo.RecordId, null, QuickbaseFieldType.RecordId);

    private readonly TableInfo _table = ((QuickbaseDescription)context.Table).Info;
    private readonly RowEncoder _encoder = new(context.MergeOn is [var key] ? QuickbaseDriver.FieldOf(key) : null);

    public override BatchLimits Limits { get; } = new(20_000, UpsertCall.DefaultBatchBytes, UpsertCall.MaxRowBytes);

    public override RowTraits Encode(PreparedRow row, Utf8Buffer json)
    {
        _encoder.BeginRow(json);
        if (row.Action == RowAction.Update)
        {
            WriteCell(RecordIdField, QuickbaseDriver.NumberOf(row.Id));
        }

        foreach ((TableColumn column, object? value) in row.Cells)
        {
            WriteCell(QuickbaseDriver.FieldOf(column), ToWire(value, column));
        }

        return _encoder.EndRow();
    }

    // With a custom key, rows with a record id need another merge field than rows without one.
    public override bool CanJoin(PreparedRow first, PreparedRow row) => first.Action == row.Action || _table.CustomKey is null;

    public override async Task<BatchResult> SendAsync(WriteBatch batch, CancellationToken cancellationToken)
    {
        TableColumn? witness = batch.Rows.Count > 1 ? FindWitness(batch.Rows) : null;
        var call = new UpsertCall(_table, batch.Json, batch.Rows.Count, batch.Traits)
        {
            MergeFieldId = context.MergeOn is [var key] ? QuickbaseDriver.FieldOf(key).Id : null,
            Returning = witness is null ? [] : [QuickbaseDriver.FieldOf(witness).Id],
        };
        UpsertReply reply = await call.SendAsync(pipeline, context.RequestOptions, cancellationToken).ConfigureAwait(false);
        var result = new BatchResult();
        foreach (RowFailure failure in reply.Failures)
        {
            result.Failed(failure.Index, failure.Messages);
        }

        Dictionary<long, int> rowOf = witness is null ? [] : Pair(batch.Rows, witness, reply.Records);
        Note(reply.Created, RecordEffect.Created);
        Note(reply.Updated, RecordEffect.Updated);
        Note(reply.Unchanged, RecordEffect.Unchanged);
        return result;

        void Note(IEnumerable<long> ids, RecordEffect effect)
        {
            foreach (long id in ids)
            {
                int? paired = rowOf.TryGetValue(id, out int found) ? found : null;
                int? row = batch.Rows.Count == 1 ? 0 : paired;
                result.Saved(row, id, effect);

                // The look-up before a create cannot see a key that is taken after it, or that Quickbase spells another way.
                if (context.Action == RowAction.Create && effect != RecordEffect.Created && row is { } position)
                {
                    result.SavedInPart(position, id, "No record was added: its key was taken, so Quickbase overwrote that record.");
                }
            }
        }
    }

    private static object? ToWire(object? value, TableColumn column) => value switch
    {
        TableUser user => new QuickbaseUser { Id = user.Id, Email = user.Email },
        RecordId id => QuickbaseDriver.NumberOf(id),
        object[] items => Array.ConvertAll(items, item => ToWire(item, column)),
        decimal number when !ValueRules.SurvivesDouble(number) => throw Altered(column, "round this number. Round it to 15 digits first"),
        TimeOnly time when time.Ticks % TimeSpan.TicksPerSecond != 0 => throw Altered(column, "drop the fraction of a second"),
        TimeSpan span when span.Ticks % TimeSpan.TicksPerMillisecond != 0 => throw Altered(column, "drop the fraction of a millisecond"),
        _ => value,
    };

    private static ArgumentException Altered(TableColumn column, string how) => new($"The {column} would {how}.");

    private static string? MarkOf(object? value) => value switch
    {
        string text => text.Trim().ToUpperInvariant(),
        decimal number => Numbers.Format(number),
        _ => null,
    };

    private static string? MarkOf(PreparedRow row, TableColumn column) =>
        MarkOf(row.Cells.FirstOrDefault(cell => cell.Column.Id == column.Id).Value);

    // The lists of ids carry no row numbers, and their order is not promised. A column in which every row without an id has a value
    // of its own is asked back, and that value then says which record is whose.
    private static TableColumn? FindWitness(IReadOnlyList<PreparedRow> rows) =>
        rows.FirstOrDefault(row => row.Id.IsEmpty)?.Cells.Select(cell => cell.Column)
            .Where(column =>
                column is { Kind: ColumnKind.Text or ColumnKind.Number, IsAppendOnly: false, VendorType: not ("phone" or "rich-text") })
            .OrderByDescending(column => column.IsUnique)
            .FirstOrDefault(column => AreDistinct(rows.Where(row => row.Id.IsEmpty).Select(row => MarkOf(row, column))));

    private static bool AreDistinct(IEnumerable<string?> marks)
    {
        HashSet<string> seen = [];
        return marks.All(mark => mark is not null && seen.Add(mark));
    }

    private static Dictionary<long, int> Pair(IReadOnlyList<PreparedRow> rows, TableColumn witness, IReadOnlyList<QuickbaseRecord> saved)
    {
        Dictionary<string, int> byMark =
            rows.Index().Where(row => row.Item.Id.IsEmpty).ToDictionary(row => MarkOf(row.Item, witness)!, row => row.Index);
        HashSet<RecordId> updated = [.. rows.Select(row => row.Id)];
        Dictionary<long, int> rowOf = [];
        foreach (QuickbaseRecord record in saved)
        {
            // A role may write a record that it cannot view.
            bool isVisible =
                record.TryGet(FieldInfo.RecordId, out long id) & record.TryGet(QuickbaseDriver.FieldOf(witness).Id, out object? value);
            if (isVisible && !updated.Contains(id) && byMark.TryGetValue(MarkOf(value) ?? "", out int row))
            {
                rowOf[id] = row;
            }
        }

        return rowOf;
    }

    private void WriteCell(FieldInfo field, object? value)
    {
        _encoder.BeginCell(field);
        CellWriter.Write(_encoder.Json, field, value);
        _encoder.EndCell(field);
    }
}

/// <summary>Deletes the model's records by id. Quickbase passes over an id that is already gone.</summary>
internal sealed class ModelDeleter(DeletePlan plan) : BatchWriter
{
    public override BatchLimits Limits => DeletePlan.Limits;

    public override RowTraits Encode(PreparedRow row, Utf8Buffer json)
    {
        json.AppendInvariant(QuickbaseDriver.NumberOf(row.Id));
        return default;
    }

    public override async Task<BatchResult> SendAsync(WriteBatch batch, CancellationToken cancellationToken) =>
        new() { DeletedCount = await plan.SendAsync(batch.Json, cancellationToken).ConfigureAwait(false) };
}
