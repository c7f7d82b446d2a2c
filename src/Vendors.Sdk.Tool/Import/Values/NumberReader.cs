namespace Vendors.Sdk.Tool;

internal sealed class NumberReader(TableColumn column, ValueRules rules) : ValueReader
{
    private readonly Convention _mark = new(Question.Decimal, column, rules.Decimal);
    private readonly Convention _scale = new(Question.Percent, column, rules.Percent);

    // A sign and a code may mean the same currency, so each is compared with its own kind.
    private readonly (string Currency, string Where)?[] _currencies = new (string, string)?[2];
    private string? _mixedCurrencies;

    public override void Survey(Cell cell, long line)
    {
        NumberText number = NumberText.Parse(Bare(cell), cell.IsNumber);
        _mark.Observe(line, cell.Text, [number.WithPoint, number.WithComma]);
        if ((number.WithPoint ?? number.WithComma) is { } value)
        {
            _scale.Observe<decimal>(line, cell.Text, [Scale(value, number, cell, 0), Scale(value, number, cell, 1)]);
        }

        if (number is { IsNumber: true, Currency: { } currency })
        {
            ref var first = ref _currencies[currency.All(char.IsAsciiLetterUpper) ? 0 : 1];
            first ??= (currency, $"line {line} has '{Cell.Quote(cell.Text)}'");
            if (first.Value.Currency != currency)
            {
                _mixedCurrencies ??= $"{first.Value.Where}, and line {line} has '{Cell.Quote(cell.Text)}'";
            }
        }
    }

    public override void Decide(Func<string, bool> isThisColumn, Action<string> note)
    {
        if (_mixedCurrencies is not null)
        {
            throw new ToolException(
                $"Column '{column.Name}' mixes currencies: {_mixedCurrencies}. "
                + "Only the numbers would be kept, so convert them or remove the signs.");
        }

        _mark.Decide(isThisColumn);
        _scale.Decide(isThisColumn);
    }

    public override object Read(Cell cell)
    {
        NumberText number = NumberText.Parse(Bare(cell), cell.IsNumber);
        if (number.With(_mark.Choice) is not { } value)
        {
            return new Unreadable(number.IsNumber
                ? $"does not have this column's decimal {Question.Decimal.Choices[_mark.Choice]}"
                : "is not a number that can be kept exactly");
        }

        return !column.IsRecordId ? Scale(value, number, cell, _scale.Choice)
            : decimal.IsInteger(value) && value is > 0 and <= long.MaxValue ? (long)value
            : new Unreadable("is not a record id");
    }

    // The choice says how a plain number stands for 25%: as the fraction 0.25, or as 25 points.
    private decimal Scale(decimal value, NumberText number, Cell cell, int choice) => column.Kind == ColumnKind.Percent
        ? (number.HasPercentSign || (choice == 1 && (cell.Form != CellForm.JsonNumber || rules.Percent.Length > 0)) ? value / 100 : value)
        : (number.HasPercentSign && choice == 0 ? value / 100 : value);
}
