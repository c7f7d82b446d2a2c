namespace Vendors.Sdk.Tool;

/// <summary>Reads dates and timestamps.</summary>
internal sealed class DateReader(TableColumn column, ValueRules rules) : ValueReader
{
    private readonly Convention _order = new(Question.DateOrder, column, rules.DateOrder);
    private string? _withoutZone;
    private bool _hasShortYears;

    public override void Survey(Cell cell, long line)
    {
        DateText date = DateText.Parse(Bare(cell));
        _order.Observe(line, cell.Text, [date.DayFirst, date.MonthFirst, date.YearFirst]);
        _hasShortYears |= date is { IsDate: true, HasShortYear: true };
        if (column.Kind == ColumnKind.Timestamp && date is { IsDate: true, Offset: null })
        {
            _withoutZone ??= $"line {line} has '{Cell.Quote(cell.Text)}'";
        }
    }

    public override void Decide(Func<string, bool> isThisColumn, Action<string> note)
    {
        _order.Decide(isThisColumn, note);
        if (_withoutZone is not null && rules.TimeZone is null)
        {
            throw new ToolException(
                $"Column '{column.Name}' needs a time zone: {_withoutZone}. "
                + "Pass --time-zone with UTC, local, or a zone such as America/Chicago.");
        }

        if (_hasShortYears)
        {
            note($"Reading the two-digit years in '{column.Name}' as {DateText.LastShortYear - 99} to {DateText.LastShortYear}.");
        }
    }

    public override object Read(Cell cell)
    {
        DateText date = DateText.Parse(Bare(cell));
        if (date.In(_order.Choice) is not { } day)
        {
            return WhyNoDate(cell, date);
        }

        if (column.Kind == ColumnKind.Date)
        {
            return date.Time == TimeOnly.MinValue ? day : new Unreadable("has a time of day, which a date column would lose");
        }

        DateTime clock = day.ToDateTime(date.Time);
        if (column.Kind == ColumnKind.LocalDateTime)
        {
            return date.Offset is null ? clock : new Unreadable("names a time zone, which this column of wall-clock times would lose");
        }

        if (day.Year is (1 or 9999) && date.Offset != TimeSpan.Zero)
        {
            return new Unreadable("is out of range");
        }

        return date.Offset is { } offset ? new DateTimeOffset(clock, offset) : InZone(clock, rules.TimeZone!);
    }

    private static object InZone(DateTime clock, TimeZoneInfo zone)
    {
        if (zone.IsInvalidTime(clock))
        {
            return new Unreadable($"does not exist in {zone.Id}, where the clocks went forward");
        }

        if (zone.IsAmbiguousTime(clock))
        {
            return new Unreadable($"happens twice in {zone.Id}, where the clocks went back; add its offset");
        }

        return new DateTimeOffset(clock, zone.GetUtcOffset(clock));
    }

    private Unreadable WhyNoDate(Cell cell, DateText date)
    {
        if (date.IsDate)
        {
            return new($"is not a date in this column's order, {Question.DateOrder.Choices[_order.Choice]}");
        }

        return cell.Text.All(char.IsAsciiDigit)
            ? new("is a number, not a date; in a spreadsheet, format the column as dates")
            : new($"is not a date such as {CellText.Example(column.Kind)}");
    }
}
