using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ninox;

/// <summary>
/// Writes a filter as a script's condition. Everything is bracketed, since the precedence of operators is not documented.
/// </summary>
internal static class Conditions
{
    /// <summary>The filter with its own meaning, for the builder.</summary>
    /// <exception cref="ArgumentException">A script cannot say one of its conditions.</exception>
    public static string Exact(FilterNode filter, ScriptContext context) => Join(filter, condition => TryExact(condition, context)
        ?? throw new ArgumentException($"A script cannot say '{condition}' exactly. Use a query, or write it with NinoxScript.Format."));

    /// <summary>A condition that keeps every record that meets the filter, each of whose parts <see cref="CanWiden"/>.</summary>
    public static string Wider(FilterNode filter) => Join(filter, condition => TryWider(condition)!);

    public static bool CanWiden(ColumnCondition condition)
    {
        try
        {
            return TryWider(condition) is not null;
        }
        catch (ArgumentException)
        {
            // Its field's name or its value has no safe form in a script.
            return false;
        }
    }

    // What 'this' means inside a select is not documented. Were it not the record tested, a delete could take the whole table.
    public static string OperandOf(TableColumn column, ScriptContext context) => column.IsRecordId
        ? throw new ArgumentException(
            "A script's builder cannot filter or sort by the record's id. Use Ids on a query, or NinoxScript.Record in a hole.")
        : context.NameOf(column);

    private static string Join(FilterNode filter, Func<ColumnCondition, string> write) => filter switch
    {
        ColumnCondition condition => write(condition),
        FilterGroup group => Group(group.IsAll, [.. group.Parts.Select(part => Join(part, write))]),
        _ => throw new ArgumentException("A raw filter cannot go in a script's builder. Write it with NinoxScript.Format."),
    };

    // The manual has 'and' and 'not', and no 'or'.
    private static string Group(bool isAll, params string[] parts) => parts switch
    {
        [] => isAll ? "true" : "false",
        [var only] => only,
        _ when isAll => $"({string.Join(" and ", parts)})",
        _ => Not(Group(isAll: true, Array.ConvertAll(parts, Not))),
    };

    private static string Not(string condition) => $"not({condition})";

    private static string? TryWider(ColumnCondition condition)
    {
        TableColumn column = condition.Column;
        ScriptContext context = ScriptContext.Ninox3;
        bool isFreeText = column is { Kind: ColumnKind.Text, TakesOnlyChoices: false };
        return condition switch
        {
            { Column: { IsComputed: true } or NinoxColumn { IsTextOnlyInRecords: true } } => null,
            { Operator: FilterOperator.IsBlank } or { Value: decimal or bool or RecordId } => TryExact(condition, context),

            // An option that is newer than the description would be missed.
            { Value: string text, Column.TakesOnlyChoices: true } =>
                NinoxColumn.Named(column, text).Length > 0 ? TryExact(condition, context) : null,

            // Ninox's upper case joins more letters than ours, and its dates can slip by a day. Negated, either would lose records.
            { IsNegated: true } => null,
            { Operator: FilterOperator.StartsWith } when isFreeText =>
                TryExact(new(column, FilterOperator.Contains, condition.Value), context),
            { Value: string } when isFreeText => TryExact(condition, context),
            { Value: DateOnly { Year: > 1 and < 9999 } day, Column.Kind: ColumnKind.Date } => Around(day, condition, context),
            _ => null,
        };
    }

    private static string Around(DateOnly day, ColumnCondition condition, ScriptContext context)
    {
        string from = TryExact(new(condition.Column, FilterOperator.GreaterOrEqual, day.AddDays(-1)), context)!;
        string until = TryExact(new(condition.Column, FilterOperator.LessOrEqual, day.AddDays(1)), context)!;
        return condition.Operator switch
        {
            FilterOperator.Greater or FilterOperator.GreaterOrEqual => from,
            FilterOperator.Less or FilterOperator.LessOrEqual => until,
            _ => Group(isAll: true, from, until),
        };
    }

    private static string? TryExact(ColumnCondition condition, ScriptContext context)
    {
        string? test = TryTest(condition, OperandOf(condition.Column, context), context);
        return test is not null && condition.IsNegated ? Not(test) : test;
    }

    private static string? TryTest(ColumnCondition condition, string cell, ScriptContext context)
    {
        TableColumn column = condition.Column;
        bool isFormula = column is { Kind: ColumnKind.Other, IsComputed: true };
        bool isSingleValue = column.Kind is ColumnKind.Text or ColumnKind.Number or ColumnKind.Checkbox or ColumnKind.Date
            or ColumnKind.Time or ColumnKind.Timestamp or ColumnKind.LocalDateTime or ColumnKind.Link;
        if (!isSingleValue && !isFormula)
        {
            return null;
        }

        if (condition.Operator == FilterOperator.IsBlank)
        {
            bool isFreeText = column is { Kind: ColumnKind.Text, TakesOnlyChoices: false };
            return isFreeText ? Not($"({cell} != null) and ({cell} != \"\")") : $"({cell} = null)";
        }

        string? comparison = (condition.Value, SignOf(condition.Operator)) switch
        {
            _ when column is NinoxColumn { IsTextOnlyInRecords: true } => null,
            (string text, _) when column.TakesOnlyChoices => AnyOption(condition, cell, text, context),
            (string text, "=") => $"(upper({cell}) = upper({Literals.Text(text, context.Dialect)}))",
            (string text, _) when condition.Operator == FilterOperator.Contains =>
                $"contains(upper({cell}), upper({Literals.Text(text, context.Dialect)}))",
            (string, _) or (_, null) => null,
            (RecordId id, var sign) => $"(number({cell}) {sign} {Literals.Scalar(id)})",
            (var value, var sign) => $"({cell} {sign} {Literals.Scalar(value)})",
        };

        // A blank meets no comparison, whatever Ninox makes of it.
        return comparison is null ? null : Group(isAll: true, $"({cell} != null)", comparison);
    }

    private static string? AnyOption(ColumnCondition condition, string cell, string text, ScriptContext context)
    {
        if (condition.Operator != FilterOperator.Equal)
        {
            return null;
        }

        string[] tests =
        [
            .. NinoxColumn.OptionsOf(condition.Column)
                .Where(option => option.Text.Equals(text, StringComparison.OrdinalIgnoreCase))
                .Select(option => $"({cell} = {Holes.From(Assignments.OptionNumber(option.Id)).Render(context)})"),
        ];
        return tests.Length > 0
            ? Group(isAll: false, tests)
            : throw RefusedInput.Create(
                $"The {condition.Column} has no option '{text}'. It has {string.Join(", ", condition.Column.Choices)}.");
    }

    private static string? SignOf(FilterOperator test) => test switch
    {
        FilterOperator.Equal => "=",
        FilterOperator.Less => "<",
        FilterOperator.LessOrEqual => "<=",
        FilterOperator.Greater => ">",
        FilterOperator.GreaterOrEqual => ">=",
        _ => null,
    };
}
