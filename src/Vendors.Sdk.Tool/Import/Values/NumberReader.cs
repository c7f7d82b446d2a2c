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

        if (number.IsNumber && (number.Currency ?? cell.Unit) is { } currency)
        {
            CompareCurrency(currency, cell, line);
        }
    }

    public override void Decide(Func<string, bool> isThisColumn, Action<string> note)
    {
        if (_mixedCurrencies is not null)
        {
            throw new ToolException(
                $"Column '{column.Name}' mixes currencies or units: {_mixedCurrencies}. "
                + "Only the numbers would be kept, so convert them or remove the signs.");
        }

        _mark.Decide(isThisColumn, note);
        _scale.Decide(isThisColumn, note);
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

        if (!column.IsRecordId)
        {
            return Scale(value, number, cell, _scale.Choice);
        }

        return decimal.IsInteger(value) && value is > 0 and <= long.MaxValue ? (long)value : new Unreadable("is not a record id");
    }

    private void CompareCurrency(string currency, Cell cell, long line)
    {
        string Where() => $"line {line} has '{Cell.Quote(cell.Shown)}'";

        int slot = currency.Length == 3 && currency.All(char.IsAsciiLetterUpper) ? 0 : 1;
        _currencies[slot] ??= (currency, Where());
        (string firstCurrency, string firstPlace) = _currencies[slot]!.Value;
        if (firstCurrency != currency)
        {
            _mixedCurrencies ??= $"{firstPlace}, and {Where()}";
        }
    }

    // The choice says how a plain number stands for 25%: as the fraction 0.25, or as 25 points.
    private decimal Scale(decimal value, NumberText number, Cell cell, int choice)
    {
        bool inPoints = choice == 1;
        if (column.Kind != ColumnKind.Percent)
        {
            return number.HasPercentSign && !inPoints ? value / 100 : value;
        }

        bool isJsonFraction = cell.Form == CellForm.JsonNumber && rules.Percent.Length == 0;
        return number.HasPercentSign || (inPoints && !isJsonFraction) ? value / 100 : value;
    }
}
