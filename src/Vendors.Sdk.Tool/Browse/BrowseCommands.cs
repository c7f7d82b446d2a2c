using System.CommandLine;
using System.Text.Json;

namespace Vendors.Sdk.Tool;

/// <summary>The commands that show what a vendor holds: its apps, its tables, a table's columns, and its reports.</summary>
internal sealed class BrowseCommands(Cli cli, TableVendor vendor)
{
    public Command Apps()
    {
        var command = new Command("apps", vendor.AppsHelp);
        var options = new ExportOptions(command) { TellsCount = false };
        SetAction(command, options, (_, clients, token) => vendor.ListAppsAsync(clients, token));
        return command;
    }

    public Command Tables()
    {
        var command = new Command("tables", "List the tables.");
        var options = new ExportOptions(command) { TellsCount = false };
        TableFlags flags = new TableFlags(command, vendor, []).WithApp(command);
        SetAction(command, options, async (parsed, clients, token) =>
        {
            IReadOnlyList<TableSummary> tables = await flags.OpenSet(parsed, clients).ListTablesAsync(token);
            return Grid.Of(["Id", "Name"], tables.Select(table => new[] { table.Id, table.Name }));
        });
        return command;
    }

    public Command Describe()
    {
        var name = new Argument<string>("TABLE") { Description = vendor.TableHelp };
        var command = new Command("describe", "List a table's columns, with their types and rules.") { name };
        var options = new ExportOptions(command) { TellsCount = false };
        var flags = new TableFlags(command, vendor, []);
        SetAction(command, options, async (parsed, clients, token) =>
        {
            ToolTable table = await flags.OpenAsync(parsed, clients, parsed.GetRequiredValue(name), token);
            return Grid.Of(["Id", "Name", "Type", "Rules", "Choices"], table.Description.Columns.Select(RowOf));
        });
        return command;
    }

    public Command Report()
    {
        var name = new Argument<string>("TABLE") { Description = vendor.TableHelp };
        var report = new Argument<string?>("NAME")
        {
            Description = "The report or view, by its name or id. Leave it out to list them.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var command = new Command("report", "Run one of a table's saved reports or views.") { name, report };
        command.Aliases.Add("view");
        var options = new ExportOptions(command);
        var flags = new TableFlags(command, vendor, []);
        SetAction(command, options, async (parsed, clients, token) =>
        {
            ToolTable table = await flags.OpenAsync(parsed, clients, parsed.GetRequiredValue(name), token);
            if (parsed.GetValue(report) is { } chosen)
            {
                return await vendor.RunViewAsync(clients, table, chosen, token);
            }

            IReadOnlyList<TableView> views = await vendor.ListViewsAsync(clients, table, token);
            return Grid.Of(["Id", "Name"], views.Select(view => new[] { view.Id, view.Name }));
        });
        return command;
    }

    private static object?[] RowOf(TableColumn column)
    {
        (bool Holds, string Words)[] rules =
        [
            (column.IsKey, "key"),
            (column.IsRequired, "required"),
            (column.IsUnique, "unique"),
            (column.IsReadOnly, "read-only"),
            (column.LinkedTableId is not null, $"links to {column.LinkedTableId}"),
        ];
        string type = column.VendorType ?? JsonNamingPolicy.KebabCaseLower.ConvertName(column.Kind.ToString());
        string held = string.Join(", ", rules.Where(rule => rule.Holds).Select(rule => rule.Words));
        return [column.Id, column.Name, type, held, column.Choices];
    }

    private void SetAction(Command command, ExportOptions options, Func<ParseResult, Clients, CancellationToken, Task<Grid>> read) =>
        command.SetAction(async (parsed, cancellationToken) =>
        {
            using Clients clients = cli.Connect(parsed, readOnly: true);
            await options.ExportAsync(parsed, cli.Terminal, await read(parsed, clients, cancellationToken), cancellationToken);
        });
}
