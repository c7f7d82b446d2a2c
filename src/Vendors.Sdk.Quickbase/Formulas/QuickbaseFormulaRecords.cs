namespace Vendors.Sdk.Quickbase;

/// <summary>Records found by a formula. They are no result by themselves: count them, or take a field from them.</summary>
public sealed class QuickbaseFormulaRecords
{
    private readonly string _function;
    private readonly string? _table;
    private readonly Func<FormulaScope, Task<string>> _arguments;

    internal QuickbaseFormulaRecords(string function, string? table, Func<FormulaScope, Task<string>> arguments) =>
        (_function, _table, _arguments) = (function, table, arguments);

    private bool UsesAlias { get; init; }

    /// <summary>Names their table as <c>[_DBID_X]</c> and not by its id, so that a saved formula holds in a copy of the app.</summary>
    public QuickbaseFormulaRecords ByAlias() => new(_function, _table, _arguments) { UsesAlias = true };

    /// <summary>One field of each record, as a list of text.</summary>
    public QuickbaseFormula GetFieldValues(QuickbaseFieldRef field) => Of("GetFieldValues", field);

    /// <summary>The sum of one numeric field.</summary>
    public QuickbaseFormula SumValues(QuickbaseFieldRef field) => Of("SumValues", field);

    /// <summary>How many records there are.</summary>
    public QuickbaseFormula Size() => new QuickbaseFormula(RenderAsync).Size();

    /// <summary>How many records there are, as a number to compute with.</summary>
    public QuickbaseExpression<decimal> Count() => new(Size());

    /// <summary>The sum of one field, as a number to compute with. The field must be numeric.</summary>
    public QuickbaseExpression<decimal> Sum(QuickbaseFieldRef field) => new(new QuickbaseFormula(async scope =>
    {
        FormulaTypes.Check<decimal>(await scope.In(_table).ResolveTypedAsync(field).ConfigureAwait(false));
        return await SumValues(field).Render(scope).ConfigureAwait(false);
    }));

    /// <summary>One field of each record, as a list to compute with.</summary>
    public QuickbaseExpression<IReadOnlyList<string>> Values(QuickbaseFieldRef field) => new(GetFieldValues(field));

    private QuickbaseFormula Of(string function, QuickbaseFieldRef field) => new(async scope =>
    {
        string records = await RenderAsync(scope).ConfigureAwait(false);
        long fieldId = await scope.In(_table).ResolveAsync(field).ConfigureAwait(false);
        return $"{function}({records}, {fieldId})";
    });

    private async Task<string> RenderAsync(FormulaScope scope)
    {
        scope = scope.In(_table);
        string arguments = await _arguments(scope).ConfigureAwait(false);
        if (_table is null)
        {
            return $"{_function}({arguments})";
        }

        string table = UsesAlias ? await scope.AliasAsync().ConfigureAwait(false) : $"\"{scope.Known.Id}\"";
        return $"{_function}({arguments}, {table})";
    }
}
