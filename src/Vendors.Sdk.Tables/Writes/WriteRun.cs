using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Tables;

/// <summary>One run of a create, update or upsert.</summary>
internal sealed class WriteRun<TRow>
{
    private readonly WriteSpec<TRow> _spec;
    private readonly BulkLedger _ledger;
    private readonly WriteTally _tally;

    public WriteRun(WriteSpec<TRow> spec)
    {
        _spec = spec;
        _ledger = new BulkLedger(Driver.Pipeline, Driver.Allow(spec.Action.ToString()))
        {
            AllowPartial = spec.AllowPartial || spec.Target.RequestOptions is { AllowPartial: true },
            Progress = spec.Progress,
        };
        _tally = new WriteTally(_ledger);
    }

    private TableDriver Driver => _spec.Target.Driver;

    public Task<TableWriteResult> RunAsync(CancellationToken cancellationToken) =>
        _ledger.RunAsync(() => WriteAsync(cancellationToken), _tally.ToResult);

    private async Task WriteAsync(CancellationToken cancellationToken)
    {
        IAsyncEnumerator<TRow> source = _spec.Rows.ReadAsync(cancellationToken).GetAsyncEnumerator(cancellationToken);
        await using (source.ConfigureAwait(false))
        {
            if (await source.MoveNextAsync().ConfigureAwait(false))
            {
                await WriteAsync(source, cancellationToken).ConfigureAwait(false);
            }
        }
    }

    // The source stands at its first row, whose names tell whether the table's description is too old.
    private async Task WriteAsync(IAsyncEnumerator<TRow> source, CancellationToken cancellationToken)
    {
        IEnumerable<TableColumnRef> named = _spec.Rows.InMemory.Prepend(source.Current).Where(row => row is not null)
            .SelectMany(row => _spec.ToRow(row).Cells.Select(cell => cell.Column)).Concat(_spec.MergeOn).Concat(_spec.Only).Distinct();
        TableDescription table = await _spec.Target.DescribeAsync(named, cancellationToken).ConfigureAwait(false);
        (RowPreparer preparer, TableWriteContext context, bool looksUp) = WritePlan.For(_spec, table);
        CheckOnly(_spec.ToRow(source.Current ?? throw BulkLedger.CannotSend(0, new ArgumentException("It is null."))), table, preparer);
        using var batcher = new RowBatcher(Driver.CreateWriter(context), _ledger, _tally, _spec.BatchSize);
        LookupUpsert? lookup = looksUp
            ? new(new KeyLookup(_spec.Target, table, preparer.MergeOn, _spec.Rows.InMemory.Count()), preparer, batcher, _tally)
            : null;

        // Rows that are already in memory can all be checked before the first request, so that a bad one leaves nothing half done.
        foreach ((int position, TRow row) in _spec.Rows.InMemory.Index())
        {
            (PreparedRow prepared, RowOrigin origin) = Prepare(preparer, row, position);
            batcher.Check(looksUp ? LookupUpsert.AsCreate(prepared, origin) : prepared, position);
        }

        int index = 0;
        do
        {
            (PreparedRow row, RowOrigin origin) = Prepare(preparer, source.Current, index);
            index++;
            if (lookup is not null)
            {
                await lookup.AddAsync(row, origin, cancellationToken).ConfigureAwait(false);
                continue;
            }

            await batcher.AddAsync(row, IdentityOf(row, preparer), cancellationToken).ConfigureAwait(false);
        }
        while (await source.MoveNextAsync().ConfigureAwait(false));

        await (lookup?.FlushAsync(cancellationToken) ?? batcher.FlushAsync(cancellationToken)).ConfigureAwait(false);
    }

    // Otherwise a mapped type that lacks a column named in Only would be saved without it, and nobody told.
    private static void CheckOnly(TableRow first, TableDescription table, RowPreparer preparer)
    {
        if (first.Slots is { } slots)
        {
            IEnumerable<TableColumn> only = preparer.Only.ExceptBy(preparer.MergeOn.Select(key => key.Id), column => column.Id);
            MappedMembers.Choose(typeof(TRow), [.. slots.Select(slot => (table.Column(slot.Field), slot.ReadOnly))], [.. only]);
        }
    }

    private static object? IdentityOf(PreparedRow row, RowPreparer preparer) => row.Action switch
    {
        RowAction.Create => null,
        RowAction.Upsert => preparer.KeyOf(row),
        _ => row.Id,
    };

    private (PreparedRow Row, RowOrigin Origin) Prepare(RowPreparer preparer, TRow given, int index)
    {
        try
        {
            TableRow row = _spec.ToRow(given ?? throw new ArgumentException("It is null."));
            return (preparer.Prepare(row, _spec.Action), row.Origin);
        }
        catch (ArgumentException error)
        {
            throw BulkLedger.CannotSend(index, error);
        }
    }
}
