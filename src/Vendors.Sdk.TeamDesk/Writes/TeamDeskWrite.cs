using System.Runtime.CompilerServices;

namespace Vendors.Sdk.TeamDesk;

/// <summary>
/// A create, update or upsert. Each call returns a new builder. A batch is sent again after a lost reply only when each of its rows
/// would find the same record again.
/// </summary>
/// <typeparam name="TRow"><see cref="TeamDeskRow"/>, or your own mapped type.</typeparam>
public class TeamDeskWrite<TRow>
{
    private readonly WritePlan<TRow>? _plan;

    internal TeamDeskWrite(WritePlan<TRow> plan) => _plan = plan;

    /// <summary>Creates a write for mocking: its building methods return itself, and you override <see cref="RunAsync"/>.</summary>
    protected TeamDeskWrite()
    {
    }

    /// <summary>
    /// Finds each row's record by this column, which must be marked Unique, instead of by the key. TeamDesk calls it <c>match</c>.
    /// </summary>
    /// <exception cref="ArgumentException">The write is a create.</exception>
    public TeamDeskWrite<TRow> MergeOn(TeamDeskColumnRef column) => With(plan => plan.Kind == WriteKind.Create
        ? throw new ArgumentException("A create looks for no record. Use Upsert.", nameof(column))
        : plan with { MergeColumn = column });

    /// <summary>Skips workflow rules, which needs the ManageData right.</summary>
    public TeamDeskWrite<TRow> WithoutWorkflow() => With(plan => plan with { SkipsWorkflow = true });

    /// <summary>Sends just these columns of each row, with what identifies it.</summary>
    public TeamDeskWrite<TRow> Only(params IEnumerable<TeamDeskColumnRef> columns)
    {
        TeamDeskColumnRef[] named = [.. columns];
        return named.Length > 0
            ? With(plan => plan with { Only = plan.Only.AddRange(named) })
            : throw new ArgumentException("Name at least one column.", nameof(columns));
    }

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public TeamDeskWrite<TRow> Only(params TeamDeskColumnRef[] columns) => Only(columns.AsEnumerable());

    /// <summary>Adds a row.</summary>
    public TeamDeskWrite<TRow> Row(TRow row) => With(plan => plan with { Rows = plan.Rows.Add(row) });

    /// <summary>Adds rows, which are read when the write runs.</summary>
    public TeamDeskWrite<TRow> Rows(IEnumerable<TRow> rows) => With(plan => plan with { Rows = plan.Rows.AddRange(rows) });

    /// <summary>Adds rows, which are read as the write runs, a batch at a time.</summary>
    public TeamDeskWrite<TRow> Rows(IAsyncEnumerable<TRow> rows) => With(plan => plan with { Rows = plan.Rows.AddRange(rows) });

    /// <summary>Sends at most this many rows in a request. The default, which is never passed, is 500.</summary>
    public TeamDeskWrite<TRow> BatchSize(int rows)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(rows);
        return With(plan => plan with { BatchRows = Math.Min(rows, Urls.MaxRows) });
    }

    /// <summary>Sends about this many bytes in a request. The default is 4 MiB; TeamDesk's 20 MB is never passed.</summary>
    public TeamDeskWrite<TRow> BatchBytes(int bytes)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(bytes);
        return With(plan => plan with { BatchBytes = Math.Min(bytes, MultipartBody.MaxBytes) });
    }

    /// <summary>
    /// Keeps each saved row's id and key, in <see cref="TeamDeskWriteResult.SavedRows"/>. Memory then grows with the rows.
    /// </summary>
    public TeamDeskWrite<TRow> ReturningKeys() => With(plan => plan with { ReturnsKeys = true });

    /// <summary>Reports after each batch.</summary>
    public TeamDeskWrite<TRow> WithProgress(IProgress<BulkProgress> progress) => With(plan => plan with { Progress = progress });

    /// <summary>Sends a value for a database variable, which a formula reads as <c>Var[name]</c>.</summary>
    public TeamDeskWrite<TRow> WithVariable(string name, string value) =>
        With(plan => plan with { Target = plan.Target.WithVariable(name, value) });

    /// <summary>Sets the options of each request.</summary>
    public TeamDeskWrite<TRow> WithOptions(RequestOptions options) =>
        With(plan => plan with { Target = plan.Target with { Options = options } });

    /// <summary>Returns a result with failed rows, instead of throwing <see cref="PartialFailureException"/>.</summary>
    public TeamDeskWrite<TRow> AllowPartial() => With(plan => plan with { AllowPartial = true });

    /// <summary>Writes the rows. An exception that stops it midway has a <see cref="BulkOutcome"/>.</summary>
    /// <exception cref="PartialFailureException">Some rows failed. The others are saved.</exception>
    /// <exception cref="OutcomeUnknownException">A batch may or may not be saved.</exception>
    public virtual Task<TeamDeskWriteResult> RunAsync(CancellationToken cancellationToken = default)
    {
        WritePlan<TRow> plan = _plan ?? throw new InvalidOperationException("This write was created for mocking; override RunAsync.");
        var run = new WriteRun<TRow>(plan)
        {
            AllowPartial = plan.AllowPartial || plan.Target.Options is { AllowPartial: true },
            Progress = plan.Progress,
        };
        return run.RunAsync(plan.Rows, cancellationToken);
    }

    private TeamDeskWrite<TRow> With(Func<WritePlan<TRow>, WritePlan<TRow>> change) => _plan is null ? this : new(change(_plan));
}

