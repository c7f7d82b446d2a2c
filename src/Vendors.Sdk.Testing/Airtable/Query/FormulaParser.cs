using System.Globalization;
using System.Text.RegularExpressions;
using Formula = System.Func<Vendors.Sdk.Testing.Airtable.Row, object?>;

namespace Vendors.Sdk.Testing.Airtable;

/// <summary>Parses a formula into a test of rows. <see cref="Formulas"/> gives its parts their meaning.</summary>
internal sealed partial class FormulaParser
{
    private const int MaxDepth = 100;

    // From the loosest to the tightest.
    private static readonly string[][] Operators = [["=", "!=", "<", "<=", ">", ">="], ["&"], ["+", "-"], ["*", "/"]];

    private readonly Queue<string> _tokens;
    private readonly AirtableSandboxTable _table;
    private int _depth;

    private FormulaParser(string text, AirtableSandboxTable table)
    {
        _table = table;
        _tokens = new Queue<string>(Token().Matches(text).Select(match => match.Value));
    }

    public static Func<Row, bool> Parse(string text, AirtableSandboxTable table)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            return _ => true;
        }

        var parser = new FormulaParser(text, table);
        Formula formula = parser.Binary(0);

        // A row on which the formula fails is dropped, and nobody is told.
        return parser._tokens.Count == 0 ? row => Formulas.IsTrue(formula(row)) : throw Invalid("it goes on after its end");
    }

    public static Refusal Invalid(string reason) => new(422, "INVALID_FILTER_BY_FORMULA", $"The formula is not valid: {reason}");

    [GeneratedRegex("""
        "(\\.|[^"\\\r\n])*"|'(\\.|[^'\\\r\n])*'|\{[^}]*\}|[0-9]+(\.[0-9]+)?|[A-Za-z_]\w*|[!<>]=|\S
        """)]
    private static partial Regex Token();

    [GeneratedRegex(@"\\(.)")]
    private static partial Regex Escape();

    private static string Unquote(string literal) => Escape().Replace(literal[1..^1], match => match.Groups[1].Value switch
    {
        "n" => "\n",
        "r" => "\r",
        "t" => "\t",
        var other => other,
    });

    private static Formula Constant(object value) => _ => value;

    private bool Take(string token) => _tokens.TryPeek(out string? next) && next == token && _tokens.TryDequeue(out _);

    private Formula Binary(int level)
    {
        if (level == Operators.Length)
        {
            return Operand();
        }

        Formula formula = Binary(level + 1);
        while (Array.Find(Operators[level], Take) is { } symbol)
        {
            Formula left = formula;
            Formula right = Binary(level + 1);
            formula = row => Formulas.Apply(symbol, left(row), right(row));
        }

        return formula;
    }

    private Formula Operand()
    {
        _depth++;
        if (_depth > MaxDepth || !_tokens.TryDequeue(out string? token))
        {
            throw Invalid("it ends early, or is nested too deeply");
        }

        Formula formula = token switch
        {
            ['"' or '\'', _, ..] => Constant(Unquote(token)),
            ['{', .., '}'] => Field(token[1..^1]),
            [>= '0' and <= '9', ..] => Constant(double.Parse(token, CultureInfo.InvariantCulture)),
            "-" => Negated(Operand()),
            "(" => Arguments() is [var inner] ? inner : throw Invalid("brackets must hold one value"),
            _ when char.IsAsciiLetter(token[0]) => Take("(") ? Formulas.Call(token.ToUpperInvariant(), Arguments(), _table) : Field(token),
            _ => throw Invalid($"{token} is out of place"),
        };
        _depth--;
        return formula;

        static Formula Negated(Formula operand) => row => Formulas.Apply("-", 0d, operand(row));
    }

    private Formula[] Arguments()
    {
        List<Formula> arguments = [];
        while (!Take(")"))
        {
            arguments.Add(arguments.Count == 0 || Take(",") ? Binary(0) : throw Invalid("a comma or bracket is missing"));
        }

        return [.. arguments];
    }

    private Formula Field(string name)
    {
        AirtableSandboxField field = _table.FindField(name) ?? throw Invalid($"there is no field {name}");
        return row => Formulas.Read(field, row);
    }
}
