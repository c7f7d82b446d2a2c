using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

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

        public override T EndRow(ReadOnlySpan<byte> source, long recordId)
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

    public override IEnumerable<QuickbaseFieldRef> FieldsOf(RowSource<T> rows) => T.Slots.Select(slot => slot.Field);

    public override Action<T, RowEncoder> Prepare(UpsertPlan<T> plan, TableInfo table)
    {
        int[] keys = plan.KeyIds(table);
        FieldInfo[] fields = [.. T.Slots.Select(slot => table.Resolve(slot.Field))];
        bool[] isSent = MappedMembers.Choose(
            typeof(T),
            [.. fields.Select((field, slot) => (ColumnOf(field), T.Slots[slot].ReadOnly))],
            [.. plan.Only.Select(table.Resolve).Where(field => !keys.Contains(field.Id)).Select(ColumnOf)]);

        // Naming only the key still means that nothing else is sent.
        bool sendsOthers = plan.Only.IsEmpty || plan.Only.Exists(field => !keys.Contains(table.Resolve(field).Id));
        FieldInfo?[] sent = [.. fields.Select((field, slot) => keys.Contains(field.Id) || (sendsOthers && isSent[slot]) ? field : null)];
        return (row, encoder) => T.Encode(row ?? throw new ArgumentException("It is null."), new QuickbaseRowWriter(encoder, sent));
    }

    private static TableColumn ColumnOf(FieldInfo field) => new FieldColumn(field) { IsReadOnly = !field.IsWritable };
}
