namespace Vendors.Sdk.Quickbase;

// The table is named in the body, and a built formula has aliases to resolve.
public partial class FormulaService
{
    /// <summary>Runs a formula on a table, or on one of its records if the formula refers to fields.</summary>
    /// <remarks><c>POST /v1/formula/run</c></remarks>
    public virtual async Task<FormulaResult> RunAsync(
        string table, QuickbaseFormula formula, long? recordId = null, RequestOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        string text = await RenderAsync(table, formula, cancellationToken).ConfigureAwait(false);
        var request = new FormulaRequest { From = Client.Catalog.Table(table).Id, Formula = text, RecordId = recordId };
        return await RunCoreAsync(request, options, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>A formula's text as it would stand in a table. It may read the fields of the tables that the formula names.</summary>
    public virtual async Task<string> RenderAsync(string table, QuickbaseFormula formula, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(formula);
        var scope = new FormulaScope(Client, table, cancellationToken);
        string result = await formula.Render(scope).ConfigureAwait(false);
        return string.Concat(scope.Variables.Values.Select(variable => $"{variable}\n")) + result;
    }
}
