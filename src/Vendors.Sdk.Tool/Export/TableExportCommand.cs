using System.CommandLine;

namespace Vendors.Sdk.Tool;

internal static class TableExportCommand
{
    public static Command Create(Cli cli, TableVendor vendor, IEnumerable<TableOption> offered)
    {
        var name = new Argument<string>("TABLE") { Description = vendor.TableHelp };
        var command = new Command("export", "Write a table's records as CSV, xlsx or JSON Lines.") { name };
        var options = new ExportOptions(command, vendor.RawFilterExample);
        var flags = new TableFlags(command, vendor, offered.Where(option => option.Targets.HasFlag(TableOptionTargets.Query)));
        command.SetAction(async (parsed, cancellationToken) =>
        {
            using Clients clients = cli.Connect(parsed, readOnly: true);
            ToolTable table = await flags.OpenAsync(parsed, clients, parsed.GetRequiredValue(name), cancellationToken);
            await options.ExportAsync(
                parsed, cli.Terminal, table.Columns, request => Read(table, request, cancellationToken), cancellationToken);
        });
        return command;
    }

    private static IAsyncEnumerable<object?[]> Read(ToolTable table, ExportRequest request, CancellationToken cancellationToken)
    {
        TableColumn[] selected = [.. request.Selected];
        return new WhereFilter(table, request.Where).ReadAsync(selected, request.SetTotal, cancellationToken)
            .Select(record => ToRow(table, selected, record));
    }

    // A credential may read records whose columns it cannot list. Their ids alone would pass for a whole export.
    private static object?[] ToRow(ToolTable table, TableColumn[] selected, TableRecord record) => table.Description.Columns.Count > 0
        ? Array.ConvertAll(selected, column => table.Vendor.Export(record, column))
        : throw new ToolException(
            $"The columns of table '{table.Name}' cannot be listed, so only ids would be exported. Let the credential read the schema.");
}
