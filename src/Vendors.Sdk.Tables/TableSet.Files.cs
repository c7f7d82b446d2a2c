using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Tables;

public partial class TableSet
{
    /// <summary>Opens a file of a record as a stream.</summary>
    /// <param name="table">The table.</param>
    /// <param name="recordId">The record.</param>
    /// <param name="column">The column that holds the file.</param>
    /// <param name="file">Which file, as read from that cell. Without it the record is read first, and must hold just one.</param>
    /// <param name="options">The settings of each request.</param>
    /// <param name="cancellationToken">Stops the wait.</param>
    /// <exception cref="VendorNotFoundException">The record is gone, or the cell holds no file.</exception>
    public virtual async Task<FileDownload> DownloadAsync(
        string table,
        RecordId recordId,
        TableColumnRef column,
        TableFile? file = null,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        FileCell cell = await FindFileCellAsync(table, recordId, column, options, cancellationToken).ConfigureAwait(false);
        file ??= await ReadOnlyFileAsync(table, cell, cancellationToken).ConfigureAwait(false);
        return await Driver.DownloadAsync(cell, file, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Gives a cell's file with its <see cref="TableFile.Id"/>, which takes a request where the cell has only a name.</summary>
    public virtual async Task<TableFile> DescribeFileAsync(
        string table,
        RecordId recordId,
        TableColumnRef column,
        TableFile file,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(file);
        FileCell cell = await FindFileCellAsync(table, recordId, column, options, cancellationToken).ConfigureAwait(false);
        return await Driver.DescribeFileAsync(cell, file, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>
    /// Uploads a file from a stream. It joins the others in a column that holds several, and otherwise becomes the current one.
    /// </summary>
    /// <exception cref="OutcomeUnknownException">
    /// The reply was lost. The file is not sent again, since it would be stored twice.
    /// </exception>
    public virtual async Task UploadAsync(
        string table,
        RecordId recordId,
        TableColumnRef column,
        FileUpload file,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(file);
        Driver.Allow("Upload");
        FileCell cell = await FindFileCellAsync(table, recordId, column, options, cancellationToken).ConfigureAwait(false);
        await Driver.UploadAsync(cell, file, cancellationToken).ConfigureAwait(false);
    }

    private async Task<FileCell> FindFileCellAsync(
        string table, RecordId recordId, TableColumnRef name, RequestOptions? options, CancellationToken cancellationToken)
    {
        if (recordId.IsEmpty)
        {
            throw new ArgumentException("A file belongs to a record. Give that record's id.", nameof(recordId));
        }

        TableDescription described = await Target(table).DescribeAsync([name], cancellationToken).ConfigureAwait(false);
        TableColumn column = described.Column(name);
        return column.Kind is ColumnKind.File or ColumnKind.FileList or ColumnKind.Other
            ? new FileCell(described, recordId, column, options)
            : throw new ArgumentException($"The {column} is of kind {column.Kind}, and holds no files.");
    }

    private async Task<TableFile> ReadOnlyFileAsync(string table, FileCell cell, CancellationToken cancellationToken)
    {
        TableRecord? record = await Query(table).Select(cell.Column).Ids(cell.RecordId).WithOptions(cell.RequestOptions ?? new())
            .FirstOrDefaultAsync(cancellationToken).ConfigureAwait(false);
        IReadOnlyList<TableFile> files = record switch
        {
            null => [],
            _ when cell.Column.Kind == ColumnKind.FileList => record.Get<IReadOnlyList<TableFile>>(cell.Column),
            _ => record.Get<TableFile?>(cell.Column) is { } file ? [file] : [],
        };
        return files switch
        {
            [var only] => only,
            [] => throw new VendorNotFoundException($"Record {cell.RecordId} does not exist, or has no file in {cell.Column}.")
            {
                Vendor = Vendor,
                Operation = "Tables.Download",
            },
            _ => throw new ArgumentException(
                $"The {cell.Column} of record {cell.RecordId} holds {files.Count} files. Read it, and pass one."),
        };
    }
}
