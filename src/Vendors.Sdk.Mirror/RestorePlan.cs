using System.Globalization;

namespace Vendors.Sdk.Mirror;

/// <summary>What a restore would do.</summary>
public sealed record RestorePlan
{
    /// <summary>The tables that would be filled, in order.</summary>
    public IReadOnlyList<RestoreTablePlan> Tables { get; init; } = [];

    /// <summary>What would not be put back, and why: creation dates, fields and tables that the target lacks, and the like.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>The plan for a person to read: a line for each table, then the notes.</summary>
    public override string ToString() => string.Join('\n', Tables.Select(table => table.ToString()).Concat(Notes));
}

/// <summary>What a restore would do to one table.</summary>
public sealed record RestoreTablePlan
{
    /// <summary>The table's name in the copy.</summary>
    public required string Name { get; init; }

    /// <summary>The name of the table that takes its rows.</summary>
    public required string TargetName { get; init; }

    /// <summary>Rows that would be added.</summary>
    public long RowCount { get; init; }

    /// <summary>Rows of the copy that are there already: restored by an earlier run, or never lost. They are not added again.</summary>
    public long PresentCount { get; init; }

    /// <summary>Records in the target that are none of the copy's. They are left alone.</summary>
    public long OtherCount { get; init; }

    /// <summary>The copy's files for this table, of which those that are not there would be sent.</summary>
    public long FileCount { get; init; }

    /// <summary>One line for a person to read.</summary>
    public override string ToString() => string.Concat(
        Name == TargetName ? Name : $"{Name}, into {TargetName}",
        Count(": add {0:N0} row{1}", RowCount) ?? ": no rows to add",
        Count("; {0:N0} there already", PresentCount),
        Count("; leave {0:N0} other record{1}", OtherCount),
        Count("; the copy has {0:N0} file{1}", FileCount),
        ".");

    private static string? Count(string format, long count) =>
        count == 0 ? null : string.Format(CultureInfo.InvariantCulture, format, count, count == 1 ? "" : "s");
}

/// <summary>What one run of a restore did.</summary>
public sealed record RestoreResult
{
    /// <summary>Records created in this run.</summary>
    public long CreatedCount { get; init; }

    /// <summary>Files uploaded in this run.</summary>
    public long FileCount { get; init; }

    /// <summary>The rows and files that were refused, or are in doubt. The next run goes on with them.</summary>
    public IReadOnlyList<MirrorProblem> Problems { get; init; } = [];

    /// <summary>What was not put back, as the plan says, and links whose records the copy lacks.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];
}
