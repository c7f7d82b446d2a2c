using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

// Reading records.
public partial class XmlService
{
    /// <summary>
    /// Streams records, each once: by record id unless a sort or a report decides the order, and then by checked offsets.
    /// </summary>
    public virtual Paged<QuickbaseRecord> DoQueryAsync(
        string table, XmlQuery? query = null, RequestOptions? options = null, CancellationToken cancellationToken = default)
    {
        query ??= new XmlQuery();
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(query.PageSize);
        query.Check();
        return new XmlRecordStream(Channel, Catalog.Table(table), query.Copy(), options).BoundTo(cancellationToken);
    }

    /// <summary>How many records match a filter or a report; all of them by default.</summary>
    public virtual async Task<long> DoQueryCountAsync(
        string table, XmlSelection? where = null, RequestOptions? options = null, CancellationToken cancellationToken = default)
    {
        XmlPreparedQuery query = await PrepareAsync(table, new XmlQuery { Where = where }, cancellationToken).ConfigureAwait(false);
        return await query.CountAsync(Channel, options, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>How many records a table has.</summary>
    public virtual Task<long> GetNumRecordsAsync(
        string table, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        OnTable(XmlActions.GetNumRecords, table).SendAsync(xml => xml.RequiredLong("num_records"), options, cancellationToken);

    /// <summary>One record with every field, as text.</summary>
    public virtual Task<XmlRecordInfo> GetRecordInfoAsync(
        string table, XmlRecordRef record, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        OnTable(XmlActions.GetRecordInfo, table).Add(record)
            .SendAsync(xml => XmlRecordInfo.Read(xml, Catalog.Table(table)), options, cancellationToken);

    /// <summary>One record as a page of HTML, laid out by a form.</summary>
    public virtual Task<string> GetRecordAsHTMLAsync(
        string table,
        XmlRecordRef record,
        long? formId = null,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default) =>
        OnTable(XmlActions.GetRecordAsHTML, table).Add(record).Add("dfid", formId).ReadTextAsync(null, options, cancellationToken);

    /// <summary>A form for adding a record, as HTML, with some fields filled in.</summary>
    public virtual async Task<string> GenAddRecordFormAsync(
        string table, QuickbaseRow? values = null, RequestOptions? options = null, CancellationToken cancellationToken = default)
    {
        XmlRequest request = OnTable(XmlActions.GenAddRecordForm, table);
        using XmlCells cells =
            await XmlCells.PrepareAsync(Catalog, table, values ?? [], XmlCellForm.Form, cancellationToken).ConfigureAwait(false);
        return await cells.AddTo(request).ReadTextAsync(null, options, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Records as one piece of HTML, script, CSV or TSV, which is returned as Quickbase made it.</summary>
    public virtual async Task<string> GenResultsTableAsync(
        string table,
        XmlQuery? query = null,
        XmlResultsTableOptions? layout = null,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        layout ??= new XmlResultsTableOptions();
        query ??= new XmlQuery();
        query.Check();
        if (query.PercentsAsDisplayed)
        {
            throw new ArgumentException("PercentsAsDisplayed is for DoQuery alone.", nameof(query));
        }

        XmlPreparedQuery prepared = await PrepareAsync(table, query, cancellationToken).ConfigureAwait(false);
        string?[] words = [.. layout.ToOptions(), .. query.Flags, .. query.Range];
        if (words.OfType<string>().CountBy(word => word.Split('-')[0]).Any(word => word.Value > 1))
        {
            throw new ArgumentException("The query and the layout set the same option. Set it in one.", nameof(layout));
        }

        return await prepared.Describe(OnTable(XmlActions.GenResultsTable, table), prepared.Columns, prepared.Sort, words)
            .Add("jht", layout.Format == XmlResultsFormat.ScriptTable ? "1" : null)
            .Add("jsa", layout.Format == XmlResultsFormat.ScriptArray ? "1" : null)
            .ReadTextAsync(null, options, cancellationToken).ConfigureAwait(false);
    }

    private ValueTask<XmlPreparedQuery> PrepareAsync(string table, XmlQuery query, CancellationToken cancellationToken) =>
        XmlPreparedQuery.CreateAsync(Catalog, Catalog.Table(table), query, cancellationToken);
}
