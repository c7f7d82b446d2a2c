using System.Text;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Quickbase;

/// <summary>Says the model's conditions as Quickbase's criteria.</summary>
internal static class CriterionTranslator
{
    public static FilterSupport SupportFor(ColumnCondition condition)
    {
        FilterSupport support = SupportForKind(condition);
        return support != FilterSupport.None && CanWrite(condition) ? support : FilterSupport.None;
    }

    public static QuickbaseFilter Translate(TableDescription table, FilterNode filter) => filter switch
    {
        FilterGroup { IsAll: true } all => QuickbaseFilter.And(all.Parts.Select(part => Translate(table, part))),
        FilterGroup any => QuickbaseFilter.Or(any.Parts.Select(part => Translate(table, part))),
        RawCondition raw => RawQueryParser.Parse(raw.Text, name => QuickbaseDriver.FieldOf(table.Column(name)).Id),
        _ => Translate((ColumnCondition)filter),
    };

    public static QuickbaseFilter Translate(ColumnCondition condition)
    {
        QuickbaseFieldFilter field = QuickbaseFilter.Field(QuickbaseDriver.FieldOf(condition.Column).Id);
        if (condition.Column.Kind == ColumnKind.Checkbox)
        {
            return field.Eq(!condition.IsNegated);
        }

        if (condition.Operator == FilterOperator.IsBlank)
        {
            return condition.IsNegated ? field.IsNotBlank() : field.IsBlank();
        }

        QuickbaseFilter test = Compare(field, condition);
        if (!BlankMayPassForZero(condition))
        {
            return test;
        }

        return condition.IsNegated ? test | field.IsBlank() : test & field.IsNotBlank();
    }

    private static QuickbaseFilter Compare(QuickbaseFieldFilter field, ColumnCondition condition)
    {
        object value = condition.Value is TableUser user ? user.Id ?? user.Email! : condition.Value!;
        return (condition.Operator, condition.IsNegated) switch
        {
            (FilterOperator.Equal, false) => field.Eq(value),
            (FilterOperator.Equal, true) => field.NotEq(value),
            (FilterOperator.Less, false) or (FilterOperator.GreaterOrEqual, true) => field.Lt(value),
            (FilterOperator.LessOrEqual, false) or (FilterOperator.Greater, true) => field.Lte(value),
            (FilterOperator.Greater, false) or (FilterOperator.LessOrEqual, true) => field.Gt(value),
            (FilterOperator.GreaterOrEqual, false) or (FilterOperator.Less, true) => field.Gte(value),
            (FilterOperator.Contains, false) => field.Contains((string)value),
            (FilterOperator.Contains, true) => field.NotContains((string)value),
            (FilterOperator.StartsWith, false) => field.StartsWith((string)value),
            (FilterOperator.StartsWith, true) => field.NotStartsWith((string)value),
            (_, false) => field.Has((string)value),
            (_, true) => field.NotHas((string)value),
        };
    }

    // How a comparison treats a blank number or date is not documented, and a field can be set to count it as 0. So the blanks are
    // named outright, except where a 0 would fail the comparison as a blank must.
    private static bool BlankMayPassForZero(ColumnCondition condition)
    {
        if (condition.Value is string or TableUser || condition.Column.IsRecordId)
        {
            return false;
        }

        bool isAboveZero = condition.Value switch
        {
            decimal number => number > 0,
            TimeSpan span => span > TimeSpan.Zero,
            TimeOnly time => time > TimeOnly.MinValue,
            DateOnly date => date.Year > DateTime.UnixEpoch.Year,
            DateTimeOffset instant => instant > DateTimeOffset.UnixEpoch,
            _ => false,
        };
        bool zeroFails =
            isAboveZero && condition.Operator is FilterOperator.Equal or FilterOperator.Greater or FilterOperator.GreaterOrEqual;
        return condition.IsNegated || !zeroFails;
    }

    private static FilterSupport SupportForKind(ColumnCondition condition) => (condition.Column.Kind, condition.Operator) switch
    {
        (ColumnKind.Other or ColumnKind.File or ColumnKind.LinkList, _) => FilterSupport.None,
        (ColumnKind.TextList or ColumnKind.UserList, FilterOperator.IsBlank) => FilterSupport.None,
        (_, FilterOperator.IsBlank) => FilterSupport.Exact,

        // What these types show is not what they store.
        _ when condition.Column.VendorType is "phone" or "rich-text" or "address" => FilterSupport.None,
        (ColumnKind.Text, FilterOperator.Less or FilterOperator.LessOrEqual or FilterOperator.Greater or FilterOperator.GreaterOrEqual) =>
            FilterSupport.None,
        _ => SupportForValue(condition),
    };

    private static FilterSupport SupportForValue(ColumnCondition condition)
    {
        if (condition.Value is string text && (!Ascii.IsValid(text) || text.AsSpan().Trim().Length < text.Length))
        {
            // Whether Quickbase folds accents or trims a value is unconfirmed. If it does, a negation would lose records.
            return condition.IsNegated ? FilterSupport.None : FilterSupport.Wider;
        }

        bool isKept = condition.Value switch
        {
            decimal number => ValueRules.SurvivesDouble(number),
            TimeSpan span => span.Ticks % TimeSpan.TicksPerMillisecond == 0,
            DateTimeOffset instant => instant.Ticks % TimeSpan.TicksPerMillisecond == 0,
            TimeOnly time => time.Ticks % TimeSpan.TicksPerSecond == 0,
            _ => true,
        };
        return isKept ? FilterSupport.Exact : FilterSupport.None;
    }

    // Braces, "_FID_" and the like have no escape. The criterion knows them all, and such a value is then tested on arrival.
    private static bool CanWrite(ColumnCondition condition)
    {
        try
        {
            Translate(condition).Render(new TableInfo("").With([QuickbaseDriver.FieldOf(condition.Column)]));
            return true;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }
}
