namespace Vendors.Sdk.Tool;

/// <summary>A table of Quickbase or TeamDesk, as export and import see it.</summary>
internal abstract class RemoteTable(string name, IEnumerable<Column> columns)
{
    public string Name => name;

    public ColumnSet Columns { get; } = new($"table '{name}'", columns);

    /// <summary>Whether adding a row whose key exists overwrites that record.</summary>
    public abstract bool AddingOverwrites { get; }

    /// <summary>The rows that meet every condition, each given as <c>Name=value</c> or in the vendor's own language.</summary>
    public abstract IAsyncEnumerable<object?[]> ReadAsync(
        IReadOnlyList<Column> selected, IReadOnlyList<string> conditions, CancellationToken cancellationToken);

    public abstract Task<bool> HasRecordsAsync(CancellationToken cancellationToken);

    /// <summary>Why the vendor cannot keep this value as it is; null when it can.</summary>
    public abstract string? FindProblem(Column column, object value);

    public abstract Task<WriteCounts> WriteAsync(
        IReadOnlyList<(Column Column, object? Value)[]> rows, Column? mergeOn, CancellationToken cancellationToken);

    /// <summary>The counts in the result that a stopped write carries.</summary>
    public abstract WriteCounts CountsOf(object? result);
}

internal sealed record WriteCounts(long Created, long Updated, long Unchanged, IReadOnlyList<RowFailure> Failures)
{
    public static readonly WriteCounts None = new(0, 0, 0, []);
}
