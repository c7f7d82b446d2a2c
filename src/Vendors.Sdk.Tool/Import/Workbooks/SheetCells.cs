using System.Globalization;
using System.Text.RegularExpressions;
using ExcelDataReader;
using ExcelNumberFormat;

namespace Vendors.Sdk.Tool;

/// <summary>Spells a sheet's values in forms that have one meaning, and keeps beside each what its number format shows.</summary>
internal sealed partial class SheetCells
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;
    private static readonly DateTime FirstMacDay = new(1904, 1, 1);

    private readonly Dictionary<string, Format> _formats = [];

    public Cell Read(IExcelDataReader row, int index)
    {
        object? value = row.GetValue(index);
        return value switch
        {
            null => row.GetCellError(index) is { } error ? new Cell(NameOf(error), CellForm.Error) : Cell.Blank,
            string text => FromText(FormulaGuard.Remove(text.Trim()), FormatOf(row, index)),
            bool flag => new Cell(flag ? "true" : "false"),
            DateTime clock => FromClock(clock, FormatOf(row, index)),
            TimeSpan span => new Cell(CellText.Of(TimeSpan.FromMilliseconds(Math.Round(span.TotalMilliseconds)), ColumnKind.Duration)),
            _ => FromNumber(Convert.ToDouble(value, Invariant), FormatOf(row, index)),
        };
    }

    private static string NameOf(CellError error) => error switch
    {
        CellError.DIV0 => "#DIV/0!",
        CellError.NA => "#N/A",
        CellError.NAME => "#NAME?",
        _ => $"#{error}!",
    };

    private static Cell FromText(string text, Format format) =>
        new(text) { Show = format.AddsToText && text.Length > 0 ? format.Showing(text) : null };

    private static Cell FromClock(DateTime clock, Format format)
    {
        // A time of day is kept as a time on the workbook's first day.
        bool isFirstDay = clock.Year < 1900 || clock.Date == FirstMacDay;
        if (isFirstDay && !format.ShowsDay)
        {
            return new Cell(CellText.Of(TimeOnly.FromDateTime(clock), ColumnKind.Time)) { Show = format.Showing(clock) };
        }

        bool isMidnight = clock.TimeOfDay == TimeSpan.Zero;
        string text = isMidnight ? clock.ToString("yyyy-MM-dd", Invariant) : CellText.Of(clock, ColumnKind.Timestamp);
        return new Cell(text) { Show = format.Showing(clock) };
    }

    private static Cell FromNumber(double value, Format format)
    {
        if (!double.IsFinite(value) || Math.Abs(value) is >= 1e15 or (> 0 and < 1e-13))
        {
            return new Cell(value.ToString("E14", Invariant), CellForm.SheetNumber);
        }

        // Excel works to 15 digits, as this conversion does, so 0.1 + 0.2 is 0.3.
        decimal number = (decimal)value;
        string text = format.IsPercent ? $"{CellText.Shortest(number * 100)}%" : CellText.Shortest(number);
        return new Cell(text, CellForm.SheetNumber) { Show = format.Showing(value), Unit = format.Unit };
    }

    private Format FormatOf(IExcelDataReader row, int index)
    {
        // These two show a date in the way of whoever opens the file, so there is no one text to keep.
        bool isRegional = row.GetNumberFormatIndex(index) is 14 or 22;
        string code = isRegional ? "yyyy-mm-dd" : row.GetNumberFormatString(index, provider: null) ?? "General";
        string key = isRegional ? "" : code;
        if (!_formats.TryGetValue(key, out Format? format))
        {
            format = new Format(code, isRegional);
            _formats[key] = format;
        }

        return format;
    }

    [GeneratedRegex("""
        "[^"]*"|\[[^\]]*\]|[\\_*].
        """)]
    private static partial Regex Literals();

    [GeneratedRegex(@"[0#],+(?![0#,])")]
    private static partial Regex InThousands();

    [GeneratedRegex(@"E[-+][0-9]+|[0-9\s.,'()+/%-]")]
    private static partial Regex PartsOfANumber();

    private sealed class Format
    {
        private readonly NumberFormat? _format;

        public Format(string code, bool isRegional)
        {
            string symbols = Literals().Replace(code, "");
            IsPercent = symbols.Contains('%', StringComparison.Ordinal);
            AddsToText = code.Contains("\"@", StringComparison.Ordinal) || code.Contains("@\"", StringComparison.Ordinal);
            ShowsDay = symbols.AsSpan().ContainsAny("dDyY");

            var format = new NumberFormat(code);
            bool isPlain = isRegional || code is "@" || code.Equals("General", StringComparison.OrdinalIgnoreCase);
            _format = format.IsValid && !isPlain ? format : null;

            // The K of a number that is shown in thousands is no unit of its value.
            bool mayHaveUnit = _format is { IsDateTimeFormat: false, IsTimeSpanFormat: false } && !InThousands().IsMatch(symbols);
            string unit = mayHaveUnit ? PartsOfANumber().Replace(format.Format(1d, Invariant), "") : "";
            Unit = unit.Length > 0 ? unit : null;
        }

        public bool IsPercent { get; }

        public bool ShowsDay { get; }

        /// <summary>Whether it puts words of its own round a text, as <c>"INV-"@</c> does.</summary>
        public bool AddsToText { get; }

        public string? Unit { get; }

        public Func<string>? Showing(object value) => _format is null ? null : () => _format.Format(value, Invariant).Trim();
    }
}
