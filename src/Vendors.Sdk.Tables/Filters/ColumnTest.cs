using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Tables;

/// <summary>One test of one column, as the caller wrote it. Only equality can have several values, of which any may match.</summary>
internal sealed class ColumnTest(TableColumnRef name, FilterOperator test, object?[] values) : TableFilter
{
    internal override IEnumerable<TableColumnRef> Columns => [name];

    public override string ToString() => $"'{name}' {test} {string.Join(", ", values.Select(FilterNode.Quote))}";

    internal override FilterNode Bind(TableDescription table, bool negated)
    {
        TableColumn column = table.Column(name);
        if (test != FilterOperator.Equal)
        {
            CheckOperator(column);
            object? bound = column.Kind == ColumnKind.User ? values[0] : Fit(values[0], column);
            object value = bound ?? throw Unfit(column, "cannot be compared with a blank; use IsBlank");
            return new ColumnCondition(column, test, value) { IsNegated = negated };
        }

        object?[] fitted = [.. values.Select(value => FitForEquality(value, column))];
        if (column.Kind == ColumnKind.Checkbox)
        {
            // Vendors disagree on whether an unticked box is false or blank, so drivers are only ever asked about a ticked one.
            return FilterGroup.Of(isAll: negated, [.. fitted.Select(value => value is true).Distinct().Select(ticked =>
                new ColumnCondition(column, FilterOperator.Equal, true) { IsNegated = ticked == negated })]);
        }

        List<FilterNode> parts = [];
        if (fitted.Contains(null))
        {
            parts.Add(new ColumnCondition(column, FilterOperator.IsBlank, null) { IsNegated = negated });
        }

        object[] given = [.. fitted.OfType<object>().Distinct(ValueOrder.Instance)];
        if (given.Length > 0)
        {
            parts.Add(given is [var only]
                ? new ColumnCondition(column, FilterOperator.Equal, only) { IsNegated = negated }
                : new SetCondition(column, given, negated));
        }

        return FilterGroup.Of(isAll: negated, parts);
    }

    private static ArgumentException Unfit(TableColumn column, string reason) => new($"The filter does not fit {column}: it {reason}.");

    private static object? FitForEquality(object? value, TableColumn column)
    {
        if (value is null or DBNull or "")
        {
            return null;
        }

        return column.Kind switch
        {
            ColumnKind.File or ColumnKind.FileList or ColumnKind.SubTable => throw Unfit(column, "can only be tested for being blank"),
            _ when ValueRules.ItemKindOf(column.Kind) is not null => throw Unfit(column, "holds several values; use Has"),
            _ => Fit(value, column),
        };
    }

    private static object? Fit(object? value, TableColumn column)
    {
        if (value is not null && ValueRules.SortOf(value) == ValueSort.List)
        {
            throw Unfit(column, "is compared with one value here, and was given a list; use In or NotIn");
        }

        object? fitted = ValueFitter.Fit(value, column, ValueRules.ItemKindOf(column.Kind) ?? column.Kind);
        return fitted is JsonElement or IVendorValue or FileUpload or TableFile
            ? throw Unfit(column, "cannot be compared with this value")
            : fitted;
    }

    private void CheckOperator(TableColumn column)
    {
        string? problem = (test, column.Kind) switch
        {
            (_, ColumnKind.File or ColumnKind.FileList or ColumnKind.SubTable) => "can only be tested for being blank",
            (FilterOperator.Has, ColumnKind.TextList or ColumnKind.UserList or ColumnKind.LinkList or ColumnKind.Other) => null,
            (FilterOperator.Has, _) => "holds one value; use Eq or In",
            (_, ColumnKind.TextList or ColumnKind.UserList or ColumnKind.LinkList) => "holds several values; use Has",
            (FilterOperator.Contains or FilterOperator.StartsWith, ColumnKind.User) => null,
            (FilterOperator.Contains or FilterOperator.StartsWith, not (ColumnKind.Text or ColumnKind.Other)) => "is not text",
            (_, ColumnKind.Checkbox or ColumnKind.User) => "has no order; use Eq",
            _ => null,
        };
        if (problem is not null)
        {
            throw Unfit(column, problem);
        }
    }
}
