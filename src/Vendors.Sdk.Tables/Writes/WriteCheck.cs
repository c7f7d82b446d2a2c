using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Tables;

/// <summary>Takes a write's rows as far as their wire form, and sends none.</summary>
internal static class WriteCheck
{
    public static async Task<IReadOnlyList<RowFailure>> RunAsync<TRow>(WriteSpec<TRow> spec, CancellationToken cancellationToken)
    {
        TableDescription table = await spec.Target.DescribeAsync(spec.MergeOn.Concat(spec.Only), cancellationToken).ConfigureAwait(false);
        WritePlan plan = WritePlan.For(spec, table);
        BatchWriter writer = spec.Target.Driver.CreateWriter(plan.Context);
        using var json = new Utf8Buffer();
        List<RowFailure> failures = [];
        await foreach ((int index, TRow given) in spec.Rows.ReadAsync(cancellationToken).Index().ConfigureAwait(false))
        {
            try
            {
                TableRow row = spec.ToRow(given ?? throw new ArgumentException("It is null."));
                PreparedRow prepared = plan.Preparer.Prepare(row, spec.Action);
                json.Truncate(0);
                writer.Encode(plan.LooksUp ? LookupUpsert.AsCreate(prepared, row.Origin) : prepared, json);
                RowBatcher.CheckSize(json.Length, writer.Limits);
            }
            catch (ArgumentException error)
            {
                failures.Add(new RowFailure(index, [error.Message]));
            }
        }

        return failures;
    }
}
