using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Tables;

/// <summary>How a write's rows are prepared, and whether their records must be looked up first.</summary>
internal sealed record WritePlan(RowPreparer Preparer, TableWriteContext Context, bool LooksUp)
{
    public static WritePlan For<TRow>(WriteSpec<TRow> spec, TableDescription table)
    {
        TableColumn? overwritingKey = spec.Action == RowAction.Create ? spec.Target.Driver.OverwritingKeyOf(table) : null;
        var preparer = new RowPreparer(table)
        {
            MergeOn = overwritingKey is null ? MergeColumns(spec, table) : [overwritingKey],
            Only = [.. spec.Only.Select(table.Column)],
        };
        bool looksUp = overwritingKey is not null || (preparer.MergeOn.Count > 0 && !spec.Target.Driver.CanMerge(table, preparer.MergeOn));
        var context = new TableWriteContext(table, spec.Action)
        {
            MergeOn = looksUp ? [] : preparer.MergeOn,
            Options = spec.Target.Options,
            RequestOptions = spec.Target.RequestOptions,
        };
        return new(preparer, context, looksUp);
    }

    private static TableColumn[] MergeColumns<TRow>(WriteSpec<TRow> spec, TableDescription table)
    {
        TableColumn[] columns = [.. spec.MergeOn.Select(table.Column).DistinctBy(column => column.Id)];
        if (columns is [{ IsRecordId: true }])
        {
            // That is what an upsert does by itself.
            return [];
        }

        TableColumn? unfit = Array.Find(columns, column =>
            column.IsRecordId || column.Kind is ColumnKind.File or ColumnKind.SubTable || ValueRules.ItemKindOf(column.Kind) is not null);
        return unfit is null
            ? columns
            : throw new ArgumentException($"Rows cannot merge on {unfit}. Choose columns that hold one plain value.");
    }
}
