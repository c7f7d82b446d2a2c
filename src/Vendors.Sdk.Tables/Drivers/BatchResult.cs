using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Authoring;

/// <summary>What a write did to a record.</summary>
public enum RecordEffect
{
    /// <summary>It is new.</summary>
    Created,

    /// <summary>It was changed, or the vendor does not say that it was not.</summary>
    Updated,

    /// <summary>It already held these values.</summary>
    Unchanged,

    /// <summary>It is gone.</summary>
    Deleted,
}

/// <summary>What became of one batch. A row is saved unless it is said to have failed; rows are numbered from 0 within the batch.</summary>
public sealed class BatchResult
{
    /// <summary>How many records went, for a vendor that counts deletions and does not list them.</summary>
    public long? DeletedCount { get; set; }

    internal List<(int? Row, RecordId Id, RecordEffect Effect)> Records { get; } = [];

    internal SortedDictionary<int, (IReadOnlyList<string> Messages, RecordId Id)> Failures { get; } = [];

    /// <summary>Notes a record that the batch touched, and which row did so where the vendor says.</summary>
    public void Saved(int? row, RecordId id, RecordEffect effect) => Records.Add((row, id, effect));

    /// <summary>Notes a row of which nothing was saved.</summary>
    public void Failed(int row, params IEnumerable<string> messages) => Failures[row] = ([.. messages], default);

    /// <summary>Notes a row that failed although its record was saved, as when the vendor dropped one of its values.</summary>
    public void SavedInPart(int row, RecordId id, params IEnumerable<string> messages) =>
        Failures[row] = ([.. messages, $"The rest of the row is saved, as record {id}."], id);
}
