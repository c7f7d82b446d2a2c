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

    public int BatchBytes { get; init; } = UpsertCall.DefaultBatchBytes;

    public bool AllowPartial { get; init; }

    public IProgress<BulkProgress>? Progress { get; init; }

    public RequestOptions? Options { get; init; }

    /// <summary>The fields that are known, before the first row is sent, to be named.</summary>
    public IEnumerable<QuickbaseFieldRef> NamedFields =>
        Returning.Concat(Only).Concat(MergeField is { } key ? [key] : []).Concat(Shape.FieldsOf(Rows));

    /// <summary>The fields by which a row can find its record. <c>Only</c> never drops these.</summary>
    public int[] KeyIds(TableInfo table) =>
        MergeField is { } merge ? [table.Resolve(merge).Id] : [FieldInfo.RecordId, table.CustomKey?.Id ?? FieldInfo.RecordId];
}

/// <summary>Says how an upsert's rows give up their cells.</summary>
internal abstract class UpsertShape<TRow>
{
    /// <summary>The fields that the rows name, as far as that can be told without reading a stream.</summary>
    public abstract IEnumerable<QuickbaseFieldRef> FieldsOf(RowSource<TRow> rows);

    /// <summary>The action that writes a row's cells.</summary>
    public abstract Action<TRow, RowEncoder> Prepare(UpsertPlan<TRow> plan, TableInfo table);
}

internal sealed class NamedRowShape : UpsertShape<QuickbaseRow>
{
    public static readonly NamedRowShape Instance = new();

    public override IEnumerable<QuickbaseFieldRef> FieldsOf(RowSource<QuickbaseRow> rows) =>
        rows.InMemory.Take(1).SelectMany(row => row?.Cells ?? []).Select(cell => cell.Field);

    public override Action<QuickbaseRow, RowEncoder> Prepare(UpsertPlan<QuickbaseRow> plan, TableInfo table)
    {
        HashSet<int> only = [.. plan.Only.Select(field => table.Resolve(field).Id)];
        int[] keys = plan.KeyIds(table);
        List<int> written = [];
        return WriteCells;

        // A row that has its record id needs no other key, and sending one could change it.
        bool Identifies(FieldInfo field, QuickbaseRow row) => field.Id == keys[0]
            || (field.Id == keys[^1] && !row.Cells.Exists(cell => cell.Value is not null && table.Resolve(cell.Field).Id == keys[0]));

        void WriteCells(QuickbaseRow row, RowEncoder encoder)
        {
            written.Clear();
            foreach ((QuickbaseFieldRef name, object? value) in (row ?? throw new ArgumentException("It is null.")).Cells)
            {
                FieldInfo field = table.Resolve(name);
                if (only.Count > 0 && !only.Contains(field.Id) && !Identifies(field, row))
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
