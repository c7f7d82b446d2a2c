using System.CommandLine;

namespace Vendors.Sdk.Tool;

internal static class TableExportCommand
{
    public static Command Create(Cli cli, TableVendor vendor, IEnumerable<TableOption> offered)
    {
        var name = new Argument<string>("TABLE") { Description = vendor.TableHelp };
        var command = new Command("export", "Write a table's records as CSV or JSON Lines.") { name };
        var options = new ExportOptions(command, vendor.RawFilterExample is { } raw ? $"; or the vendor's own form, such as {raw}" : null);
        var flags = new TableFlags(command, vendor, offered.Where(option => option.Targets.HasFlag(TableOptionTargets.Query)));
        command.SetAction(async (parsed, cancellationToken) =>
        {
            using Clients clients = cli.Connect(parsed, readOnly: true);
            ToolTable table = await flags.OpenAsync(parsed, clients, parsed.GetRequiredValue(name), cancellationToken);
            await options.ExportAsync(
                parsed, cli.Terminal, table.Columns, (selected, where, token) =>
                    Read(table, [.. selected], where, token), cancellationToken);
        });
        return command;
    }

    private static IAsyncEnumerable<object?[]> Read(
        ToolTable table, TableColumn[] selected, IReadOnlyList<string> where, CancellationToken cancellationToken)
    {
        TableVendor vendor = table.Vendor;
        Condition[] conditions = [.. where.Where(text => !vendor.IsRawFilter(text)).Select(text => Condition.Parse(text, table.Columns))];
        Condition[] onText = Array.FindAll(conditions, SearchesExportedText);
        IEnumerable<TableFilter> filters = where.Where(vendor.IsRawFilter).Select(TableFilter.Raw)
            .Concat(conditions.Where(condition => !SearchesExportedText(condition)).Select(condition => ToFilter(table, condition)));
        TableQuery<TableRecord> query = table.Query().Select(selected.Concat(onText.Select(condition => condition.Column)));
        return filters.Aggregate(query, (narrowed, filter) => narrowed.Where(filter)).StreamAsync(cancellationToken)
            .Where(record => Array.TrueForAll(onText, condition => condition.IsMetBy(vendor.Export(record, condition.Column))))
            .Select(record => ToRow(table, selected, record));
    }

    // A credential may read records whose columns it cannot list. Their ids alone would pass for a whole export.
    private static object?[] ToRow(ToolTable table, TableColumn[] selected, TableRecord record) => table.Description.Columns.Count > 0
        ? Array.ConvertAll(selected, column => table.Vendor.Export(record, column))
        : throw new ToolException(
            $"The columns of table '{table.Name}' cannot be listed, so only ids would be exported. Let the credential read the schema.");

    // The model searches only text, and knows of a file only whether there is one. The rest is looked for in what is exported.
    private static bool SearchesExportedText(Condition condition) => condition.Column.Kind switch
    {
        ColumnKind.File or ColumnKind.FileList => condition.Value is not null,
        ColumnKind.Text or ColumnKind.User or ColumnKind.Other => false,
        _ => condition.Sign == "~" && !condition.Column.IsList(),
    };

    private static TableFilter ToFilter(ToolTable table, Condition condition)
    {
        (TableColumn column, string sign, object? value) = condition;
        string comparison = sign switch
        {
            "~" => "contains",
            "=" => "eq",
            "!=" => "ne",
            "<" => "lt",
            "<=" => "lte",
            ">" => "gt",
            _ => "gte",
        };
        return table.Compare(column, comparison, value);
    }
}
