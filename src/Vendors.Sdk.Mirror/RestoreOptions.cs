namespace Vendors.Sdk.Mirror;

/// <summary>How a copy is put back. Give the same options to the plan, the restore, and a run that goes on after it.</summary>
public sealed record RestoreOptions
{
    /// <summary>The copy's tables to restore. Null, the default, means all. They go in this order where their links allow.</summary>
    public IReadOnlyList<string>? Tables { get; init; }

    /// <summary>The table that each of the copy's tables goes into, where it has another name.</summary>
    public IReadOnlyDictionary<string, string>? Targets { get; init; }

    /// <summary>The links that the vendor does not describe. See <see cref="TableCapabilities.DescribesLinks"/>.</summary>
    public IReadOnlyList<RestoreLink> Links { get; init; } = [];

    /// <summary>Leaves attachments out. A later run without it adds them.</summary>
    public bool WithoutFiles { get; init; }

    /// <summary>Lets the tables' workflows run for each row. By default they are kept from it, where the vendor can do that.</summary>
    public bool WithWorkflow { get; init; }

    /// <summary>Sends the rows that are in doubt again. Set it once you have seen that they did not arrive.</summary>
    public bool ResendInDoubt { get; init; }

    /// <summary>Returns a result with problems, instead of throwing <see cref="PartialFailureException"/>.</summary>
    public bool AllowPartial { get; init; }

    /// <summary>Is told how far the restore has come.</summary>
    public IProgress<MirrorProgress>? Progress { get; init; }
}

/// <summary>Says that a field points to the records of a table. All names are those in the copy.</summary>
/// <param name="Table">The table that has the field.</param>
/// <param name="Column">The field.</param>
/// <param name="LinkedTable">The table that it points to.</param>
public sealed record RestoreLink(string Table, string Column, string LinkedTable)
{
    /// <summary>The field of the linked table whose value it holds. The default is that table's key.</summary>
    public string? LinkedColumn { get; init; }
}
