using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Mirror;

/// <summary>Works out which table and column takes what, which columns are links, and what cannot go back.</summary>
internal sealed class RestoreLayout(TableSet target, RestoreOptions options, RunReport report)
{
    private readonly NameIndex<StoredTable> _names = new("table", "the copy");
    private readonly List<TableJob> _jobs = [];
    private DeclaredLink[] _declared = [];

    /// <summary>Whether the target is what the copy was made of, so that records may still be there under their old ids.</summary>
    public required bool IsSameSource { get; init; }

    public required bool IsSameVendor { get; init; }

    /// <summary>The tables to fill, each after those that it points to where that is possible.</summary>
    public async Task<IReadOnlyList<TableJob>> BuildAsync(IReadOnlyList<StoredTable> stored, CancellationToken cancellationToken)
    {
        foreach (StoredTable table in stored)
        {
            _names.Add(table, table.Name, table.SqlName);
        }

        Dictionary<long, string> renamed = options.Targets?.ToDictionary(pair => _names.Get(pair.Key).Number, pair => pair.Value) ?? [];
        foreach (StoredTable table in options.Tables?.Select(_names.Get).Distinct() ?? stored)
        {
            await AddJobAsync(table, renamed.GetValueOrDefault(table.Number), cancellationToken).ConfigureAwait(false);
        }

        if (_jobs.Count == 0 && options.Tables is not [])
        {
            throw new MirrorException($"None of the copy's tables can be restored there. {string.Join(' ', report.Notes)}");
        }

        _declared = [.. options.Links.Select(Resolve)];
        _jobs.ForEach(Sort);
        if (!target.Capabilities.DescribesLinks && _declared.Length == 0)
        {
            report.Note($"{target.Vendor} does not say which fields are links, so each value goes back as it is. "
                + "A link to a number that the service assigns would then point to the wrong record: "
                + "name such links with --link (Links in a program).");
        }

        return InOrder();
    }

    private static StoredColumn ColumnOf(StoredTable table, string name)
    {
        var names = new NameIndex<StoredColumn>("column", $"table '{table.Name}'");
        foreach (StoredColumn column in table.LiveColumns)
        {
            names.Add(column, column.Name, column.SqlName);
        }

        return names.Get(name);
    }

    private DeclaredLink Resolve(RestoreLink link)
    {
        StoredTable table = _names.Get(link.Table);
        StoredTable parent = _names.Get(link.LinkedTable);
        StoredColumn column = ColumnOf(table, link.Column);
        return column.Kind == ColumnKind.SubTable
            ? throw new ArgumentException(
                $"'{link.Column}' is a sub-table, and cannot be a link. Name '{parent.Name}' first among the tables.")
            : new DeclaredLink(table.Id, column.Id, parent.Id, link.LinkedColumn is null ? null : ColumnOf(parent, link.LinkedColumn));
    }

    private async Task AddJobAsync(StoredTable table, string? chosen, CancellationToken cancellationToken)
    {
        TableDescription found;
        try
        {
            found = await FindTargetAsync(table, chosen, cancellationToken).ConfigureAwait(false);
        }
        catch (Exception error) when (chosen is null && options.Tables is null && error is ArgumentException or VendorNotFoundException)
        {
            report.Note($"{table.Name}: not restored. {error.Message}");
            return;
        }

        if (_jobs.Find(other => other.Target.Id == found.Id) is { } first)
        {
            throw new MirrorException(
                $"Both '{first.Source.SqlName}' and '{table.SqlName}' would go into {found}. Give each its own table.");
        }

        var job = new TableJob(table, found) { IsSameVendor = IsSameVendor };
        job.Matched.AddRange(ColumnMatcher.Match(table.LiveColumns, found.Columns, IsSameSource && found.Id == table.Id));
        _jobs.Add(job);
    }

    private async Task<TableDescription> FindTargetAsync(StoredTable table, string? chosen, CancellationToken cancellationToken)
    {
        if (chosen is null && IsSameSource)
        {
            try
            {
                return await target.DescribeAsync(table.Id, cancellationToken).ConfigureAwait(false);
            }
            catch (Exception error) when (error is ArgumentException or VendorNotFoundException)
            {
                // It may have been deleted, and made again under its name.
            }
        }

        return await target.DescribeAsync(chosen ?? table.Name, cancellationToken).ConfigureAwait(false);
    }

    private DeclaredLink? DeclaredFor(TableJob job, StoredColumn column) =>
        Array.Find(_declared, known => known.TableId == job.Source.Id && known.ColumnId == column.Id);

