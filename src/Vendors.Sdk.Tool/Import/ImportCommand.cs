using System.CommandLine;

namespace Vendors.Sdk.Tool;

/// <summary>Imports a file in two steps: the first settles how to read it, and the second writes.</summary>
internal sealed class ImportCommand(Cli cli, TableVendor vendor)
{
    private const int PreviewRows = 1000;

    private readonly ImportOptions _reading = new();
    private readonly Argument<string> _table = new("TABLE") { Description = vendor.TableHelp };
    private readonly Argument<string> _file = new("FILE") { Description = "CSV, TSV, JSON Lines, xlsx or xls; - is standard input." };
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

    private readonly Option<bool> _create = new("--create")
    {
        Description = "Make the table, or the columns that it lacks, with types that suit the file's values.",
    };

    private readonly Option<string[]> _type = new("--type")
    {
        Description = "With --create, a new column's type: "
            + $"{string.Join(", ", NewColumns.Kinds.Where(vendor.CanCreate).Select(NewColumns.NameOf))}.",
        HelpName = "HEADER=TYPE",
    };

    private Terminal Terminal => cli.Terminal;

    public Command Create(IEnumerable<TableOption> offered)
    {
        var command = new Command("import", "Add or update records from a file.") {
            _table, _file, _mergeOn, _dryRun, _rejects, _fromLine, _create, _type,
        };
        foreach (Option option in _reading.All)
        {
            command.Add(option);
        }

        var flags = new TableFlags(command, vendor, offered.Where(option => option.Targets.HasFlag(TableOptionTargets.Write)))
            .WithApp(command);
        command.SetAction((parsed, cancellationToken) => RunAsync(parsed, flags, cancellationToken));
        return command;
    }

    private async Task<int> RunAsync(ParseResult parsed, TableFlags flags, CancellationToken cancellationToken)
    {
        string path = parsed.GetRequiredValue(_file);
        bool isDry = parsed.GetValue(_dryRun);
        if (parsed.GetValue(_rejects) is { } other && Path.GetFullPath(other) == Path.GetFullPath(path))
        {
            throw new ToolException("--rejects names the input file, which it would replace.");
        }

        if (parsed.GetResult(_type) is not null && !parsed.GetValue(_create))
        {
            throw new ToolException("--type is for the columns that --create makes.");
        }

        ValueRules rules = _reading.RulesOf(parsed);
        using Clients clients = cli.Connect(parsed, readOnly: isDry);
        string name = parsed.GetRequiredValue(_table);
        ToolTable table = parsed.GetValue(_create)
            ? await TableMaker.FindAsync(vendor, flags.OpenSet(parsed, clients), name, flags.Chosen(parsed), cancellationToken)
            : await flags.OpenAsync(parsed, clients, name, cancellationToken);

        await using Stream file = await InputFile.OpenAsync(path, Terminal, cancellationToken);
        using var reading = new Progress(Terminal, "Reading");
        RowSource source = _reading.Open(parsed, file, table, reading, cancellationToken);
        PreparedImport import = await PrepareAsync(parsed, table, source, rules, reading, cancellationToken);
        reading.Dispose();

        using var rejects = new RejectsFile(parsed.GetValue(_rejects), path, source, Terminal);
        await (isDry ? PreviewAsync(import, rejects, cancellationToken) : WriteAsync(import, rejects, cancellationToken));
        return rejects.Count > 0 ? ExitCode.RowsRejected : ExitCode.Success;
    }

    private async Task<PreparedImport> PrepareAsync(
        ParseResult parsed, ToolTable table, RowSource source, ValueRules rules, Progress progress, CancellationToken cancellationToken)
    {
        string? key = parsed.GetValue(_mergeOn);
        List<TableColumn> missing = parsed.GetValue(_create)
            ? new NewColumns(vendor, parsed.GetValue(_type) ?? [], key).Choose(source, _reading.MatcherOf(parsed, table), progress.Say)
            : [];

        // The file is tried against the planned columns first, so that one which cannot be imported leaves nothing behind.
        PreparedImport import = await PlanAsync(table.WithPlanned(missing), progress.Say);
        if (missing.Count == 0 || parsed.GetValue(_dryRun))
        {
            return import;
        }

        ToolTable made = await TableMaker.MakeAsync(table, missing, progress.Say, cancellationToken);
        return await PlanAsync(made, note: _ => { });

        Task<PreparedImport> PlanAsync(ToolTable target, Action<string> note)
        {
            var plan = new ImportPlan(target, key is null ? null : target.Columns.Get(key), rules, note);
            return plan.PrepareAsync(source, _reading.MatcherOf(parsed, target), parsed.GetValue(_fromLine), cancellationToken);
        }
    }

    private async Task WriteAsync(PreparedImport import, RejectsFile rejects, CancellationToken cancellationToken)
    {
        using var progress = new Progress(Terminal, "Importing") { Total = import.RowCount };
        var run = new ImportRun(import.Target, rejects, progress);
        try
        {
            await run.RunAsync(import.Rows, cancellationToken);
        }
        finally
        {
            progress.Dispose();
            await Terminal.Error.WriteLineAsync(run.Summary + run.Remainder);
            rejects.Complete();
        }
    }

    private async Task PreviewAsync(PreparedImport import, RejectsFile rejects, CancellationToken cancellationToken)
    {
        long count = 0;
        using (var progress = new Progress(Terminal, "Checking", printsRows: true) { Total = import.RowCount })
        using (var output = new JsonLinesWriter(Terminal.OpenData(), import.Target.Columns))
        {
            foreach (List<ConvertedRow> chunk in import.Rows.Chunk(PreviewRows).Select(chunk => chunk.ToList()))
            {
                cancellationToken.ThrowIfCancellationRequested();
                await import.Target.CheckAsync(chunk, cancellationToken);
                progress.Done += chunk.Count;
                foreach (ConvertedRow row in chunk)
                {
                    if (row.Problem is not null)
                    {
                        rejects.Add(row);
                        continue;
                    }

                    await output.WriteAsync(row.Cells, cancellationToken);
                    count++;
                }
            }
        }

        await Terminal.Error.WriteLineAsync($"Dry run: {Progress.Rows(count)} would be sent. Nothing was written.");
        rejects.Complete();
    }
}
