using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Reliability.Tests;

/// <summary>The Quickbase table through the model of tables, which the newer vendors always use.</summary>
internal sealed class QuickbaseTablesRig(TimeProvider clock) : QuickbaseRig(clock)
{
    public override Func<string, CancellationToken, Task>[] Writes =>
    [
        (name, ct) => Tables.Upsert("Rows").MergeOn("Code").Row(("Name", name), ("Code", name)).RunAsync(ct),
        (name, ct) => Tables.Create("Rows").Row(("Name", name)).RunAsync(ct),
    ];

    public override Func<string[], CancellationToken, Task> BulkWrite =>
        (names, ct) => Tables.Create("Rows").BatchSize(2).Rows(names.Select(name => new TableRow(("Name", name)))).RunAsync(ct);

    public override Func<string, Func<CancellationToken, Task>> PrepareDelete => name =>
    {
        long id = Table.Insert((Name, name));
        return ct => Tables.Delete("Rows").Ids(id).RunAsync(ct);
    };

    private TableSet Tables => Api.AsTables(Table.App.Id);

    public override IAsyncEnumerable<(string[], string)> Pages(bool sorted, string token, CancellationToken cancellationToken)
    {
        TableQuery<TableRecord> query = Tables.Query("Rows").Select("Name").PageSize(PageSize);
        Paged<TableRecord> rows = (sorted ? query.SortBy("Name") : query).StreamAsync(cancellationToken);
        return Named(rows, row => row.Get<string>("Name"), token, cancellationToken);
    }
}

/// <summary>The same for TeamDesk.</summary>
internal sealed class TeamDeskTablesRig(TimeProvider clock) : TeamDeskRig(clock)
{
    public override Func<string, CancellationToken, Task>[] Writes =>
    [
        (name, ct) => Tables.Upsert("Row").MergeOn("Code").Row(("Name", name), ("Code", name)).RunAsync(ct),
        (name, ct) => Tables.Create("Row").Row(("Name", name)).RunAsync(ct),
    ];

    public override Func<string[], CancellationToken, Task> BulkWrite =>
        (names, ct) => Tables.Create("Row").BatchSize(2).Rows(names.Select(name => new TableRow(("Name", name)))).RunAsync(ct);

    public override Func<string, Func<CancellationToken, Task>> PrepareDelete => name =>
    {
        long id = Table.Insert(("Name", name));
        return ct => Tables.Delete("Row").Ids(id).RunAsync(ct);
    };

    private TableSet Tables => Api.AsTables();

    public override IAsyncEnumerable<(string[], string)> Pages(bool sorted, string token, CancellationToken cancellationToken)
    {
        TableQuery<TableRecord> query = Tables.Query("Row").Select("Name").PageSize(PageSize);
        Paged<TableRecord> rows = (sorted ? query.SortBy("Name") : query).StreamAsync(cancellationToken);
        return Named(rows, row => row.Get<string>("Name"), token, cancellationToken);
    }
}
