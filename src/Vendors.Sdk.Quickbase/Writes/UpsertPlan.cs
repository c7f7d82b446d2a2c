using System.Collections.Immutable;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>What an upsert builder has been told.</summary>
internal sealed record UpsertPlan<TRow>(Catalog Catalog, TableInfo Table, UpsertShape<TRow> Shape)
{
    public RowSource<TRow> Rows { get; init; } = new();

    public QuickbaseFieldRef? MergeField { get; init; }

    public ImmutableList<QuickbaseFieldRef> Returning { get; init; } = [];

    public ImmutableList<QuickbaseFieldRef> Only { get; init; } = [];

    public int BatchRows { get; init; } = int.MaxValue;

    // A tenth of the vendor's limit: it keeps memory low, and a request well within the timeout.
    public int BatchBytes { get; init; } = 4 * 1024 * 1024;

    public bool AllowPartial { get; init; }

    public IProgress<BulkProgress>? Progress { get; init; }

    public RequestOptions? Options { get; init; }
}

/// <summary>Says how an upsert's rows give up their cells.</summary>
internal abstract class UpsertShape<TRow>
{
    /// <summary>Finds out what must be known of the table, and returns it with the action that writes a row's cells.</summary>
    public abstract ValueTask<(TableInfo Table, Action<TRow, RowEncoder> WriteCells)> PrepareAsync(
        UpsertPlan<TRow> plan, CancellationToken cancellationToken);
}

internal sealed class NamedRowShape : UpsertShape<QuickbaseRow>
{
    public static readonly NamedRowShape Instance = new();

    public override async ValueTask<(TableInfo, Action<QuickbaseRow, RowEncoder>)> PrepareAsync(
        UpsertPlan<QuickbaseRow> plan, CancellationToken cancellationToken)
    {
        // Even a schema with every type cannot say which field is the key, or is append-only and so unsafe to write again.
        TableInfo table = await plan.Catalog.WithLiveFieldsAsync(plan.Table, cancellationToken).ConfigureAwait(false);
        HashSet<int> only = [.. plan.Only.Select(field => table.Resolve(field).Id)];
        int key = plan.MergeField is { } merge ? table.Resolve(merge).Id : FieldInfo.RecordId;
        List<int> written = [];
        return (table, WriteCells);

        void WriteCells(QuickbaseRow row, RowEncoder encoder)
        {
            written.Clear();
            foreach ((QuickbaseFieldRef name, object? value) in (row ?? throw new ArgumentException("It is null.")).Cells)
            {
                FieldInfo field = table.Resolve(name);
                if (only.Count > 0 && field.Id != key && !only.Contains(field.Id))
                {
                    continue;
                }

                written.Add(written.Contains(field.Id) ? throw new ArgumentException($"It names {field} twice.") : field.Id);
                encoder.BeginCell(field);
                CellWriter.Write(encoder.Json, field, value);
                encoder.EndCell(field);
            }
        }
    }
}
