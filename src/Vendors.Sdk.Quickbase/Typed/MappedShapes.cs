using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>Reads a query's rows straight into a mapped type.</summary>
internal sealed class MappedQueryShape<T> : QueryShape<T>
    where T : IQuickbaseMapped<T>
{
    public static readonly MappedQueryShape<T> Instance = new();

    public override RowCollector<T> CreateCollector(TableInfo table, IReadOnlyList<FieldInfo> selected) =>
        selected.GroupBy(field => field.Id).FirstOrDefault(same => same.Count() > 1) is { } twice
            ? throw new CellConversionException($"{typeof(T).Name} maps {twice.First()} twice. Keep one of the two members.")
            : new Collector([.. selected, table.Resolve(FieldInfo.RecordId)]);

    private sealed class Collector(FieldInfo[] fields) : RowCollector<T>
    {
        private readonly int[] _ids = [.. fields.Select(field => field.Id)];
        private readonly (int Start, int Length)[] _cells = new (int, int)[fields.Length];

        public override void AddCell(int fieldId, ReadOnlySpan<byte> source, int start, int length)
        {
            if (_ids.AsSpan().IndexOf(fieldId) is >= 0 and var slot)
            {
                _cells[slot] = (start, length);
            }
        }

        public override T EndRow(ReadOnlySpan<byte> source)
        {
            T row = T.Decode(new QuickbaseRowReader(source, _cells, fields));
            _cells.AsSpan().Clear();
            return row;
        }

        public override void Dispose()
        {
        }
    }
}

/// <summary>Writes a mapped type's members, leaving out those that Quickbase would refuse.</summary>
internal sealed class MappedUpsertShape<T> : UpsertShape<T>
    where T : IQuickbaseMapped<T>
{
    public static readonly MappedUpsertShape<T> Instance = new();

    public override async ValueTask<(TableInfo, Action<T, RowEncoder>)> PrepareAsync(UpsertPlan<T> plan, CancellationToken cancellationToken)
    {
        // Only Quickbase's own list says which fields are formulas, lookups or summaries.
        TableInfo table = await plan.Catalog.WithLiveFieldsAsync(plan.Table, cancellationToken).ConfigureAwait(false);
        HashSet<int> only = [.. plan.Only.Select(field => table.Resolve(field).Id)];
        int key = plan.MergeField is { } merge ? table.Resolve(merge).Id : FieldInfo.RecordId;
        FieldInfo?[] sent = [.. T.Slots.Select(slot => table.Resolve(slot.Field) is var field
            && (field.Id == key || (!slot.ReadOnly && IsWritable(field) && (only.Count == 0 || only.Contains(field.Id)))) ? field : null)];

        if (only.FirstOrDefault(id => !sent.Any(field => field?.Id == id)) is > 0 and var unsent)
        {
            throw new ArgumentException($"Only names {table.Resolve(unsent)}, which is read-only or is not mapped by {typeof(T).Name}.");
        }

        return sent.OfType<FieldInfo>().GroupBy(field => field.Id).FirstOrDefault(same => same.Count() > 1) is { } twice
            ? throw new ArgumentException($"{typeof(T).Name} maps {twice.First()} twice. Keep one of the two members.")
            : (table, (row, encoder) => T.Encode(row ?? throw new ArgumentException("It is null."), new QuickbaseRowWriter(encoder, sent)));
    }

    private static bool IsWritable(FieldInfo field) => field.Id > 5 && !field.IsDerived
        && field.Type?.Value is not ("file" or "address" or "dblink" or "vCardButton" or "ICalendarButton");
}
