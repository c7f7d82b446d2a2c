namespace Vendors.Sdk.Mirror;

/// <summary>What an update of a copy did.</summary>
public sealed record MirrorResult
{
    /// <summary>The tables that were brought up to date. One that could not be is in <see cref="Problems"/>, and is as it was.</summary>
    public IReadOnlyList<MirrorTableResult> Tables { get; init; } = [];

    /// <summary>The tables and files that could not be copied. The next run tries them again.</summary>
    public IReadOnlyList<MirrorProblem> Problems { get; init; } = [];

    /// <summary>What else a person should know, such as a structure that this user may not read.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];
}

/// <summary>What an update did to one table.</summary>
public sealed record MirrorTableResult
{
    /// <summary>The vendor's name for the table.</summary>
    public required string Name { get; init; }

    /// <summary>Its name in the copy, which differs where the vendor's is taken or too long.</summary>
    public required string SqlName { get; init; }

    /// <summary>Whether every row was read, and not only the changes.</summary>
    public bool WasReadInFull { get; init; }

    /// <summary>Rows added or written again. Runs overlap a little, so some may have been as they are.</summary>
    public long SavedCount { get; init; }

    /// <summary>Rows removed from the copy because their records are gone.</summary>
    public long DeletedCount { get; init; }

    /// <summary>Files fetched in this run.</summary>
    public long FileCount { get; init; }
}

/// <summary>A table, row or file that could not be copied or restored.</summary>
/// <param name="Table">The vendor's name for the table.</param>
/// <param name="Message">What went wrong, and what to do.</param>
public sealed record MirrorProblem(string Table, string Message)
{
    /// <summary>The row's id in the copy; empty when the problem is the whole table's.</summary>
    public RecordId RecordId { get; init; }

    /// <summary>Whether a restore sent the row or file, and cannot tell if it arrived.</summary>
    public bool IsInDoubt { get; init; }

    /// <summary>The exception behind it, where there was one.</summary>
    public Exception? Error { get; init; }

    /// <summary>The table, the record and the message, in one line.</summary>
    public override string ToString() => RecordId.IsEmpty ? $"{Table}: {Message}" : $"{Table}, record {RecordId}: {Message}";

    internal static PartialFailureException ToException(IReadOnlyList<MirrorProblem> problems, string verb, object result)
    {
        const int Quoted = 3;
        string more = problems.Count > Quoted ? $" ({problems.Count - Quoted} more)" : "";
        string message = $"Not everything was {verb}; the rest is saved. {string.Join(" | ", problems.Take(Quoted))}{more}";
        return new PartialFailureException(message, problems.Select(problem => problem.Error).FirstOrDefault(error => error is not null))
        {
            Failures = [.. problems.Select((problem, index) => new RowFailure(index, [problem.ToString()]))],
            Result = result,
        };
    }
}
