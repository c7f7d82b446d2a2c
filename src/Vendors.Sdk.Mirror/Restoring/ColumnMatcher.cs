namespace Vendors.Sdk.Mirror;

/// <summary>Finds the target's column for each of the copy's: by id in the tables that it was copied from, and elsewhere by name.</summary>
internal static class ColumnMatcher
{
    public static List<ColumnPair> Match(IEnumerable<StoredColumn> stored, IReadOnlyList<TableColumn> targets, bool isSameSource)
    {
        StoredColumn[] sources = [.. stored];
        List<ColumnPair> pairs = [];
        foreach (StoredColumn source in sources)
        {
            TableColumn? target = isSameSource ? targets.FirstOrDefault(column => column.Id == source.Id) : null;
            target ??= ByName(source, sources, targets) ?? ByParts(source, targets);
            if (target is not null)
            {
                List<ColumnPair> parts = Match(source.Columns ?? [], target.SubTable?.Columns ?? [], isSameSource);
                pairs.Add(new ColumnPair(source, target) { Parts = parts });
            }
        }

        // Of two that want one column, only one with its very name may have it.
        return [.. pairs.GroupBy(pair => pair.Target.Id).SelectMany(group => OnlyClaim([.. group], targets))];
    }

    private static ColumnPair[] OnlyClaim(ColumnPair[] claims, IReadOnlyList<TableColumn> targets)
    {
        ColumnPair[] exact = Array.FindAll(claims, pair => pair.Source.Name == StoredColumn.NameOf(pair.Target, targets));
        return claims.Length == 1 ? claims : exact.Length == 1 ? exact : [];
    }

    private static TableColumn? ByName(StoredColumn source, StoredColumn[] sources, IReadOnlyList<TableColumn> targets)
    {
        TableColumn[] anyCase =
            [.. targets.Where(column => StoredColumn.NameOf(column, targets).Equals(source.Name, StringComparison.OrdinalIgnoreCase))];
        TableColumn[] exact = Array.FindAll(anyCase, column => StoredColumn.NameOf(column, targets) == source.Name);
        TableColumn[] candidates = exact.Length > 0 ? exact : anyCase;
        bool hasNamesake = sources.Count(other => other.Name == source.Name) > 1;

        // A copy of an app keeps its fields' ids, which then tell namesakes apart.
        return candidates is [var only] && !hasNamesake ? only : Array.Find(candidates, column => column.Id == source.Id);
    }

    // A sub-table may have no name but a number, which differs from one account to the next.
    private static TableColumn? ByParts(StoredColumn source, IReadOnlyList<TableColumn> targets)
    {
        if (source.Columns is not { Count: > 0 } parts)
        {
            return null;
        }

        TableColumn[] alike = [.. targets.Where(column => column.SubTable is { } table
            && parts.All(part => table.Columns.Any(other => other.Name == part.Name)))];
        return alike is [var only] ? only : null;
    }
}
