using System.CommandLine;

namespace Vendors.Sdk.Tool;

/// <summary>What the commands of a vendor with tables need to know of it.</summary>
/// <param name="TableHelp">How a table is named.</param>
/// <param name="FilterExample">A condition in the vendor's own language.</param>
/// <param name="OpenAsync">Reads a table's columns.</param>
internal sealed record TableVendor(
    string TableHelp, string FilterExample, Func<Clients, string, CancellationToken, Task<RemoteTable>> OpenAsync)
{
    public static readonly TableVendor Quickbase = new("The table's id, alias or name.", "{8.EX.'Open'}", QuickbaseTable.OpenAsync);
    public static readonly TableVendor TeamDesk = new("The table's singular name or alias.", "[Due] < Today()", TeamDeskTable.OpenAsync);
}

internal static class TableExportCommand
{
    public static Command Create(Cli cli, TableVendor vendor)
    {
        var name = new Argument<string>("TABLE") { Description = vendor.TableHelp };
        var command = new Command("export", "Write a table's records as CSV or JSON Lines.") { name };
        var options = new ExportOptions(command, $"; or the vendor's own form, such as {vendor.FilterExample}");
        command.SetAction(async (parsed, cancellationToken) =>
        {
            using Clients clients = cli.Connect(parsed, readOnly: true);
            RemoteTable table = await vendor.OpenAsync(clients, parsed.GetRequiredValue(name), cancellationToken);
            await options.ExportAsync(parsed, cli.Terminal, table.Columns, table.ReadAsync, cancellationToken);
        });
        return command;
    }
}
