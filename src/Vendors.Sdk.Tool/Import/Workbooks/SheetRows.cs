using ExcelDataReader;

namespace Vendors.Sdk.Tool;

/// <summary>One pass over a sheet's rows, which gives each as people see it: with its links, and with merged cells filled in.</summary>
internal sealed class SheetRows(SheetMarkup markup)
{
    private static readonly Cell Covered = new("", CellForm.Covered);

    private readonly SheetCells _values = new();
    private readonly RangeWalk<SheetRange> _merges = new(markup.Merges, range => range);
    private readonly RangeWalk<(SheetRange Range, string Address)> _links = new(markup.Links, link => link.Range);

    // The value of the latest merged range that starts in each column.
    private readonly Dictionary<int, Cell> _mergedValues = [];

    /// <summary>The reader's current row; null if it has no value of its own, as the lower half of a tall record has not.</summary>
    public SourceRow? Read(IExcelDataReader book, long line)
    {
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
            _mergedValues[merge.FirstColumn] = cells[merge.FirstColumn]!;
        }

        Cell value = _mergedValues.GetValueOrDefault(merge.FirstColumn, Cell.Blank);
        cells[merge.FirstColumn] = line == merge.FirstRow ? value : value with { MergedFrom = merge.FirstRow };
        for (int column = merge.FirstColumn + 1; column <= merge.LastColumn && column < cells.Length; column++)
        {
            cells[column] = value.IsBlank ? Cell.Blank : Covered;
        }
    }
}
