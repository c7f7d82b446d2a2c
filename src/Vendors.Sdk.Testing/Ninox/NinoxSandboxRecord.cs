namespace Vendors.Sdk.Testing;

/// <summary>One state of a record in a Ninox sandbox.</summary>
public sealed class NinoxSandboxRecord
{
    private readonly NinoxSandboxTable _table;
    private readonly StoredRow _row;

    internal NinoxSandboxRecord(NinoxSandboxTable table, StoredRow row)
    {
        _table = table;
        _row = row;
    }

    /// <summary>Its number in the table.</summary>
    public long Id => _row.Id;

    /// <summary>
    /// A value by its field's name or id: a <see cref="decimal"/> for a number or a reference, a <see cref="bool"/>, an array for several
    /// choices, null for a blank, and otherwise text, with dates in ISO 8601.
    /// </summary>
    public object? this[string field] => _table.ValueOf(_row, _table.GetField(field));
}
