using Spectre.Console;
using TableColumn = Vendors.Sdk.Tables.TableColumn;

namespace Vendors.Sdk.Tool;

/// <summary>Prints rows as a table for people: a part at a time, with as many columns as the screen holds.</summary>
internal sealed class ScreenWriter : IRowWriter
{
    private const int RowsAtOnce = 500;
    private const int WidestColumn = 36;
    private const int Gap = 3;

    private readonly Terminal _terminal;
    private readonly StreamWriter _output;
    private readonly IAnsiConsole _console;
    private readonly string[] _headers;
    private readonly List<string[]> _rows = [];
    private int? _shownColumns;

    public ScreenWriter(Stream output, Terminal terminal, IEnumerable<string> headers)
    {
        _terminal = terminal;
        _output = new StreamWriter(output, Terminal.Utf8, leaveOpen: true);
        _console = Terminal.Styled(_output, terminal.OutputIsScreen);
        _headers = [.. headers.Select(Printable)];
    }

    public ValueTask WriteAsync(IEnumerable<(TableColumn Column, object? Value)> cells, CancellationToken cancellationToken)
    {
        _rows.Add([.. cells.Select(cell => Printable(TextOf(cell.Value, cell.Column.Kind)))]);
        if (_rows.Count == RowsAtOnce)
        {
            Print();
        }

        return ValueTask.CompletedTask;
    }

    public async ValueTask CompleteAsync(CancellationToken cancellationToken)
    {
        if (_rows.Count > 0 || _shownColumns is null)
        {
            Print();
        }

        if (_shownColumns < _headers.Length)
        {
            string hidden = string.Join(", ", _headers.Skip(_shownColumns.Value));
            await _terminal.Error.WriteLineAsync($"No room for: {hidden}. Choose with --select, or pass --format csv.");
        }
    }

    public void Dispose() => _output.Dispose();

    private static string TextOf(object? value, ColumnKind kind) => value switch
    {
        decimal number when kind == ColumnKind.Percent => $"{CellText.Shortest(number * 100)}%",
        decimal number => CellText.Shortest(number),
        _ => CellText.Of(value, kind),
    };

    // A record's text must not steer the terminal.
    private static string Printable(string text) => string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c));

    private int CountFittingColumns()
    {
        int used = 1;
        for (int column = 0; column < _headers.Length; column++)
        {
            int widest = _rows.Append(_headers).Max(row => row[column].Length);
            used += Math.Min(widest, WidestColumn) + Gap;
            if (used > _console.Profile.Width)
            {
                return Math.Max(column, 1);
            }
        }

        return _headers.Length;
    }

    private void Print()
    {
        int shown = _shownColumns ??= CountFittingColumns();
        if (shown == 0)
        {
            return;
        }

        var table = new Table { Border = TableBorder.Rounded };
        foreach (string header in _headers.Take(shown))
        {
            table.AddColumn(new Spectre.Console.TableColumn(new Text(header, new Style(decoration: Decoration.Bold))));
        }

        foreach (string[] row in _rows)
        {
            table.AddRow(row.Take(shown).Select(text => new Text(text)));
        }

        _console.Write(table);
        _output.Flush();
        _rows.Clear();
    }
}
