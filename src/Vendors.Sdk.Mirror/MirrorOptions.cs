namespace Vendors.Sdk.Mirror;

/// <summary>How a copy is brought up to date.</summary>
public sealed record MirrorOptions
{
    /// <summary>The tables to copy, by name, id or alias. Null, the default, means all of them; an empty list means none.</summary>
    public IReadOnlyList<string>? Tables { get; init; }

    /// <summary>Reads every row again. Computed fields can change while their record does not, and only this finds that.</summary>
    public bool Full { get; init; }

    /// <summary>Leaves attachments out. A later run without it fetches them.</summary>
    public bool WithoutFiles { get; init; }

    /// <summary>Lets a table lose all its rows when the vendor shows it empty or gone. Otherwise it is left as it was, and fails.</summary>
    public bool AllowEmpty { get; init; }

    /// <summary>Returns a result with problems, instead of throwing <see cref="PartialFailureException"/>.</summary>
    public bool AllowPartial { get; init; }

    /// <summary>How many tables are read side by side, from 1. The default is 4. They share the client's throttle.</summary>
    public int MaxTablesAtOnce { get; init; } = 4;

    /// <summary>Is told how far the run has come, one call at a time.</summary>
    public IProgress<MirrorProgress>? Progress { get; init; }

    /// <summary>The clock that dates each table's update.</summary>
    public TimeProvider TimeProvider { get; init; } = TimeProvider.System;
}

/// <summary>How far an update or a restore has come.</summary>
public readonly record struct MirrorProgress
{
    /// <summary>The table that was last worked on.</summary>
    public string Table { get; init; }

    /// <summary>Rows read or restored so far, in all tables.</summary>
    public long RowCount { get; init; }

    /// <summary>Files fetched or restored so far, in all tables.</summary>
    public long FileCount { get; init; }
}
