using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Ninox;

public partial class Ninox4RecordService
{
    private const long MaxCsvBytes = 50_000_000;

    /// <summary>Imports a CSV file of up to 50 MB. It is never sent twice.</summary>
    /// <param name="moduleName">The module.</param>
    /// <param name="tableName">The table's name, not its label.</param>
    /// <param name="file">The file.</param>
    /// <param name="import">How to read it, and what to do with its rows.</param>
    /// <param name="options">Settings for this call.</param>
    /// <param name="cancellationToken">Cancels the call.</param>
    /// <exception cref="PartialFailureException">Ninox skipped rows. The others are saved.</exception>
    /// <exception cref="OutcomeUnknownException">Ninox refused the file, and may have saved some of it.</exception>
    public virtual async Task<Ninox4ImportResult> ImportCsvAsync(
        string moduleName,
        string tableName,
        FileUpload file,
        Ninox4CsvImport? import = null,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        Pipeline.EnsureAllowed(ImportCsvOperation);
        var request = new ApiRequest(ImportCsvOperation, Client.WorkspaceId, moduleName, tableName) { Context = CommonProfile.NotAtomic };
        (string, string?)[] fields = import?.ToForm() ?? [];
        using UploadSource source = await UploadSource.OpenAsync(file, MaxCsvBytes, cancellationToken).ConfigureAwait(false);
        request.Body = Forms.With(source, fields);
        return await Pipeline.SendAsync(request, reply => Outcomes.Imported(reply, options), options, cancellationToken)
            .ConfigureAwait(false);
    }
}
