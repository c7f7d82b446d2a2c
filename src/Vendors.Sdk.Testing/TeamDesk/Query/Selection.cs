namespace Vendors.Sdk.Testing.TeamDesk;

/// <summary>The rows that a select finds, in its order.</summary>
internal static class Selection
{
    public static List<Row> Of(ApiCall call, string? viewFilter, string[] sort)
    {
        TeamDeskSandboxTable table = call.Table;
        string[] filters = [.. new[] { viewFilter, call.Request.Query("filter") }.OfType<string>()];
        (TeamDeskSandboxColumn Column, int Sign)[] order = [.. sort.Select(text => ParseSort(table, text))];

        // Autonumbers rise with row ids, so the usual export needs no copy even while rows are being written.
        bool inIdOrder = order is [({ Type: "Autonumber" }, 1), ..];
        if (inIdOrder && filters.Length == 0)
        {
            return table.Store.Rows;
        }

        return table.Store.Remember(Key(call, [.. filters, "", .. sort]), () =>
        {
            IEnumerable<Row> rows = filters.Aggregate(table.Store.Rows.AsEnumerable(), (found, filter) =>
                found.Where(FormulaParser.Parse(filter, table, call.Caller, name => call.Request.Query($"var[{name}]"))));

            // The order of ties is not promised, so the newest comes first.
            return inIdOrder ? [.. rows] : order.Reverse().Aggregate(rows.Reverse(), Sort).ToList();
        });
    }

    /// <summary>All that a remembered result depends on, besides the rows.</summary>
    public static string Key(ApiCall call, string[] parts) => string.Join('\0', [
        .. parts,
        call.Caller.Email,
        .. call.Request.QueryValues.Where(pair => pair.Key.StartsWith("var[", StringComparison.Ordinal))
            .Select(pair => $"{pair.Key}={pair.First()}"),
        parts.Any(FormulaParser.ReadsClock) ? Cells.Timestamp(call.Sandbox.TimeProvider.GetUtcNow(), call.Sandbox) : "",
    ]);

    public static (TeamDeskSandboxColumn Column, int Sign) ParseSort(TeamDeskSandboxTable table, string text) => text.Split("//") switch
    {
        [var name] => (table.Column(name), 1),
        [var name, "ASC"] => (table.Column(name), 1),
        [var name, "DESC"] => (table.Column(name), -1),
        _ => throw Refusal.Of(400, null, "The parameter is malformed", "sort"),
    };

    // Each pass is stable, so sorting by the last column first leaves the first one deciding.
    private static IEnumerable<Row> Sort(IEnumerable<Row> rows, (TeamDeskSandboxColumn Column, int Sign) by) =>
        by.Column.Type == "Autonumber"
        ? rows.OrderBy(row => row.Id * by.Sign)
        : rows.OrderBy(by.Column.Read, Comparer<object?>.Create((a, b) => Cells.Compare(a, b) * by.Sign));
}
