namespace Vendors.Sdk.Tool;

/// <summary>Finds the header among a file's first rows: it is the one that names most of the table's columns.</summary>
/// <param name="isKnown">Whether a text names a column.</param>
/// <param name="line">The header's line, where the user gave it.</param>
internal sealed class HeaderFinder(Func<string, bool> isKnown, long? line)
{
    private const int RowsSearched = 30;

    /// <summary>The best row, which is the first where none names a column; null when there are no rows.</summary>
    public Header? Find(IEnumerable<SourceRow> rows)
    {
        Header? best = null;
        (int above, bool onlyTitles) = (0, true);
        IEnumerable<SourceRow> filled = rows.Where(row => !row.IsEmpty);
        foreach (SourceRow row in line is null ? filled.Take(RowsSearched) : filled.SkipWhile(row => row.Line < line).Take(1))
        {
            // Field ids look like data, so they count only where nothing but titles stands above them.
            string[] names = [.. row.Cells.Select(cell => cell?.Text.Trim() ?? "")];
            bool idsCount = onlyTitles && best is not { Score: > 0 } && (above == 0 || names.Count(name => name.Length > 0) > 1);
            int score = names.Distinct().Count(name => isKnown(name) && (idsCount || !name.All(char.IsAsciiDigit)));
            best = best is null || score > best.Score ? new Header(row.Line, names, score, above) : best;
            onlyTitles &= names.Count(name => name.Length > 0) == 1;
            above++;
        }

        return best;
    }
}

internal sealed record Header(long Line, string[] Names, int Score, int RowsAbove)
{
    /// <summary>The rows below it, without empty ones and without its own repeats in files that were joined.</summary>
    public RowSource Over(IEnumerable<SourceRow> rows, Action<string> note)
    {
        if (RowsAbove > 0)
        {
            note($"The header is on line {Line}; what is above it is skipped.");
        }

        return new RowSource(Names, rows.Where(row => row.Line > Line && !row.IsEmpty && !IsRepeatedBy(row)));
    }

    private bool IsRepeatedBy(SourceRow row) =>
        Score > 1 && Names.Index().All(name => name.Item == (row.Cells.ElementAtOrDefault(name.Index)?.Text.Trim('\uFEFF').Trim() ?? ""));
}
