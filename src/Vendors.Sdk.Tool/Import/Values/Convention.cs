namespace Vendors.Sdk.Tool;

/// <summary>Settles one question for one column, from what each of its values allows. It keeps a few examples, never the values.</summary>
internal sealed class Convention(Question question, TableColumn column, string[] answers)
{
    private readonly int _count = question.Choices.Length;
    private readonly Example?[] _ruledOutBy = new Example?[question.Choices.Length];

    // For each pair of choices, the first value that they read differently.
    private readonly Dictionary<(int, int), Example> _differences = [];

    public int Choice { get; private set; }

    /// <summary>Takes what a value means under each choice; null where that choice cannot read it.</summary>
    public void Observe<T>(long line, string text, ReadOnlySpan<T?> readings)
        where T : struct, IEquatable<T>
    {
        for (int i = 0; i < _count; i++)
        {
            for (int j = 0; j < _count && readings[i] is { } mine; j++)
            {
                if (readings[j] is not { } other)
                {
                    _ruledOutBy[j] ??= Keep(line, text, readings);
                }
                else if (i < j && !mine.Equals(other) && !_differences.ContainsKey((i, j)))
                {
                    _differences[(i, j)] = Keep(line, text, readings);
                }
            }
        }
    }

    /// <summary>Chooses, or throws where the column and the flags leave room for a misreading.</summary>
    public void Decide(Func<string, bool> isThisColumn, Action<string> note)
    {
        (string? Column, int Choice)[] given = [.. answers.Select(question.Parse)];
        int? own = given.Where(answer => answer.Column is { } name && isThisColumn(name))
            .Select(answer => (int?)answer.Choice).LastOrDefault();
        int? shared = given.Where(answer => answer.Column is null).Select(answer => (int?)answer.Choice).LastOrDefault();
        int[] possible = [.. Enumerable.Range(0, _count).Where(choice => _ruledOutBy[choice] is null)];

        // A flag for the whole file may be meant for another column, so this one's own evidence is not overruled in silence.
        if (own is null && shared is { } wanted && possible.Length > 0 && _ruledOutBy[wanted] is { } proof)
        {
            if (_differences.Keys.Any(pair => pair.Item1 == wanted || pair.Item2 == wanted))
            {
                throw new ToolException(
                    $"In column '{column.Name}', {proof}, which does not fit {question.Flag} {question.Choices[wanted]}. "
                    + $"Say which holds there, as in {question.Flag} \"{column.Name}={question.Choices[possible[0]]}\".");
            }

            shared = null;
        }

        Choice = own ?? shared ?? FromEvidence(possible);
        if (own is null && shared is null)
        {
            Announce(note);
        }
    }

    private static Example Keep<T>(long line, string text, ReadOnlySpan<T?> readings)
        where T : struct => new(line, text, [.. readings.ToArray().Select(reading => (object?)reading)]);

    // The value that settles a format may be a slip of the hand, and it changes what the others mean.
    private void Announce(Action<string> note)
    {
        for (int other = 0; other < _count; other++)
        {
            (int, int) pair = (Math.Min(other, Choice), Math.Max(other, Choice));
            if (_ruledOutBy[other] is { } proof && _differences.TryGetValue(pair, out Example? affected))
            {
                note($"In '{column.Name}', {proof}, so '{Cell.Quote(affected.Text)}' on line {affected.Line} is read as "
                    + $"{Spell(affected.Readings[Choice])}. "
                    + $"If that is wrong, pass {question.Flag} \"{column.Name}={question.Choices[other]}\".");
                return;
            }
        }
    }

    private int FromEvidence(int[] possible)
    {
        if (possible.Length == 0)
        {
            IEnumerable<Example> examples = _ruledOutBy.OfType<Example>().DistinctBy(example => example.Line)
                .OrderBy(example => example.Line);
            throw new ToolException(
                $"Column '{column.Name}' mixes {question.Subject}: {string.Join(", and ", examples)}. Correct the file, "
                + $"or pass {question.Flag} {string.Join(" or ", question.Choices)}, which rejects the rows that do not fit.");
        }

        if (_differences.Where(pair => possible.Contains(pair.Key.Item1) && possible.Contains(pair.Key.Item2))
            .Select(pair => pair.Value).MinBy(example => example.Line) is { } open)
        {
            IEnumerable<string> ways = possible.Where(choice => open.Readings[choice] is not null)
                .Select(choice => $"{question.Flag} {question.Choices[choice]} for {Spell(open.Readings[choice])}");
            throw new ToolException(
                $"Column '{column.Name}' is ambiguous: {open}, and no other value settles it. Pass {string.Join(", or ", ways)}.");
        }

        return possible[0];
    }

    private string Spell(object? reading) => reading switch
    {
        decimal number when question == Question.Percent && column.Kind == ColumnKind.Percent => $"{CellText.Shortest(number * 100)}%",
        decimal number => CellText.Shortest(number),
        _ => CellText.Of(reading, column.Kind),
    };

    private sealed record Example(long Line, string Text, object?[] Readings)
    {
        public override string ToString() => $"line {Line} has '{Cell.Quote(Text)}'";
    }
}
