namespace Vendors.Sdk.Tool;

/// <summary>Turns an import's rows into the model's writes.</summary>
internal sealed class ImportTarget(ToolTable table, TableColumn? mergeOn)
{
    // The model merges on a key that the vendor numbers only where a row has one, so the other rows go in writes of their own.
    private readonly bool _addsKeylessApart = mergeOn is { IsRecordId: true } && !table.Description.Column(mergeOn).IsRecordId;

    public ColumnSet Columns => table.Columns;

    /// <summary>Whether two rows that have no problem can go in one write.</summary>
    public bool CanJoin(ConvertedRow first, ConvertedRow row) => IsAddedApart(first) == IsAddedApart(row);

    /// <summary>The write for some rows that have no problem and can be joined.</summary>
    public TableWrite<TableRow> WriteOf(IReadOnlyList<ConvertedRow> rows) =>
        table.Write(IsAddedApart(rows[0]) ? null : mergeOn).Rows(rows.Select(ToRow).ToList());

    /// <summary>Gives a problem to each row that the vendor's driver would not send. Nothing is written.</summary>
    public async Task CheckAsync(List<ConvertedRow> rows, CancellationToken cancellationToken)
    {
        if (table.IsPlanned)
        {
            return;
        }

        var groups = rows.Index().Where(row => row.Item.Problem is null).GroupBy(row => IsAddedApart(row.Item)).ToList();
        foreach ((int Index, ConvertedRow Item)[] group in groups.Select(group => group.ToArray()))
        {
            foreach (RowFailure failure in await WriteOf([.. group.Select(row => row.Item)]).CheckAsync(cancellationToken))
            {
                (int index, ConvertedRow row) = group[failure.Index];
                rows[index] = row with { Problem = string.Join(' ', failure.Messages) };
            }
        }
    }

    private static TableRow ToRow(ConvertedRow row) => new(Array.ConvertAll(row.Cells, cell => ((TableColumnRef)cell.Column, cell.Value)));

    private bool IsAddedApart(ConvertedRow row) =>
        _addsKeylessApart && !Array.Exists(row.Cells, cell => ReferenceEquals(cell.Column, mergeOn));
}
