using System.Diagnostics.CodeAnalysis;

namespace Vendors.Sdk.Tables;

/// <summary>A record that was added, changed or deleted.</summary>
/// <typeparam name="TRow"><see cref="TableRecord"/>, or your own mapped type.</typeparam>
public sealed record TableChange<TRow>
{
    /// <summary>The record's id. It is all that a deletion tells, so keep it beside your copy.</summary>
    public required RecordId Id { get; init; }

    /// <summary>Whether the record is gone, or no longer meets the query's filter.</summary>
    [MemberNotNullWhen(false, nameof(Record))]
    public bool IsDeleted { get; init; }

    /// <summary>The record as it is now, unless it is gone.</summary>
    public TRow? Record { get; init; }
}
