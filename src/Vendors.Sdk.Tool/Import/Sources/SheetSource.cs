using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace Vendors.Sdk.Tool;

/// <summary>Reads one sheet of a workbook. Dates and numbers come from the cells' values, not from how they are shown.</summary>
internal static partial class SheetSource
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    public static RowSource Open(Stream file, SourceOptions options, HeaderFinder finder, Action<string> note)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        List<(int Index, string Name, bool IsShown, Header? Header)> sheets = [];
        using (IExcelDataReader book = OpenBook(file))
        {
            do
            {
                sheets.Add((sheets.Count, book.Name, book.VisibleState is null or "visible", finder.Find(ReadSheet(book, []))));
            }
            while (Guarded(book.NextResult));
        }

        var fitting = sheets.FindAll(sheet => options.Sheet is { } name
            ? ColumnSet.Fold(sheet.Name) == ColumnSet.Fold(name)
            : sheet.IsShown && sheet.Header is not null && (sheet.Header.Score > 0 || sheets.Count == 1));
        if (fitting is not [var (index, chosen, _, header)])
        {
            string problem = options.Sheet is not null ? $"There is no sheet '{options.Sheet}'"
                : fitting.Count > 1 ? "Several sheets have the table's columns"
                : "No sheet has the table's columns";
            throw new ToolException(
                $"{problem}. Choose with --sheet: {string.Join(", ", (fitting.Count > 1 ? fitting : sheets).Select(sheet => $"'{sheet.Name}'"))}.");
        }

        if (sheets.Count > 1)
        {
            note($"Reading sheet '{chosen}'.");
        }

        return header?.Over(Read(file, index, Guarded(() => SheetFaults.Find(file, index))), note)
            ?? throw new ToolException($"Sheet '{chosen}' is empty.");
    }

    private static IExcelDataReader OpenBook(Stream file)
    {
        file.Position = 0;
        return Guarded(() => ExcelReaderFactory.CreateOpenXmlReader(file, new ExcelReaderConfiguration { LeaveOpen = true }));
    }

    private static T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is ExcelReaderException or InvalidDataException or XmlException
            or NotSupportedException or InvalidOperationException)
        {
            throw new ToolException($"The file is not a workbook that can be read, or is damaged. {error.Message}", error);
        }
    }

    private static IEnumerable<SourceRow> Read(Stream file, int sheet, Dictionary<(long, int), Cell> faults)
    {
        using IExcelDataReader book = OpenBook(file);
        for (int i = 0; i < sheet; i++)
        {
            Guarded(book.NextResult);
        }

        foreach (SourceRow row in ReadSheet(book, faults))
        {
            yield return row;
        }
    }

    private static IEnumerable<SourceRow> ReadSheet(IExcelDataReader book, Dictionary<(long, int), Cell> faults)
    {
        for (long line = 1; Guarded(book.Read); line++)
        {
            IEnumerable<int> columns = Enumerable.Range(0, book.FieldCount);
            yield return new SourceRow(line, [.. columns.Select(index => faults.GetValueOrDefault((line, index)) ?? ToCell(book, index))]);
        }
    }

    private static Cell ToCell(IExcelDataReader row, int index) => row.GetValue(index) switch
    {
        null => Cell.Blank,
        string text => new Cell(FormulaGuard.Remove(text.Trim())),
        bool flag => new Cell(flag ? "true" : "false"),
        DateTime clock => new Cell(Spell(clock, Codes(row, index))),
        TimeSpan span => new Cell(CellText.Of(TimeSpan.FromMilliseconds(Math.Round(span.TotalMilliseconds)), ColumnKind.Duration)),
        var number => new Cell(Spell(Convert.ToDouble(number, Invariant), Codes(row, index)), CellForm.SheetNumber),
    };

    private static string Codes(IExcelDataReader row, int index) => Literals().Replace(row.GetNumberFormatString(index) ?? "", "");

    // A time of day is kept as a time on the workbook's first day.
    private static string Spell(DateTime clock, string codes) =>
        !codes.AsSpan().ContainsAny("dDyY") && (clock.Year < 1900 || clock.Date == new DateTime(1904, 1, 1))
            ? CellText.Of(TimeOnly.FromDateTime(clock), ColumnKind.Time)
            : clock.TimeOfDay == TimeSpan.Zero ? clock.ToString("yyyy-MM-dd", Invariant) : CellText.Of(clock, ColumnKind.Timestamp);

    // Excel works to 15 digits, so 0.1 + 0.2 is 0.3 there. A format of zeros, as for a postal code, is part of the text.
    private static string Spell(double value, string codes)
    {
        if (Math.Abs(value) is >= 1e15 or (> 0 and < 1e-13))
        {
            return value.ToString("E14", Invariant);
        }

        decimal number = (decimal)value;
        return codes.Contains('%', StringComparison.Ordinal) ? $"{CellText.Shortest(number * 100)}%"
            : decimal.IsInteger(number) && codes.StartsWith("00", StringComparison.Ordinal) && codes.All(code => code is '0' or '-' or ' ')
                ? number.ToString(codes, Invariant)
                : CellText.Shortest(number);
    }

    [GeneratedRegex("""
        "[^"]*"|\[[^\]]*\]|\\[^- ]|\\
        """)]
    private static partial Regex Literals();
}