/// <summary>Short ways to give a write its cells by name.</summary>
public static class TeamDeskWriteExtensions
{
    /// <summary>Adds a row. A column named with null is cleared.</summary>
    public static TeamDeskWrite<TeamDeskRow> Row(
        this TeamDeskWrite<TeamDeskRow> write, params ReadOnlySpan<(TeamDeskColumnRef Column, object? Value)> cells)
    {
        ArgumentNullException.ThrowIfNull(write);
        return write.Row(new TeamDeskRow(cells));
    }

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public static TeamDeskWrite<TeamDeskRow> Row(
        this TeamDeskWrite<TeamDeskRow> write, params (TeamDeskColumnRef Column, object? Value)[] cells) => Row(write, cells.AsSpan());

    /// <summary>Adds a row that changes the record with this row id or key.</summary>
    public static TeamDeskWrite<TeamDeskRow> Row(
        this TeamDeskWrite<TeamDeskRow> write, TeamDeskRowRef target, params ReadOnlySpan<(TeamDeskColumnRef Column, object? Value)> cells)
    {
        ArgumentNullException.ThrowIfNull(write);
        return write.Row(new TeamDeskRow(cells) { Target = target.Checked() });
    }

    /// <summary>The same with an array, which is the form that Visual Basic and F# can spread.</summary>
    [OverloadResolutionPriority(-1)]
    public static TeamDeskWrite<TeamDeskRow> Row(
        this TeamDeskWrite<TeamDeskRow> write, TeamDeskRowRef target, params (TeamDeskColumnRef Column, object? Value)[] cells) =>
        Row(write, target, cells.AsSpan());
}

/// <summary>What a write did. After a retry, records that the lost attempt had saved are listed as unchanged.</summary>
public sealed record TeamDeskWriteResult
{
    /// <summary>How many rows are saved, unchanged ones included.</summary>
    public int SavedCount { get; init; }

    /// <summary>The rows that failed. There are none unless partial results were allowed.</summary>
    public IReadOnlyList<RowFailure> Failures { get; init; } = [];

    /// <summary>The records created, in the order of their rows.</summary>
    public IReadOnlyList<long> CreatedRowIds { get; init; } = [];

    /// <summary>The records changed.</summary>
    public IReadOnlyList<long> UpdatedRowIds { get; init; } = [];

    /// <summary>The records that already held these values.</summary>
    public IReadOnlyList<long> UnchangedRowIds { get; init; } = [];

    /// <summary>Which record each saved row became, where <c>ReturningKeys</c> asked.</summary>
    public IReadOnlyList<TeamDeskSavedRow> SavedRows { get; init; } = [];
}

/// <summary>The record that one row of a write became.</summary>
/// <param name="Index">The row's zero-based position in your input.</param>
/// <param name="RowId">The record's row id.</param>
/// <param name="Key">The value of its key column.</param>
public sealed record TeamDeskSavedRow(int Index, long? RowId, string? Key);
