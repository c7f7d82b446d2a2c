using System.Text;
using System.Xml;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace Vendors.Sdk.Tool;

/// <summary>Chooses one sheet of an xlsx or xls workbook, and reads it.</summary>
internal sealed class SheetSource
{
    private readonly Stream _file;
    private readonly bool _isZip;
    private readonly CancellationToken _cancellationToken;

    static SheetSource() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    private SheetSource(Stream file, bool isZip, CancellationToken cancellationToken)
    {
        _file = file;
        _isZip = isZip;
        _cancellationToken = cancellationToken;
    }

    public static RowSource Open(Stream file, bool isZip, SourceOptions options, HeaderFinder finder, Progress progress)
    {
        var source = new SheetSource(isZip ? Guarded(() => Vet(file)) : file, isZip, options.Token);
        List<Sheet> sheets = Guarded(source.ListSheets);
        List<Sheet> candidates = sheets.FindAll(sheet =>
            options.Sheet is null ? sheet.IsShown : ColumnSet.Fold(sheet.Name) == ColumnSet.Fold(options.Sheet));
        foreach (Sheet sheet in candidates)
        {
            sheet.Markup = Guarded(() => source.ReadMarkup(sheet, progress));
            sheet.Header = finder.Find(source.Read(sheet));
        }

        Sheet chosen = Choose(sheets, candidates, options.Sheet);
        if (sheets.Count > 1)
        {
            progress.Say($"Reading sheet '{chosen.Name}'.");
        }

        Header header = chosen.Header ?? throw new ToolException($"Sheet '{chosen.Name}' is empty.");
        return header.Over(RowSource.Followed(source.Read(chosen), chosen.Markup.LastRow, progress), progress.Say);
    }

    private static Sheet Choose(List<Sheet> sheets, List<Sheet> candidates, string? named)
    {
        bool needsColumns = named is null && sheets.Count > 1;
        List<Sheet> fitting = needsColumns ? candidates.FindAll(sheet => sheet.Header is { Score: > 0 }) : candidates;
        if (fitting.Count == 1)
        {
            return fitting[0];
        }

        string problem = (named, fitting.Count) switch
        {
            (not null, _) => $"There is no sheet '{named}'",
            (_, 0) => "No sheet has the table's columns",
            _ => "Several sheets have the table's columns",
        };
        IEnumerable<string> names = (fitting.Count > 1 ? fitting : sheets).Select(sheet => $"'{sheet.Name}'");
        throw new ToolException($"{problem}. Choose with --sheet: {string.Join(", ", names)}.");
    }

    private static T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InvalidPasswordException error)
        {
            throw new ToolException("The workbook has a password. Save it without one.", error);
        }
        catch (Exception error) when (error is ExcelReaderException or InvalidDataException or XmlException or NotSupportedException
            or InvalidOperationException or ArgumentException or FormatException or IndexOutOfRangeException or OverflowException
            or EndOfStreamException)
        {
            throw new ToolException($"The file is not a workbook that can be read, or is damaged. {error.Message}", error);
        }
    }

    private static Stream Vet(Stream file)
    {
        using var package = new WorkbookPackage(file);
        package.Check();
        return package.CopyWithPlainPaths() ?? file;
    }

    private List<Sheet> ListSheets()
    {
        List<Sheet> sheets = [];
        using IExcelDataReader book = OpenBook(0, measures: false);
        for (int index = 0; index < book.ResultsCount; index++)
        {
            sheets.Add(new Sheet(index, book.Name, book.VisibleState is null or "visible"));
            book.NextResult();
        }

        return sheets;
    }

    private SheetMarkup ReadMarkup(Sheet sheet, Progress progress)
    {
        using WorkbookPackage? package = _isZip ? new WorkbookPackage(_file) : null;
        if (package?.ReadSheet(sheet.Name, progress) is { } markup)
        {
            return markup;
        }

        // A binary workbook tells only what its reader does.
        using IExcelDataReader book = OpenBook(sheet.Index, measures: true);
        return new SheetMarkup
        {
            Merges = [.. (book.MergeCells ?? []).Select(range =>
                new SheetRange(range.FromRow + 1, range.FromColumn, range.ToRow + 1, range.ToColumn))],
            LastRow = book.RowCount,
            Width = book.FieldCount,
        };
    }

    // Measuring takes a pass of its own, and then makes every row as wide as the furthest formatted cell.
    private IExcelDataReader OpenBook(int sheet, bool measures)
    {
        _file.Position = 0;
        IExcelDataReader book = ExcelReaderFactory.CreateReader(_file, new() { LeaveOpen = true, SinglePassMode = _isZip && !measures });
        for (int skipped = 0; skipped < sheet; skipped++)
        {
            book.NextResult();
        }

        return book;
    }

    private IEnumerable<SourceRow> Read(Sheet sheet)
    {
        using IExcelDataReader book = Guarded(() => OpenBook(sheet.Index, measures: false));
        var rows = new SheetRows(sheet.Markup);
        for (long line = 1; line <= sheet.Markup.LastRow; line++)
        {
            // Rows that the file leaves out come without a read of it.
            _cancellationToken.ThrowIfCancellationRequested();
            if (!Guarded(book.Read))
            {
                yield break;
            }

            if (rows.Read(book, line) is { } row)
            {
                yield return row;
            }
        }
    }

    private sealed record Sheet(int Index, string Name, bool IsShown)
    {
        public SheetMarkup Markup { get; set; } = new();

        public Header? Header { get; set; }
    }
}
