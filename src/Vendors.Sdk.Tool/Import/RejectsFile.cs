using System.Globalization;
using System.Text.Json;

namespace Vendors.Sdk.Tool;

/// <summary>The rejected rows with their lines and reasons, in a form that can be corrected and imported in its turn.</summary>
internal sealed class RejectsFile : IDisposable
{
    public const string ReasonHeader = "Rejected because";

    private const string LineHeader = "Rejected line";
    private const string TextHeader = "Rejected text";
    private const int Shown = 5;

    private readonly RowSource _source;
    private readonly Terminal _terminal;
    private readonly Destination _destination;
    private readonly List<string> _first = [];
    private SeparatedWriter? _csv;

    /// <summary>Opens it before any write, so that a folder which cannot take it is found out in time.</summary>
    public RejectsFile(string? path, string input, RowSource source, Terminal terminal)
    {
        _source = source;
        _terminal = terminal;
        Path = path ?? FreeName(input, source.IsJson ? "jsonl" : "csv");
        try
        {
            _destination = Destination.Open(Path, terminal);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new ToolException($"Rejected rows could not be kept in '{Path}'. Name another file with --rejects.", error);
        }
    }

    public string Path { get; }

    public long Count { get; private set; }

    public static bool IsOwnHeader(string header) => header is LineHeader or ReasonHeader or TextHeader;

    public void Add(ConvertedRow rejected)
    {
        SourceRow row = rejected.Source;
        string reason = rejected.Problem!;
        Count++;
        if (Count <= Shown)
        {
            _first.Add($"  line {row.Line}: {reason}");
        }

        if (rejected.NeedsMark)
        {
            reason = EarlierRejects.Mark(reason, row, _source.Headers);
        }

        if (row.Json is not null)
        {
            WriteJson(row, reason);
            return;
        }

        if (_csv is null)
        {
            // People open this one in Excel, which needs the mark to read accents.
            _destination.Stream.Write("\uFEFF"u8);
            _csv = new SeparatedWriter(
                _destination.Stream, ',', [LineHeader, ReasonHeader, .. _source.Headers.Where(header => !IsOwnHeader(header))]);
        }

        IEnumerable<Cell?> cells = row.Cells.Where((_, index) => index >= _source.Headers.Count || !IsOwnHeader(_source.Headers[index]));
        _csv.WriteTexts([row.Line.ToString(CultureInfo.InvariantCulture), reason, .. cells.Select(cell => cell?.Text ?? "")]);
    }

    /// <summary>Keeps the file if it has rows, and tells the first few.</summary>
    public void Complete()
    {
        if (Count > 0)
        {
            _csv?.Dispose();
            _destination.Complete();
            _terminal.Error.WriteLine($"Rejected {Progress.Rows(Count)}, kept with the reasons in {Path}:");
            _first.ForEach(_terminal.Error.WriteLine);
        }
    }

    public void Dispose() => _destination.Dispose();

    // An earlier run's file may hold the only copy of someone's corrections.
    private static string FreeName(string input, string extension)
    {
        bool isPiped = input == "-" || input.StartsWith("/dev/std", StringComparison.Ordinal)
            || input.StartsWith("/dev/fd/", StringComparison.Ordinal);
        string stem = isPiped ? "rejected" : System.IO.Path.ChangeExtension(input, "rejected");
        return Enumerable.InfiniteSequence(1, 1).Select(number => $"{stem}{(number == 1 ? "" : $"-{number}")}.{extension}")
            .First(name => !File.Exists(name));
    }

    private void WriteJson(SourceRow row, string reason)
    {
        using (var json = new Utf8JsonWriter(_destination.Stream, JsonLinesWriter.Options))
        {
            json.WriteStartObject();
            json.WriteNumber(LineHeader, row.Line);
            json.WriteString(ReasonHeader, reason);
            if (row.Cells.Length == 0)
            {
                json.WriteString(TextHeader, row.Json);
            }
            else
            {
                foreach (JsonProperty member in JsonElement.Parse(row.Json!, JsonLinesSource.Options)
                    .EnumerateObject().Where(member => !IsOwnHeader(member.Name)))
                {
                    member.WriteTo(json);
                }
            }

            json.WriteEndObject();
        }

        _destination.Stream.Write("\n"u8);
    }
}
