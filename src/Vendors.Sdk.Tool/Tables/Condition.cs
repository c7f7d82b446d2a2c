using System.Text.Json;
using System.Text.RegularExpressions;

namespace Vendors.Sdk.Tool;

/// <summary>One <c>--where</c>, such as <c>Budget>=100</c>. A null value stands for blank.</summary>
internal sealed partial record Condition(TableColumn Column, string Sign, object? Value)
{
    private static readonly ValueRules Rules = new()
    {
        Decimal = ["point"],
        DateOrder = ["ymd"],
        Percent = ["fraction"],
        TimeZone = TimeZoneInfo.Utc,
    };

    /// <summary>The next day's start, where a date alone is to equal a time. It then stands for its whole day.</summary>
    public object? EndOfDay { get; init; }

    public static Condition Parse(string text, ColumnSet columns)
    {
        // A label can hold a sign too, so each is tried in turn.
        MatchCollection signs = Signs().Matches(text);
        Match sign = signs.FirstOrDefault(match => columns.Find(text[..match.Index]).Count > 0) ?? signs.FirstOrDefault()
            ?? throw new ToolException($"--where '{text}' needs a column, one of = != < <= > >= ~, and a value, as in 'Status=Open'.");
        TableColumn column = columns.Get(text[..sign.Index].Trim());
        string written = text[(sign.Index + sign.Length)..].Trim();
        string? unquoted = Unquote(written);
        string value = unquoted ?? written;
        string test = sign.Value switch { "==" => "=", "<>" => "!=", var same => same };
        if (FindProblem(column, test, value, isQuoted: unquoted is not null, columns) is { } problem)
        {
            throw new ToolException($"--where '{text}' {problem}");
        }

        bool isText = test == "~" || column.IsList()
            || column.Kind is ColumnKind.Text or ColumnKind.Other or ColumnKind.File or ColumnKind.FileList;
        object? read = value.Length == 0 ? null : isText ? value : ReadValue(column, value, text);
        bool equalsADay = test is "=" or "!=" && DateOnly.TryParseExact(value, "yyyy-MM-dd", out DateOnly day) && day < DateOnly.MaxValue;
        return new(column, test, read) { EndOfDay = equalsADay ? DayAfter(read) : null };
    }

    /// <summary>Applies it here, for a listing that the vendor cannot filter. Text ignores case.</summary>
    public bool IsMetBy(object? cell)
    {
        string text = CellText.Of(cell, Column.Kind);
        if (Value is null || text.Length == 0)
        {
            return Sign == "!=" ? (Value is null) != (text.Length == 0) : Value is null && text.Length == 0;
        }

        if (EndOfDay is not null)
        {
            bool isInDay = new Condition(Column, ">=", Value).IsMetBy(cell) && new Condition(Column, "<", EndOfDay).IsMetBy(cell);
            return isInDay == (Sign == "=");
        }

        int order = Value is string or JsonElement || cell!.GetType() != Value.GetType()
            ? string.Compare(text, CellText.Of(Value, Column.Kind), StringComparison.OrdinalIgnoreCase)
            : ((IComparable)cell).CompareTo(Value);
        return Sign switch
        {
            "~" => text.Contains((string)Value, StringComparison.OrdinalIgnoreCase),
            "=" => order == 0,
            "!=" => order != 0,
            "<" => order < 0,
            "<=" => order <= 0,
            ">" => order > 0,
            _ => order >= 0,
        };
    }

    // Null when the text is not one quoted value. A quote inside one is doubled, as in SQL.
    private static string? Unquote(string written)
    {
        if (written is not (['\'', .., '\''] or ['"', .., '"'] or ['‘', .., '’'] or ['“', .., '”']))
        {
            return null;
        }

        string quote = written[^1..];
        string inside = written[1..^1];
        bool endsEarly = inside.Replace(quote + quote, "", StringComparison.Ordinal).Contains(quote, StringComparison.Ordinal);
        return endsEarly ? null : inside.Replace(quote + quote, quote, StringComparison.Ordinal);
    }

