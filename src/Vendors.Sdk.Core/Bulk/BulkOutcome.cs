using System.Runtime.CompilerServices;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk;

/// <summary>What became of one row of a bulk write.</summary>
public enum RowOutcome
{
    /// <summary>It was not sent, or its whole request was refused. It is safe to send.</summary>
    Unsent,

    /// <summary>It is saved.</summary>
    Saved,

    /// <summary>The vendor refused this row.</summary>
    Failed,

    /// <summary>It was sent and no trustworthy reply came.</summary>
    Unknown,
}

/// <summary>
/// How far a bulk write got. Batches go in order, so the caller's input falls into three stretches: the answered rows, which are
/// saved but for <see cref="Failures"/>; then the unknown ones; then the unsent rest.
/// </summary>
public sealed class BulkOutcome
{
    // Not in Exception.Data, where two writes could not safely race to be first.
    private static readonly ConditionalWeakTable<Exception, BulkOutcome> Attached = [];

    /// <summary>How many rows, from the first, the vendor answered for.</summary>
    public int AnsweredCount { get; init; }

    /// <summary>The answered rows that failed, in order.</summary>
    public IReadOnlyList<RowFailure> Failures { get; init; } = [];

    /// <summary>How many rows after the answered ones may or may not be saved.</summary>
    public int UnknownCount { get; init; }

    /// <summary>Whether every row of the input was answered.</summary>
    public bool IsComplete { get; init; }

    /// <summary>The write's own result for the answered rows, such as the ids that it created.</summary>
    public object? Result { get; init; }

    /// <summary>How many rows are saved.</summary>
    public int SavedCount => AnsweredCount - Failures.Count;

    /// <summary>The index from which every row is unsent.</summary>
    public int FirstUnsentIndex => AnsweredCount + UnknownCount;

    /// <summary>
    /// The outcome of the bulk write that an exception stopped, be it ours, a cancellation or your row source's; else null.
    /// </summary>
    public static BulkOutcome? Of(Exception exception)
    {
        ArgumentNullException.ThrowIfNull(exception);
        return Attached.TryGetValue(exception, out BulkOutcome? outcome) ? outcome : null;
    }

    /// <summary>What became of the row at a zero-based index of the input.</summary>
    public RowOutcome OutcomeOf(int index)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        return index >= FirstUnsentIndex ? RowOutcome.Unsent
            : index >= AnsweredCount ? RowOutcome.Unknown
            : HasFailed(index) ? RowOutcome.Failed
            : RowOutcome.Saved;
    }

    /// <inheritdoc/>
    public override string ToString() => $"Rows saved: {SavedCount}; failed: {Failures.Count}"
        + (UnknownCount > 0 ? $"; unknown: {AnsweredCount} to {FirstUnsentIndex - 1}" : "")
        + (IsComplete ? "." : $"; unsent: any from {FirstUnsentIndex} on.");

    internal void AttachTo(Exception exception) => Attached.AddOrUpdate(exception, this);

    /// <summary>
    /// The exception that carries this outcome and no other. One object can stop several calls, so all but the first get a copy, of
    /// the same type so that the same handlers catch it.
    /// </summary>
    internal Exception AttachToOwn(Exception exception)
    {
        // Ours are always copied: calls that are no bulk write may have shared the failed token request or schema read.
        if (exception is not VendorException && Attached.TryAdd(exception, this))
        {
            return exception;
        }

        Exception copy = SharedExceptions.Copy(exception);
        AttachTo(copy);
        return copy;
    }

    private bool HasFailed(int index)
    {
        (int low, int high) = (0, Failures.Count);
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = Failures[middle].Index < index ? (middle + 1, high) : (low, middle);
        }

        return low < Failures.Count && Failures[low].Index == index;
    }
}

/// <summary>How far a bulk write has come, reported after each batch.</summary>
public readonly record struct BulkProgress
{
    /// <summary>Rows saved so far.</summary>
    public int SavedCount { get; init; }

    /// <summary>Rows that failed so far.</summary>
    public int FailedCount { get; init; }

    /// <summary>Batches answered so far.</summary>
    public int BatchCount { get; init; }
}
