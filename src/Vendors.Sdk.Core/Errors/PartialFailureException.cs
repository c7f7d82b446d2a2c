namespace Vendors.Sdk;

/// <summary>The vendor answered with success, but some rows failed. The others are saved.</summary>
public class PartialFailureException(string message, Exception? innerException = null) : VendorException(message, innerException)
{
    /// <summary>Builds the exception with a message that counts the failures and quotes the first few.</summary>
    /// <param name="failures">The rows that failed.</param>
    /// <param name="savedCount">How many rows were saved.</param>
    /// <param name="result">What the call would have returned had partial results been allowed.</param>
    public PartialFailureException(IReadOnlyList<RowFailure> failures, int savedCount, object? result)
        : this(Describe(failures, savedCount))
    {
        Failures = failures;
        SavedCount = savedCount;
        Result = result;
    }

    /// <summary>The rows that failed, in the order of the caller's input.</summary>
    public IReadOnlyList<RowFailure> Failures { get; init; } = [];

    /// <summary>How many rows were saved.</summary>
    public int SavedCount { get; init; }

    /// <summary>What the call would have returned had partial results been allowed.</summary>
    public object? Result { get; init; }

    /// <inheritdoc/>
    public override string SafeMessage => "Some of the items could not be saved.";

    /// <summary><see cref="Result"/> as the call's own return type.</summary>
    public T GetResult<T>() => Result is T result
        ? result
        : throw new InvalidCastException($"The result is {Result?.GetType().Name ?? "null"}, not {typeof(T).Name}.");

    internal static string Describe(IReadOnlyList<RowFailure> failures, int saved, bool failedRowsMayExist = false)
    {
        ArgumentNullException.ThrowIfNull(failures);
        const int Quoted = 3;
        string more = failures.Count > Quoted ? $" ({failures.Count - Quoted} more)" : "";
        string advice = failedRowsMayExist
            ? "Some of the failed rows left a record behind: mend those by their ids, and do not create them again."
            : "Send only the failed rows again, or use AllowPartial to get this as a result.";
        return $"{failures.Count} of {failures.Count + saved} rows failed and {saved} were saved. {string.Join(" | ", failures.Take(Quoted))}{more} "
            + advice;
    }
}

/// <summary>One row that the vendor refused.</summary>
/// <param name="Index">The row's zero-based position in the caller's input.</param>
/// <param name="Messages">The vendor's reasons.</param>
public sealed record RowFailure(int Index, IReadOnlyList<string> Messages)
{
    /// <inheritdoc/>
    public override string ToString() => $"Row {Index}: {string.Join("; ", Messages)}";
}
