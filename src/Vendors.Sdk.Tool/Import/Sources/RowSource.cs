namespace Vendors.Sdk.Tool;

/// <summary>What a file itself says about a cell.</summary>
internal enum CellForm
{
    /// <summary>Text, which may be spelt in any region's way.</summary>
    Text,

    /// <summary>A spreadsheet's number, with a decimal point.</summary>
    SheetNumber,

    /// <summary>A JSON number. As in the API, a percentage is a fraction.</summary>
    JsonNumber,

    /// <summary>A JSON array or object.</summary>
    Json,

    /// <summary>A spreadsheet's error, such as #N/A.</summary>
    Error,

    /// <summary>Hidden under a merged cell that starts in another column.</summary>
    Covered,
}

internal sealed record Cell(string Text, CellForm Form = CellForm.Text)
{
    public const string NotComputed = "#NOT COMPUTED";

    public static readonly Cell Blank = new("");

    /// <summary>Formats a sheet's number or date as the sheet does. Few columns need that, so it is done on demand.</summary>
    public Func<string>? Show { get; init; }

    /// <summary>The cell as people see it.</summary>
    public string Shown => Show?.Invoke() is { Length: > 0 } shown ? shown : Text;

    /// <summary>The currency or unit that a sheet's number format adds.</summary>
    public string? Unit { get; init; }

    /// <summary>Where a sheet's cell leads; empty if a formula works that out.</summary>
    public string? Link { get; init; }

    /// <summary>The row above whose merged cell gives this one its value.</summary>
    public long? MergedFrom { get; init; }

    public bool IsBlank => string.IsNullOrWhiteSpace(Text);

    public bool IsNumber => Form is CellForm.SheetNumber or CellForm.JsonNumber;

    /// <summary>A file's text as it may stand in a message: short, on one line, and unable to steer a terminal.</summary>
    public static string Quote(string text) =>
        string.Concat(text.Take(60).Select(c => char.IsControl(c) ? ' ' : c)) + (text.Length > 60 ? "..." : "");
}

/// <summary>One row of a file. A null cell is a JSON member that the row does not have.</summary>
/// <param name="Line">The line on which it starts, or its row in a sheet.</param>
/// <param name="Cells">Its cells, in the order of the headers.</param>
internal sealed record SourceRow(long Line, Cell?[] Cells)
{
    /// <summary>Why the row cannot be trusted.</summary>
    public string? Problem { get; init; }

    /// <summary>The line as it stands, in JSON Lines.</summary>
    public string? Json { get; init; }

    /// <summary>Whether the user has cleared its reason in a rejects file, and so says that it is a record.</summary>
    public bool IsVouchedFor { get; init; }

    public bool IsEmpty => Problem is null && Array.TrueForAll(Cells, cell => cell is null || cell.IsBlank);
}

/// <summary>A file's headers and rows. The rows can be read again and again, one reader at a time.</summary>
internal sealed record RowSource(IReadOnlyList<string> Headers, IEnumerable<SourceRow> Rows)
{
    public bool IsJson { get; init; }

    /// <summary>The same rows, each pass over which shows how far it is through the file's lines.</summary>
    public static IEnumerable<SourceRow> Followed(IEnumerable<SourceRow> rows, long lines, Progress progress)
    {
        progress.BeginPass(lines);
        foreach (SourceRow row in rows)
        {
            progress.Done = row.Line;
            yield return row;
        }
    }

    /// <summary>Opens a file by what it holds, whatever its name.</summary>
    public static RowSource Open(Stream file, SourceOptions options, HeaderFinder finder, Progress progress)
    {
        file.Position = 0;
        Span<byte> start = stackalloc byte[4];
        start = start[..file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)];
        bool isZip = start is [(byte)'P', (byte)'K', 3, 4];
        bool isOldWorkbook = start is [0xD0, 0xCF, 0x11, 0xE0];
        if (isZip || isOldWorkbook)
        {
            return SheetSource.Open(file, isZip, options, finder, progress);
        }

        var text = TextFile.Open(file, options.Encoding, progress.Say);
        return text.Start.TrimStart() switch
        {
            "" => throw new ToolException("The file is empty."),
            ['{', ..] => JsonLinesSource.Open(text, progress),
            ['<', .. var markup] when IsMarkup(markup) =>
                throw new ToolException(
                    "The file is HTML or XML, whatever its name. Open it in a spreadsheet, and save it as .xlsx or CSV."),
            ['[', .. var rest] when rest.TrimStart().StartsWith('{') => throw new ToolException(
                "The file is one JSON array. Give JSON Lines, with an object on each line; jq -c '.[]' converts it."),
            ['#' or '/' or '`', ..] when text.Start.Contains("\n{\"", StringComparison.Ordinal) => JsonLinesSource.Open(text, progress),
            _ => SeparatedSource.Open(text, options, finder, progress),
        };
    }

    private static bool IsMarkup(string afterBracket) =>
        Array.Exists(["?xml", "!doctype", "html", "table"], tag => afterBracket.StartsWith(tag, StringComparison.OrdinalIgnoreCase));
}

/// <summary>What the user says about a file, where it cannot be found out.</summary>
internal sealed record SourceOptions(string? Encoding, string? Delimiter, string? Sheet, CancellationToken Token = default);
