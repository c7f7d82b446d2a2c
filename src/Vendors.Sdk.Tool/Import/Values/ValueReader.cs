namespace Vendors.Sdk.Tool;

/// <summary>Why a cell cannot be read, in words that follow its value: "is not a date".</summary>
internal sealed record Unreadable(string Reason)
{
    /// <summary>Whether the cell would look sound once it is written as text.</summary>
    public bool IsLostInText { get; init; }
}

/// <summary>Reads one column. It sees every cell first, then decides the column's format, and only then converts any.</summary>
internal abstract class ValueReader
{
    public static ValueReader For(TableColumn column, ValueRules rules) => column.Kind switch
    {
        ColumnKind.Number or ColumnKind.Percent => new NumberReader(column, rules),
        ColumnKind.Date or ColumnKind.Timestamp or ColumnKind.LocalDateTime => new DateReader(column, rules),
        ColumnKind.Time => new TimeReader(),
        ColumnKind.Duration => new DurationReader(column, rules),
        ColumnKind.Checkbox => new CheckboxReader(),
        ColumnKind.User => new UserReader(),
        ColumnKind.Link => new LinkReader(),
        ColumnKind.UserList or ColumnKind.TextList or ColumnKind.LinkList => new ListReader(column),
        _ => new PlainTextReader(column),
    };

    /// <summary>A sheet's cell has a value, a look and perhaps a link. This picks the one that the column takes.</summary>
    public virtual Cell Pick(Cell cell) => cell;

    public virtual void Survey(Cell cell, long line)
    {
    }

    /// <summary>Settles the format, or throws a <see cref="ToolException"/> that names the line, the value and the flag.</summary>
    public virtual void Decide(Func<string, bool> isThisColumn, Action<string> note)
    {
    }

    /// <summary>The value of a cell that is not blank, or an <see cref="Unreadable"/>.</summary>
    public abstract object Read(Cell cell);

    /// <summary>
    /// A cell's text without stray spaces, or the apostrophe that keeps it text in a spreadsheet. Full-width forms become plain.
    /// </summary>
    protected static string Bare(Cell cell)
    {
        string text = cell.Text.Trim().TrimStart('\'');
        return System.Text.Ascii.IsValid(text)
            ? text
            : string.Concat(text.Where(c => c is not (>= '\u200B' and <= '\u200F' or '\uFEFF')).Select(Plain)).Trim();

        static char Plain(char c) => c switch
        {
            >= '！' and <= '～' => (char)(c - '！' + '!'),
            '−' or '–' or '‑' => '-',
            '’' => '\'',
            _ => char.IsWhiteSpace(c) ? ' ' : c,
        };
    }
}
