using System.Globalization;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;

namespace Vendors.Sdk.Tool;

/// <summary>Reads CSV and its kin.</summary>
internal static partial class SeparatedSource
{
    private const string BrokenQuote =
        "has a quote that does not close its cell, so the rows after it cannot be told apart. Write a quote inside a cell as \"\".";

    public static RowSource Open(TextFile file, SourceOptions options, HeaderFinder finder, Progress progress)
    {
        Match declared = ExcelSeparator().Match(file.Start);
        IEnumerable<SourceRow> Rows(string delimiter) => Read(file, delimiter).Skip(declared.Success ? 1 : 0);
        (string chosen, Header? found) = DelimitersToTry(options.Delimiter, declared)
            .Select(delimiter => (delimiter, Header: finder.Find(Rows(delimiter))))
            .MaxBy(candidate => (candidate.Header?.Score, candidate.Header?.Names.Length));
        Header header = found ?? throw new ToolException("The file has no header.");
        if (Rows(chosen).FirstOrDefault(row => row.Line == header.Line) is { Cells: [], Problem: { } unreadable })
        {
            throw new ToolException(unreadable);
        }

        RowSource source = header.Over(Rows(chosen), progress.Say);

        // An extra cell is suspect even when it is blank: "a,1,5," may be 1,5 and an empty last column. Only if every row has one
        // is it the writer's habit.
        int allowed = header.Names.Length;
        if (source.Rows.Skip(1).Any() && source.Rows.All(row => row.Cells.Length == allowed + 1 && row.Cells[^1]!.IsBlank))
        {
            progress.Say("Each row has one more cell than the header. It is empty, and is taken for a trailing separator.");
            allowed++;
        }

        IEnumerable<SourceRow> rows = source.Rows.Select(row => CheckWidth(row, header, allowed));
        return source with { Rows = RowSource.Followed(rows, file.CountLines(), progress) };
    }

    private static string[] DelimitersToTry(string? given, Match declared) => given switch
    {
        "tab" or @"\t" => ["\t"],
        not null => [given],
        _ when declared.Success => [declared.Groups[1].Value],
        _ => [",", ";", "\t", "|"],
    };

    // A cell too few or too many means that the others may be under the wrong headers.
    private static SourceRow CheckWidth(SourceRow row, Header header, int allowed)
    {
        if (row.Problem is not null)
        {
            throw new ToolException(row.Problem);
        }

        int needed = Array.FindLastIndex(header.Names, name => name.Length > 0) + 1;
        bool overflows = row.Cells.Length > allowed || row.Cells.Skip(header.Names.Length).Any(cell => !cell!.IsBlank);
        return overflows || row.Cells.Length < needed
            ? row with { Problem = $"The header has {needed} cells, and this row has {row.Cells.Length}." }
            : row;
    }

    // A fault is told as a row's problem and not thrown, since it may only show that this is not the file's delimiter.
    private static IEnumerable<SourceRow> Read(TextFile file, string delimiter)
    {
        bool hasBrokenQuote = false;
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = delimiter,
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
            WhiteSpaceChars = [.. " \t\u00A0".Where(space => !delimiter.Contains(space, StringComparison.Ordinal))],
            MaxFieldSize = Limits.CellCharacters,
            ExceptionMessagesContainRawData = false,

            // A quote inside a cell that does not start with one, as in 5" pipe, is just a character.
            BadDataFound = bad => hasBrokenQuote |= bad.Field.AsSpan().TrimStart().StartsWith('"'),
        };
        var reader = new WatchedReader(file.OpenReader());
        using var parser = new CsvParser(reader, configuration);
        for (long line = 1; ; line = parser.RawRow + 1)
        {
            hasBrokenQuote = false;
            (string[]? cells, string? excess) = ReadRow(parser, reader, line);
            if (excess is not null)
            {
                yield return new SourceRow(line, []) { Problem = excess };
            }

            if (cells is null)
            {
                yield break;
            }

            // Old programs end a file with Ctrl+Z.
            Cell?[] read = cells is ["\u001A"] ? [] : Array.ConvertAll<string, Cell?>(cells, ToCell);
            yield return new SourceRow(line, read) { Problem = hasBrokenQuote ? $"Line {line} {BrokenQuote}" : null };
        }
    }

    // The next row's cells, or the limit that it passes, or neither at the end.
    private static (string[]? Cells, string? Excess) ReadRow(CsvParser parser, WatchedReader reader, long line)
    {
        long start = parser.CharCount;
        reader.BeforeRead = CheckSize;
        try
        {
            bool hasRow = parser.Read();
            CheckSize(parser.CharCount);
            return (hasRow ? parser.Record : null, null);
        }
        catch (MaxFieldSizeException)
        {
            return (null, $"{Limits.CellTooLong($"Line {line}").Message} A quote that is never closed has that effect.");
        }
        catch (ToolException error)
        {
            return (null, error.Message);
        }

        void CheckSize(long position)
        {
            if (position - start > Limits.RowCharacters)
            {
                throw Limits.RowTooLong(line);
            }

            if (parser.Count > Limits.RowCells)
            {
                throw Limits.TooManyCells(line);
            }
        }
    }

    // ="007" is how other programs make Excel keep the zeros. Our own exports guard such text, so it is not mistaken for this.
    private static Cell ToCell(string text) => text switch
    {
        "" => Cell.Blank,
        ['=', '"', .. var kept, '"'] when !kept.Contains('"', StringComparison.Ordinal) => new Cell(kept),
        _ => new Cell(FormulaGuard.Remove(text)),
    };

    [GeneratedRegex("""\A"?sep=([^\r\n"])"?[,;\t ]*[\r\n]""", RegexOptions.IgnoreCase)]
    private static partial Regex ExcelSeparator();
}
