namespace Vendors.Sdk.Quickbase;

// Imports. Each is one request, and is never sent twice.
public partial class XmlService
{
    /// <summary>Imports CSV text as it is, so its values must be in the forms that Quickbase reads. A null column is skipped.</summary>
    public virtual async Task<XmlImportResult> ImportFromCSVAsync(
        string table,
        string csv,
        IEnumerable<QuickbaseFieldRef?>? columns = null,
        XmlImportOptions? import = null,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        QuickbaseFieldRef?[] fields = [.. columns ?? []];
        QuickbaseFieldRef[] named = [.. fields.OfType<QuickbaseFieldRef>(), .. import?.Named ?? []];
        TableInfo known = await ResolveAsync(XmlActions.ImportFromCSV, table, named, [], cancellationToken).ConfigureAwait(false);
        return await Import(known, fields, import)
            .AddRequired("records_csv", csv)
            .Add("skipfirst", import?.SkipFirstRow)
            .Add("decimalPercent", import?.PercentsAreFractions)
            .Add("msInUTC", import?.MillisecondsAreUtc)
            .SendAsync(xml => XmlImportResult.Read(xml, known), options, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Imports rows that all name the same fields. Values are given as for an upsert, and are quoted here.</summary>
    /// <exception cref="PartialFailureException">Quickbase read fewer rows than were sent.</exception>
    public virtual async Task<XmlImportResult> ImportFromCSVAsync(
        string table,
        IEnumerable<QuickbaseRow> rows,
        XmlImportOptions? import = null,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        Catalog.Pipeline.EnsureAllowed(XmlActions.ImportFromCSV.Operation);
        if (import is { SkipFirstRow: not null } or { PercentsAreFractions: not null } or { MillisecondsAreUtc: not null })
        {
            throw new ArgumentException(
                "SkipFirstRow, PercentsAreFractions and MillisecondsAreUtc describe CSV text; rows need none of them.", nameof(import));
        }

        QuickbaseRow[] all = [.. rows];
        if (all.Length == 0)
        {
            return new XmlImportResult();
        }

        QuickbaseFieldRef[] typed = [.. all.SelectMany(row => row.Select(cell => cell.Field)).Distinct()];
        TableInfo known =
            await ResolveAsync(XmlActions.ImportFromCSV, table, import?.Named ?? [], typed, cancellationToken).ConfigureAwait(false);
        (int[] columns, string csv) = XmlCells.ToCsv(known, all);
        return await Import(known, [.. columns.Select(id => new QuickbaseFieldRef(id))], import)
            .Add("records_csv", csv)
            .Add("decimalPercent", true)
            .Add("msInUTC", true)
            .SendAsync(xml => CheckCount(XmlImportResult.Read(xml, known), all.Length, options), options, cancellationToken)
            .ConfigureAwait(false);
    }

    /// <summary>Runs a saved table-to-table import, and returns Quickbase's sentence on what it did.</summary>
    public virtual Task<string> RunImportAsync(
        string table, long importId, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        OnTable(XmlActions.RunImport, table)
            .Add("id", importId)
            .SendAsync(xml => xml.Element("import_status").Value, options, cancellationToken);

    private static XmlImportResult CheckCount(XmlImportResult result, int sent, RequestOptions? options) =>
        result.InputCount >= sent || options is { AllowPartial: true }
            ? result
            : throw new PartialFailureException(
                $"Quickbase read {result.InputCount} of {sent} rows, and does not say which it left out. It may skip blank ones.")
            {
                SavedCount = (int)result.InputCount,
                Result = result,
            };

    private XmlRequest Import(TableInfo table, QuickbaseFieldRef?[] columns, XmlImportOptions? import) =>
        On(XmlActions.ImportFromCSV, table)
        .Add("clist", XmlRequest.Join('.', columns.Select(column => column is { } field ? table.Resolve(field).Id : 0)))
        .Add("clist_output", XmlRequest.Join('.', (import?.Return ?? []).Select(field => table.Resolve(field).Id)))
        .Add("mergeFieldId", import?.MergeOn is { } merge ? table.Resolve(merge).Id : null);
}
