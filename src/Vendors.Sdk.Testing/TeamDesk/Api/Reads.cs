using System.Text.Json;

namespace Vendors.Sdk.Testing.TeamDesk;

/// <summary>Select, retrieve and the two change lists.</summary>
internal static class Reads
{
    public static SandboxReply Select(ApiCall call) => call.All("column").Any(column => column.Contains("//", StringComparison.Ordinal))
        ? Aggregates.Select(call)
        : Rows(call, PageOf(call, Selection.Of(call, null, call.All("sort"))), Columns(call));

    public static SandboxReply SelectView(ApiCall call)
    {
        string name = call.Segment("name");
        View view = call.Table.Views.Find(known => known.Alias == name || known.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? throw Refusal.Of(403, 3200, "View does not exist", name);
        TeamDeskSandboxColumn[] columns = view.Columns ?? [.. call.Table.ColumnList];
        List<Row> rows = Selection.Of(call, view.Filter, view.Sort);
        IEnumerable<Row?> page = PageOf(call, rows);
        return ApiCall.Array(view.Totals ? page.Append(null) : page, (json, row) =>
        {
            if (row is not null)
            {
                WriteRow(json, call, row, columns);
                return;
            }

            json.WriteString("@row.type", "Grand");
            foreach (TeamDeskSandboxColumn column in columns.Where(column => column.Type == "Numeric"))
            {
                string key = Selection.Key(call, ["total", column.Name, view.Filter ?? "", call.Request.Query("filter") ?? ""]);
                json.WriteNumber(
                    column.Name, (decimal)call.Table.Store.Remember<object>(key, () => rows.Sum(each => (decimal?)column.Read(each) ?? 0)));
            }
        });
    }

    // The order is not promised, so it is the reverse of the one asked for.
    public static SandboxReply Retrieve(ApiCall call) =>
        Rows(call, call.Named(500).Select(named => named.Row).OfType<Row>().Distinct().Reverse(), Columns(call));

    public static SandboxReply Updated(ApiCall call)
    {
        Func<DateTimeOffset, bool> within = call.Window();
        return ApiCall.Array(call.Table.Store.Rows.Where(row => within(row.Modified)).OrderByDescending(row => (row.Modified, row.Id)), (json, row) =>
        {
            json.WriteNumber("@row.id", row.Id);
            json.WriteString("key", call.Table.KeyOf(row));
            json.WriteString("created", Cells.Timestamp(row.Created, call.Sandbox));
            json.WriteString("modified", Cells.Timestamp(row.Modified, call.Sandbox));
        });
    }

    public static SandboxReply Deleted(ApiCall call)
    {
        Func<DateTimeOffset, bool> within = call.Window();
        TeamDeskSandboxColumn? picker = call.Table.ColumnList.Find(column => column is { Type: "Text", Formula: null });
        var seen = call.Table.Store.Deletions.Where(gone => within(gone.At) && (call.Caller.CanManageData || call.Caller.Equals(gone.By)));
        return ApiCall.Array(seen.Reverse(), (json, gone) =>
        {
            json.WriteNumber("@row.id", gone.Row.Id);
            if (picker is not null)
            {
                json.WriteString(picker.Name, (string?)picker.Read(gone.Row));
            }

            json.WriteString("deletedby", gone.By?.ToString());
            json.WriteString("deleted", Cells.Timestamp(gone.At, call.Sandbox));
        });
    }

    public static List<T> PageOf<T>(ApiCall call, List<T> all)
    {
        int skip = Math.Min(call.Number("skip", 0) ?? 0, all.Count);
        return all.GetRange(skip, Math.Min(call.Number("top", 1, 500) ?? 500, all.Count - skip));
    }

    // The star leaves out formulas and the other computed columns.
    private static TeamDeskSandboxColumn[] Columns(ApiCall call) => [.. call.All("column").DefaultIfEmpty("*")
        .SelectMany(name => name == "*" ? call.Table.ColumnList.Where(column => column.Formula is null) : [call.Table.Column(name)])
            .Distinct()];

    private static SandboxReply Rows(ApiCall call, IEnumerable<Row> rows, TeamDeskSandboxColumn[] columns) =>
        ApiCall.Array(rows, (json, row) => WriteRow(json, call, row, columns));

    private static void WriteRow(Utf8JsonWriter json, ApiCall call, Row row, TeamDeskSandboxColumn[] columns)
    {
        json.WriteNumber("@row.id", row.Id);
        json.WriteString("@row.allow", "Edit, Delete");
        foreach (TeamDeskSandboxColumn column in columns)
        {
            Cells.Write(json, column.Name, column.Read(row), column, call.Sandbox);
        }
    }
}
