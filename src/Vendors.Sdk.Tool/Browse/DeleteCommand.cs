using System.CommandLine;

namespace Vendors.Sdk.Tool;

/// <summary>Deletes by filter. The records are found first and go by their ids, so that none goes which was not counted.</summary>
internal sealed class DeleteCommand(Cli cli, TableVendor vendor)
{
    private const int FailuresShown = 5;

    private readonly Argument<string> _table = new("TABLE") { Description = vendor.TableHelp };
    private readonly Option<string[]> _where = WhereFilter.CreateOption(vendor.RawFilterExample);
    private readonly Option<bool> _all = new("--all") { Description = "Delete every record, in place of --where." };
    private readonly Option<bool> _yes = new("--yes", "-y") { Description = "Do not ask." };
    private readonly Option<bool> _dryRun = new("--dry-run") { Description = "Only show the count." };

    private Terminal Terminal => cli.Terminal;

    public Command Create(IEnumerable<TableOption> offered)
    {
        var command = new Command("delete", "Delete the records that meet a filter, after showing how many they are.")
        {
            _table, _where, _all, _yes, _dryRun,
        };
        var flags = new TableFlags(command, vendor, offered.Where(option => option.Targets.HasFlag(TableOptionTargets.Delete)));
        command.SetAction((parsed, cancellationToken) => RunAsync(parsed, flags, cancellationToken));
        return command;
    }

    private async Task RunAsync(ParseResult parsed, TableFlags flags, CancellationToken cancellationToken)
    {
        string[] where = parsed.GetValue(_where) ?? [];
        bool hasFilter = where.Length > 0;
        if (hasFilter == parsed.GetValue(_all))
        {
            throw new ToolException("Say which records to delete: give either --where or --all.");
        }

        using Clients clients = cli.Connect(parsed, readOnly: parsed.GetValue(_dryRun));
        ToolTable table = await flags.OpenAsync(parsed, clients, parsed.GetRequiredValue(_table), cancellationToken);
        List<RecordId> ids = await FindAsync(table, where, cancellationToken);
        await Terminal.Error.WriteLineAsync($"Found {Progress.Rows(ids.Count)} to delete in {table.Description}.");
        if (ids.Count == 0 || parsed.GetValue(_dryRun))
        {
            return;
        }

        if (!parsed.GetValue(_yes) && !await Terminal.AskAsync($"{vendor.Deletion} Delete them?", cancellationToken))
        {
            throw new ToolException("Nothing was deleted. Answer yes, or add --yes.");
        }

        TableDeleteResult result = await DeleteAsync(table, ids, cancellationToken);
        await Terminal.Error.WriteLineAsync($"Deleted {Progress.Rows(result.DeletedCount)}.");
        if (result.DeletedCount < ids.Count)
        {
            IEnumerable<string> reasons = result.Failures.Take(FailuresShown)
                .Select(failure => $"Record {ids[failure.Index]}: {string.Join(' ', failure.Messages)}")
                .DefaultIfEmpty("They were gone already, or you may not delete them.");
            throw new ToolException($"Not deleted: {Progress.Rows(ids.Count - result.DeletedCount)}. {string.Join(' ', reasons)}");
        }
    }

    private async Task<List<RecordId>> FindAsync(ToolTable table, string[] where, CancellationToken cancellationToken)
    {
        using var progress = new Progress(Terminal, "Counting");
        TableColumn id = table.Description.Column(TableColumnRef.RecordId);
        List<RecordId> ids = [];
        var filter = new WhereFilter(table, where);
        await foreach (TableRecord record in filter.ReadAsync([id], total => progress.Total = total, cancellationToken))
        {
            ids.Add(record.Id);
            progress.Done++;
        }

        return ids;
    }

    private async Task<TableDeleteResult> DeleteAsync(ToolTable table, List<RecordId> ids, CancellationToken cancellationToken)
    {
        using var progress = new Progress(Terminal, "Deleting") { Total = ids.Count };
        try
        {
            return await table.Delete().Ids(ids).WithProgress(progress.FollowBulk()).AllowPartial().RunAsync(cancellationToken);
        }
        catch (Exception error) when (BulkOutcome.Of(error) is { } outcome)
        {
            long deleted = (outcome.Result as TableDeleteResult)?.DeletedCount ?? 0;
            string inDoubt = outcome.UnknownCount > 0 ? $", and perhaps {outcome.UnknownCount} more" : "";
            progress.Say($"Deleted {Progress.Rows(deleted)}{inDoubt}. Run the command again for the rest.");
            throw;
        }
    }
}
