using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Ninox;

public partial class NinoxFileService
{
    /// <summary>Attaches a file to a record. It is never sent twice.</summary>
    /// <param name="teamId">The team.</param>
    /// <param name="databaseId">The database.</param>
    /// <param name="tableId">The table's id.</param>
    /// <param name="recordId">The record.</param>
    /// <param name="file">The file.</param>
    /// <param name="field">The name or id of a file field that should show it.</param>
    /// <param name="options">Settings for this call.</param>
    /// <param name="cancellationToken">Cancels the call.</param>
    public virtual async Task UploadAsync(
        string teamId,
        string databaseId,
        string tableId,
        long recordId,
        FileUpload file,
        string? field = null,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        Pipeline.EnsureAllowed(UploadOperation);
        var request = new ApiRequest(UploadOperation, teamId, databaseId, tableId, NinoxPaging.Position(recordId));
        using UploadSource source = await UploadSource.OpenAsync(file, long.MaxValue, cancellationToken).ConfigureAwait(false);
        request.Body = Forms.With(source, ("fieldName", field));
        await Pipeline.SendAsync(request, options, cancellationToken).ConfigureAwait(false);
    }
}
