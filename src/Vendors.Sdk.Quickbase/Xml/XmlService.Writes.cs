namespace Vendors.Sdk.Quickbase;

// Writing records.
public partial class XmlService
{
    /// <summary>Adds a record. Values are given as for an upsert: a percent is a fraction, and null is a blank.</summary>
    public virtual async Task<XmlRecordResult> AddRecordAsync(
        string table,
        QuickbaseRow row,
        XmlWriteOptions? write = null,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        XmlRequest request = write?.UpdateId is null
            ? OnTable(XmlActions.AddRecord, table)
            : throw new ArgumentException("UpdateId is for editing; a new record has none.", nameof(write));
        using XmlCells cells = await XmlCells.PrepareAsync(Catalog, table, row, XmlCellForm.Add, cancellationToken).ConfigureAwait(false);
        return await cells.AddTo(request)
            .Add("ignoreError", write?.IgnoreError)
            .Add("msInUTC", true)
            .Add("msAsDurationDefault", true)
            .SendAsync(XmlRecordResult.Read, options, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Changes the cells that <paramref name="row"/> names. A named null clears its cell.</summary>
    /// <exception cref="VendorConflictException">The record has changed since <see cref="XmlWriteOptions.UpdateId"/>.</exception>
    public virtual async Task<XmlRecordResult> EditRecordAsync(
        string table,
        XmlRecordRef record,
        QuickbaseRow row,
        XmlWriteOptions? write = null,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        XmlRequest request = OnTable(XmlActions.EditRecord, table).Add(record).Add("update_id", write?.UpdateId);
        using XmlCells cells = await XmlCells.PrepareAsync(Catalog, table, row, XmlCellForm.Edit, cancellationToken).ConfigureAwait(false);
        return await cells.AddTo(request)
            .Add("ignoreError", write?.IgnoreError)
            .Add("msInUTC", true)
            .SendAsync(XmlRecordResult.Read, options, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Deletes a record, and returns its id.</summary>
    public virtual Task<long> DeleteRecordAsync(
        string table, XmlRecordRef record, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        OnTable(XmlActions.DeleteRecord, table).Add(record).SendAsync(xml => xml.RequiredLong("rid"), options, cancellationToken);

    /// <summary>
    /// Deletes the records of a filter or report, and returns how many. Emptying a table takes <see cref="XmlSelection.All"/>.
    /// </summary>
    /// <exception cref="ArgumentException">The report is unknown or has no filter.</exception>
    public virtual async Task<long> PurgeRecordsAsync(
        string table, XmlSelection where, RequestOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(where);
        XmlRequest request = OnTable(XmlActions.PurgeRecords, table);
        if (where.IsReport)
        {
            where = where.CheckForPurge(await GetSchemaAsync(table, options, cancellationToken).ConfigureAwait(false));
        }

        XmlPreparedQuery query = await PrepareAsync(table, new XmlQuery { Where = where }, cancellationToken).ConfigureAwait(false);
        return await query.Select(
            request).SendAsync(xml => xml.RequiredLong("num_records_deleted"), options, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Gives a record to another user, named by email address or id.</summary>
    public virtual Task ChangeRecordOwnerAsync(
        string table, XmlRecordRef record, string newOwner, RequestOptions? options =
            null, CancellationToken cancellationToken = default) =>
        OnTable(XmlActions.ChangeRecordOwner, table).Add(record).AddRequired("newowner", newOwner).SendAsync(options, cancellationToken);

    /// <summary>Uploads a <see cref="FileUpload"/> to each file field that <paramref name="files"/> names, in flat memory.</summary>
    public virtual async Task<IReadOnlyList<XmlUploadedFile>> UploadFileAsync(
        string table, long recordId, QuickbaseRow files, RequestOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(files);
        XmlRequest request = files.All(cell => cell.Value is FileUpload)
            ? OnTable(XmlActions.UploadFile, table).Add(new XmlRecordRef(recordId))
            : throw new ArgumentException("Each value must be a FileUpload. To write other cells too, use EditRecordAsync.", nameof(files));
        using XmlCells cells = await XmlCells.PrepareAsync(Catalog, table, files, XmlCellForm.Edit, cancellationToken)
            .ConfigureAwait(false);
        return await cells.AddTo(request)
            .SendAsync(xml => xml.List("file_fields", "field", XmlUploadedFile.Read), options, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Copies a record with its children, or its children alone to another parent.</summary>
    public virtual async Task<XmlCopyResult> CopyMasterDetailAsync(
        string table, XmlCopy copy, RequestOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(copy);
        if (copy is { DestinationRecordId: null or 0, NameField: null })
        {
            throw new ArgumentException("Give a DestinationRecordId, or a NameField for the new parent.", nameof(copy));
        }

        QuickbaseFieldRef[] named = [.. copy.ReportLinkFields, copy.NameField ?? FieldInfo.RecordId];
        TableInfo known = await ResolveAsync(XmlActions.CopyMasterDetail, table, named, [], cancellationToken).ConfigureAwait(false);
        return await On(XmlActions.CopyMasterDetail, known)
            .Add("destrid", copy.DestinationRecordId ?? 0)
            .Add("sourcerid", copy.SourceRecordId)
            .Add("copyfid", copy.NameField is { } name ? known.Resolve(name).Id : null)
            .Add("recurse", copy.Recurse is { } recurse ? (recurse ? "true" : "false") : null)
            .Add("relfids", copy.ReportLinkFields.Count > 0 ? XmlRequest.Join(
                ',', copy.ReportLinkFields.Select(link => known.Resolve(link).Id)) : "all")
            .SendAsync(XmlCopyResult.Read, options, cancellationToken).ConfigureAwait(false);
    }
}
