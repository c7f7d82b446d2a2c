using System.CommandLine;

namespace Vendors.Sdk.Tool;

/// <summary>Imports a file in two steps: the first settles how to read it, and the second writes.</summary>
internal sealed class ImportCommand(Cli cli, TableVendor vendor)
{
    private readonly ImportOptions _reading = new();
    private readonly Argument<string> _table = new("TABLE") { Description = vendor.TableHelp };
    private readonly Argument<string> _file = new("FILE") { Description = "CSV, TSV, JSON Lines or xlsx; - is standard input." };
    private readonly Option<bool> _dryRun = new("--dry-run")
    {
        Description = "Write nothing; print the rows as they are understood, as JSON Lines.",
    };
    private readonly Option<long> _fromLine = new("--from-line")
    {
        Description = "Skip the rows before this line, to go on after a stop.",
        HelpName = "LINE",
    };
    private readonly Option<string> _mergeOn = new("--merge-on")
    {
        Description = "Update the record that has a row's value in this unique column, and add the other rows.",
        HelpName = "COLUMN",
    };

    private readonly Option<string> _rejects = new("--rejects")
    {
        Description = "Where rejected rows go. The default is beside the input, as NAME.rejected.csv.",
        HelpName = "FILE",
    };

    private Terminal Terminal => cli.Terminal;

    public Command Create()
    {
        var command = new Command("import", "Add or update records from a file.") { _table, _file, _mergeOn, _dryRun, _rejects, _fromLine };
        foreach (Option option in _reading.All)
        {
            command.Add(option);
        }

        command.SetAction(RunAsync);
        return command;
    }

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellationToken)
    {
        (string path, bool isDry) = (parsed.GetRequiredValue(_file), parsed.GetValue(_dryRun));
        if (parsed.GetValue(_rejects) is { } other && Path.GetFullPath(other) == Path.GetFullPath(path))
        {
            throw new ToolException("--rejects names the input file, which it would replace.");
        }

        ValueRules rules = _reading.RulesOf(parsed);
        using Clients clients = cli.Connect(parsed, readOnly: isDry);
        RemoteTable table = await vendor.OpenAsync(clients, parsed.GetRequiredValue(_table), cancellationToken);
        Column? mergeOn = parsed.GetValue(_mergeOn) is { } name ? table.Columns.Get(name) : null;
        ColumnMatcher matcher = _reading.MatcherOf(parsed, table);

        await using Stream file = await InputFile.OpenAsync(path, Terminal, cancellationToken);
        RowSource source = _reading.Open(parsed, file, matcher, Terminal.Error.WriteLine);
        RowConverter converter = await new ImportPlan(table, mergeOn, rules, Terminal.Error.WriteLine)
            .PrepareAsync(source, matcher, cancellationToken);
        long fromLine = parsed.GetValue(_fromLine);
        IEnumerable<ConvertedRow> rows = source.Rows.Select(converter.Convert).Where(row => row.Source.Line >= fromLine);

        using var rejects = new RejectsFile(parsed.GetValue(_rejects), path, source, Terminal);
        await (isDry
            ? PreviewAsync(table, rows, rejects, cancellationToken)
            : WriteAsync(new ImportRun(table, mergeOn, rejects), rows, rejects, cancellationToken));
        return rejects.Count > 0 ? ExitCode.RowsRejected : ExitCode.Success;
    }

    private async Task WriteAsync(ImportRun run, IEnumerable<ConvertedRow> rows, RejectsFile rejects, CancellationToken cancellationToken)
    {
        try
        {
            await Progress.RunAsync(Terminal, "Importing", printsRows: false, report => run.RunAsync(rows, report, cancellationToken));
        }
        finally
        {
            await Terminal.Error.WriteLineAsync(run.Summary + run.Remainder);
            rejects.Complete();
        }
    }

    private async Task PreviewAsync(
        RemoteTable table, IEnumerable<ConvertedRow> rows, RejectsFile rejects, CancellationToken cancellationToken)
    {
        long count = 0;
        using (var output = new JsonLinesWriter(Terminal.OpenData(), table.Columns))
        {
            foreach (ConvertedRow row in rows)
            {
                cancellationToken.ThrowIfCancellationRequested();
                if (row.Problem is not null)
                {
                    rejects.Add(row.Source, row.Problem);
                    continue;
                }

                output.Write(row.Cells);
                count++;
            }
        }

        await Terminal.Error.WriteLineAsync($"Dry run: {Progress.Rows(count)} would be sent. Nothing was written.");
        rejects.Complete();
    }
}
