using System.Text.Json;
using System.Text.RegularExpressions;

namespace Vendors.Sdk.Tool;

/// <summary>Keeps text as it is, leading zeros and all.</summary>
internal sealed partial class PlainTextReader(TableColumn column) : ValueReader
{
    private string? _shortened;
    private long? _lineWithInvisibles;
    private long? _lineWithLink;

    private bool HoldsAddresses => column.VendorType?.ToUpperInvariant() is "URL" or "LINK" or "HYPERLINK";

    /// <summary>The choice that a text means, in the table's own spelling.</summary>
    public static string? FindChoice(TableColumn column, string text) => column.Choices.Contains(text)
        ? text
        : column.Choices.FirstOrDefault(choice => ColumnSet.Fold(choice) == ColumnSet.Fold(text));

    public static Unreadable NotAChoice(TableColumn column) =>
        new($"is not among the choices: {string.Join(", ", column.Choices.Take(10))}{(column.Choices.Count > 10 ? ", ..." : "")}");

    public override Cell Pick(Cell cell)
    {
        if (HoldsAddresses && cell is { Link.Length: > 0, Form: not (CellForm.Error or CellForm.Covered) })
        {
            return new Cell(cell.Link);
        }

        // The choice 5 stays that choice, though the sheet shows 5.00.
        bool keepsValue = cell.Show is null || FindChoice(column, cell.Text) is not null;
        return keepsValue ? cell : cell with { Text = cell.Shown, Show = null, Form = CellForm.Text };
    }

    public override void Survey(Cell cell, long line)
    {
        if (cell.Link is { } link && !HoldsAddresses && !link.TrimEnd('/').EndsWith(cell.Text.TrimEnd('/'), StringComparison.Ordinal))
        {
            _lineWithLink ??= line;
        }

        if (_lineWithInvisibles is null && column.Choices.Count == 0 && Invisible().IsMatch(cell.Text))
        {
            _lineWithInvisibles = line;
        }

        if (_shortened is null && cell.Form == CellForm.Text && ShortenedByExcel().IsMatch(cell.Text))
        {
            _shortened = $"line {line} has '{cell.Text}'";
        }
    }

    public override void Decide(Func<string, bool> isThisColumn, Action<string> note)
    {
        if (_lineWithLink is not null)
        {
            note($"In '{column.Name}', line {_lineWithLink} has a link. Its text is imported; only a URL column takes its address.");
        }

        if (_lineWithInvisibles is { } line)
        {
            note($"In '{column.Name}', line {line} has a no-break space, a separate accent or an invisible character. "
                + "It is imported as it stands, and will not match text that only looks the same.");
        }

        if (_shortened is not null)
        {
            note(
                $"In '{column.Name}', {_shortened}, which looks like a long number that a spreadsheet cut short. "
                + "It is imported as it stands.");
        }
    }

    public override object Read(Cell cell) => cell switch
    {
        { Form: CellForm.Json } => new Unreadable("is a JSON array or object, not text"),
        { Form: CellForm.SheetNumber } when cell.Text.Contains("E+", StringComparison.Ordinal) =>
            new Unreadable("is a number of over 15 digits, whose last ones the spreadsheet has lost; enter it there as text")
            {
                IsLostInText = true,
            },
        { Link: "" } when HoldsAddresses && !cell.Text.Contains("://", StringComparison.Ordinal) =>
            new Unreadable("is the label of a link whose address a formula works out") { IsLostInText = true },
        _ when cell.Text.Length > column.MaxLength => new Unreadable($"is longer than {column.MaxLength} characters"),
        _ when column.TakesOnlyChoices => FindChoice(column, cell.Text) ?? (object)NotAChoice(column),
        _ => FindChoice(column, cell.Text) ?? cell.Text,
    };

    [GeneratedRegex(@"\A[1-9][.,][0-9]{1,14}E\+[12][0-9]\z")]
    private static partial Regex ShortenedByExcel();

