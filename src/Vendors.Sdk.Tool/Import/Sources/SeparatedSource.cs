using System.Globalization;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;

namespace Vendors.Sdk.Tool;

/// <summary>Reads CSV and its kin.</summary>
internal static partial class SeparatedSource
{
    private const int LongestCell = 4_000_000;
    private const string BrokenQuote =
        "has a quote that does not close its cell, so the rows after it cannot be told apart. Write a quote inside a cell as \"\".";

    public static RowSource Open(TextFile file, SourceOptions options, HeaderFinder finder, Action<string> note)
    {
        Match declared = ExcelSeparator().Match(file.Start);
        string[] delimiters = options.Delimiter is { } given ? [given is "tab" or @"\t" ? "\t" : given]
            : declared.Success ? [declared.Groups[1].Value]
            : [",", ";", "\t", "|"];

        IEnumerable<SourceRow> Rows(string delimiter) => Read(file, delimiter).Skip(declared.Success ? 1 : 0);
        (string chosen, Header? found) = delimiters.Select(delimiter => (delimiter, Header: finder.Find(Rows(delimiter))))
            .MaxBy(candidate => (candidate.Header?.Score, candidate.Header?.Names.Length));
        Header header = found ?? throw new ToolException("The file has no header.");

        // A cell too few or too many means that the others may be under the wrong headers.
        int needed = Array.FindLastIndex(header.Names, name => name.Length > 0) + 1;
        RowSource source = header.Over(Rows(chosen), note);

        // An extra cell is suspect even when it is blank: "a,1,5," may be 1,5 and an empty last column. Only if every row has one
        // is it the writer's habit.
        int allowed = header.Names.Length;
        if (source.Rows.Skip(1).Any() && source.Rows.All(row => row.Cells.Length == allowed + 1 && row.Cells[^1]!.IsBlank))
        {
            note("Each row has one more cell than the header. It is empty, and is taken for a trailing separator.");
            allowed++;
        }

        return source with
        {
            Rows = source.Rows.Select(row =>
                row.Problem is not null ? throw new ToolException($"Line {row.Line} {row.Problem}")
                : row.Cells.Length < needed || row.Cells.Length > allowed
                    || row.Cells.Skip(header.Names.Length).Any(cell => !cell!.IsBlank)
                    ? row with { Problem = $"The header has {needed} cells, and this row has {row.Cells.Length}." }
                    : row),
        };
    }

    private static IEnumerable<SourceRow> Read(TextFile file, string delimiter)
    {
        bool broken = false;
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = delimiter,
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
            WhiteSpaceChars = [.. " \t\u00A0".Where(space => !delimiter.Contains(space, StringComparison.Ordinal))],
            MaxFieldSize = LongestCell,
            ExceptionMessagesContainRawData = false,

            // A quote inside a cell that does not start with one, as in 5" pipe, is just a character.
            BadDataFound = bad => broken |= bad.Field.AsSpan().TrimStart().StartsWith('"'),
        };
        using var parser = new CsvParser(file.OpenReader(), configuration);
        for (long line = 1; Next() is { } cells; line = parser.RawRow + 1)
        {
            // Old programs end a file with Ctrl+Z.
            Cell?[] read = cells is ["\u001A"] ? [] : Array.ConvertAll<string, Cell?>(cells, ToCell);
            yield return new SourceRow(line, read) { Problem = broken ? BrokenQuote : null };
            if (broken && cells.Length == 0)
            {
                yield break;
            }

            broken = false;
        }

        string[]? Next()
        {
            try
            {
                return parser.Read() ? parser.Record : null;
            }
            catch (MaxFieldSizeException)
            {
                broken = true;
                return [];
            }
        }
    }

    // ="007" is how other programs make Excel keep the zeros. Our own exports guard such text, so it is not mistaken for this.
    private static Cell ToCell(string text) => text.Length == 0 ? Cell.Blank
        : text is ['=', '"', .. var kept, '"'] && !kept.Contains('"', StringComparison.Ordinal) ? new Cell(kept)
        : new Cell(FormulaGuard.Remove(text));

    [GeneratedRegex("""\A"?sep=([^\r\n"])"?[,;\t ]*[\r\n]""", RegexOptions.IgnoreCase)]
    private static partial Regex ExcelSeparator();
}
