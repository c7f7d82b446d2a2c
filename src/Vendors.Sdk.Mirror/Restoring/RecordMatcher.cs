namespace Vendors.Sdk.Mirror;

/// <summary>Tells by their values which of the target's records were made from which rows, when no reply has said so.</summary>
internal static class RecordMatcher
{
    /// <summary>
    /// Pairs rows with records of equal values. Rows that are equal can take each other's, since links and files come later.
    /// </summary>
    public static async Task<RecordMatch> MatchAsync(
        TableSet target, TableJob job, IReadOnlyList<CopiedRow> rows, IReadOnlyCollection<string> ids, CancellationToken cancellationToken)
    {
        // A sub-table's rows get ids of their own, and a vendor's own JSON need not come back as it went.
        int[] compared = [.. job.Values.Index().Where(pair => pair.Item.Target.Kind is not (ColumnKind.SubTable or ColumnKind.Other))
            .Select(pair => pair.Index)];
        TableColumn[] columns = [.. compared.Select(at => job.Values[at].Target)];
        List<TableRecord> records = await target.Query(job.Target.Id).Select(columns).Select(TableColumnRef.RecordId)
            .Ids(ids.Select(id => new RecordId(id))).StreamAsync(cancellationToken).ToListAsync(cancellationToken).ConfigureAwait(false);
        var byValues = records
            .GroupBy(record => PrintOf(columns, columns.Select(column => record.TryGet(column, out object? cell) ? cell : null)))
            .ToDictionary(group => group.Key, group => new Queue<string>(group.Select(record => record.Id.ToString())));

        var match = new RecordMatch([], [], []);
        foreach (CopiedRow row in rows)
        {
            if (byValues.GetValueOrDefault(PrintOf(columns, compared.Select(at => row.Values[at]))) is { Count: > 0 } equal)
            {
                match.Found.Add(row.Entry with { State = RowState.Created, NewId = equal.Dequeue() });
            }
            else
            {
                match.OtherRows.Add(row);
            }
        }

        match.OtherIds.AddRange(byValues.Values.SelectMany(left => left));
        return match;
    }

    private static string PrintOf(TableColumn[] columns, IEnumerable<object?> values) =>
        Fingerprint.Of(values.Select((value, at) => value ?? (columns[at].Kind == ColumnKind.Checkbox ? false : null)));
}

/// <summary>The rows that found their record, those that did not, and the records that no row claims.</summary>
internal sealed record RecordMatch(List<JournalRow> Found, List<CopiedRow> OtherRows, List<string> OtherIds);
