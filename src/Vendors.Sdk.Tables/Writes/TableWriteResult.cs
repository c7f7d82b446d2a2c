namespace Vendors.Sdk.Tables;

/// <summary>What a write did. After a retry, a record that the lost attempt had created may be listed as updated or unchanged.</summary>
public sealed record TableWriteResult
{
    /// <summary>How many rows are saved.</summary>
    public int SavedCount { get; init; }

    /// <summary>The rows that failed. There are none unless partial results were allowed.</summary>
    public IReadOnlyList<RowFailure> Failures { get; init; } = [];

    /// <summary>
    /// Each input row's record, by the row's position. It is empty for a row that failed, and where the vendor does not say which row
    /// made which record. A failed row that has an id was saved in part.
    /// </summary>
    public IReadOnlyList<RecordId> Ids { get; init; } = [];

    /// <summary>The records created.</summary>
    public IReadOnlyList<RecordId> CreatedIds { get; init; } = [];

    /// <summary>The records changed.</summary>
    public IReadOnlyList<RecordId> UpdatedIds { get; init; } = [];

    /// <summary>The records that already held these values, where the vendor says so.</summary>
    public IReadOnlyList<RecordId> UnchangedIds { get; init; } = [];
}

/// <summary>What a delete did.</summary>
public sealed record TableDeleteResult
{
    /// <summary>How many records went.</summary>
    public long DeletedCount { get; init; }

    /// <summary>The records that were not deleted, by their position among the ids. Each message starts with the id.</summary>
    public IReadOnlyList<RowFailure> Failures { get; init; } = [];
}
