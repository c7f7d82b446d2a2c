using Vendors.Sdk.Tables;
using Vendors.Sdk.Testing;

namespace Vendors.Sdk.Conformance;

/// <summary>
/// One vendor's sandbox with an empty table named <c>Things</c>, and a client on it. The table must have the text columns <c>Name</c>
/// and <c>Code</c> (unique, where the vendor can say so), the number <c>Amount</c>, the date <c>Due</c> and the computed number
/// <c>Doubled</c>. It should also have one column for each other kind that the vendor has: <c>Share</c> (percent), <c>Done</c>,
/// <c>At</c> (time), <c>Stamp</c>, <c>Local</c>, <c>Took</c>, <c>Owner</c> (with the users ann@example.com and bob@example.com),
/// <c>Tags</c> (red, green, blue) and <c>Scan</c> (files).
/// </summary>
public abstract class TableRig
{
    public abstract VendorSandbox Sandbox { get; }

    /// <summary>What names the table.</summary>
    public virtual string Table => "Things";

    /// <summary>How many records the sandbox holds in it.</summary>
    public abstract int Count { get; }

    /// <summary>Whether the vendor may have saved some rows of a batch that it refuses, and does not say which.</summary>
    public virtual bool RefusalLeavesBatchUnknown => false;

    internal SkippingClock Clock { get; } = new();

    /// <summary>A new client's tables, with this clock and no throttle.</summary>
    public abstract TableSet Connect(bool isReadOnly = false);

    /// <summary>Adds a record behind the client's back.</summary>
    public abstract RecordId Insert(string name, decimal? amount = null);

    /// <summary>Deletes a record behind the client's back.</summary>
    public abstract void Delete(RecordId id);

    /// <summary>Adds a text column to the table behind the client's back.</summary>
    public abstract void AddTextColumn(string name);

    /// <summary>A row that the client sends and the vendor refuses.</summary>
    public abstract TableRow RefusedRow();

    /// <summary>Whether a request changes records.</summary>
    public abstract bool IsWrite(SandboxRequest request);

    /// <summary>Whether a request lists records.</summary>
    public abstract bool IsListing(SandboxRequest request);
}

/// <summary>What the suites share.</summary>
public abstract class TableSuite
{
    private protected TableSuite(TableRig rig)
    {
        Rig = rig;
        Tables = rig.Connect();
    }

    private protected TableRig Rig { get; }

    private protected TableSet Tables { get; }

    private protected TableQuery<TableRecord> Things => Tables.Query(Rig.Table);

    private protected int Writes => Rig.Sandbox.Requests.Count(Rig.IsWrite);

    private protected static TableColumnFilter Column(string name) => TableFilter.Column(name);

    private protected static async Task<string[]> NamesAsync(TableQuery<TableRecord> query) =>
        await query.Select("Name").StreamAsync(Ct).Select(record => record.Get<string>("Name")).ToArrayAsync(Ct);

    private protected static async Task<string[]> SortedNamesAsync(TableQuery<TableRecord> query) =>
        [.. (await NamesAsync(query)).Order(StringComparer.Ordinal)];

    private protected static TableRow Named(string name, decimal? amount = null) => new(("Name", name), ("Amount", amount));

    private protected Task<TableWriteResult> CreateAsync(params IEnumerable<TableRow> rows) => Tables.Create(Rig.Table).Rows(rows).RunAsync(Ct);

    private protected async Task<bool> HasAsync(string column) => (await Tables.DescribeAsync(Rig.Table, Ct)).FindColumn(column) is not null;

    private protected RecordId[] InsertMany(int count) => [.. Enumerable.Range(0, count).Select(number => Rig.Insert($"n{number:D3}", number))];
}
