namespace Vendors.Sdk.Tool;

/// <summary>A row of the file with its values, or else with the reason why it is rejected.</summary>
internal sealed record ConvertedRow(SourceRow Source, (TableColumn Column, object? Value)[] Cells, string? Problem)
{
    /// <summary>Whether the problem would go unseen in a rejects file.</summary>
    public bool NeedsMark { get; init; }
}

/// <summary>A column of the file that is imported, and how it is read.</summary>
internal sealed record ImportColumn(Binding Binding, ValueReader Reader);

/// <summary>Turns a file's rows, in order, into values for the table.</summary>
internal sealed class RowConverter(ToolTable table, ImportColumn[] columns, TableColumn? mergeOn, Dictionary<long, long> repeatedKeys)
{
    private readonly SummaryRows _summaries = new(columns.Length);

    public ConvertedRow Convert(SourceRow row)
    {
        if (row.Problem is not null)
        {
            return Lasting(row, row.Problem);
        }

        RowValues values = ReadCells(row);
        if (_summaries.Judge(row, values.Numbers) is { } summary)
        {
            return Lasting(row, summary);
        }

        if (values.Problems.Count > 0)
        {
            return new(row, [], string.Join(' ', values.Problems)) { NeedsMark = values.NeedsMark };
        }

        if (repeatedKeys.TryGetValue(row.Line, out long first))
        {
            return Lasting(row, $"It has the same {mergeOn!.Name} as line {first}.");
        }

        return new(row, [.. values.Cells], FindRowProblem(values.Cells));
    }

    private static ConvertedRow Lasting(SourceRow row, string problem) => new(row, [], problem) { NeedsMark = true };

    private static object? Read(Cell cell, TableColumn column, ValueReader reader)
    {
        if (cell.Form == CellForm.Error)
        {
            string reason = cell.Text == Cell.NotComputed
                ? "is a formula with no saved result; open the workbook in a spreadsheet, and save it"
                : "is a spreadsheet error";
            return new Unreadable(reason) { IsLostInText = true };
        }

        if (cell.Form == CellForm.Covered)
        {
            return new Unreadable("is covered by a merged cell of another column") { IsLostInText = true };
        }

        // Spaces alone are still text where the file took care to keep them.
        bool keepsSpaces = cell.Text.Length > 0 && column is { Kind: ColumnKind.Text, TakesOnlyChoices: false, IsRecordId: false };
        if (!cell.IsBlank || keepsSpaces)
        {
            return reader.Read(cell);
        }

        return column.Kind == ColumnKind.Checkbox ? false : null;
    }

    private RowValues ReadCells(SourceRow row)
    {
        var values = new RowValues(columns.Length);
        foreach ((int slot, (Binding binding, ValueReader reader)) in columns.Index())
        {
            if (binding.Index >= row.Cells.Length || row.Cells[binding.Index] is not { } cell)
            {
                continue;
            }

            TableColumn column = binding.Column;
            object? value = Read(cell, column, reader);
            values.Numbers[slot] = value is decimal number ? (double)number : 0;
            values.NeedsMark |= value is Unreadable { IsLostInText: true };
            if (FindProblem(column, value) is { } reason)
            {
                values.Problems.Add(cell.IsBlank ? $"{column.Name} {reason}." : $"{column.Name}: '{Cell.Quote(cell.Text)}' {reason}.");
            }
            else if (row.Json is not null && values.Cells.Exists(other => ReferenceEquals(other.Column, column)))
            {
                values.Problems.Add($"{column.Name} is given twice.");
            }
            else if (value is not null || !column.IsRecordId)
            {
                values.Cells.Add((column, value));
            }
        }

        return values;
    }

    private string? FindProblem(TableColumn column, object? value) => value switch
    {
        Unreadable unreadable => unreadable.Reason,
        null => column is { IsRequired: true, IsRecordId: false } ? "is required" : null,
        _ => table.Vendor.FindProblem(column, value),
    };

    private string? FindRowProblem(List<(TableColumn Column, object? Value)> cells)
    {
        bool needsKey = mergeOn is { IsRecordId: false };
        if (needsKey && !cells.Exists(cell => ReferenceEquals(cell.Column, mergeOn) && cell.Value is not null))
        {
            return $"It has no {mergeOn!.Name}, on which the rows merge.";
        }

        return cells.Count == 0 ? "It has nothing that can be written." : null;
    }

    private sealed class RowValues(int width)
    {
        public List<(TableColumn Column, object? Value)> Cells { get; } = new(width);

        public double[] Numbers { get; } = new double[width];

        public List<string> Problems { get; } = [];

        public bool NeedsMark { get; set; }
    }
}
