namespace Vendors.Sdk.Quickbase;

/// <summary>An expression of any type.</summary>
internal interface IQuickbaseExpression
{
    QuickbaseFormula Formula { get; }
}

/// <summary>
/// A part of a formula whose result is a <typeparamref name="T"/>. Only the operators that Quickbase has for that type compile.
/// A C# value converts to it as a literal, so text is only ever text. It converts to a <see cref="QuickbaseFormula"/>.
/// </summary>
public sealed class QuickbaseExpression<T> : IQuickbaseExpression
{
    internal QuickbaseExpression(QuickbaseFormula formula)
    {
        FormulaTypes.NameOf<T>();
        Formula = formula;
    }

    QuickbaseFormula IQuickbaseExpression.Formula => Formula;

    internal QuickbaseFormula Formula { get; }

    /// <summary>Its value, if it is nothing but a C# string.</summary>
    internal string? FixedText { get; init; }

    /// <summary>The value as a literal.</summary>
    public static implicit operator QuickbaseExpression<T>(T value) => QuickbaseExpression.Value(value);

    /// <summary>The expression as a whole formula, to run or to save in a field.</summary>
    public static implicit operator QuickbaseFormula(QuickbaseExpression<T> expression) => expression?.Formula!;

    // C# would otherwise join the name of this type to the string, before it looked for an extension operator.

    /// <summary>The value as text, and then a literal.</summary>
    public static QuickbaseExpression<string> operator +(QuickbaseExpression<T> left, string right) =>
        QuickbaseExpression.Join<string>(AsJoinable(left), "&", QuickbaseExpression.Value(right));

    /// <summary>A literal, and then the value as text.</summary>
    public static QuickbaseExpression<string> operator +(string left, QuickbaseExpression<T> right) =>
        QuickbaseExpression.Join<string>(QuickbaseExpression.Value(left), "&", AsJoinable(right));

    /// <summary>Whether both are equal. If either is null, so is the result: test that with <see cref="IsNull"/>.</summary>
    public QuickbaseExpression<bool> Eq(QuickbaseExpression<T> other) => Compare("=", other);

    /// <summary>Whether they differ. If either is null, so is the result.</summary>
    public QuickbaseExpression<bool> NotEq(QuickbaseExpression<T> other) => Compare("<>", other);

    /// <summary>Whether it is less, earlier, or first in the alphabet.</summary>
    public QuickbaseExpression<bool> Lt(QuickbaseExpression<T> other) => Compare("<", other);

    /// <summary>Whether it is less or equal.</summary>
    public QuickbaseExpression<bool> Lte(QuickbaseExpression<T> other) => Compare("<=", other);

    /// <summary>Whether it is greater, later, or last in the alphabet.</summary>
    public QuickbaseExpression<bool> Gt(QuickbaseExpression<T> other) => Compare(">", other);

    /// <summary>Whether it is greater or equal.</summary>
    public QuickbaseExpression<bool> Gte(QuickbaseExpression<T> other) => Compare(">=", other);

    /// <summary>Whether it has no value. Empty text is not null.</summary>
    public QuickbaseExpression<bool> IsNull() => QuickbaseExpression.Call<bool>("IsNull", this);

    /// <summary>The value as text, to join with other text.</summary>
    public QuickbaseExpression<string> ToText() => QuickbaseExpression.Call<string>("ToText", this);

    /// <summary>The same value, worked out once in a variable at the top of the formula. The name takes letters only.</summary>
    public QuickbaseExpression<T> AsVariable(string name) => string.IsNullOrEmpty(name) || !name.All(char.IsAsciiLetter)
        ? throw new ArgumentException("A variable's name takes letters only.", nameof(name))
        : new(new(async scope => scope.Declare(FormulaTypes.NameOf<T>(), name, await Formula.Render(scope).ConfigureAwait(false))));

    private static QuickbaseExpression<T> AsJoinable(QuickbaseExpression<T> value) =>
        FormulaTypes.Fits<T>(FieldKind.User) || FormulaTypes.Fits<T>(FieldKind.MultiUser)
            ? throw new ArgumentException("Quickbase cannot join a user to text. Take the user's name or address first.")
            : value;

