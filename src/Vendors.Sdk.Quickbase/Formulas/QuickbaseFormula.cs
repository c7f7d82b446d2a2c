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
        QuickbaseFormula[] holes = [.. formula.GetArguments().Select(value => value is QuickbaseFormula inner ? inner.Grouped() : Raw(Literal(value)))];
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
        return new("GetRecordByUniqueField", table, async scope => $"{Quote(value)}, {await scope.ResolveAsync(field).ConfigureAwait(false)}");
    }

    /// <summary>The length of a list, such as <see cref="QuickbaseFormulaRecords.GetFieldValues"/> gives.</summary>
    public QuickbaseFormula Size() => new(async scope => $"Size({await Render(scope).ConfigureAwait(false)})");

    /// <summary>A text literal. A query inside one keeps its own escapes, which this escapes again.</summary>
    // The same rules as for a value in a filter, applied by the formula because the value is known only when it runs.
    private static (string Operator, string Value, string Unit) MatchFor(FieldInfo field, string value) => field.Kind switch
    {
        FieldKind.User => ("TV", AsUserId(value), ""),
        FieldKind.MultiUser => ("HAS", AsUserId(value), ""),
        FieldKind.MultiText => ("HAS", $"({value})", ""),
        FieldKind.Percent => ("EX", $"(({value}) * 100)", ""),
        FieldKind.Duration => ("EX", $"(ToSeconds({value}) * 1000)", " milliseconds"),
        FieldKind.File => throw new ArgumentException($"The {field} holds a file, which no value can match."),
        _ => ("EX", $"({value})", ""),
    };

    // In text a user becomes their id and address together, which finds nobody. Text, or an id already taken, is left alone.
    private static string AsUserId(string value) =>
        value.TrimStart().StartsWith('"') || value.TrimStart().StartsWith("UserTo", StringComparison.OrdinalIgnoreCase)
            ? $"({value})"
            : $"UserToID({value})";

    private static string Quote(string text)
    {
        var quoted = new StringBuilder("\"");
        foreach (char c in text)
        {
            quoted.Append(c is '\\' or '"' or '[' or ']' ? "\\" : "").Append(c);
        }

        return quoted.Append('"').ToString();
    }

    private static string Literal(object? value) => value switch
    {
        null => "null",
        string text => Quote(text),
        Enum or Guid or char => Quote(value.ToString()!),
        Uri link => Quote(link.OriginalString),
        bool flag => flag ? "true" : "false",
        DateOnly date => $"Date({date.Year}, {date.Month}, {date.Day})",
        int or long or short or decimal => string.Format(CultureInfo.InvariantCulture, Convert.ToDecimal(value, null) < 0 ? "({0})" : "{0}", value),
        _ => throw new ArgumentException(
            $"A formula cannot hold a {value.GetType().Name}. Give it text, a whole or decimal number, a bool or a DateOnly."),
    };

    private QuickbaseFormula Grouped() => new(async scope => $"({await Render(scope).ConfigureAwait(false)})");
}

/// <summary>Records found by a formula. They are no result by themselves: count them, or take a field from them.</summary>
public sealed class QuickbaseFormulaRecords
{
    private readonly string _function;
    private readonly string? _table;
    private readonly Func<FormulaScope, Task<string>> _arguments;

    internal QuickbaseFormulaRecords(string function, string? table, Func<FormulaScope, Task<string>> arguments) =>
        (_function, _table, _arguments) = (function, table, arguments);

    /// <summary>One field of each record, as a list of text.</summary>
    public QuickbaseFormula GetFieldValues(QuickbaseFieldRef field) => Of("GetFieldValues", field);

    /// <summary>The sum of one numeric field.</summary>
    public QuickbaseFormula SumValues(QuickbaseFieldRef field) => Of("SumValues", field);

    /// <summary>How many records there are.</summary>
    public QuickbaseFormula Size() => new QuickbaseFormula(RenderAsync).Size();

    private QuickbaseFormula Of(string function, QuickbaseFieldRef field) => new(async scope =>
        $"{function}({await RenderAsync(scope).ConfigureAwait(false)}, {await scope.In(_table).ResolveAsync(field).ConfigureAwait(false)})");

    private async Task<string> RenderAsync(FormulaScope scope)
    {
        scope = scope.In(_table);
        string arguments = await _arguments(scope).ConfigureAwait(false);
        return _table is null ? $"{_function}({arguments})" : $"{_function}({arguments}, \"{scope.Known.Id}\")";
    }
}

/// <summary>Where a formula's names are looked up: in its own table, or in the one that a query function reads.</summary>
internal readonly record struct FormulaScope(QuickbaseClient Client, string OwnTable, CancellationToken CancellationToken)
{
    public FormulaScope Home => In(null);

    public TableInfo Known => Client.Catalog.Table(QueriedTable ?? OwnTable);

    private string? QueriedTable { get; init; }

    public FormulaScope In(string? table) => this with { QueriedTable = table };

    public ValueTask<string> RenderAsync(QuickbaseFilter filter) => filter.RenderAsync(Client.Catalog, Known, CancellationToken);

    public ValueTask<long> ResolveAsync(QuickbaseFieldRef field) => Client.ResolveFieldAsync(QueriedTable ?? OwnTable, field, CancellationToken);

    public async ValueTask<FieldInfo> ResolveTypedAsync(QuickbaseFieldRef field) =>
        (await Client.Catalog.ResolveAsync(Known, [], [field], CancellationToken).ConfigureAwait(false)).Resolve(field);
}
