using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.TeamDesk;

/// <summary>Says the model's conditions as TeamDesk's formulas.</summary>
internal static class FormulaTranslator
{
    public static FilterSupport SupportFor(ColumnCondition condition)
    {
        FilterSupport support = (condition.Column.Kind, condition.Operator, condition.Value) switch
        {
            (ColumnKind.Other or ColumnKind.File, _, _) => FilterSupport.None,
            (_, FilterOperator.IsBlank, _) => FilterSupport.Exact,

            // An autonumber is text on the wire and may be a number in a formula, and the order of text is the database's own.
            (ColumnKind.Text, not (FilterOperator.Equal or FilterOperator.Contains or FilterOperator.StartsWith), _) => FilterSupport.None,

            // Whether TeamDesk folds accents or ignores trailing spaces is unconfirmed.
            (ColumnKind.Text, _, _) => FilterSupport.Wider,

            // A formula has no known form for a fraction of a second, so such a bound is rounded outwards.
            (_, _, DateTimeOffset instant) when instant.Ticks % TimeSpan.TicksPerSecond != 0 => FilterSupport.Wider,
            (_, _, TimeOnly time) when time.Ticks % TimeSpan.TicksPerSecond != 0 => FilterSupport.Wider,
            _ => FilterSupport.Exact,
        };

        // The negation of a wider condition is a narrower one.
        bool isSafe = support == FilterSupport.Exact || (support == FilterSupport.Wider && !condition.IsNegated);
        return isSafe && CanWrite(condition) ? support : FilterSupport.None;
    }

    public static TeamDeskFilter Translate(TableDescription table, FilterNode filter) => filter switch
    {
        FilterGroup { IsAll: true } all => TeamDeskFilter.And(all.Parts.Select(part => Translate(table, part))),
        FilterGroup any => TeamDeskFilter.Or(any.Parts.Select(part => Translate(table, part))),
        RawCondition raw => TeamDeskFilter.Raw(TeamDeskFilter.ReplaceNames(raw.Text, name => table.FindColumn(name)?.Name)),
        _ => Translate((ColumnCondition)filter),
    };

    private static TeamDeskFilter Translate(ColumnCondition condition)
    {
        TeamDeskColumnFilter column = TeamDeskFilter.Column(condition.Column.Name);
        object value = condition.Value is TableUser user ? new TeamDeskUser { Email = user.Email } : condition.Value!;
        TeamDeskFilter test = condition.Operator switch
        {
            FilterOperator.IsBlank => column.IsBlank(),
            FilterOperator.Equal => column.Eq(value),
            FilterOperator.Less => column.Lt(value),
            FilterOperator.LessOrEqual => column.Lte(value),
            FilterOperator.Greater => column.Gt(value),
            FilterOperator.GreaterOrEqual => column.Gte(value),
            FilterOperator.Contains => column.Contains((string)value),
            _ => column.StartsWith((string)value),
        };
        if (condition.Operator == FilterOperator.IsBlank)
        {
            return condition.IsNegated ? !test : test;
        }

        // A comparison with null is false, and its negation may be too. Some databases also read an empty number as 0.
        if (condition.IsNegated)
        {
            return column.IsBlank() | !test;
        }

        return condition.Column.Kind is ColumnKind.Number or ColumnKind.Duration ? column.IsNotBlank() & test : test;
    }

    // A backslash, a line break or a bracket in a name has no known escape. Such a condition is tested on arrival.
    private static bool CanWrite(ColumnCondition condition)
    {
        try
        {
            Translate(condition).Render(TableInfo.Of(TeamDeskDescription.InfoOf(condition.Column)));
            return true;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }
}
