using System.Globalization;
using System.Text.RegularExpressions;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace Vendors.Sdk.Tool;

/// <summary>Streams rows into an xlsx sheet. Text stays text, and so does any value that a spreadsheet's number would change.</summary>
internal sealed partial class WorkbookWriter : IRowWriter
{
    private const int MostRows = 1_048_575;
    private const int MostCharacters = 32_767;
    private const int MostDigits = 15;

    // Before this day, spreadsheets disagree about their day numbers.
    private static readonly DateTime FirstSafeDay = new(1900, 3, 1);

    private readonly Spreadsheet _book;
    private readonly Dictionary<string, StyleId> _styles = [];
    private int _count;

    private WorkbookWriter(Spreadsheet book) => _book = book;

    public static async Task<IRowWriter> StartAsync(Stream output, IEnumerable<string> headers, CancellationToken cancellationToken)
    {
        Spreadsheet book = await Spreadsheet.CreateNewAsync(output, new() { PreserveStringWhitespace = true }, cancellationToken);
        await book.StartWorksheetAsync("Export", new WorksheetOptions { FrozenRows = 1, DefaultColumnWidth = 20 }, cancellationToken);
        StyleId bold = book.AddStyle(new Style { Font = { Bold = true }, Format = NumberFormat.Custom("@") });
        await book.AddRowAsync(headers.Select(header => new StyledCell(Escape(header), bold)).ToArray(), cancellationToken);
        return new WorkbookWriter(book);
    }

    public ValueTask WriteAsync(IEnumerable<(TableColumn Column, object? Value)> cells, CancellationToken cancellationToken)
    {
        _count++;
        if (_count > MostRows)
        {
            throw new ToolException("A sheet holds 1,048,575 rows below its header. Narrow the export with --where, or write CSV.");
        }

        return _book.AddRowAsync(cells.Select(cell => ToCell(cell.Value, cell.Column)).ToArray(), cancellationToken);
    }

    public ValueTask CompleteAsync(CancellationToken cancellationToken) => _book.FinishAsync(cancellationToken);

    public void Dispose() => _book.Dispose();

    private static bool FitsDouble(decimal number)
    {
        int digits = CellText.Shortest(Math.Abs(number)).Replace(".", "", StringComparison.Ordinal).TrimStart('0').Length;
        return digits <= MostDigits;
    }

    private static bool IsWholeSeconds(long ticks) => ticks >= 0 && ticks % TimeSpan.TicksPerSecond == 0;

    // XML cannot hold control characters, so a workbook spells them as _x001B_.
    private static string Escape(string text) =>
        Unwritable().Replace(text, found => string.Create(CultureInfo.InvariantCulture, $"_x{(int)found.Value[0]:X4}_"));

    // An instant stays text, since a sheet's dates have no zone.
    private StyledCell ToCell(object? value, TableColumn column) => value switch
    {
        null => default,
        bool flag => new(flag, null),
        long number when FitsDouble(number) => new(number, StyleOf("0")),
        decimal number when FitsDouble(number) => new((double)number, column.Kind == ColumnKind.Percent ? StyleOf("0.00%") : null),
        DateOnly day when day.Year > FirstSafeDay.Year => new(day.ToDateTime(TimeOnly.MinValue).ToOADate(), StyleOf("yyyy-mm-dd")),
        DateTime clock when clock >= FirstSafeDay && IsWholeSeconds(clock.Ticks) => new(clock.ToOADate(), StyleOf("yyyy-mm-dd hh:mm:ss")),
        TimeOnly time when IsWholeSeconds(time.Ticks) => new(time.ToTimeSpan().TotalDays, StyleOf("hh:mm:ss")),
        TimeSpan span when IsWholeSeconds(span.Ticks) => new(span.TotalDays, StyleOf("[h]:mm:ss")),
        _ => ToText(CellText.Of(value, column.Kind), column),
    };

    private StyledCell ToText(string text, TableColumn column) => text.Length <= MostCharacters
        ? new(Escape(text), StyleOf("@"))
        : throw new ToolException(
            $"'{column.Name}' in row {_count} has more than the 32,767 characters that a cell holds. Leave it out, or write CSV.");

    private StyleId StyleOf(string format)
    {
        if (!_styles.TryGetValue(format, out StyleId? style))
        {
            style = _book.AddStyle(new Style { Format = NumberFormat.Custom(format) });
            _styles[format] = style;
        }

        return style;
    }

    [GeneratedRegex(@"[\x00-\x08\x0B-\x1F\uFFFE\uFFFF]|_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex Unwritable();
}
