using System.Text;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ninox;

/// <summary>The filter of both list routes: a JSON object of equalities, all of which must hold.</summary>
internal static class Equalities
{
    /// <summary>
    /// Whether the list routes are sure to keep every record that meets a condition. Text is not among those: they may heed its case.
    /// </summary>
    public static bool CanSay(FilterNode node) =>
        node is ColumnCondition { Operator: FilterOperator.Equal, IsNegated: false, Column.IsReadOnly: false } condition
        && condition.Column.Id != "id" // Ninox 4 answers 404 to a filter on this name.
        && (condition.Column.Kind, condition.Value) switch
        {
            (ColumnKind.Number, decimal number) => ValueRules.SurvivesDouble(number),
            (ColumnKind.Checkbox, true) => true,
            _ => false,
        };

    /// <summary>The part of a filter that fits in one object: the same filter if all of it does, and null if none.</summary>
    public static FilterNode? PartOf(FilterNode filter)
    {
        IReadOnlyList<FilterNode> parts = PartsOf(filter);
        FilterNode[] kept = [.. parts.Where(CanSay).DistinctBy(part => ((ColumnCondition)part).Column.Id)];
        if (kept.Length == 0)
        {
            return null;
        }

        return kept.Length == parts.Count ? filter : FilterGroup.Of(isAll: true, kept);
    }

    public static string Render(FilterNode filter)
    {
        var row = new PreparedRow(default, default, [.. PartsOf(filter).Cast<ColumnCondition>().Select(part => (part.Column, part.Value))]);
        using var json = new Utf8Buffer();
        CellWriter.WriteCells(json, row, static (value, _) => value);
        return $"{{{Encoding.UTF8.GetString(json.Written.Span)}}}";
    }

    private static IReadOnlyList<FilterNode> PartsOf(FilterNode filter) => filter is FilterGroup { IsAll: true } all ? all.Parts : [filter];
}
