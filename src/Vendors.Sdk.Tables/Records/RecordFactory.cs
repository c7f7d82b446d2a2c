using System.Collections;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Tables;

/// <summary>Makes a record from plain values, for a user's tests.</summary>
internal static class RecordFactory
{
    public static readonly CellDecoder Decoder = new(vendor: null);

    public static TableRecord Create(RecordId id, (string Column, object? Value)[] cells)
    {
        ArgumentNullException.ThrowIfNull(cells);
        TableColumn[] columns = [.. cells.Select(cell => new TableColumn(cell.Column, cell.Column, KindOf(cell.Value)))];
        using var builder = new RecordPageBuilder(new RecordLayout(new TableDescription("test", "test", columns), columns, Decoder));
        using var json = new Utf8Buffer();
        foreach ((int slot, TableColumn column) in columns.Index())
        {
            int start = json.Length;
            PlainJson.Write(json, ValueRules.Fit(cells[slot].Value, column));
            builder.SetCell(slot, start, json.Length - start);
        }

        TableRecord record = builder.EndRecord(id, json.Written.Span);
        builder.Complete();
        return record;
    }

    public static ColumnKind KindOf(object? value) => value is null ? ColumnKind.Other : ValueRules.SortOf(value) switch
    {
        ValueSort.Text => ColumnKind.Text,
        ValueSort.Number => ColumnKind.Number,
        ValueSort.Flag => ColumnKind.Checkbox,
        ValueSort.Date => ColumnKind.Date,
        ValueSort.Time => ColumnKind.Time,
        ValueSort.DateTime when value is DateTime { Kind: DateTimeKind.Unspecified } => ColumnKind.LocalDateTime,
        ValueSort.Instant or ValueSort.DateTime => ColumnKind.Timestamp,
        ValueSort.Duration => ColumnKind.Duration,
        ValueSort.User => ColumnKind.User,
        ValueSort.RecordId => ColumnKind.Link,
        ValueSort.File => ColumnKind.File,
        ValueSort.List => ListKindOf((IEnumerable)value),
        _ => ColumnKind.Other,
    };

    private static ColumnKind ListKindOf(IEnumerable items) => items switch
    {
        IEnumerable<string> => ColumnKind.TextList,
        IEnumerable<TableUser> => ColumnKind.UserList,
        IEnumerable<RecordId> => ColumnKind.LinkList,
        IEnumerable<TableFile> => ColumnKind.FileList,
        _ => ColumnKind.Other,
    };
}
