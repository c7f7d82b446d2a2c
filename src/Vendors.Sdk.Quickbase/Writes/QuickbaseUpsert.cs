using System.Runtime.CompilerServices;

namespace Vendors.Sdk.Quickbase;

/// <summary>
/// A write that creates or updates records. Each call returns a new builder. Rows that merge on a field or carry a record id are
/// retried after a lost reply; other rows are never sent twice.
/// </summary>
/// <typeparam name="TRow"><see cref="QuickbaseRow"/>, or your own mapped type.</typeparam>
public class QuickbaseUpsert<TRow>
{
    private readonly UpsertPlan<TRow>? _plan;

    internal QuickbaseUpsert(UpsertPlan<TRow> plan) => _plan = plan;

    /// <summary>Creates an upsert for mocking: its building methods return itself, and you override <see cref="RunAsync"/>.</summary>
    protected QuickbaseUpsert()
    {
    }

    /// <summary>Updates the record that has the row's value in this unique field, and creates one where there is none.</summary>
    public QuickbaseUpsert<TRow> MergeOn(QuickbaseFieldRef field) => With(plan => plan with { MergeField = field });

    /// <summary>Has these fields of the saved records sent back, in <see cref="QuickbaseUpsertResult.Records"/>.</summary>
    public QuickbaseUpsert<TRow> Returning(params IEnumerable<QuickbaseFieldRef> fields) =>
        With(plan => plan with { Returning = plan.Returning.AddRange(fields) });

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public QuickbaseUpsert<TRow> Returning(params QuickbaseFieldRef[] fields) => Returning(fields.AsEnumerable());

    /// <summary>Sends just these fields of each row, with the field that identifies it.</summary>
    public QuickbaseUpsert<TRow> Only(params IEnumerable<QuickbaseFieldRef> fields)
    {
        QuickbaseFieldRef[] named = [.. fields];
        return named.Length > 0
            ? With(plan => plan with { Only = plan.Only.AddRange(named) })
            : throw new ArgumentException("Name at least one field.", nameof(fields));
    }

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public QuickbaseUpsert<TRow> Only(params QuickbaseFieldRef[] fields) => Only(fields.AsEnumerable());

    /// <summary>Adds a row.</summary>
    public QuickbaseUpsert<TRow> Row(TRow row) => With(plan => plan with { Rows = plan.Rows.Add(row) });

    /// <summary>Adds rows, which are read when the write runs.</summary>
    public QuickbaseUpsert<TRow> Rows(IEnumerable<TRow> rows) => With(plan => plan with { Rows = plan.Rows.AddRange(rows) });

    /// <summary>Adds rows, which are read as the write runs, a batch at a time.</summary>
    public QuickbaseUpsert<TRow> Rows(IAsyncEnumerable<TRow> rows) => With(plan => plan with { Rows = plan.Rows.AddRange(rows) });

    /// <summary>Sends at most this many rows in a request. By default only their size splits them.</summary>
    public QuickbaseUpsert<TRow> BatchSize(int rows)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(rows);
        return With(plan => plan with { BatchRows = rows });
    }

    /// <summary>Sends about this many bytes in a request. The default is 4 MiB; Quickbase's 40 MB is never passed.</summary>
    public QuickbaseUpsert<TRow> BatchBytes(int bytes)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(bytes);
        return With(plan => plan with { BatchBytes = bytes });
    }

    /// <summary>Reports after each batch.</summary>
    public QuickbaseUpsert<TRow> WithProgress(IProgress<BulkProgress> progress) => With(plan => plan with { Progress = progress });

    /// <summary>Sets the options of each request.</summary>
    public QuickbaseUpsert<TRow> WithOptions(RequestOptions options) => With(plan => plan with { Options = options });

    /// <summary>Returns a result with failed rows, instead of throwing <see cref="PartialFailureException"/>.</summary>
    public QuickbaseUpsert<TRow> AllowPartial() => With(plan => plan with { AllowPartial = true });

    /// <summary>Writes the rows. An exception that stops it midway has a <see cref="BulkOutcome"/>.</summary>
    /// <exception cref="PartialFailureException">Some rows failed. The others are saved.</exception>
    /// <exception cref="OutcomeUnknownException">A batch may or may not be saved.</exception>
    public virtual Task<QuickbaseUpsertResult> RunAsync(CancellationToken cancellationToken = default)
    {
        UpsertPlan<TRow> plan = _plan ?? throw new InvalidOperationException("This upsert was created for mocking; override RunAsync.");
        var run = new UpsertRun<TRow>(
            plan)
        { AllowPartial = plan.AllowPartial || plan.Options is { AllowPartial: true }, Progress = plan.Progress };
        return run.RunAsync(plan.Rows, cancellationToken);
    }

    private QuickbaseUpsert<TRow> With(Func<UpsertPlan<TRow>, UpsertPlan<TRow>> change) => _plan is null ? this : new(change(_plan));
}

/// <summary>Short ways to give an upsert its cells by name.</summary>
public static class QuickbaseUpsertExtensions
{
    /// <summary>Adds a row. A field named with null is cleared.</summary>
    public static QuickbaseUpsert<QuickbaseRow> Row(
        this QuickbaseUpsert<QuickbaseRow> upsert, params ReadOnlySpan<(QuickbaseFieldRef Field, object? Value)> cells)
    {
        ArgumentNullException.ThrowIfNull(upsert);
        return upsert.Row(new QuickbaseRow(cells));
    }

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public static QuickbaseUpsert<QuickbaseRow> Row(
        this QuickbaseUpsert<QuickbaseRow> upsert, params (QuickbaseFieldRef Field, object? Value)[] cells) => Row(upsert, cells.AsSpan());

    /// <summary>Adds a row that updates the record with this id.</summary>
    public static QuickbaseUpsert<QuickbaseRow> Update(
        this QuickbaseUpsert<QuickbaseRow> upsert, long recordId, params ReadOnlySpan<(QuickbaseFieldRef Field, object? Value)> cells)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(recordId);
        return Row(upsert, [(FieldInfo.RecordId, recordId), .. cells]);
    }

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public static QuickbaseUpsert<QuickbaseRow> Update(
        this QuickbaseUpsert<QuickbaseRow> upsert, long recordId, params (QuickbaseFieldRef Field, object? Value)[] cells) =>
        Update(upsert, recordId, cells.AsSpan());
}

/// <summary>What an upsert did. After a retry, records that the lost attempt had saved are listed as unchanged.</summary>
public sealed record QuickbaseUpsertResult
{
    /// <summary>How many rows are saved.</summary>
    public int SavedCount { get; init; }

    /// <summary>The rows that failed. There are none unless partial results were allowed.</summary>
    public IReadOnlyList<RowFailure> Failures { get; init; } = [];

    /// <summary>The records created. Quickbase does not say which row made which.</summary>
    public IReadOnlyList<long> CreatedRecordIds { get; init; } = [];

    /// <summary>The records changed.</summary>
    public IReadOnlyList<long> UpdatedRecordIds { get; init; } = [];

    /// <summary>The records that already held these values.</summary>
    public IReadOnlyList<long> UnchangedRecordIds { get; init; } = [];

    /// <summary>The saved records with the fields asked for by <c>Returning</c>, in no promised order.</summary>
    public IReadOnlyList<QuickbaseRecord> Records { get; init; } = [];
}
