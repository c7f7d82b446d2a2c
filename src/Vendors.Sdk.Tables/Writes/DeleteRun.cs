using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Tables;

/// <summary>One run of a delete.</summary>
internal static class DeleteRun
{
    public static async Task<TableDeleteResult> RunAsync(DeleteSpec spec, bool allowPartial, CancellationToken cancellationToken)
    {
        TableDriver driver = spec.Target.Driver;
        var ledger = new BulkLedger(driver.Pipeline, driver.Allow("Delete"))
        {
            AllowPartial = allowPartial || spec.Target.RequestOptions is { AllowPartial: true },
            Progress = spec.Progress,
        };
        if (spec is { Filter: null, Ids: null, IsAll: false })
        {
            throw new ArgumentException("Say which records to delete, with Where or Ids. To empty the table, call All.");
        }

        // A column that was removed since its table was described would read as blank in every record, and so could match them all.
        if (spec.Filter is not null && driver.Decoder.AbsentIsBlank)
        {
            driver.Catalog.Clear();
        }

        var search = new QuerySpec(spec.Target) { Filter = spec.Filter, Ids = spec.Ids };
        PreparedQuery query = await PreparedQuery.CreateAsync(search.IdsOnly(), cancellationToken).ConfigureAwait(false);
        if (query.RunsExactly && await driver.DeleteWhereAsync(query.Read, cancellationToken).ConfigureAwait(false) is { } count)
        {
            return new TableDeleteResult { DeletedCount = count };
        }

        IReadOnlyList<RecordId> ids = spec is { Filter: null, Ids: { } given }
            ? given
            : await FindAsync(query, cancellationToken).ConfigureAwait(false);
        var context = new TableWriteContext(query.Read.Table, RowAction.Delete)
        {
            Options = spec.Target.Options,
            RequestOptions = spec.Target.RequestOptions,
        };
        var tally = new WriteTally(ledger);
        using var batcher = new RowBatcher(driver.CreateWriter(context), ledger, tally, batchSize: null);
        return await ledger.RunAsync(
            () => DeleteAsync(batcher, ids, mayRepeat: spec.Filter is null && spec.Ids is not null, cancellationToken),
            (_, failures) => new TableDeleteResult { DeletedCount = tally.DeletedCount, Failures = failures }).ConfigureAwait(false);
    }

    // All are read before any is deleted, since deleting would shift the pages.
    private static async Task<RecordIdList> FindAsync(PreparedQuery query, CancellationToken cancellationToken)
    {
        var ids = new RecordIdList();
        await foreach (TableRecord record in query.Stream().WithCancellation(cancellationToken).ConfigureAwait(false))
        {
            ids.Add(record.Id);
        }

        return ids;
    }

    private static async Task DeleteAsync(
        RowBatcher batcher, IReadOnlyList<RecordId> ids, bool mayRepeat, CancellationToken cancellationToken)
    {
        foreach ((int index, RecordId id) in ids.Index())
        {
            batcher.Check(new PreparedRow(RowAction.Delete, id, []), index);
        }

        HashSet<RecordId> sent = [];
        foreach (RecordId id in ids)
        {
            var row = new PreparedRow(RowAction.Delete, id, []);
            bool isRepeat = mayRepeat && !sent.Add(id);
            if (isRepeat)
            {
                // A second delete of one record would fail, though all is as the caller wished.
                await batcher.SettleAsync(row, failure: null, cancellationToken).ConfigureAwait(false);
                continue;
            }

            await batcher.AddAsync(row, identity: null, cancellationToken).ConfigureAwait(false);
        }

        await batcher.FlushAsync(cancellationToken).ConfigureAwait(false);
    }
}
