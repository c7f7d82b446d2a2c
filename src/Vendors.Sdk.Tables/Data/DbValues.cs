using System.Data.Common;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Tables;

/// <summary>Maps cells to and from the few types that every ADO.NET provider knows.</summary>
internal static class DbValues
{
    [return: DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicFields | DynamicallyAccessedMemberTypes.PublicProperties)]
    public static Type TypeOf(TableColumn column) => column.Kind switch
    {
        ColumnKind.Number or ColumnKind.Percent => typeof(decimal),
        ColumnKind.Checkbox => typeof(bool),
        ColumnKind.Date or ColumnKind.LocalDateTime => typeof(DateTime),
        ColumnKind.Timestamp => typeof(DateTimeOffset),
        ColumnKind.Time or ColumnKind.Duration => typeof(TimeSpan),
        _ => typeof(string),
    };

    /// <summary>A cell as the type that <see cref="TypeOf"/> gives, or <see cref="DBNull"/>.</summary>
    /// <exception cref="CellConversionException">The cell is missing or odd.</exception>
    public static object ToDatabase(TableRecord record, TableColumn column)
    {
        object? value = column.Kind switch
        {
            ColumnKind.Number or ColumnKind.Percent => record.Get<decimal?>(column),
            ColumnKind.Checkbox => record.Get<bool>(column),
            ColumnKind.Date or ColumnKind.LocalDateTime => record.Get<DateTime?>(column),
            ColumnKind.Timestamp => record.Get<DateTimeOffset?>(column)?.ToUniversalTime(),
            ColumnKind.Time or ColumnKind.Duration => record.Get<TimeSpan?>(column),
            ColumnKind.Text => record.Get<string?>(column),
            _ => record[column] is { } cell and not Array { Length: 0 } ? ValueText.Format(cell) : null,
        };
        return value ?? DBNull.Value;
    }

    /// <summary>
    /// Undoes what a database does to the kinds that it lacks: a checkbox becomes 0 or 1, a list JSON, a date a midnight.
    /// </summary>
    public static object? FromDatabase(object? value, TableColumn column) => (value, column.Kind) switch
    {
        (0 or 0L or (short)0 or (byte)0, ColumnKind.Checkbox) => false,
        (1 or 1L or (short)1 or (byte)1, ColumnKind.Checkbox) => true,
        (string text, ColumnKind.Date) => ValueText.Parse(text, ColumnKind.LocalDateTime) ?? text,
        (string and ['[', ..], _) when ValueRules.ItemKindOf(column.Kind) is not null => ParseList((string)value),
        _ => value,
    };

    public static async IAsyncEnumerable<TableRow> ReadRowsAsync(
        DbDataReader reader, [EnumeratorCancellation] CancellationToken cancellationToken)
    {
        TableColumnRef[] names = [.. Enumerable.Range(0, reader.FieldCount).Select(ordinal => new TableColumnRef(reader.GetName(ordinal)))];
        while (await reader.ReadAsync(cancellationToken).ConfigureAwait(false))
        {
            var row = new TableRow { Origin = RowOrigin.Database };
            for (int ordinal = 0; ordinal < names.Length; ordinal++)
            {
                row.Add(names[ordinal], reader.GetValue(ordinal));
            }

            yield return row;
        }
    }

    private static object ParseList(string text)
    {
        try
        {
            return JsonElement.Parse(text).EnumerateArray().ToArray();
        }
        catch (JsonException)
        {
            // It is one item that happens to start with a bracket.
            return text;
        }
    }
}
