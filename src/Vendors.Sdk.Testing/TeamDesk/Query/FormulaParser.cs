using System.Globalization;
using System.Text.RegularExpressions;
using Term = System.Func<Vendors.Sdk.Testing.TeamDesk.Row, object?>;

namespace Vendors.Sdk.Testing.TeamDesk;

/// <summary>Compiles a filter formula. It binds as TeamDesk does: <c>not</c>, products, sums, comparisons, <c>and</c>, <c>or</c>.</summary>
internal sealed partial class FormulaParser
{
    private const int MaxDepth = 100;
    private static readonly string[][] Levels = [["or"], ["and"], ["=", "<>", "<", "<=", ">", ">="], ["+", "-", "&"], ["*", "/"], ["^"]];

    private readonly Queue<string> _tokens = new();
    private readonly TeamDeskSandboxTable _table;
    private readonly Caller _caller;
    private readonly Func<string, string?>? _variables;
    private int _depth;

    private FormulaParser(string text, TeamDeskSandboxTable table, Caller caller, Func<string, string?>? variables)
    {
        (_table, _caller, _variables) = (table, caller, variables);
        int end = 0;
        foreach (Match token in Token().Matches(text))
        {
            _tokens.Enqueue(token.Groups[1].Value);
            end = token.Index + token.Length;
        }

        if (!string.IsNullOrWhiteSpace(text[end..]))
        {
            throw Formulas.Bad($"It cannot be read from character {end + 1}");
        }
    }

    public static Func<Row, bool> Parse(string text, TeamDeskSandboxTable table, Caller caller, Func<string, string?>? variables = null)
    {
        var parser = new FormulaParser(text, table, caller, variables);
        Term term = parser.Binary(0);
        return parser._tokens.Count == 0
            ? row => Formulas.IsTrue(term(row))
            : throw Formulas.Bad($"'{parser._tokens.Peek()}' is unexpected");
    }

    public static bool ReadsClock(string text) =>
        text.Contains("Now(", StringComparison.OrdinalIgnoreCase) || text.Contains("Today(", StringComparison.OrdinalIgnoreCase);

    // A backslash is special only before a quote, which is the reading in which a guessed escape goes wrong.
    [GeneratedRegex("""
        \G\s*("(?>\\"|[^"])*"|'(?>\\'|[^'])*'|\[[^\[\]]+\]|#[^#]+#|[0-9]+(?:\.[0-9]+)?[dhms]?|[A-Za-z]+|<>|<=|>=|[-+*/^&=<>(),])
        """)]
    private static partial Regex Token();

    private static Term Constant(object? value) => _ => value;

    private static object Number(string token)
    {
        if (!decimal.TryParse(token.TrimEnd('d', 'h', 'm', 's'), CultureInfo.InvariantCulture, out decimal number))
        {
            throw Formulas.Bad($"{token} is too large");
        }

        long unit = token[^1] switch { 'd' => 86400, 'h' => 3600, 'm' => 60, 's' => 1, _ => 0 };
        return unit == 0 ? number : Formulas.Guarded(() => new TimeSpan((long)(number * unit * TimeSpan.TicksPerSecond)))!;
    }

    private static object Moment(string text) =>
        DateOnly.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out DateOnly date) ? date
        : TimeOnly.TryParseExact(text, ["H:mm", "H:mm:ss"], CultureInfo.InvariantCulture, DateTimeStyles.None, out TimeOnly time) ? time
        : DateTimeOffset.TryParseExact(
            text, ["yyyy-MM-dd H:mm", "yyyy-MM-dd H:mm:ss"], CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal,
            out DateTimeOffset instant) ? instant
        : throw Formulas.Bad($"#{text}# is no date or time");

    private Term Binary(int level)
    {
        if (level == Levels.Length)
        {
            return Unary();
        }

        Term first = Binary(level + 1);
        List<(string Sign, Term Right)> rest = [];
        while (_tokens.TryPeek(out string? sign) && Levels[level].Contains(sign))
        {
            rest.Add((_tokens.Dequeue(), Binary(level + 1)));
        }

        return rest.Count == 0
            ? first
            : row => rest.Aggregate(first(row), (left, next) => Formulas.Apply(next.Sign, left, next.Right(row)));
    }

    private Term Unary()
    {
        if (++_depth > MaxDepth)
        {
            throw Formulas.Bad("It is nested too deeply");
        }

        string token = Next();
        Term? operand = token is "not" or "-" ? Unary() : null;
        Term term = token switch
        {
            "not" => row => !Formulas.IsTrue(operand!(row)),
            "-" => row => Formulas.Apply("*", operand!(row), -1m),
            "(" => Arguments() is [var only] ? only : throw Formulas.Bad("Parentheses hold one expression"),
            "true" or "false" => Constant(token == "true"),
            "Var" when Next() is ['[', .. var name, ']'] => Constant(_variables?.Invoke(name)),
            ['[', .. var name, ']'] => _table.Column(name).Read,
            ['"' or '\'', .. var text, var quote] =>
                Constant(text.Length == 0 ? null : text.Replace($"\\{quote}", $"{quote}", StringComparison.Ordinal)),
            ['#', .. var text, '#'] => Constant(Moment(text)),
            _ when char.IsAsciiDigit(token[0]) => Constant(Number(token)),
            _ when char.IsAsciiLetter(token[0]) && Next() == "(" => Formulas.Call(token, Arguments(), _table.Sandbox, _caller),
            _ => throw Formulas.Bad($"'{token}' is unexpected"),
        };
        _depth--;
        return term;
    }

    // Reads from just after an opening parenthesis to its closing one.
    private Term[] Arguments()
    {
        List<Term> terms = [];
        string separator = _tokens.TryPeek(out string? first) && first == ")" ? Next() : ",";
        while (separator == ",")
        {
            terms.Add(Binary(0));
            separator = Next();
        }

        return separator == ")" ? [.. terms] : throw Formulas.Bad($"'{separator}' is unexpected");
    }

    private string Next() => _tokens.TryDequeue(out string? token) ? token : throw Formulas.Bad("It ends too soon");
}
