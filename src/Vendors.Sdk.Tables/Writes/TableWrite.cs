using System.Collections.Immutable;
using System.Data.Common;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Tables;

/// <summary>
/// A create, update or upsert. Each call returns a new builder. Rows go in batches that suit the vendor, and one is sent again only
/// when that is safe.
/// </summary>
/// <typeparam name="TRow"><see cref="TableRow"/>, or your own mapped type.</typeparam>
public class TableWrite<TRow>
{
    private readonly WriteSpec<TRow>? _spec;

    internal TableWrite(WriteSpec<TRow> spec) => _spec = spec;

    /// <summary>Creates a write for mocking: its building methods return itself, and you override <see cref="RunAsync"/>.</summary>
    protected TableWrite()
    {
    }

    /// <summary>
    /// Has an upsert update the record with the row's values in these columns, and create one where there is none. Where the vendor
    /// cannot do that itself, the records are looked up first, and two writers at once can each create one.
    /// </summary>
    public TableWrite<TRow> MergeOn(params TableColumnRef[] columns)
    {
        CheckSome(columns);
        return Change(spec => spec.Action == RowAction.Upsert
            ? spec with { MergeOn = [.. columns] }
            : throw new ArgumentException("Only an upsert merges rows. Start the write with Upsert.", nameof(columns)));
    }

    /// <summary>Sends just these columns of each row, with those that identify it.</summary>
    public TableWrite<TRow> Only(params TableColumnRef[] columns)
    {
        CheckSome(columns);
        return Change(spec => spec with { Only = spec.Only.AddRange(columns) });
    }

    /// <summary>Adds a row.</summary>
    public TableWrite<TRow> Row(TRow row) => Change(spec => spec with { Rows = spec.Rows.Add(row) });

    /// <summary>Adds rows, which are read when the write runs.</summary>
    public TableWrite<TRow> Rows(IEnumerable<TRow> rows) => Change(spec => spec with { Rows = spec.Rows.AddRange(rows) });

    /// <summary>Adds rows, which are read as the write runs, a batch at a time.</summary>
    public TableWrite<TRow> Rows(IAsyncEnumerable<TRow> rows) => Change(spec => spec with { Rows = spec.Rows.AddRange(rows) });

    /// <summary>Sends at most this many rows in a request. The vendor's own limit is never passed.</summary>
    public TableWrite<TRow> BatchSize(int rows)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(rows);
        return Change(spec => spec with { BatchSize = rows });
    }

    /// <summary>Keeps the table's workflows from running, where the vendor can.</summary>
    public TableWrite<TRow> WithoutWorkflow() => With(TableOption.WithoutWorkflow.Name);

    /// <summary>Sets one of the vendor's <see cref="TableCapabilities.Options"/> by name.</summary>
    /// <exception cref="ArgumentException">The vendor has no such option for a write.</exception>
    public TableWrite<TRow> With(string option, string? value = null) =>
        Change(spec => spec with { Target = spec.Target.With(TableOptionTargets.Write, option, value) });

    /// <summary>Reports after each batch.</summary>
    public TableWrite<TRow> WithProgress(IProgress<BulkProgress> progress) => Change(spec => spec with { Progress = progress });

    /// <summary>Sets the options of each request.</summary>
    public TableWrite<TRow> WithOptions(RequestOptions options) => Change(spec => spec with { Target = spec.Target.With(options) });

    /// <summary>Returns a result with failed rows, instead of throwing <see cref="PartialFailureException"/>.</summary>
    public TableWrite<TRow> AllowPartial() => Change(spec => spec with { AllowPartial = true });

    /// <summary>Writes the rows. An exception that stops it midway has a <see cref="BulkOutcome"/>.</summary>
    /// <exception cref="ArgumentException">
    /// A row cannot be sent. Rows in a list or an array are all checked before the first request.
    /// </exception>
    /// <exception cref="PartialFailureException">Some rows failed. The others are saved.</exception>
    /// <exception cref="OutcomeUnknownException">A batch may or may not be saved.</exception>
    public virtual async Task<TableWriteResult> RunAsync(CancellationToken cancellationToken = default)
    {
        WriteSpec<TRow> spec = _spec ?? throw new InvalidOperationException("This write was created for mocking; override RunAsync.");
        return await new WriteRun<TRow>(spec).RunAsync(cancellationToken).ConfigureAwait(false);
    }

    /// <summary>
    /// Finds every row that <see cref="RunAsync"/> would refuse to send. It writes nothing, so a read-only client can ask; what the
    /// vendor itself would refuse is not known.
    /// </summary>
    public virtual async Task<IReadOnlyList<RowFailure>> CheckAsync(CancellationToken cancellationToken = default)
    {
        WriteSpec<TRow> spec = _spec ?? throw new InvalidOperationException("This write was created for mocking; override CheckAsync.");
        return await WriteCheck.RunAsync(spec, cancellationToken).ConfigureAwait(false);
    }

    private static void CheckSome(TableColumnRef[] columns)
    {
        if (columns is null or [])
        {
            throw new ArgumentException("Name at least one column.", nameof(columns));
        }
    }

    private TableWrite<TRow> Change(Func<WriteSpec<TRow>, WriteSpec<TRow>> change) => _spec is null ? this : new(change(_spec));
}

/// <summary>Short ways to give a write its cells by name.</summary>
public static class TableWriteExtensions
{
    /// <summary>Adds a row. A column named with null is cleared.</summary>
    public static TableWrite<TableRow> Row(this TableWrite<TableRow> write, params (TableColumnRef Column, object? Value)[] cells)
    {
        ArgumentNullException.ThrowIfNull(write);
        return write.Row(new TableRow(cells));
    }

    /// <summary>Adds a row for the record with this id. A column named with null is cleared.</summary>
    public static TableWrite<TableRow> Row(
        this TableWrite<TableRow> write, RecordId id, params (TableColumnRef Column, object? Value)[] cells)
    {
        ArgumentNullException.ThrowIfNull(write);
        return write.Row(new TableRow(id, cells));
    }

    /// <summary>
    /// Adds the rows of an ADO.NET reader, in flat memory. Its columns are matched by name, and one named <c>record_id</c> is the
    /// record's id. The reader stays yours to dispose.
    /// </summary>
    public static TableWrite<TableRow> Rows(this TableWrite<TableRow> write, DbDataReader reader)
    {
        ArgumentNullException.ThrowIfNull(write);
        ArgumentNullException.ThrowIfNull(reader);
        return write.Rows(DbValues.ReadRowsAsync(reader, CancellationToken.None));
    }
}

/// <summary>What a write builder has been told.</summary>
internal sealed record WriteSpec<TRow>(TableTarget Target, RowAction Action, Func<TRow, TableRow> ToRow)
{
    public RowSource<TRow> Rows { get; init; } = new();

    public ImmutableList<TableColumnRef> MergeOn { get; init; } = [];

    public ImmutableList<TableColumnRef> Only { get; init; } = [];

    public int? BatchSize { get; init; }

    public bool AllowPartial { get; init; }

    public IProgress<BulkProgress>? Progress { get; init; }
}
