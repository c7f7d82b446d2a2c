namespace Vendors.Sdk.Testing;

/// <summary>
/// One state of a row in a <see cref="TableStore{TRow}"/>. A change makes a new one, so snapshots cost nothing. A blank cell is null.
/// A vendor whose ids are text spells <see cref="Id"/> in its own way; one that keeps more about a row derives from this.
/// </summary>
internal record StoredRow(long Id, object?[] Values, DateTimeOffset Created)
{
    public DateTimeOffset Modified { get; init; } = Created;

    /// <summary>A cell. The row may be older than the column, and so shorter.</summary>
    public object? this[int slot] => slot < Values.Length ? Values[slot] : null;
}

/// <summary>An entry of the deletion log: the row's last state, when it went, and whatever the vendor knows of who deleted it.</summary>
internal sealed record Deletion<TRow>(TRow Row, DateTimeOffset At, object? By);
