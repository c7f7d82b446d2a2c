using System.Runtime.ExceptionServices;

namespace Vendors.Sdk.Authoring;

/// <summary>Accounts for every row of one bulk write, whose batches go in order: which are saved, failed, unknown and unsent.</summary>
/// <param name="pipeline">The client's pipeline.</param>
/// <param name="operation">The write, for the read-only guard and for errors.</param>
public sealed class BulkLedger(VendorPipeline pipeline, Operation operation)
{
    private readonly List<RowFailure> _failures = [];

    /// <summary>Told after each batch.</summary>
    public IProgress<BulkProgress>? Progress { get; set; }

    /// <summary>Returns a result with failed rows instead of throwing.</summary>
    public bool AllowPartial { get; set; }

    /// <summary>Set it when a failed row left a record behind, so that nobody is told to send that row again.</summary>
    public bool FailedRowsMayExist { get; set; }

    /// <summary>How many rows, from the first, are answered.</summary>
    public int AnsweredCount { get; private set; }

    /// <summary>How many rows after those may or may not be saved.</summary>
    public int UnknownCount { get; private set; }

    /// <summary>How many batches are answered.</summary>
    public int BatchCount { get; private set; }

    /// <summary>The exception for a row that was refused before it was sent.</summary>
    public static ArgumentException CannotSend(int index, ArgumentException reason) =>
        new($"Row {index} cannot be sent. {reason?.Message}", reason);

    /// <summary>Runs the write. Whatever stops it midway carries a <see cref="BulkOutcome"/>.</summary>
    /// <param name="write">Sends the batches, each through <see cref="SendAsync"/>.</param>
    /// <param name="createResult">Makes the result from the saved count and the failures so far.</param>
    /// <exception cref="PartialFailureException">Every row was sent, and some failed.</exception>
    public async Task<TResult> RunAsync<TResult>(Func<Task> write, Func<int, IReadOnlyList<RowFailure>, TResult> createResult)
    {
        ArgumentNullException.ThrowIfNull(write);
        ArgumentNullException.ThrowIfNull(createResult);
        pipeline.EnsureAllowed(operation);
        try
        {
            await write().ConfigureAwait(false);
        }
        catch (Exception error)
        {
            ExceptionDispatchInfo.Throw(Outcome(createResult, isComplete: false).AttachToOwn(error));
        }

        BulkOutcome outcome = Outcome(createResult, isComplete: true);
        return _failures.Count == 0 || AllowPartial ? (TResult)outcome.Result! : throw Partial(outcome);
    }

    /// <summary>Sends the next rows. <paramref name="send"/> returns those that failed, by their position in the caller's input.</summary>
    public async Task SendAsync(int count, Func<Task<IReadOnlyList<RowFailure>>> send)
    {
        ArgumentNullException.ThrowIfNull(send);
        IReadOnlyList<RowFailure> failures;
        try
        {
            failures = await send().ConfigureAwait(false);
        }
        catch (Exception error) when (error is OutcomeUnknownException or WriteCanceledException)
        {
            UnknownCount = count;
            throw;
        }

        Answer(count, failures);
    }

    /// <summary>Notes the answer for the next rows, with the failed ones by their position in the caller's input.</summary>
    public void Answer(int count, IEnumerable<RowFailure> failures)
    {
        _failures.AddRange(failures.OrderBy(failure => failure.Index));
        AnsweredCount += count;
        BatchCount++;
        Progress?.Report(
            new BulkProgress { SavedCount = AnsweredCount - _failures.Count, FailedCount = _failures.Count, BatchCount = BatchCount });
    }

    private BulkOutcome Outcome<TResult>(Func<int, IReadOnlyList<RowFailure>, TResult> createResult, bool isComplete) => new()
    {
        AnsweredCount = AnsweredCount,
        Failures = _failures,
        UnknownCount = UnknownCount,
        IsComplete = isComplete,
        Result = createResult(AnsweredCount - _failures.Count, _failures),
    };

    private PartialFailureException Partial(BulkOutcome outcome) =>
        new(PartialFailureException.Describe(_failures, outcome.SavedCount, FailedRowsMayExist))
        {
            Failures = _failures,
            SavedCount = outcome.SavedCount,
            Result = outcome.Result,
            Vendor = pipeline.Profile.Vendor,
            Operation = operation.Name,
            Bulk = outcome,
        };
}
