using System.Globalization;

namespace Vendors.Sdk.Tool;

/// <summary>A block of cells. Rows count from 1, and columns from 0.</summary>
internal readonly record struct SheetRange(long FirstRow, int FirstColumn, long LastRow, int LastColumn)
{
    /// <summary>Reads <c>B2</c> or <c>B2:C4</c>; null for anything else.</summary>
    public static SheetRange? Parse(ReadOnlySpan<char> reference)
    {
        int colon = reference.IndexOf(':');
        (long Row, int Column)? first = ParseCell(colon < 0 ? reference : reference[..colon]);
        (long Row, int Column)? last = colon < 0 ? first : ParseCell(reference[(colon + 1)..]);
        return first is { } from && last is { } to ? new(from.Row, from.Column, to.Row, to.Column) : null;
    }

    private static (long Row, int Column)? ParseCell(ReadOnlySpan<char> reference)
    {
        int letters = reference.IndexOfAnyExceptInRange('A', 'Z');
        if (letters is < 1 or > 3 || !long.TryParse(reference[letters..], NumberStyles.None, CultureInfo.InvariantCulture, out long row))
        {
            return null;
        }

        int column = 0;
        foreach (char letter in reference[..letters])
        {
            column = (column * 26) + letter - 'A' + 1;
        }

        return (row, column - 1);
    }
}

/// <summary>Follows a sheet's rows in order, and says which of some ranges each one crosses.</summary>
internal sealed class RangeWalk<T>(IEnumerable<T> items, Func<T, SheetRange> rangeOf)
{
    private readonly Queue<T> _ahead = new(items.OrderBy(item => rangeOf(item).FirstRow));
    private readonly List<T> _open = [];

    public List<T> At(long row)
    {
        while (_ahead.Count > 0 && rangeOf(_ahead.Peek()).FirstRow <= row)
        {
            _open.Add(_ahead.Dequeue());
        }

        _open.RemoveAll(item => rangeOf(item).LastRow < row);
        return _open;
    }
}
