using System.CommandLine;

namespace Vendors.Sdk.Tool;

/// <summary>What the user asks of an export's rows, and where to say how many there are.</summary>
internal sealed record ExportRequest(IReadOnlyList<TableColumn> Selected, IReadOnlyList<string> Where, Action<long> SetTotal);

/// <summary>The options that every export and listing has, and the writing that they steer.</summary>
internal sealed class ExportOptions
{
    private readonly Option<string> _output = new("--output", "-o")
    {
        Description = "The file to write. It appears only when complete.",
        HelpName = "FILE",
    };

    private readonly Option<string> _format = new("--format")
    {
        Description = "The default is what the output file's name says, a table on a terminal, and otherwise csv.",
    };

    private readonly Option<string[]> _select = new("--select")
    {
        Description = "The columns, separated by commas. The default is all.",
        HelpName = "COLUMNS",
    };

    private readonly Option<string[]> _where;
    private readonly Option<bool> _bom = new("--bom") { Description = "Start with a byte-order mark, which Excel needs to read accents." };

    public ExportOptions(Command command, string? rawFilterExample = null)
    {
        _format.AcceptOnlyFromAmong("csv", "tsv", "jsonl", "xlsx", "table");
        _where = WhereFilter.CreateOption(rawFilterExample);
        foreach (Option option in (Option[])[_output, _format, _select, _where, _bom])
        {
            command.Add(option);
        }
    }

    /// <summary>Whether the rows are counted aloud at the end, as records are and a list of names is not.</summary>
    public bool TellsCount { get; init; } = true;

    /// <summary>Writes rows that come whole, applying <c>--where</c> and <c>--select</c> here.</summary>
    public Task ExportAsync(ParseResult parsed, Terminal terminal, Grid grid, CancellationToken cancellationToken) =>
        ExportAsync(parsed, terminal, grid.Columns, grid.Read, cancellationToken);

    public async Task ExportAsync(
        ParseResult parsed,
        Terminal terminal,
        ColumnSet columns,
        Func<ExportRequest, IAsyncEnumerable<object?[]>> read,
        CancellationToken cancellationToken)
    {
        string? path = parsed.GetValue(_output);
        bool isPrinted = path is null or "-";
        string format = ChooseFormat(parsed.GetValue(_format), path, toScreen: isPrinted && terminal.OutputIsScreen);
        IReadOnlyList<TableColumn> selected = columns.Select(parsed.GetValue(_select) ?? []);

        using Destination destination = Destination.Open(path, terminal);
        using var progress = new Progress(terminal, "Exporting", isPrinted);
        var request = new ExportRequest(selected, parsed.GetValue(_where) ?? [], total => progress.Total = total);

        // The first page comes first, so that a refused query prints no header.
        await using var rows = read(request).GetAsyncEnumerator(cancellationToken);
        bool hasRow = await rows.MoveNextAsync();
        if (parsed.GetValue(_bom) && format is ("csv" or "tsv"))
        {
            destination.Stream.Write("\uFEFF"u8);
        }

        IEnumerable<string> headers = selected.Select(columns.HeaderOf);
        using (IRowWriter writer = format switch
        {
            "jsonl" => new JsonLinesWriter(destination.Stream, columns),
            "xlsx" => await WorkbookWriter.StartAsync(destination.Stream, headers, cancellationToken),
            "table" => new ScreenWriter(destination.Stream, terminal, headers),
            _ => new SeparatedWriter(destination.Stream, format == "tsv" ? '\t' : ',', headers),
        })
        {
            while (hasRow)
            {
                await writer.WriteAsync(selected.Zip(rows.Current), cancellationToken);
                progress.Done++;
                hasRow = await rows.MoveNextAsync();
            }

            await writer.CompleteAsync(cancellationToken);
        }

        destination.Complete();
        progress.Dispose();
        if (TellsCount)
        {
            await terminal.Error.WriteLineAsync($"Exported {Progress.Rows(progress.Done)}{(isPrinted ? "" : $" to {path}")}.");
        }
    }

    private static string ChooseFormat(string? given, string? path, bool toScreen)
    {
        if (given == "xlsx" && toScreen)
        {
            throw new ToolException("A workbook cannot go to the screen. Name a file with -o.");
        }

        return given ?? Path.GetExtension(path)?.ToUpperInvariant() switch
        {
            ".JSONL" or ".NDJSON" => "jsonl",
            ".TSV" => "tsv",
            ".XLSX" => "xlsx",
            ".XLS" or ".JSON" => throw new ToolException($"Name '{path}' .csv, .tsv, .jsonl or .xlsx, or pass --format."),
            _ => toScreen ? "table" : "csv",
        };
    }
}