    [GeneratedRegex(@"[\x00-\x08\x0E-\x1F\xA0\xAD\u0300-\u036F\u200B\u202F\uFEFF]")]
    private static partial Regex Invisible();
}

internal sealed class CheckboxReader : ValueReader
{
    public override object Read(Cell cell) => Bare(cell).ToLowerInvariant() switch
    {
        "true" or "t" or "yes" or "y" or "1" or "1.0" or "x" or "on" or "checked" or "✓" or "✔" or "☑" => true,
        "wahr" or "ja" or "vrai" or "oui" or "verdadero" or "sí" or "si" or "vero" or "waar" or "verdadeiro" or "sim" => true,
        "false" or "f" or "no" or "n" or "0" or "0.0" or "off" or "unchecked" or "☐" => false,
        "falsch" or "nein" or "faux" or "non" or "falso" or "onwaar" or "nee" or "não" => false,
        _ => new Unreadable("is not yes or no"),
    };
}

/// <summary>Reads an address, <c>Name &lt;address&gt;</c> or a Quickbase or Airtable user id. A bare name could be anyone's.</summary>
internal sealed partial class UserReader : ValueReader
{
    private const string Address = """[^\s<>@,;"]+@[^\s<>@,;"]+""";
    private const string Id = @"[0-9]+\.[a-z0-9]+|usr[A-Za-z0-9]{14}";
    private const string User = $"(?<user>{Address}|{Id})";

    public static string? Find(string text) => Form().Match(text.Trim()) is { Success: true } match ? match.Groups["user"].Value : null;

    public override object Read(Cell cell) => Find(cell.Text) ?? (object)new Unreadable("is not one e-mail address or user id");

    // Quickbase exports a user who has no name as "address <id>".
    [GeneratedRegex($@"\A(?:[^<>@]*<{User}>|{Address} *<(?<user>{Id})>|(?:mailto:)?{User})\z")]
    private static partial Regex Form();
}

/// <summary>Reads a list of choices, users or links: a JSON array, or items between semicolons or on lines of their own.</summary>
internal sealed class ListReader(TableColumn column) : ValueReader
{
    private const StringSplitOptions Tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;

    public override Cell Pick(Cell cell) =>
        column.Kind == ColumnKind.TextList && cell.Show is not null ? new PlainTextReader(column).Pick(cell) : cell;

    public override object Read(Cell cell)
    {
        if ((FromJson(cell.Text) ?? (cell.Form == CellForm.Json ? null : Split(cell.Text))) is not { } items)
        {
            return new Unreadable("is not a list of texts");
        }

        if (column.Kind == ColumnKind.LinkList)
        {
            return items.All(item => Known(item) is not null) ? items : new Unreadable("is not a list of record ids");
        }

        bool isUsers = column.Kind == ColumnKind.UserList;
        if ((isUsers || column.TakesOnlyChoices) && items.Any(item => Known(item) is null))
        {
            return isUsers ? new Unreadable("is not a list of e-mail addresses or user ids") : PlainTextReader.NotAChoice(column);
        }

        return Array.ConvertAll(items, item => Known(item) ?? item);
    }

    private static string[]? FromJson(string text)
    {
        try
        {
            return text.StartsWith('[') && JsonSerializer.Deserialize<string[]>(text) is { } items
                && items.All(item => item is not null) ? items : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    // A comma may be part of an item, so it separates only items that are known.
    private string[] Split(string text) =>
    [
        .. text.Split([';', '\r', '\n'], Tidy).SelectMany(item =>
            Known(item) is null && item.Split([',', '|'], Tidy) is [_, _, ..] parts
                && parts.All(part => Known(part) is not null) ? parts : [item]),
    ];

    private string? Known(string item) => column.Kind switch
    {
        ColumnKind.UserList => UserReader.Find(item),
        ColumnKind.LinkList => LinkReader.Find(item),
        _ => PlainTextReader.FindChoice(column, item),
    };
}
