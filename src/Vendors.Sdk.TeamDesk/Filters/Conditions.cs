namespace Vendors.Sdk.TeamDesk;

/// <summary>A column compared with a value or with another column.</summary>
internal sealed class Comparison : TeamDeskFilter
{
    private readonly TeamDeskColumnRef _column;
    private readonly string _sign;
    private readonly object _value;

    public Comparison(TeamDeskColumnRef column, string sign, object value)
    {
        (_column, _sign) = (column, sign);
        _value = value switch
        {
            null => throw new ArgumentNullException(nameof(value), "Any comparison with null is false. Use IsBlank or IsNotBlank."),
            TeamDeskColumnHandle handle => handle.Filter,
            _ => value,
        };

        // What no column could take is refused here, where the caller can see which value it was.
        if (_value is not (TeamDeskColumnFilter or DateTime or DateTimeOffset or TimeOnly))
        {
            Literals.Format(value, new ColumnInfo(column.Name, null), Rounding.Exact);
        }
    }

    internal override IEnumerable<TeamDeskColumnRef> Columns => _value is TeamDeskColumnFilter other ? [_column, other.Column] : [_column];

    internal override string Render(TableInfo table, bool negated = false)
    {
        ColumnInfo column = table.Resolve(_column);
        Rounding rounding = _sign is "=" or "<>" ? Rounding.Exact : (_sign[0] == '>') != negated ? Rounding.Down : Rounding.Up;
        string right = _value is TeamDeskColumnFilter other
            ? Bracket(table.Resolve(other.Column))
            : Literals.Format(_value, column, rounding);
        return Bracket(column) + _sign + right;
    }
}

/// <summary>A function of a column, and perhaps of a text.</summary>
internal sealed class FunctionTest(string function, TeamDeskColumnRef column, string? text = null) : TeamDeskFilter
{
    private readonly string _rest = text is null ? "" : $", {Literals.Text(text)}";

    internal override IEnumerable<TeamDeskColumnRef> Columns => [column];

    internal override string Render(TableInfo table, bool negated = false) => $"{function}({Bracket(table.Resolve(column))}{_rest})";
}

internal sealed class IsCaller(TeamDeskColumnRef column) : TeamDeskFilter
{
    internal override IEnumerable<TeamDeskColumnRef> Columns => [column];

    internal override string Render(TableInfo table, bool negated = false) => $"{Bracket(table.Resolve(column))}=User()";
}