    // Puts each column among the values, the links or the files, or says why it stays behind.
    private void Sort(TableJob job)
    {
        List<(string Reason, string Column)> left = [];
        foreach (StoredColumn column in job.Source.LiveColumns.Where(column => !column.HasParts))
        {
            ColumnPair? pair = job.Matched.Find(match => match.Source.Id == column.Id);
            if (Place(job, column, pair, DeclaredFor(job, column)) is { } reason)
            {
                left.Add((reason, column.Name));
            }
        }

        foreach (IGrouping<string, string> group in left.GroupBy(item => item.Reason, item => item.Column))
        {
            report.Note($"{job.Name}: not restored, as {group.Key}: {string.Join(", ", group)}.");
        }
    }

    /// <summary>Null if the column is taken care of; else why it is not.</summary>
    private string? Place(TableJob job, StoredColumn column, ColumnPair? pair, DeclaredLink? declared)
    {
        if (pair is null)
        {
            return column.IsComputed ? null : "the target has no one field of that name";
        }

        if (pair.Target.IsReadOnly || pair.Target.IsRecordId)
        {
            return pair.Target.IsComputed && column.IsComputed ? null : "no API can set them";
        }

        if (column.Kind is ColumnKind.File or ColumnKind.FileList)
        {
            bool takesFiles = target.Capabilities.HasFiles && pair.Target.Kind is ColumnKind.File or ColumnKind.FileList;
            job.Files.AddRange(takesFiles && !options.WithoutFiles ? [pair] : []);
            return takesFiles ? null : "the target's field takes no files";
        }

        string? parentId = declared?.ParentId ?? column.LinkedTableId;
        if (parentId is null && column.Kind is not (ColumnKind.Link or ColumnKind.LinkList))
        {
            job.Values.Add(pair);
            return PlaceParts(job, pair);
        }

        return PlaceLink(job, pair, _jobs.Find(other => other.Source.Id == parentId), declared?.Key);
    }

    private string? PlaceParts(TableJob job, ColumnPair pair)
    {
        string[] left = [.. (pair.Source.Columns ?? []).Where(part => !part.IsComputed)
            .Where(part => !pair.Parts.Any(match => match.Source.Id == part.Id && RowReader.IsWritten(match))).Select(part => part.Name)];
        if (left.Length > 0)
        {
            report.Note($"{job.Name}: not restored in the rows of sub-table {pair.Source.Name}: {string.Join(", ", left)}.");
        }

        return null;
    }

    private string? PlaceLink(TableJob job, ColumnPair pair, TableJob? parent, StoredColumn? declaredKey)
    {
        if (parent is null)
        {
            // Only where it was copied from does an old id still mean the same record.
            job.Values.AddRange(IsSameSource ? [pair] : []);
            return IsSameSource ? null : "they link to a table that is not restored or not known (--link names it)";
        }

        StoredColumn? key = declaredKey ?? parent.Source.LiveColumns.FirstOrDefault(column => column.IsKey);
        ColumnPair? keys = parent.Matched.Find(match => match.Source.Id == key?.Id);
        bool holdsIds = pair.Source.Kind is ColumnKind.Link or ColumnKind.LinkList || key is { IsRecordId: true };

        // A key that is itself a link, as in a one-to-one relationship, changes with the record that it points to.
        bool isKeyALink = key is not null && (key.LinkedTableId is not null || DeclaredFor(parent, key) is not null);
        bool isGenerated = !holdsIds && keys is not null && (keys.Target.IsReadOnly || isKeyALink);
        job.Links.Add(new LinkPair(pair, parent) { HoldsIds = holdsIds, GeneratedKey = isGenerated ? keys : null });
        return null;
    }

    // In a cycle, a link that may be left blank waits for a second pass, and a required one cannot.
    private List<TableJob> InOrder()
    {
        List<TableJob> waiting = [.. _jobs];
        List<TableJob> ordered = [];
        while (waiting.Count > 0)
        {
            TableJob next = waiting.MinBy(job => (Unmet(job).Count(link => link.Column.Target.IsRequired), Unmet(job).Count()))!;
            waiting.Remove(next);
            ordered.Add(next);
        }

        return ordered;

        IEnumerable<LinkPair> Unmet(TableJob job) => job.Links.Where(link => link.Parent != job && waiting.Contains(link.Parent));
    }

    private sealed record DeclaredLink(string TableId, string ColumnId, string ParentId, StoredColumn? Key);
}
