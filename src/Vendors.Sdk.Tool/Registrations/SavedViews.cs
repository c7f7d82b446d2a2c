using Vendors.Sdk.Authoring;
using Vendors.Sdk.Quickbase;
using Vendors.Sdk.TeamDesk;

namespace Vendors.Sdk.Tool;

/// <summary>Reads the reports and views that choose their own columns, which may be totals and no columns of the table.</summary>
internal static class SavedViews
{
    /// <summary>The view that a name or an id means.</summary>
    public static TableView Find(IEnumerable<TableView> views, string name, TableDescription table)
    {
        var index = new NameIndex<TableView>("report or view", table.ToString());
        foreach (TableView view in views)
        {
            index.Add(view, view.Id, view.Name);
        }

        return index.Get(name);
    }

    public static Task<Grid> ReadAsync(IAsyncEnumerable<QuickbaseRecord> records, CancellationToken cancellationToken) =>
        Grid.FromRecordsAsync(
            records,
            first => first.Columns.Select(ToColumn),
            record => [.. record.Columns.Select(column => record.TryGet(column.Id, out object? value) ? Plain(value) : null)],
            cancellationToken);

    public static Task<Grid> ReadAsync(
        IAsyncEnumerable<TeamDeskRecord> records, TableDescription table, CancellationToken cancellationToken)
    {
        return Grid.FromRecordsAsync(
            records,
            first => NamesIn(first).Select(name => new TableColumn(name, name, KindOf(first, name))),
            record => [.. NamesIn(record).Select(name => record.TryGet(name, out object? value) ? Plain(value) : null)],
            cancellationToken);

        static IEnumerable<string> NamesIn(TeamDeskRecord record) =>
            record.Columns.Select(column => column.Name).Where(name => !name.StartsWith("@row.", StringComparison.Ordinal));

        ColumnKind KindOf(TeamDeskRecord record, string name) => table.Columns.FirstOrDefault(column => column.Name == name)?.Kind
            ?? (record[name] is decimal or long ? ColumnKind.Number : ColumnKind.Text);
    }

    private static TableColumn ToColumn(QuickbaseColumn column)
    {
        ColumnKind kind = column.Type?.Value switch
        {
            "numeric" or "currency" or "rating" or "recordid" => ColumnKind.Number,
            "percent" => ColumnKind.Percent,
            "checkbox" => ColumnKind.Checkbox,
            "date" => ColumnKind.Date,
            "timestamp" or "datetime" => ColumnKind.Timestamp,
            "timeofday" => ColumnKind.Time,
            "duration" => ColumnKind.Duration,
            _ => ColumnKind.Text,
        };
        string id = $"{column.Id}";
        return new(id, column.LabelOverride ?? column.Label ?? id, kind);
    }

    // As an export gives them. A file's id or address could open it without a credential.
    private static object? Plain(object? value) => value switch
    {
        long number => (decimal)number,
        QuickbaseUser user => user.Email ?? user.Id,
        IEnumerable<QuickbaseUser> users => users.Select(user => user.Email ?? user.Id ?? "").ToArray(),
        QuickbaseFile file => file.Latest?.FileName,
        TeamDeskUser user => user.Email ?? user.Name,
        TeamDeskFile file => file.FileName,
        _ => value,
    };
}
