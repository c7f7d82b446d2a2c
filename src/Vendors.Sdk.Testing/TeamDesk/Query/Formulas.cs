using Term = System.Func<Vendors.Sdk.Testing.TeamDesk.Row, object?>;

namespace Vendors.Sdk.Testing.TeamDesk;

/// <summary>The operators and functions of a formula. Types are checked as rows are met, so a mismatch needs a row to show.</summary>
internal static class Formulas
{
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    public static Refusal Bad(string problem) => Refusal.Of(400, null, $"The formula is not valid. {problem}", "filter");

    public static bool IsTrue(object? value) => value is null or bool ? value is true : throw Bad("A Boolean is expected");

    public static object? Guarded(Func<object?> compute)
    {
        try
        {
            return compute();
        }
        catch (Exception error) when (error is ArithmeticException or ArgumentOutOfRangeException)
        {
            throw Bad("A value is out of range");
        }
    }

    public static object? Apply(string sign, object? left, object? right) => sign switch
    {
        "and" => IsTrue(left) & IsTrue(right),
        "or" => IsTrue(left) | IsTrue(right),
        "&" => Cells.ToText(left) + Cells.ToText(right),
        "+" or "-" or "*" or "/" or "^" => left is null || right is null ? null : Compute(sign, left, right),
        _ => Holds(sign, left, right),
    };

    public static Term Call(string name, Term[] arguments, TeamDeskSandbox sandbox, Caller caller)
    {
        DateTimeOffset now = sandbox.TimeProvider.GetUtcNow();
        return (name.ToUpperInvariant(), arguments) switch
        {
            ("ISNULL" or "ISBLANK", [var a]) => row => a(row) is null,
            ("CONTAINS", [var a, var b]) => Test(a, b, (text, part) => text.Contains(part, AnyCase)),
            ("BEGINS", [var a, var b]) => Test(a, b, (text, part) => text.StartsWith(part, AnyCase)),
            ("ENDS", [var a, var b]) => Test(a, b, (text, part) => text.EndsWith(part, AnyCase)),
            ("NZ", [var a, var b]) => row => a(row) ?? b(row),
            ("IN", [var a, _, ..]) => row => arguments.Skip(1).Any(other => Holds("=", a(row), other(row))),
            ("BETWEEN", [var a, var low, var high]) => row => Holds(">=", a(row), low(row)) && Holds("<=", a(row), high(row)),
            ("NOW", []) => _ => now,
            ("TODAY", []) => _ => Day(now),
            ("TODATE", [var a]) => row => a(row) is DateTimeOffset instant ? Day(instant) : a(row) as DateOnly?,
            ("USER", []) => _ => caller.Email,
            ("TOUSER", [var a]) => a,
            ("RECORDID", []) => row => Cells.ToText(row.Id),
            _ => throw Refusal.NotCovered($"the function {name} with {arguments.Length} arguments"),
        };

        DateOnly Day(DateTimeOffset instant) => DateOnly.FromDateTime(instant.ToOffset(sandbox.UtcOffset).DateTime);
    }

    private static Term Test(Term text, Term part, Func<string, string, bool> test) => row => (text(row), part(row)) switch
    {
        (string a, string b) => test(a, b),
        (null or string, null or string) => false,
        _ => throw Bad("Text is expected"),
    };

    // Any comparison with null is false, even <>.
    private static bool Holds(string sign, object? left, object? right)
    {
        if (left is null || right is null)
        {
            return false;
        }

        int order = left.GetType() == right.GetType() ? Cells.Compare(left, right) : throw Bad("Values of different types are compared");
        return sign switch
        {
            "=" => order == 0,
            "<>" => order != 0,
            "<" => order < 0,
            "<=" => order <= 0,
            ">" => order > 0,
            _ => order >= 0,
        };
    }

    private static object? Compute(string sign, object left, object right) => Guarded(() => (left, sign, right) switch
    {
        (decimal a, "+", decimal b) => a + b,
        (decimal a, "-", decimal b) => a - b,
        (decimal a, "*", decimal b) => a * b,
        (decimal a, "/", decimal b) => b == 0 ? null : a / b,
        (decimal a, "^", decimal b) => (decimal)Math.Pow((double)a, (double)b),
        (TimeSpan a, "*", decimal b) => a * (double)b,
        (TimeSpan a, "+" or "-", TimeSpan b) => sign == "+" ? a + b : a - b,
        (DateOnly a, "+" or "-", TimeSpan b) => a.AddDays(sign == "+" ? b.Days : -b.Days),
        (DateTimeOffset a, "+" or "-", TimeSpan b) => sign == "+" ? a + b : a - b,
        _ => throw Bad($"'{sign}' does not suit these types"),
    });
}
