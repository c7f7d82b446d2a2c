using ExcelDataReader;

namespace Vendors.Sdk.Tool;

/// <summary>One pass over a sheet's rows, which gives each as people see it: with its links, and with merged cells filled in.</summary>
internal sealed class SheetRows(SheetMarkup markup)
{
    private static readonly Cell Covered = new("", CellForm.Covered);

    private readonly SheetCells _values = new();
    private readonly RangeWalk<SheetRange> _merges = new(markup.Merges, range => range);
    private readonly RangeWalk<(SheetRange Range, string Address)> _links = new(markup.Links, link => link.Range);

    private readonly HashSet<long> _faultyRows = [.. markup.Faults.Keys.Select(place => place.Row)];

    // The latest merged range that starts in each column, by its first row.
    private readonly Dictionary<int, (long Row, Cell Value)> _mergedValues = [];

    /// <summary>The reader's current row; null if it has no value of its own, as the lower half of a tall record has not.</summary>
    public SourceRow? Read(IExcelDataReader book, long line)
    {
        // A stray cell may stand a million empty rows down, and thousands of columns across.
        if (!_faultyRows.Contains(line) && !HasValue(book))
        {
            return null;
        }

        var cells = new Cell?[markup.Width];
        for (int column = 0; column < cells.Length; column++)
        {
            Cell value = column < book.FieldCount ? _values.Read(book, column) : Cell.Blank;
            cells[column] = markup.Faults.GetValueOrDefault((line, column), value);
        }

        AddLinks(cells, line);
        List<SheetRange> merges = _merges.At(line);
        foreach (SheetRange merge in merges.Where(merge => merge.FirstColumn < cells.Length))
        {
            Fill(cells, line, merge);
        }

        bool hasOwnValue = Array.Exists(cells, cell => cell is { IsBlank: false, MergedFrom: null });
        return hasOwnValue ? new SourceRow(line, cells) : null;
    }

    private bool HasValue(IExcelDataReader book)
    {
        int width = Math.Min(book.FieldCount, markup.Width);
        for (int column = 0; column < width; column++)
        {
            if (book.GetValue(column) is not null || book.GetCellError(column) is not null)
            {
                return true;
            }
        }

        return false;
    }

    private void AddLinks(Cell?[] cells, long line)
    {
        foreach ((SheetRange range, string address) in _links.At(line))
        {
            for (int column = range.FirstColumn; column <= range.LastColumn && column < cells.Length; column++)
            {
                cells[column] = cells[column]! with { Link = address };
            }
        }
    }

    private void Fill(Cell?[] cells, long line, SheetRange merge)
    {
        if (line == merge.FirstRow)
        {
            _mergedValues[merge.FirstColumn] = (line, cells[merge.FirstColumn]!);
        }

        (long row, Cell latest) = _mergedValues.GetValueOrDefault(merge.FirstColumn);
        Cell value = row == merge.FirstRow ? latest : Cell.Blank;
        cells[merge.FirstColumn] = line == merge.FirstRow ? value : value with { MergedFrom = merge.FirstRow };
        for (int column = merge.FirstColumn + 1; column <= merge.LastColumn && column < cells.Length; column++)
        {
            cells[column] = value.IsBlank ? Cell.Blank : Covered;
        }
    }
}
