namespace Vendors.Sdk.Tool;

/// <summary>Finds the header among a file's first rows: it is the one that names most of the table's columns.</summary>
/// <param name="isKnown">Whether a text names a column; null for a table that is yet to be made.</param>
/// <param name="line">The header's line, where the user gave it.</param>
internal sealed class HeaderFinder(Func<string, bool>? isKnown, long? line)
{
    private const int RowsSearched = 30;

    /// <summary>The best row, which is the first where none names a column; null when there are no rows.</summary>
    public Header? Find(IEnumerable<SourceRow> rows)
    {
        IEnumerable<SourceRow> filled = rows.Where(row => !row.IsEmpty);
        IEnumerable<SourceRow> searched = line is null ? filled.Take(RowsSearched) : filled.SkipWhile(row => row.Line < line).Take(1);
        IEnumerable<Header> candidates = searched.Select((row, above) => new Header(row.Line, NamesIn(row), Score: 0, above));
        return isKnown is null ? ByShape([.. candidates]) : ByNames(candidates, isKnown);
    }

    private static string[] NamesIn(SourceRow row) => Array.ConvertAll(row.Cells, cell => cell?.Shown.Trim() ?? "");

    private static Header? ByNames(IEnumerable<Header> candidates, Func<string, bool> isKnown)
    {
        Header? best = null;
        bool onlyTitlesAbove = true;
        foreach (Header row in candidates)
        {
            // Field ids look like data, so they count only where nothing but titles stands above them.
            bool mayBeIds = onlyTitlesAbove && best is not { Score: > 0 } && (row.RowsAbove == 0 || row.FilledCount > 1);
            int score = row.Names.Distinct().Count(name => isKnown(name) && (mayBeIds || !name.All(char.IsAsciiDigit)));
            if (best is null || score > best.Score)
            {
                best = row with { Score = score };
            }

            onlyTitlesAbove &= row.FilledCount == 1;
        }

        return best;
    }

    // With no names to look for, it is the first row that is as full as most. Rows of its width show that the separator is right.
    private static Header? ByShape(List<Header> rows)
    {
        int usual = rows.Select(row => row.FilledCount).Order().ElementAtOrDefault(rows.Count / 2);
        Header? header = rows.Find(row => row.FilledCount >= usual);
        if (header is null)
        {
            return null;
        }

        int alike = header.Names.Length > 1 ? rows.Count(row => row.Names.Length == header.Names.Length) : 0;
        return header with { Score = 1 + alike };
    }
}

internal sealed record Header(long Line, string[] Names, int Score, int RowsAbove)
{
    public int FilledCount => Names.Count(name => name.Length > 0);

    /// <summary>The rows below it, without empty ones and without its own repeats in files that were joined.</summary>
    public RowSource Over(IEnumerable<SourceRow> rows, Action<string> note)
    {
        if (RowsAbove > 0)
        {
            note($"The header is on line {Line}; what is above it is skipped.");
        }

        return new RowSource(Names, rows.Where(row => row.Line > Line && !row.IsEmpty && !IsRepeatedBy(row)).Select(MarkLowerHalf));
    }

    private SourceRow MarkLowerHalf(SourceRow row) => Array.Exists(row.Cells, cell => cell is { IsBlank: false } && cell.MergedFrom <= Line)
        ? row with { Problem = "It is part of the header, a cell of which is merged down into it." }
        : row;

    private bool IsRepeatedBy(SourceRow row) =>
        Score > 1 && Names.Index().All(name => name.Item == (row.Cells.ElementAtOrDefault(name.Index)?.Text.Trim('\uFEFF').Trim() ?? ""));
}