    private QuickbaseExpression<bool> Compare(string sign, QuickbaseExpression<T> other) =>
        QuickbaseExpression.Join<bool>(this, sign, other);
}

/// <summary>Starts typed formulas. It reads best under <c>using static</c>.</summary>
public static class QuickbaseExpression
{
    /// <summary>A field of the record that the formula is computed for. Its type is checked when the formula is rendered.</summary>
    public static QuickbaseExpression<T> Field<T>(QuickbaseFieldRef field) => new(new(scope => scope.Home.ReferenceAsync<T>(field)));

    /// <summary>A literal: text, a decimal, a bool, a date, a time of day or a duration.</summary>
    public static QuickbaseExpression<T> Value<T>(T value) => new(QuickbaseFormula.Raw(value switch
    {
        TimeSpan span => $"Seconds({QuickbaseFormula.Literal((decimal)span.Ticks / TimeSpan.TicksPerSecond)})",
        TimeOnly time => FormattableString.Invariant($"ToTimeOfDay(\"{time:HH:mm:ss}\")"),
        _ => QuickbaseFormula.Literal(value),
    }))
    {
        FixedText = value as string,
    };

    /// <summary>Any other part of the language, with holes as in <see cref="QuickbaseFormula.Format"/>. You vouch for its type.</summary>
    public static QuickbaseExpression<T> Typed<T>(FormattableString formula) =>
        new(QuickbaseFormula.Format($"{QuickbaseFormula.Format(formula)}"));

    /// <summary>A table's alias, <c>[_DBID_X]</c>, which stands for its id in this app and in any copy.</summary>
    public static QuickbaseExpression<string> TableAlias(string table) => new(new(scope => scope.In(table).AliasAsync()));

    /// <summary>One value or the other.</summary>
    public static QuickbaseExpression<T> If<T>(
        QuickbaseExpression<bool> condition, QuickbaseExpression<T> then, QuickbaseExpression<T> otherwise) =>
        Call<T>("If", condition, then, otherwise);

    /// <summary>A number of days as a duration, to add to a date.</summary>
    public static QuickbaseExpression<TimeSpan> Days(QuickbaseExpression<decimal> count) => Call<TimeSpan>("Days", count);

    /// <summary>A field of the records that <see cref="RecordsWhere"/> searches, to compare with a computed value.</summary>
    public static QuickbaseSearchField Their(QuickbaseFieldRef field) => new(field);

    /// <summary>The records that meet conditions whose values are worked out for each record.</summary>
    /// <param name="search">The conditions, from <see cref="Their"/>, joined by <c>&amp;</c> and <c>|</c>.</param>
    /// <param name="table">Another table of the app, which is named by its alias. The default is the formula's own.</param>
    public static QuickbaseFormulaRecords RecordsWhere(QuickbaseSearch search, string? table = null)
    {
        ArgumentNullException.ThrowIfNull(search);
        return new QuickbaseFormulaRecords("GetRecords", table, search.RenderAsync).ByAlias();
    }

    /// <summary>The record whose id is worked out for each record, in the formula's own table or another.</summary>
    public static QuickbaseFormulaRecords RecordWithId(QuickbaseExpression<decimal> recordId, string? table = null)
    {
        ArgumentNullException.ThrowIfNull(recordId);
        return new QuickbaseFormulaRecords("GetRecord", table, scope => recordId.Formula.Render(scope.Home)).ByAlias();
    }

    internal static QuickbaseExpression<T> Call<T>(string function, params IQuickbaseExpression[] arguments) =>
        Compose<T>(arguments, texts => $"{function}({string.Join(", ", texts)})");

    internal static QuickbaseExpression<T> Join<T>(IQuickbaseExpression left, string sign, IQuickbaseExpression right) =>
        Compose<T>([left, right], texts => $"({texts[0]} {sign} {texts[1]})");

    internal static QuickbaseExpression<T> Compose<T>(IQuickbaseExpression[] parts, Func<List<string>, string> compose)
    {
        Array.ForEach(parts, part => ArgumentNullException.ThrowIfNull(part));
        return new(new(async scope =>
        {
            List<string> texts = [];
            foreach (IQuickbaseExpression part in parts)
            {
                texts.Add(await part.Formula.Render(scope).ConfigureAwait(false));
            }

            return compose(texts);
        }));
    }
}
