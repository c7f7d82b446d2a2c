using System.Runtime.CompilerServices;

namespace Vendors.Sdk.Mirror;

/// <summary>A table of the model.</summary>
internal sealed class TableSource : CopySource
{
    private readonly TableDescription _table;
    private readonly TableColumnRef[] _selected;

    public TableSource(TableSet tables, TableDescription table)
        : this(tables, table, table.Columns, tables.Capabilities.ReportsChanges)
    {
    }

    private TableSource(TableSet tables, TableDescription table, IReadOnlyList<TableColumn> columns, bool followsChanges)
        : base(table.Id, table.Name, columns)
    {
        Tables = tables;
        FollowsChanges = followsChanges;
        _table = table;
        _selected = [.. columns.Select(column => (TableColumnRef)column)];
    }

    public TableSet Tables { get; }

    public override bool FollowsChanges { get; }

    // A table may keep no history, and a field that is read on request may need a right that the others do not.
    public override CopySource? Fallback
    {
        get
        {
            if (FollowsChanges)
            {
                return new TableSource(Tables, _table, [.. _selected.Select(_table.Column)], followsChanges: false);
            }

            TableColumn[] plain = [.. _table.Columns.Where(column => !column.IsReadOnRequest)];
            return plain.Length < _selected.Length ? new TableSource(Tables, _table, plain, Tables.Capabilities.ReportsChanges) : null;
        }
    }

    public override string? Shortfall => _selected.Length < _table.Columns.Count
        ? $"{Name}: these fields could not be read, and are left out: "
            + $"{string.Join(", ", _table.Columns.Where(column => column.IsReadOnRequest).Select(column => column.Name))}."
        : null;

    private TableQuery<TableRecord> Query => Tables.Query(Id).Select(_selected);

    public override async IAsyncEnumerable<SourceRow> ReadAsync(
        SyncCheckpoint? since, IAsyncEnumerable<RecordId> knownIds, [EnumeratorCancellation] CancellationToken cancellationToken)
    {
        if (!FollowsChanges)
        {
            await foreach (TableRecord record in Query.StreamAsync(cancellationToken).ConfigureAwait(false))
            {
                yield return ToRow(record);
            }

            yield break;
        }

        // After a full read the database finds what is gone, without a list of ids in memory.
        ChangeFeed<TableChange<TableRecord>> feed = since is null
            ? Query.SyncAsync(null, cancellationToken)
            : Query.SyncAsync(since, knownIds, cancellationToken);
        await foreach (TableChange<TableRecord> change in feed.ConfigureAwait(false))
        {
            yield return change.IsDeleted ? new SourceRow(change.Id.ToString(), null) : ToRow(change.Record);
        }

        Checkpoint = feed.Checkpoint;
    }

    public IAsyncEnumerable<SourceRow> ReadByIdsAsync(IEnumerable<string> ids, CancellationToken cancellationToken) =>
        Query.Ids(ids.Select(id => new RecordId(id))).StreamAsync(cancellationToken).Select(ToRow);

    private SourceRow ToRow(TableRecord record)
    {
        if (_selected.Length == 0)
        {
            throw new MirrorException("It has records but shows no fields. Use a credential that may read the table's structure.");
        }

        object?[] values = new object?[_selected.Length];
        for (int at = 0; at < values.Length; at++)
        {
            record.TryGet(_selected[at], out values[at]);
        }

        return new SourceRow(record.Id.ToString(), values);
    }
}
