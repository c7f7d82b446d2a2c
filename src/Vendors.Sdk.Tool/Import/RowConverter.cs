using System.Text.RegularExpressions;

namespace Vendors.Sdk.Tool;

/// <summary>A row of the file with its values, or else with the reason why it is rejected.</summary>
internal sealed record ConvertedRow(SourceRow Source, (TableColumn Column, object? Value)[] Cells, string? Problem);

/// <summary>Turns a file's rows, in order, into values for the table.</summary>
internal sealed partial class RowConverter(
    ToolTable table, (Binding Binding, ValueReader Reader)[] columns, TableColumn? mergeOn, Dictionary<long, long> repeatedKeys)
{
    private readonly double[] _sums = new double[columns.Length];
    private long _count;

    public ConvertedRow Convert(SourceRow row)
    {
        if (row.Problem is not null)
        {
            return new(row, [], row.Problem);
        }

        List<(TableColumn Column, object? Value)> cells = new(columns.Length);
        List<string> problems = [];
        bool matchesSum = false;
        foreach ((int slot, (Binding binding, ValueReader reader)) in columns.Index())
        {
            if (binding.Index >= row.Cells.Length || row.Cells[binding.Index] is not { } cell)
            {
                continue;
            }

            TableColumn column = binding.Column;
            object? value = Read(cell, column, reader);
            if (FindProblem(column, value) is { } reason)
            {
                problems.Add(value is null ? $"{column.Name} {reason}." : $"{column.Name}: '{Cell.Quote(cell.Text)}' {reason}.");
            }
            else if (row.Json is not null && cells.Exists(other => ReferenceEquals(other.Column, column)))
            {
                problems.Add($"{column.Name} is given twice.");
            }
            else if (value is not null || !column.IsRecordId)
            {
                cells.Add((column, value));
            }

            if (value is decimal number)
            {
                matchesSum |= _count > 1 && number != 0 && Math.Abs((double)number - _sums[slot]) < 0.01;
                _sums[slot] += (double)number;
            }
        }

        _count++;
        string? problem = matchesSum && IsLabelledTotal(row) ? "It is the total of the rows above, not a record."
            : problems.Count > 0 ? string.Join(' ', problems)
            : repeatedKeys.TryGetValue(row.Line, out long first) ? $"It has the same {mergeOn!.Name} as line {first}."
            : FindRowProblem(cells);
        return new(row, [.. cells], problem);
    }

    // Spaces alone are still text where the file took care to keep them.
    private static object? Read(Cell cell, TableColumn column, ValueReader reader) =>
        cell.Form == CellForm.Error ? new Unreadable("is a spreadsheet error")
        : !cell.IsBlank || (cell.Text.Length > 0 && column is { Kind: ColumnKind.Text, TakesOnlyChoices: false, IsRecordId: false })
            ? reader.Read(cell)
        : column.Kind == ColumnKind.Checkbox ? false
        : null;

    private static bool IsLabelledTotal(SourceRow row) => row.Cells.Any(cell => cell is not null && Total().IsMatch(cell.Text));

    private string? FindProblem(TableColumn column, object? value) => value switch
    {
        Unreadable unreadable => unreadable.Reason,
        null => column is { IsRequired: true, IsRecordId: false } ? "is required" : null,
        _ => table.Vendor.FindProblem(column, value),
    };

    private string? FindRowProblem(List<(TableColumn Column, object? Value)> cells) =>
        mergeOn is { IsRecordId: false } && !cells.Exists(cell => ReferenceEquals(cell.Column, mergeOn) && cell.Value is not null)
            ? $"It has no {mergeOn.Name}, on which the rows merge."
            : cells.Count == 0 ? "It has nothing that can be written." : null;

    [GeneratedRegex(@"\A(grand |sub-?)?(totals?|sum|summe|gesamt|totale|totaal)\b.{0,20}\z", RegexOptions.IgnoreCase)]
    private static partial Regex Total();
}
