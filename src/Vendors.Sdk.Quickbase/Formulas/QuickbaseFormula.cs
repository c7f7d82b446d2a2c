using System.Globalization;
using System.Text;

namespace Vendors.Sdk.Quickbase;

/// <summary>A formula, for <see cref="FormulaService.RunAsync"/> or a formula field. A value in one is only ever a value.</summary>
public sealed class QuickbaseFormula
{
    internal QuickbaseFormula(Func<FormulaScope, Task<string>> render) => Render = render;

    internal Func<FormulaScope, Task<string>> Render { get; }

    /// <summary>Formula text, sent as written. Never build it from a user's text; use <see cref="Format"/>.</summary>
    public static implicit operator QuickbaseFormula(string formula) => Raw(formula);

    /// <summary>Formula text, sent as written. Never build it from a user's text; use <see cref="Format"/>.</summary>
    public static QuickbaseFormula Raw(string formula)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(formula);
        return new(_ => Task.FromResult(formula));
    }

    /// <summary>
    /// Formula text with holes, as in <c>$"If({count} > 0, {name}, \"\")"</c>. A hole takes another formula, or text, a number, a
    /// boolean or a date, which is written as a literal.
    /// </summary>
    public static QuickbaseFormula Format(FormattableString formula)
    {
        ArgumentNullException.ThrowIfNull(formula);
        QuickbaseFormula[] holes = [.. formula.GetArguments().Select(value => value switch
        {
            QuickbaseFormula inner => inner.Grouped(),
            IQuickbaseExpression typed => typed.Formula.Grouped(),
            _ => Raw(Literal(value)),
        })];
        return new(async scope =>
        {
            List<object> texts = [];
            foreach (QuickbaseFormula hole in holes)
            {
                texts.Add(await hole.Render(scope).ConfigureAwait(false));
            }

            return string.Format(CultureInfo.InvariantCulture, formula.Format, [.. texts]);
        });
    }

    /// <summary>The records that meet a condition.</summary>
    /// <param name="filter">The condition.</param>
    /// <param name="table">Another table of the app. The default is the formula's own.</param>
    public static QuickbaseFormulaRecords GetRecords(QuickbaseFilter filter, string? table = null)
    {
        ArgumentNullException.ThrowIfNull(filter);
        return new("GetRecords", table, async scope => Quote(await scope.RenderAsync(filter).ConfigureAwait(false)));
    }

    /// <summary>The records whose field equals a value that is worked out for each record, such as <c>"[Customer]"</c>.</summary>
    /// <param name="field">The field to compare.</param>
    /// <param name="value">A formula. Quickbase puts its result into the query unescaped, so it should give ids or other tame text.</param>
    /// <param name="filter">A further condition.</param>
    /// <param name="table">Another table of the app. The default is the formula's own.</param>
    public static QuickbaseFormulaRecords GetMatchingRecords(
        QuickbaseFieldRef field, QuickbaseFormula value, QuickbaseFilter? filter = null, string? table = null)
    {
        ArgumentNullException.ThrowIfNull(value);
        return new("GetRecords", table, async scope =>
        {
            FieldInfo compared = await scope.ResolveTypedAsync(field).ConfigureAwait(false);
            (string op, string matched, string unit) = MatchFor(compared, await value.Render(scope.Home).ConfigureAwait(false));
            string head = $"{{{compared.Id}.{op}.'";
            string rest = filter is null ? "" : $"AND({await scope.RenderAsync(filter).ConfigureAwait(false)})";
            return $"{Quote(head)} & {matched} & {Quote($"{unit}'}}{rest}")}";
        });
    }

    /// <summary>The record with this id, in the formula's own table or another.</summary>
    public static QuickbaseFormulaRecords GetRecord(long recordId, string? table = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(recordId);
        return new("GetRecord", table, _ => Task.FromResult(Literal(recordId)));
    }

    /// <summary>The record with this value in a field that is unique and required, in the formula's own table or another.</summary>
    public static QuickbaseFormulaRecords GetRecordByUniqueField(QuickbaseFieldRef field, string value, string? table = null)
    {
        ArgumentNullException.ThrowIfNull(value);
        return new(
            "GetRecordByUniqueField", table, async scope => $"{Quote(value)}, {await scope.ResolveAsync(field).ConfigureAwait(false)}");
    }

    /// <summary>The record whose unique and required field has a value that is worked out for each record, such as a field's.</summary>
    public static QuickbaseFormulaRecords GetRecordByUniqueField<T>(
        QuickbaseFieldRef field, QuickbaseExpression<T> value, string? table = null)
    {
        ArgumentNullException.ThrowIfNull(value);
        return new QuickbaseFormulaRecords("GetRecordByUniqueField", table, async scope =>
        {
            FieldInfo unique = await scope.ResolveTypedAsync(field).ConfigureAwait(false);
            FormulaTypes.Check<T>(unique);
            return $"{await value.Formula.Render(scope.Home).ConfigureAwait(false)}, {unique.Id}";
        }).ByAlias();
    }

    /// <summary>The length of a list, such as <see cref="QuickbaseFormulaRecords.GetFieldValues"/> gives.</summary>
    public QuickbaseFormula Size() => new(async scope => $"Size({await Render(scope).ConfigureAwait(false)})");

    // The same rules as for a value in a filter, applied by the formula because the value is known only when it runs.
    internal static (string Operator, string Value, string Unit) MatchFor(FieldInfo field, string value) => field.Kind switch
    {
        FieldKind.User => ("TV", AsUserId(value), ""),
        FieldKind.MultiUser => ("HAS", AsUserId(value), ""),
        FieldKind.MultiText => ("HAS", $"({value})", ""),
        FieldKind.Percent => ("EX", $"(({value}) * 100)", ""),
        FieldKind.Duration => ("EX", $"(ToSeconds({value}) * 1000)", " milliseconds"),
        FieldKind.File => throw new ArgumentException($"The {field} holds a file, which no value can match."),
        _ => ("EX", $"({value})", ""),
    };

    /// <summary>A text literal. A query inside one keeps its own escapes, which this escapes again.</summary>
    internal static string Quote(string text)
    {
        var quoted = new StringBuilder("\"");
        foreach (char c in text)
        {
            quoted.Append(c is '\\' or '"' or '[' or ']' ? "\\" : "").Append(c);
        }

        return quoted.Append('"').ToString();
    }

    internal static string Literal(object? value) => value switch
    {
        null => "null",
        string text => Quote(text),
        Enum or Guid or char => Quote(value.ToString()!),
        Uri link => Quote(link.OriginalString),
        bool flag => flag ? "true" : "false",
        DateOnly date => $"Date({date.Year}, {date.Month}, {date.Day})",
        int or long or short or decimal =>
            string.Format(CultureInfo.InvariantCulture, Convert.ToDecimal(value, null) < 0 ? "({0})" : "{0}", value),
        _ => throw new ArgumentException(
            $"A formula cannot hold a {value.GetType().Name}. Give it text, a whole or decimal number, a bool or a DateOnly."),
    };

    // In text a user becomes their id and address together, which finds nobody. Text, or an id already taken, is left alone.
    private static string AsUserId(string value) =>
        value.TrimStart().StartsWith('"') || value.TrimStart().StartsWith("UserTo", StringComparison.OrdinalIgnoreCase)
            ? $"({value})"
            : $"UserToID({value})";

    private QuickbaseFormula Grouped() => new(async scope => $"({await Render(scope).ConfigureAwait(false)})");
}
