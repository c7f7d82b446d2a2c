using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Tables;

/// <summary>Resolves a row's names, checks its values, and works out what it asks of the vendor.</summary>
internal sealed class RowPreparer(TableDescription table)
{
    /// <summary>The columns on which an upsert merges.</summary>
    public IReadOnlyList<TableColumn> MergeOn { get; init; } = [];

    /// <summary>The only columns to send beside those; with none, all are.</summary>
    public IReadOnlyList<TableColumn> Only { get; init; } = [];

    /// <summary>A create leaves a mapped type's null members out, so that the columns' defaults apply.</summary>
    public static PreparedRow AsCreate(PreparedRow row, RowOrigin origin) => row with
    {
        Action = RowAction.Create,
        Id = default,
        Cells = origin == RowOrigin.MappedType ? [.. row.Cells.Where(cell => cell.Value is not null)] : row.Cells,
    };

    public PreparedRow PrepareSubRow(TableRow row) => Prepare(row, RowAction.Upsert);

    public PreparedRow Prepare(TableRow row, RowAction asked)
    {
        RecordId id = row.Id;
        var cells = new List<(TableColumn Column, object? Value)>(row.Cells.Count);
        for (int position = 0; position < row.Cells.Count; position++)
        {
            (TableColumnRef name, object? value) = row.Cells[position];
            TableColumn column = table.Column(name);
            if (column.IsRecordId)
            {
                id = IdFrom(value, column, id, row.Origin);
            }
            else if (IsSent(row, position, column, asked))
            {
                CheckOnce(cells, column);
                cells.Add(
                    (column, ValueRules.Fit(row.Origin == RowOrigin.Database ? DbValues.FromDatabase(value, column) : value, column)));
            }
        }

        if (cells.Count == 0)
        {
            throw new ArgumentException("It has no cells to write.");
        }

        var prepared = new PreparedRow(ActionOf(asked, id, row.Origin), id, cells);
        return prepared.Action switch
        {
            RowAction.Create => AsCreate(prepared, row.Origin),
            RowAction.Upsert => CheckKey(prepared with { Id = default }),
            _ => prepared,
        };
    }

    /// <summary>A row's values in the merge columns.</summary>
    public MergeKey KeyOf(PreparedRow row) =>
        new([.. MergeOn.Select(key => row.Cells.FirstOrDefault(cell => cell.Column.Id == key.Id).Value)]);

    private static bool Names(IReadOnlyList<TableColumn> columns, TableColumn column) =>
        columns.Count > 0 && columns.Any(named => named.Id == column.Id);

    private static void CheckOnce(List<(TableColumn Column, object? Value)> cells, TableColumn column)
    {
        foreach ((TableColumn earlier, _) in cells)
        {
            if (earlier.Id == column.Id)
            {
                throw new ArgumentException($"It names {column} twice.");
            }
        }
    }

    private static RecordId IdFrom(object? value, TableColumn column, RecordId earlier, RowOrigin origin)
    {
        // A member of type long is 0 until its record is saved.
        bool isUnset = origin == RowOrigin.MappedType && value is 0L or 0;
        if (isUnset || ValueFitter.Fit(value, column, ColumnKind.Link) is not RecordId id)
        {
            return earlier;
        }

        return earlier.IsEmpty || earlier == id ? id : throw new ArgumentException($"It names two records, {earlier} and {id}.");
    }

    private bool IsSent(TableRow row, int position, TableColumn column, RowAction asked)
    {
        if (Names(MergeOn, column))
        {
            return true;
        }

        bool isChosen = Names(Only, column);
        if (Only.Count > 0 && !isChosen)
        {
            return false;
        }

        // Writing back a log that was read would add all of it again.
        bool addsAgain = column.IsAppendOnly && asked != RowAction.Create;
        if (row.Origin == RowOrigin.MappedType && !isChosen && (addsAgain || !MappedMembers.CanSend(column, row.Slots![position].ReadOnly)))
        {
            return false;
        }

        return column.IsReadOnly
            ? throw new ArgumentException($"The {column} is read-only. Leave it out, or name the others in Only.")
            : true;
    }

    private RowAction ActionOf(RowAction asked, RecordId id, RowOrigin origin)
    {
        if (asked == RowAction.Update)
        {
            return id.IsEmpty ? throw new ArgumentException("An update needs the record's id. To find it by a column, use Upsert.") : asked;
        }

        if (asked == RowAction.Upsert && MergeOn.Count == 0)
        {
            return id.IsEmpty ? RowAction.Create : RowAction.Update;
        }

        // A mapped record that was read has an id whether or not the caller means it.
        if (id.IsEmpty || origin == RowOrigin.MappedType)
        {
            return asked;
        }

        throw new ArgumentException(asked == RowAction.Create
            ? "A create takes no record id."
            : $"It has a record id, but the write merges on {MergeOn[0]}. Use one or the other.");
    }

    private PreparedRow CheckKey(PreparedRow row)
    {
        foreach ((TableColumn column, object? value) in MergeOn.Zip(KeyOf(row).Values))
        {
            if (value is null)
            {
                throw new ArgumentException($"It has no value for {column}, on which the rows merge.");
            }

            // The stored key would be cut short, so the next upsert would not find it, and would add the record again.
            if (value is DateTimeOffset instant && instant.Ticks % TimeSpan.TicksPerMillisecond != 0)
            {
                throw new ArgumentException($"The rows merge on {column}, which keeps no fraction of a millisecond. Round the time.");
            }
        }

        return row;
    }
}

/// <summary>The values by which an upsert finds a record. They compare as a filter compares them.</summary>
internal readonly record struct MergeKey(object?[] Values)
{
    public bool Equals(MergeKey other) => Values.SequenceEqual(other.Values, ValueOrder.Instance!);

    public override int GetHashCode() =>
        Values.Aggregate(0, (hash, value) => HashCode.Combine(hash, value is null ? 0 : ValueOrder.Instance.GetHashCode(value)));
}
