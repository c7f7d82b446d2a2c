using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Airtable;

/// <summary>
/// Writes filters as formulas, round Airtable's traps: a blank equals 0, text heeds case, a date never equals text, and a function that
/// fails on a blank or an error drops the record in silence. Each test is true or false for every cell, so <c>NOT</c> is exact.
/// </summary>
internal static class FormulaWriter
{
    public static FilterSupport SupportFor(ColumnCondition condition)
    {
        TableColumn column = condition.Column;

        // A formula sees these otherwise than the API gives them.
        bool looksOtherwise = column.VendorType is "richText" or "aiText" or "multipleLookupValues" or "manualSort"
            || column is { Kind: ColumnKind.Other } or { IsReadOnly: true, Kind: ColumnKind.Date };
        if (looksOtherwise || Test(condition) is null)
        {
            return FilterSupport.None;
        }

        // A list is seen as its names joined, which may be empty or hold one another. A computed cell may be NaN, infinite or a list.
        bool isLoose = column.IsComputed || ValueRules.ItemKindOf(column.Kind) is not null || column.Kind == ColumnKind.User;
        return !isLoose ? FilterSupport.Exact : condition.IsNegated ? FilterSupport.None : FilterSupport.Wider;
    }

    public static string Render(FilterNode node) => node switch
    {
        FilterGroup group => $"{(group.IsAll ? "AND" : "OR")}({string.Join(',', group.Parts.Select(Render))})",
        ColumnCondition { IsNegated: true } condition => $"NOT({Test(condition)})",
        ColumnCondition { Column.IsComputed: true } condition => $"IF(ISERROR({{{condition.Column.Id}}}),FALSE(),{Test(condition)})",
        ColumnCondition condition => Test(condition)!,
        _ => $"({((RawCondition)node).Text})",
    };

    public static string AnyId(IEnumerable<RecordId> ids) =>
        $"OR({string.Join(',', ids.Select(id => $"RECORD_ID()={FormulaText.Quote(id.ToString())}"))})";

    // A record that nobody has edited may have no time of last change.
    public static string ChangedSince(DateTimeOffset time)
    {
        time = time < DateTimeOffset.UnixEpoch ? DateTimeOffset.UnixEpoch : time;
        const string Modified = "LAST_MODIFIED_TIME()";
        return $"OR(NOT({Before("CREATED_TIME()", time)}),IF({Modified},NOT({Before(Modified, time)}),FALSE()))";
    }

    /// <summary>The test without its negation; null if no formula is known to mean it.</summary>
    private static string? Test(ColumnCondition condition)
    {
        string field = $"{{{condition.Column.Id}}}";
        return (condition.Operator, condition.Value) switch
        {
            (FilterOperator.IsBlank, _) when condition.Column.Kind is ColumnKind.Date or ColumnKind.Timestamp =>
                $"IF({field},FALSE(),TRUE())",
            (FilterOperator.IsBlank, _) => $"({field}&\"\")=\"\"",
            (_, true) => $"IF({field},TRUE(),FALSE())",
            (var test, string text) => TestText($"LOWER({field}&\"\")", test, text),
            (var test, decimal number) => TestNumber(field, test, number),
            (var test, TimeSpan span) => TestNumber(field, test, CellWriter.SecondsOf(span)),
            (var test, DateOnly date) => TestTime(field, test, new DateTimeOffset(date, default, TimeSpan.Zero), TimeSpan.FromDays(1)),
            (var test, DateTimeOffset instant) => TestTime(field, test, instant, TimeSpan.FromMilliseconds(1)),
            _ => null,
        };
    }

    private static string? TestText(string cell, FilterOperator test, string text)
    {
        if (!text.All(FoldsPlainly))
        {
            return null;
        }

        string literal = FormulaText.Quote(text.ToLowerInvariant());
        return test switch
        {
            FilterOperator.Equal => $"{cell}={literal}",
            FilterOperator.StartsWith => $"FIND({literal},{cell})=1",
            FilterOperator.Contains => $"FIND({literal},{cell})>0",

            // Where a list is joined, a name that holds a quote may be escaped.
            FilterOperator.Has when !text.Contains('"', StringComparison.Ordinal) => $"FIND({literal},{cell})>0",
            _ => null,
        };
    }

    // Lowering is the same as ignoring case, except for letters such as the Greek final sigma and the Turkish dotless i.
    // How a literal holds a line break is not confirmed.
    private static bool FoldsPlainly(char character) => character switch
    {
        'µ' or 'İ' or 'ı' or 'ſ' => false,
        _ when char.IsControl(character) || char.IsSurrogate(character) => false,
        < '\u0180' or (>= '\u0400' and < '\u0460') => true,
        _ => char.ToUpperInvariant(character) == char.ToLowerInvariant(character),
    };

    private static string? TestNumber(string field, FilterOperator test, decimal number)
    {
        string sign = test switch
        {
            FilterOperator.Less => "<",
            FilterOperator.LessOrEqual => "<=",
            FilterOperator.Greater => ">",
            FilterOperator.GreaterOrEqual => ">=",
            _ => "=",
        };
        return Numbers.FitsDouble(number) ? $"AND(({field}&\"\")!=\"\",{field}{sign}{Numbers.Format(number)})" : null;
    }

    // A value stands for the half-open stretch from its start up to the next value that a cell can hold.
    private static string? TestTime(string field, FilterOperator test, DateTimeOffset start, TimeSpan step)
    {
        if (start.UtcTicks % step.Ticks != 0 || start.Year is < 1000 or > 9998)
        {
            return null;
        }

        string comparison = test switch
        {
            FilterOperator.Less => Before(field, start),
            FilterOperator.LessOrEqual => Before(field, start + step),
            FilterOperator.Greater => $"NOT({Before(field, start + step)})",
            FilterOperator.GreaterOrEqual => $"NOT({Before(field, start)})",
            _ => $"AND(NOT({Before(field, start)}),{Before(field, start + step)})",
        };
        return $"IF({field},{comparison},FALSE())";
    }

    private static string Before(string value, DateTimeOffset time) => $"IS_BEFORE({value},DATETIME_PARSE(\"{CellWriter.Instant(time)}\"))";
}
