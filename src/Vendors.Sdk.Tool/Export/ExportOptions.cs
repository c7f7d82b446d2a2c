using System.CommandLine;

namespace Vendors.Sdk.Tool;

/// <summary>The options that every export has, and the writing that they steer.</summary>
internal sealed class ExportOptions
{
    private readonly Option<string> _output = new("--output", "-o")
    {
        Description = "The file to write. It appears only when complete.",
        HelpName = "FILE",
    };
    private readonly Option<string> _format = new("--format") { Description = "The default is csv, or what the output file's name says." };
    private readonly Option<string[]> _select = new("--select")
    {
        Description = "The columns, separated by commas. The default is all.",
        HelpName = "COLUMNS",
    };
    private readonly Option<string[]> _where = new("--where") { HelpName = "CONDITION" };
    private readonly Option<bool> _bom = new("--bom") { Description = "Start with a byte-order mark, which Excel needs to read accents." };

    public ExportOptions(Command command, string? ownLanguage = null)
    {
        _format.AcceptOnlyFromAmong("csv", "tsv", "jsonl");
        _where.Description = $"COLUMN=VALUE, or with != < <= > >= or ~ (contains){ownLanguage}. Repeat it to require several.";
        foreach (Option option in (Option[])[_output, _format, _select, _where, _bom])
        {
            command.Add(option);
        }
    }

    public delegate IAsyncEnumerable<object?[]> Reader(
        IReadOnlyList<TableColumn> selected, IReadOnlyList<string> conditions, CancellationToken token);

    public async Task ExportAsync(
        ParseResult parsed, Terminal terminal, ColumnSet columns, Reader read, CancellationToken cancellationToken)
    {
        string? path = parsed.GetValue(_output);
        string format = parsed.GetValue(_format) ?? FormatOf(path);
        IReadOnlyList<TableColumn> selected = columns.Select(parsed.GetValue(_select) ?? []);
        using Destination destination = Destination.Open(path, terminal);
        long count = 0;
        await Progress.RunAsync(terminal, "Exporting", printsRows: path is null or "-", async report =>
        {
            // The first page comes first, so that a refused query prints no header.
            await using var rows = read(selected, parsed.GetValue(_where) ?? [], cancellationToken).GetAsyncEnumerator(cancellationToken);
            bool more = await rows.MoveNextAsync();
            destination.Stream.Write(parsed.GetValue(_bom) && format != "jsonl" ? "\uFEFF"u8 : []);
            using IRowWriter writer = format == "jsonl"
                ? new JsonLinesWriter(destination.Stream, columns)
                : new SeparatedWriter(destination.Stream, format == "tsv" ? '\t' : ',', selected.Select(columns.HeaderOf));
            for (; more; more = await rows.MoveNextAsync())
            {
                writer.Write(selected.Zip(rows.Current));
                report(++count);
            }
        });
        destination.Complete();
        await terminal.Error.WriteLineAsync($"Exported {Progress.Rows(count)}{(path is null or "-" ? "" : $" to {path}")}.");
    }

    private static string FormatOf(string? path) => Path.GetExtension(path)?.ToUpperInvariant() switch
    {
        ".JSONL" or ".NDJSON" => "jsonl",
        ".TSV" => "tsv",
        ".XLSX" or ".XLS" or ".JSON" =>
            throw new ToolException($"An export is CSV, TSV or JSON Lines. Name '{path}' .csv, .tsv or .jsonl, or pass --format."),
        _ => "csv",
    };
}
