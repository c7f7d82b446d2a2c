using Vendors.Sdk.Testing.Ragic;

namespace Vendors.Sdk.Testing;

/// <summary>A record of a <see cref="RagicSandboxSheet"/>, or a row of its sub-table, as it was when it was read.</summary>
public sealed class RagicSandboxRecord
{
    private readonly IReadOnlyList<Field> _fields;
    private readonly Entry _entry;

    internal RagicSandboxRecord(IReadOnlyList<Field> fields, Entry entry)
    {
        _fields = fields;
        _entry = entry;
    }

    /// <summary>Its id, from 0.</summary>
    public long Id => _entry.Id;

    /// <summary>Whether writes that respect locks are refused.</summary>
    public bool IsLocked => _entry.IsLocked;

    /// <summary><c>P</c> while an approval is in progress, then <c>F</c> or <c>REJ</c>; null if it has none.</summary>
    public string? ApprovalStatus => _entry.Approval;

    /// <summary>
    /// A cell, by its field's name or id, as Ragic stores it: text, which is empty for a blank. Items are joined by bars.
    /// </summary>
    public string this[string field] => string.Join('|', _entry.Texts(Named(field)));

    /// <summary>A cell as a number; null if it is blank.</summary>
    public decimal? GetNumber(string field) => Cells.ParseNumber(this[field]);

    /// <summary>The rows of the sub-table with this key, in order.</summary>
    public IReadOnlyList<RagicSandboxRecord> GetRows(string key) =>
        [.. _entry.Rows(Named(key)).Select(row => new RagicSandboxRecord(Named(key).Columns, row))];

    private Field Named(string name) => _fields.FirstOrDefault(field => field.Id == name || field.Name == name)
        ?? throw new KeyNotFoundException($"There is no field '{name}'.");
}
