using System.Text.RegularExpressions;

namespace Vendors.Sdk.Tool;

/// <summary>Chooses a new column's type: the one that all its values have, or else text, which loses nothing.</summary>
internal sealed partial class ColumnGuess
{
    private const int MostDigits = 15;

    private ColumnKind? _kind;

    public ColumnKind Kind => _kind ?? ColumnKind.Text;

    /// <summary>Its first value; null if it has none.</summary>
    public string? Example { get; private set; }

    public void Observe(Cell cell)
    {
        if (cell.IsBlank || cell.Form == CellForm.Error || _kind == ColumnKind.Text)
        {
            return;
        }

        Example ??= cell.Shown;
        ColumnKind kind = KindOf(cell);
        _kind = (_kind ?? kind, kind) switch
        {
            var (earlier, next) when earlier == next => next,
            (ColumnKind.Date, ColumnKind.Timestamp) or (ColumnKind.Timestamp, ColumnKind.Date) => ColumnKind.Timestamp,
            (ColumnKind.Time, ColumnKind.Duration) or (ColumnKind.Duration, ColumnKind.Time) => ColumnKind.Duration,
            _ => ColumnKind.Text,
        };
    }

    private static ColumnKind KindOf(Cell cell)
    {
        string text = cell.Text.Trim();
        if (text.ToUpperInvariant() is "TRUE" or "FALSE" or "YES" or "NO")
        {
            return ColumnKind.Checkbox;
        }

        if (NumberText.Parse(text, cell.IsNumber) is { IsNumber: true } number)
        {
            ColumnKind kind = number.HasPercentSign ? ColumnKind.Percent : ColumnKind.Number;
            return LooksLikeACode(cell) ? ColumnKind.Text : kind;
        }

        if (DateText.Parse(text) is { IsDate: true } date)
        {
            bool isDay = date.Time == TimeOnly.MinValue && date.Offset is null;
            ColumnKind kind = isDay ? ColumnKind.Date : ColumnKind.Timestamp;
            return Version().IsMatch(text) ? ColumnKind.Text : kind;
        }

        if (TimeReader.Parse(text) is not null)
        {
            return ColumnKind.Time;
        }

        return LongClock().IsMatch(text) ? ColumnKind.Duration : ColumnKind.Text;
    }

    // Postal codes, phone numbers and long ids are made of digits, but a number would not keep them.
    private static bool LooksLikeACode(Cell cell)
    {
        bool isTooLong = cell.Form != CellForm.SheetNumber && cell.Text.Count(char.IsAsciiDigit) > MostDigits;
        bool hasExponent = !cell.IsNumber && Exponent().IsMatch(cell.Text);
        return isTooLong || hasExponent || Code().IsMatch(cell.Shown.Trim());
    }

    [GeneratedRegex(@"\A(?:\+|0[0-9]|.*[\p{L}0-9]-[0-9])")]
    private static partial Regex Code();

    [GeneratedRegex("[0-9][eE][-+]?[0-9]")]
    private static partial Regex Exponent();

    [GeneratedRegex(@"\A[0-9]{1,2}\.[0-9]{1,2}\.[0-9]{1,2}\z")]
    private static partial Regex Version();

    [GeneratedRegex(@"\A-?[0-9]+:[0-5][0-9]:[0-5][0-9](?:\.[0-9]+)?\z")]
    private static partial Regex LongClock();
}
