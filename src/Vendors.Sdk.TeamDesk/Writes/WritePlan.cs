using System.Collections.Immutable;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.TeamDesk;

internal enum WriteKind
{
    Create,
    Update,
    Upsert,
}

/// <summary>What a write builder has been told.</summary>
internal sealed record WritePlan<TRow>(TableTarget Target, WriteKind Kind, WriteShape<TRow> Shape)
{
    public RowSource<TRow> Rows { get; init; } = new();

    public TeamDeskColumnRef? MergeColumn { get; init; }

    public ImmutableList<TeamDeskColumnRef> Only { get; init; } = [];

    public bool SkipsWorkflow { get; init; }

    public bool ReturnsKeys { get; init; }

    public int BatchRows { get; init; } = Urls.MaxRows;

    public int BatchBytes { get; init; } = WriteCall.DefaultBatchBytes;

    public bool AllowPartial { get; init; }

    public IProgress<BulkProgress>? Progress { get; init; }

    public Operation Operation => WriteCall.OperationOf(Kind);
}

/// <summary>Says how a write's rows give up their cells.</summary>
internal abstract class WriteShape<TRow>
{
    /// <summary>The columns that the rows are known to name.</summary>
    public abstract IEnumerable<TeamDeskColumnRef> ColumnsOf(RowSource<TRow> rows);

    /// <summary>The action that gives one row's cells to the encoder.</summary>
    public abstract Action<TRow> Prepare(RowEncoder encoder);
}

internal sealed class NamedRowShape : WriteShape<TeamDeskRow>
{
    public static readonly NamedRowShape Instance = new();

    public override IEnumerable<TeamDeskColumnRef> ColumnsOf(RowSource<TeamDeskRow> rows) =>
        rows.InMemory.SelectMany(row => row?.Cells ?? []).Select(cell => cell.Column);

    public override Action<TeamDeskRow> Prepare(RowEncoder encoder) => row =>
    {
        if (row.Target?.Checked() is { KeyValue: { } key })
        {
            ColumnInfo keyColumn = encoder.FindsByKey
                ? encoder.Identity!
                : throw new ArgumentException("Its Target is a key, but this write finds no record by its key.");
            encoder.Write(keyColumn, key);
        }
        else if (row.Target is { } target)
        {
            encoder.Write(ColumnInfo.RowId, target.RowId);
        }

        foreach ((TeamDeskColumnRef name, object? value) in row.Cells)
        {
            ColumnInfo column = encoder.Table.Resolve(name);
            if (encoder.IsWanted(column) || column.Is(ColumnInfo.RowId) || (row.Target is null && column.Is(encoder.Identity)))
            {
                encoder.Write(column, value);
            }
        }
    };
}
