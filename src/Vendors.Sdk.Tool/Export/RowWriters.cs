using System.Buffers;
using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using CsvHelper;
using CsvHelper.Configuration;

namespace Vendors.Sdk.Tool;

/// <summary>Writes rows of one format to a stream, which it leaves open.</summary>
internal interface IRowWriter : IDisposable
{
    ValueTask WriteAsync(IEnumerable<(TableColumn Column, object? Value)> cells, CancellationToken cancellationToken);

    /// <summary>Writes what follows the last row, in a format that has an end.</summary>
    ValueTask CompleteAsync(CancellationToken cancellationToken) => ValueTask.CompletedTask;
}

internal sealed class SeparatedWriter : IRowWriter
{
    private readonly CsvWriter _csv;
    private readonly SearchValues<char> _special;

    public SeparatedWriter(Stream output, char delimiter, IEnumerable<string> headers)
    {
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture) { Delimiter = delimiter.ToString(), NewLine = "\n" };
        _csv = new CsvWriter(new StreamWriter(output, Terminal.Utf8, 1 << 16, leaveOpen: true), configuration);

        // Other regions' separators are quoted too, or a spreadsheet there would start a cell in the middle of the text.
        _special = SearchValues.Create(delimiter, '"', '\r', '\n', ',', ';', '\t');
        WriteTexts(headers);
    }

    public ValueTask WriteAsync(IEnumerable<(TableColumn Column, object? Value)> cells, CancellationToken cancellationToken)
    {
        foreach ((TableColumn column, object? value) in cells)
        {
            string text = CellText.Of(value, column.Kind);
            WriteField(value is decimal or long or double or TimeSpan ? text : FormulaGuard.Add(text));
        }

        _csv.NextRecord();
        return ValueTask.CompletedTask;
    }

    public void WriteTexts(IEnumerable<string> texts)
    {
        foreach (string text in texts)
        {
            WriteField(FormulaGuard.Add(text));
        }

        _csv.NextRecord();
    }

    public void Dispose() => _csv.Dispose();

    // An import drops the spaces round a cell unless they are inside quotes.
    private void WriteField(string text) =>
        _csv.WriteField(text, text.AsSpan().ContainsAny(_special) || text.AsSpan().Trim().Length < text.Length);
}

internal sealed class JsonLinesWriter(Stream output, ColumnSet columns) : IRowWriter
{
    public static readonly JsonWriterOptions Options = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly ArrayBufferWriter<byte> _buffer = new();
    private readonly Dictionary<TableColumn, string> _names =
        columns.All.ToDictionary(column => column, columns.HeaderOf, (IEqualityComparer<TableColumn>)ReferenceEqualityComparer.Instance);

    public ValueTask WriteAsync(IEnumerable<(TableColumn Column, object? Value)> cells, CancellationToken cancellationToken)
    {
        using (var json = new Utf8JsonWriter(_buffer, Options))
        {
            json.WriteStartObject();
            foreach ((TableColumn column, object? value) in cells)
            {
                json.WritePropertyName(_names[column]);
                WriteValue(json, value, column.Kind);
            }

            json.WriteEndObject();
        }

        _buffer.Write("\n"u8);
        if (_buffer.WrittenCount >= 1 << 16)
        {
            Flush();
        }

        return ValueTask.CompletedTask;
    }

    public void Dispose() => Flush();

    private static void WriteValue(Utf8JsonWriter json, object? value, ColumnKind kind)
    {
        switch (value)
        {
            case null:
                json.WriteNullValue();
                break;
            case decimal number:
                json.WriteNumberValue(number);
                break;
            case bool or long or double or JsonElement:
                JsonSerializer.Serialize(json, value);
                break;
            case IReadOnlyList<string> items:
                JsonSerializer.Serialize(json, items);
                break;
            default:
                json.WriteStringValue(CellText.Of(value, kind));
                break;
        }
    }

    private void Flush()
    {
        output.Write(_buffer.WrittenSpan);
        _buffer.ResetWrittenCount();
    }
}
