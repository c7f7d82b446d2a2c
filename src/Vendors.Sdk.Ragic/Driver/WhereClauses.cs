using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ragic;

/// <summary>
/// Says as much of a filter as Ragic's <c>where</c> can. Clauses on different fields are joined by AND. On one field, equalities are
/// joined by OR, and a lower and an upper bound by AND; no other mix is known. There is no negation.
/// </summary>
internal static class WhereClauses
{
    // No limit on a URL is published, so this keeps within what servers commonly take.
    private const int MaxLength = 6000;

    // A wall clock can show an earlier time for a later instant, by as much as clocks are ever moved.
    private static readonly TimeSpan LargestClockChange = TimeSpan.FromHours(2);

    [Flags]
    private enum Use
    {
        Lower = 1,
        Upper = 2,
        Whole = Lower | Upper,
    }

    public static bool CanSay(ColumnCondition test) => !test.IsNegated && (test.Column.Kind, test.Operator, test.Value) switch
    {
        (ColumnKind.Checkbox or ColumnKind.TextList or ColumnKind.FileList or ColumnKind.SubTable, _, _) => false,
        (_, FilterOperator.IsBlank, _) => true,

        // A bar separates options elsewhere, and may mean "or" here.
        (_, FilterOperator.Equal or FilterOperator.Contains or FilterOperator.StartsWith, string text) =>
            !text.Contains('|', StringComparison.Ordinal),
        (ColumnKind.Other, _, _) => false,
        (_, _, DateOnly date) => date.Year is > 1 and < 9999,
        (_, _, DateTime time) => time.Year is > 1 and < 9999,
        (_, _, DateTimeOffset instant) => instant.Year is > 1 and < 9999,
        (_, _, var value) => value is decimal,
    };

    /// <summary>The parts of a filter that can stand together; null if there are none.</summary>
    public static FilterNode? Loosen(FilterNode filter)
    {
        Dictionary<string, Use> used = [];
        List<FilterNode> kept = [];
        int room = MaxLength;
        foreach (FilterNode part in PartsOf(filter).SelectMany(AsRange))
        {
            if (AlternativesOf(part) is not [var first, ..] alternatives)
            {
                continue;
            }

            Use use = UseOf(first);
            int length = alternatives.Sum(condition => 40 + Uri.EscapeDataString(Escape(condition.Value as string ?? "")).Length);
            if ((used.GetValueOrDefault(first.Column.Id) & use) == 0 && length <= room)
            {
                used[first.Column.Id] = used.GetValueOrDefault(first.Column.Id) | use;
                room -= length;
                kept.Add(part);
            }
        }

        return kept.Count == 0 ? null : FilterGroup.Of(isAll: true, kept);
    }

    /// <summary>The values of the <c>where</c> parameters, for a filter that <see cref="Loosen"/> gave.</summary>
    public static IEnumerable<string> For(FilterNode filter, RagicCells cells) =>
        PartsOf(filter).SelectMany(AlternativesOf).Select(condition => $"{condition.Column.Id},{Test(condition, cells)}");

    public static IEnumerable<ColumnCondition> ConditionsOf(FilterNode filter) => PartsOf(filter).SelectMany(AlternativesOf);

    // Ragic decodes a value a second time, after it has split the clause at its commas.
    private static string Escape(string value) => value
        .Replace("%", "%25", StringComparison.Ordinal)
        .Replace(",", "%2C", StringComparison.Ordinal)
        .Replace("+", "%2B", StringComparison.Ordinal);

    private static IReadOnlyList<FilterNode> PartsOf(FilterNode filter) => filter is FilterGroup { IsAll: true } all ? all.Parts : [filter];

    // Whether "1" equals "1.0", or a day a time on it, is unknown. A range from the least value to the greatest holds either way.
    private static FilterNode[] AsRange(FilterNode part)
    {
        ColumnCondition[] equalities = OnOneField(part);
        if (equalities.Length == 0 || !Array.TrueForAll(equalities, test => test is { Operator: FilterOperator.Equal, Value: not string }))
        {
            return [part];
        }

        object?[] values = [.. equalities.Select(test => test.Value).Order()];
        TableColumn column = equalities[0].Column;
        return
        [
            new ColumnCondition(column, FilterOperator.GreaterOrEqual, values[0]),
            new ColumnCondition(column, FilterOperator.LessOrEqual, values[^1]),
        ];
    }

    private static ColumnCondition[] OnOneField(FilterNode part)
    {
        IReadOnlyList<FilterNode> nodes = part is FilterGroup { IsAll: false } any ? any.Parts : [part];
        ColumnCondition[] conditions = [.. nodes.OfType<ColumnCondition>()];
        return conditions.Length == nodes.Count && conditions.DistinctBy(condition => condition.Column.Id).Count() == 1 ? conditions : [];
    }

    // One condition, or several equalities of one field with texts; else nothing.
    private static ColumnCondition[] AlternativesOf(FilterNode part) => OnOneField(part) switch
    {
        [var only] => [only],
        var several => Array.TrueForAll(several, test => test is { Operator: FilterOperator.Equal, Value: string }) ? several : [],
    };

    private static Use UseOf(ColumnCondition condition) => condition.Operator switch
    {
        FilterOperator.Greater or FilterOperator.GreaterOrEqual => Use.Lower,
        FilterOperator.Less or FilterOperator.LessOrEqual => Use.Upper,
        _ => Use.Whole,
    };

    private static string Test(ColumnCondition condition, RagicCells cells)
    {
        if (UseOf(condition) == Use.Whole)
        {
            string sign = condition.Operator is FilterOperator.Equal or FilterOperator.IsBlank ? "eq" : "like";
            return $"{sign},{Escape((string?)condition.Value ?? "")}";
        }

        // Each bound is moved outwards to a form that Ragic has, and the rows are tested exactly on arrival.
        bool isLower = UseOf(condition) == Use.Lower;
        object bound = condition.Value switch
        {
            DateOnly date => isLower ? date : date.AddDays(1),
            DateTime time => WholeSecond(time, isLower),
            DateTimeOffset instant =>
                WholeSecond(cells.ToWallClock(instant) + (isLower ? -LargestClockChange : LargestClockChange), isLower),
            var number => number!,
        };
        return $"{(isLower ? "gte" : "lte")},{cells.ToText(bound, condition.Column)}";
    }

    private static DateTime WholeSecond(DateTime time, bool roundsDown)
    {
        long fraction = time.Ticks % TimeSpan.TicksPerSecond;
        return time.AddTicks(roundsDown || fraction == 0 ? -fraction : TimeSpan.TicksPerSecond - fraction);
    }
}
