using System.CommandLine;

namespace Vendors.Sdk.Tool;

/// <summary>The options of an import that say how to read the file.</summary>
internal sealed class ImportOptions
{
    private readonly Option<string[]> _map =
        Many("--map", "HEADER=COLUMN", "Fill a column from a header of another name. #3 is the file's third column.");
    private readonly Option<string[]> _ignore = Many("--ignore", "HEADER", "Leave out a column of the file.");
    private readonly Option<bool> _ignoreUnknown = new("--ignore-unknown") { Description = "Leave out every column that the table lacks." };
    private readonly Option<string[]> _dateOrder = For(Question.DateOrder, "How to read 03/04/2026.");
    private readonly Option<string[]> _decimal = For(Question.Decimal, "The decimal mark, which says how to read 1.234.");
    private readonly Option<string[]> _percent = For(Question.Percent, "Whether a plain number gives 25% as 0.25 or as 25.");
    private readonly Option<string[]> _durationUnit = For(Question.DurationUnit, "The unit of a plain number, or of the 1 in 1:30.");
    private readonly Option<string> _timeZone =
        One("--time-zone", "ZONE", "The zone of timestamps that name none: UTC, local, +01:00 or America/Chicago.");
    private readonly Option<string> _encoding = One("--encoding", "NAME", "The encoding, where it is not Unicode or Windows-1252.");
    private readonly Option<string> _delimiter =
        One("--delimiter", "TEXT", "The separator, where it is not a comma, semicolon, tab or bar.");
    private readonly Option<string> _sheet = One("--sheet", "NAME", "The workbook's sheet, where several have the table's columns.");
    private readonly Option<long?> _headerLine = new("--header-line")
    {
        Description = "The header's line, where it is not found.",
        HelpName = "LINE",
    };

    public IEnumerable<Option> All =>
        [_map, _ignore, _ignoreUnknown, _dateOrder, _decimal, _percent, _durationUnit, _timeZone,
            _encoding, _delimiter, _sheet, _headerLine];

    public ColumnMatcher MatcherOf(ParseResult parsed, ToolTable table) =>
        new(table, parsed.GetValue(_map) ?? [], parsed.GetValue(_ignore) ?? [], parsed.GetValue(_ignoreUnknown));

    public RowSource Open(ParseResult parsed, Stream file, ToolTable table, Progress progress, CancellationToken cancellationToken)
    {
        var options = new SourceOptions(
            parsed.GetValue(_encoding), parsed.GetValue(_delimiter), parsed.GetValue(_sheet), cancellationToken);
        var finder = new HeaderFinder(table.Exists ? MatcherOf(parsed, table).IsKnown : null, parsed.GetValue(_headerLine));
        return EarlierRejects.Restore(RowSource.Open(file, options, finder, progress));
    }

    public ValueRules RulesOf(ParseResult parsed)
    {
        if (parsed.GetValue(_delimiter) is { } delimiter && (delimiter.Length == 0 || delimiter.AsSpan().ContainsAny("\"\r\n")))
        {
            throw new ToolException("--delimiter cannot be empty, a quote or a line break.");
        }

        return new()
        {
            DateOrder = Answers(_dateOrder, Question.DateOrder),
            Decimal = Answers(_decimal, Question.Decimal),
            Percent = Answers(_percent, Question.Percent),
            DurationUnit = Answers(_durationUnit, Question.DurationUnit),
            TimeZone = parsed.GetValue(_timeZone) is { } zone ? FindZone(zone) : null,
        };

        string[] Answers(Option<string[]> option, Question question)
        {
            string[] answers = parsed.GetValue(option) ?? [];
            Array.ForEach(answers, answer => question.Parse(answer));
            return answers;
        }
    }

    private static TimeZoneInfo FindZone(string name)
    {
        if (name.Equals("local", StringComparison.OrdinalIgnoreCase))
        {
            return TimeZoneInfo.Local;
        }

        if (DateText.Parse($"2000-01-01T00:00 {name}").Offset is { } offset)
        {
            return TimeZoneInfo.CreateCustomTimeZone(name, offset, name, name);
        }

        return TimeZoneInfo.TryFindSystemTimeZoneById(name, out TimeZoneInfo? zone)
            ? zone
            : throw new ToolException(
                $"--time-zone '{name}' is not known here. Give UTC, local, an offset such as +01:00, or a name such as America/Chicago.");
    }

    private static Option<string> One(string name, string value, string description) => new(name)
    {
        HelpName = value,
        Description = description,
    };

    private static Option<string[]> Many(string name, string value, string description) => new(name)
    {
        HelpName = value,
        Description = description,
    };

    private static Option<string[]> For(Question question, string description) =>
        Many(question.Flag, string.Join('|', question.Choices), $"{description} COLUMN={question.Choices[0]} sets one column.");
}
