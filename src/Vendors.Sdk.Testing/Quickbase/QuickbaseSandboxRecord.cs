using Vendors.Sdk.Testing.Quickbase;

namespace Vendors.Sdk.Testing;

/// <summary>A record as it was when it was read from a <see cref="QuickbaseSandboxTable"/>. Lookups and summaries are read live.</summary>
public sealed class QuickbaseSandboxRecord
{
    private readonly QuickbaseSandboxTable _table;
    private readonly Row _row;

    internal QuickbaseSandboxRecord(QuickbaseSandboxTable table, Row row)
    {
        _table = table;
        _row = row;
    }

    /// <summary>The record id.</summary>
    public long Id => _row.Id;

    /// <summary>
    /// A cell: a <see cref="string"/>, <see cref="decimal"/>, <see cref="bool"/>, <see cref="DateOnly"/>, <see cref="DateTimeOffset"/>,
    /// <see cref="TimeOnly"/>, <see cref="TimeSpan"/>, <see cref="QuickbaseSandboxUser"/>, <see cref="QuickbaseSandboxFile"/>, or an array
    /// of
    /// strings or users. The record id is a <see cref="long"/>. A blank is null, except that a checkbox is false.
    /// </summary>
    public object? this[int fieldId] => _table.Realm.Read(() => fieldId == 3 ? Id : _table.GetField(fieldId).Read(_row) switch
    {
        FileCell files => files.Versions.LastOrDefault(),
        Array items => items.Clone(),
        var value => value,
    });

    /// <summary>A cell, cast to the type that the indexer gives for it.</summary>
    public T? Get<T>(int fieldId) => this[fieldId] is { } value ? (T)value : default;
}
