using System.CommandLine;

namespace Vendors.Sdk.Tool;

/// <summary>Imports a file in two steps: the first settles how to read it, and the second writes.</summary>
internal sealed class ImportCommand(Cli cli, TableVendor vendor)
{
    private const int PreviewRows = 1000;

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

    public Command Create(IEnumerable<TableOption> offered)
    {
        var command = new Command("import", "Add or update records from a file.") { _table, _file, _mergeOn, _dryRun, _rejects, _fromLine };
        foreach (Option option in _reading.All)
        {
            command.Add(option);
        }

        var flags = new TableFlags(command, vendor, offered.Where(option => option.Targets.HasFlag(TableOptionTargets.Write)));
        command.SetAction((parsed, cancellationToken) => RunAsync(parsed, flags, cancellationToken));
        return command;
    }

    private async Task<int> RunAsync(ParseResult parsed, TableFlags flags, CancellationToken cancellationToken)
    {
        (string path, bool isDry) = (parsed.GetRequiredValue(_file), parsed.GetValue(_dryRun));
        if (parsed.GetValue(_rejects) is { } other && Path.GetFullPath(other) == Path.GetFullPath(path))
        {
            throw new ToolException("--rejects names the input file, which it would replace.");
        }

        ValueRules rules = _reading.RulesOf(parsed);
        using Clients clients = cli.Connect(parsed, readOnly: isDry);
        ToolTable table = await flags.OpenAsync(parsed, clients, parsed.GetRequiredValue(_table), cancellationToken);
        TableColumn? mergeOn = parsed.GetValue(_mergeOn) is { } name ? table.Columns.Get(name) : null;
        ColumnMatcher matcher = _reading.MatcherOf(parsed, table);

        await using Stream file = await InputFile.OpenAsync(path, Terminal, cancellationToken);
        RowSource source = _reading.Open(parsed, file, matcher, Terminal.Error.WriteLine);
        RowConverter converter = await new ImportPlan(table, mergeOn, rules, Terminal.Error.WriteLine)
            .PrepareAsync(source, matcher, cancellationToken);
        long fromLine = parsed.GetValue(_fromLine);
        IEnumerable<ConvertedRow> rows = source.Rows.Select(converter.Convert).Where(row => row.Source.Line >= fromLine);

        using var rejects = new RejectsFile(parsed.GetValue(_rejects), path, source, Terminal);
        var target = new ImportTarget(table, mergeOn);
        await (isDry
            ? PreviewAsync(table, target, rows, rejects, cancellationToken)
            : WriteAsync(new ImportRun(target, rejects), rows, rejects, cancellationToken));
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
        ToolTable table, ImportTarget target, IEnumerable<ConvertedRow> rows, RejectsFile rejects, CancellationToken cancellationToken)
    {
        long count = 0;
        using (var output = new JsonLinesWriter(Terminal.OpenData(), table.Columns))
        {
            foreach (List<ConvertedRow> chunk in rows.Chunk(PreviewRows).Select(chunk => chunk.ToList()))
            {
                cancellationToken.ThrowIfCancellationRequested();
                await target.CheckAsync(chunk, cancellationToken);
                foreach (ConvertedRow row in chunk)
                {
                    if (row.Problem is not null)
                    {
                        rejects.Add(row.Source, row.Problem);
                        continue;
                    }

                    output.Write(row.Cells);
                    count++;
                }
            }
        }

        await Terminal.Error.WriteLineAsync($"Dry run: {Progress.Rows(count)} would be sent. Nothing was written.");
        rejects.Complete();
    }
}
