using System.Collections.Immutable;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ragic;

/// <summary>
/// Changes to some rows of a sub-table, as the value of its cell in a write. The other rows stay. To replace them all, give a plain
/// list of rows instead. Each call returns a new edit.
/// </summary>
public sealed class RagicSubTableEdit : IVendorValue
{
    string IVendorValue.Vendor => RagicProfile.Name;

    internal ImmutableList<TableRow> Rows { get; private init; } = [];

    internal ImmutableList<RecordId> Removed { get; private init; } = [];

    /// <summary>Adds a row after the others.</summary>
    public RagicSubTableEdit Add(params (TableColumnRef Column, object? Value)[] cells) => With(new TableRow(cells));

    /// <summary>Changes the named cells of the row with this id.</summary>
    public RagicSubTableEdit Change(RecordId rowId, params (TableColumnRef Column, object? Value)[] cells) =>
        With(new TableRow(rowId, cells));

    /// <summary>Removes the rows with these ids.</summary>
    public RagicSubTableEdit Remove(params RecordId[] rowIds) => new() { Rows = Rows, Removed = Removed.AddRange(rowIds) };

    private RagicSubTableEdit With(TableRow row) => new() { Rows = Rows.Add(row), Removed = Removed };
}