    private static object? DayAfter(object? start) => start switch
    {
        DateTimeOffset instant => instant.AddDays(1),
        DateTime clock => clock.AddDays(1),
        _ => null,
    };

    private static bool FindsAChoice(TableColumn column, string test, string value) => test switch
    {
        "~" when !column.IsList() => column.Choices.Any(choice => choice.Contains(value, StringComparison.OrdinalIgnoreCase)),
        "=" or "!=" or "~" => column.Choices.Contains(value, StringComparer.OrdinalIgnoreCase),
        _ => true,
    };

    // Each of these would run as another filter than the one meant, and find no rows or the wrong ones.
    private static string? FindProblem(TableColumn column, string test, string value, bool isQuoted, ColumnSet columns)
    {
        bool isEquality = test is "=" or "!=";
        bool isChoice = column.Choices.Count == 0 || FindsAChoice(column, test, value);
        bool mayBeSyntax = !isQuoted && !column.Choices.Contains(value, StringComparer.OrdinalIgnoreCase);
        bool hasSecondTest = JoinedByWord().IsMatch(value)
            || Joined().Matches(value).Any(join => columns.Find(join.Groups[1].Value).Count > 0);
        return value switch
        {
            _ when test is not ("=" or "!=" or "<" or "<=" or ">" or ">=" or "~") => $"has the sign {test}. Use one of = != < <= > >= ~.",
            "" => isEquality ? null : "needs a value.",
            ['=' or '<' or '>' or '~', ..] when !isQuoted => "has two signs. If the second is part of the value, put that in quotes.",
            _ when hasSecondTest && mayBeSyntax =>
                "holds two tests. Give --where once for each; a row must meet them all. If it is one value, put that in quotes.",
            "null" or "NULL" when mayBeSyntax => $"would look for that word. For blanks, write '{column.Name}=' or '{column.Name}!='.",
            ['*' or '%', _, ..] or [_, .., '*'] when mayBeSyntax =>
                "has a wildcard, and there are none. Use ~ for contains, or put the value in quotes to look for it as it is.",
            ['\'' or '"' or '‘' or '“', ..] when mayBeSyntax =>
                "has a quote that does not enclose its value. Put the whole value in quotes, and double any quote inside it.",
            _ when !isChoice && (column.TakesOnlyChoices || !isQuoted) =>
                $"names none of the column's choices: {string.Join(", ", column.Choices)}."
                + (column.TakesOnlyChoices ? "" : " To look for it anyway, put it in quotes."),
            _ when column.Kind == ColumnKind.Percent && !value.Contains('%', StringComparison.Ordinal) =>
                "could mean a fraction or a percentage. Write it with its sign, as in 75%.",
            _ => null,
        };
    }

    private static object ReadValue(TableColumn column, string value, string text)
    {
        ValueReader reader = ValueReader.For(column, Rules);
        var cell = new Cell(value);
        try
        {
            reader.Survey(cell, 1);
            reader.Decide(_ => false, _ => { });
            return reader.Read(cell) is var read and not Unreadable ? read : throw new ToolException("It cannot be read.");
        }
        catch (ToolException error)
        {
            throw new ToolException(
                $"In --where '{text}', write the value as an export does, such as {CellText.Example(column.Kind)}.", error);
        }
    }

    [GeneratedRegex(@"(?i)(?:\sand\s|\sor\s|&&?|\|\|?|[,;])\s*([^=<>~!]+?)(?:\s*[=<>~!]|\s+(?:is|in|like|not|contains)\s)")]
    private static partial Regex Joined();

    // Here the second column need not exist: it may be misspelt.
    [GeneratedRegex(@"(?i)(?:\sand\s|\sor\s|&&|\|\|)[^=<>~]*[=<>~]")]
    private static partial Regex JoinedByWord();

    [GeneratedRegex("![=~]|<[=>]|>=|==|[=<>~]")]
    private static partial Regex Signs();
}
