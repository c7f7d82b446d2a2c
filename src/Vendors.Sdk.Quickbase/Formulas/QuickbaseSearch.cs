namespace Vendors.Sdk.Quickbase;

/// <summary>Conditions for a query inside a formula, whose values Quickbase works out for each record.</summary>
/// <remarks>Quickbase puts a computed text into the query unescaped, so one that holds a brace or the word OR can widen it.</remarks>
public sealed class QuickbaseSearch
{
    private readonly Func<FormulaScope, Task<Piece[]>> _render;

    internal QuickbaseSearch(Func<FormulaScope, Task<Piece[]>> render) => _render = render;

    /// <summary>Conditions with fixed values, which are escaped as in any filter.</summary>
    public static implicit operator QuickbaseSearch(QuickbaseFilter filter) =>
        new(async scope => [new($"({await scope.RenderAsync(filter).ConfigureAwait(false)})")]);

    /// <summary>The records that meet both.</summary>
    public static QuickbaseSearch operator &(QuickbaseSearch left, QuickbaseSearch right) => Join(left, "AND", right);

    /// <summary>The records that meet either.</summary>
    public static QuickbaseSearch operator |(QuickbaseSearch left, QuickbaseSearch right) => Join(left, "OR", right);

    /// <summary>A formula that gives the query's text.</summary>
    internal async Task<string> RenderAsync(FormulaScope scope)
    {
        List<string> parts = [];
        string text = "";
        foreach (Piece piece in await _render(scope).ConfigureAwait(false))
        {
            parts.AddRange(piece.IsComputed ? [QuickbaseFormula.Quote(text), piece.Text] : []);
            text = piece.IsComputed ? "" : text + piece.Text;
        }

        return string.Join(" & ", [.. parts, QuickbaseFormula.Quote(text)]);
    }

    private static QuickbaseSearch Join(QuickbaseSearch left, string word, QuickbaseSearch right)
    {
        ArgumentNullException.ThrowIfNull(left);
        ArgumentNullException.ThrowIfNull(right);
        return new(async scope =>
        {
            Piece[] first = await left._render(scope).ConfigureAwait(false);
            Piece[] second = await right._render(scope).ConfigureAwait(false);
            return [new("("), .. first, new(word), .. second, new(")")];
        });
    }

    /// <summary>A part of the query: its own text, or a formula that gives some.</summary>
    internal readonly record struct Piece(string Text, bool IsComputed = false);
}

/// <summary>A field of the records that a formula searches. Each value must be of the field's type.</summary>
public sealed class QuickbaseSearchField
{
    private readonly QuickbaseFieldRef _field;

    internal QuickbaseSearchField(QuickbaseFieldRef field) => _field = field;

    /// <summary>It equals the value. Text ignores case.</summary>
    public QuickbaseSearch Eq<T>(QuickbaseExpression<T> value) => Test("EX", value);

    /// <summary>It does not equal the value.</summary>
    public QuickbaseSearch NotEq<T>(QuickbaseExpression<T> value) => Test("XEX", value);

    /// <summary>It is less than the value, or before it.</summary>
    public QuickbaseSearch Lt<T>(QuickbaseExpression<T> value) => Test("LT", value);

    /// <summary>It is at most the value, or on or before it.</summary>
    public QuickbaseSearch Lte<T>(QuickbaseExpression<T> value) => Test("LTE", value);

    /// <summary>It is greater than the value, or after it.</summary>
    public QuickbaseSearch Gt<T>(QuickbaseExpression<T> value) => Test("GT", value);

    /// <summary>It is at least the value, or on or after it.</summary>
    public QuickbaseSearch Gte<T>(QuickbaseExpression<T> value) => Test("GTE", value);

    /// <summary>It lies between the two values, both included.</summary>
    public QuickbaseSearch Between<T>(QuickbaseExpression<T> low, QuickbaseExpression<T> high) => Gte(low) & Lte(high);

    /// <summary>Its text holds this part.</summary>
    public QuickbaseSearch Contains(QuickbaseExpression<string> text) => Test("CT", text);

    /// <summary>Its text does not hold this part.</summary>
    public QuickbaseSearch NotContains(QuickbaseExpression<string> text) => Test("XCT", text);

    /// <summary>Its text starts so.</summary>
    public QuickbaseSearch StartsWith(QuickbaseExpression<string> text) => Test("SW", text);

    /// <summary>Its text does not start so.</summary>
    public QuickbaseSearch NotStartsWith(QuickbaseExpression<string> text) => Test("XSW", text);

    /// <summary>Its list of choices or users holds this item.</summary>
    public QuickbaseSearch Has<T>(QuickbaseExpression<T> item) => Test("HAS", item);

    /// <summary>Its list of choices or users lacks this item.</summary>
    public QuickbaseSearch NotHas<T>(QuickbaseExpression<T> item) => Test("XHAS", item);

    /// <summary>Its date lies in the relative range that the text names, such as <c>last 7 d</c>.</summary>
    public QuickbaseSearch InRange(QuickbaseExpression<string> range) => Test("IR", range);

    /// <summary>Its date lies outside the relative range that the text names.</summary>
    public QuickbaseSearch NotInRange(QuickbaseExpression<string> range) => Test("XIR", range);

    // The operator that Quickbase wants for this kind of field; null if the test or the value does not suit it.
    private static string? OperatorFor<T>(string test, FieldKind kind) => (test, kind) switch
    {
        ("HAS" or "XHAS", FieldKind.MultiText) when FormulaTypes.Fits<T>(FieldKind.Text) => test,
        ("HAS" or "XHAS", FieldKind.MultiUser) when FormulaTypes.Fits<T>(FieldKind.User) => test,
        ("IR" or "XIR", FieldKind.Date or FieldKind.Timestamp) => test,
        ("HAS" or "XHAS" or "IR" or "XIR", _) or (_, FieldKind.MultiText or FieldKind.MultiUser) => null,
        _ when !FormulaTypes.Fits<T>(kind) => null,
        (_, FieldKind.User) => test switch { "EX" => "TV", "XEX" => "XTV", _ => null },
        (_, FieldKind.Date or FieldKind.Timestamp) => test switch { "LT" => "BF", "LTE" => "OBF", "GT" => "AF", "GTE" => "OAF", _ => test },
        _ => test,
    };

    private QuickbaseSearch Test<T>(string test, QuickbaseExpression<T> value)
    {
        ArgumentNullException.ThrowIfNull(value);
        return new(async scope =>
        {
            FieldInfo field = await scope.ResolveTypedAsync(_field).ConfigureAwait(false);
            string sign = OperatorFor<T>(test, field.Kind) ?? throw new ArgumentException(
                $"The {field} is of type {field.Type}, and cannot be tested with {test} against a {FormulaTypes.NameOf<T>()}.");
            if (value.FixedText is { } text)
            {
                // Quoted for the formula alone, it could still end the criterion or add another.
                return [new($"{{{field.Id}.{sign}.'{QueryText.Escape(text)}'}}")];
            }

            (_, string computed, string unit) =
                QuickbaseFormula.MatchFor(field, await value.Formula.Render(scope.Home).ConfigureAwait(false));
            return [new($"{{{field.Id}.{sign}.'"), new(computed, IsComputed: true), new($"{unit}'}}")];
        });
    }
}
