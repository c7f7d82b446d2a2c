namespace Vendors.Sdk.Quickbase;

// These wrap the generated methods, because finding a field by its label can take a request.
public partial class SolutionService
{
    /// <summary>Saves a solution's QBL in a file field of a new record.</summary>
    /// <remarks><c>GET /v1/solutions/{solutionId}/torecord</c></remarks>
    public virtual async Task<SolutionExport> ExportToRecordAsync(
        string solutionId, string table, QuickbaseFieldRef field, string? qblVersion = null, RequestOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        Pipeline.EnsureAllowed(ExportToRecordOperation);
        long fieldId = await Client.ResolveFieldAsync(table, field, cancellationToken).ConfigureAwait(false);
        return await ExportToRecordCoreAsync(solutionId, table, fieldId, qblVersion, options, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Creates a solution from the QBL in a record's file field.</summary>
    /// <remarks><c>GET /v1/solutions/fromrecord</c></remarks>
    public virtual async Task<SolutionResult> CreateFromRecordAsync(
        string table, long recordId, QuickbaseFieldRef field, RequestOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        Pipeline.EnsureAllowed(CreateFromRecordOperation);
        long fieldId = await Client.ResolveFieldAsync(table, field, cancellationToken).ConfigureAwait(false);
        return await CreateFromRecordCoreAsync(table, recordId, fieldId, options, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Makes a solution match the QBL in a record's file field.</summary>
    /// <remarks><c>GET /v1/solutions/{solutionId}/fromrecord</c></remarks>
    public virtual async Task<SolutionResult> UpdateFromRecordAsync(
        string solutionId, string table, long recordId, QuickbaseFieldRef field, RequestOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        Pipeline.EnsureAllowed(UpdateFromRecordOperation);
        long fieldId = await Client.ResolveFieldAsync(table, field, cancellationToken).ConfigureAwait(false);
        return await UpdateFromRecordCoreAsync(solutionId, table, recordId, fieldId, options, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Lists what an update from a record's file field would change, and changes nothing.</summary>
    /// <remarks><c>GET /v1/solutions/{solutionId}/changeset/fromrecord</c></remarks>
    public virtual async Task<SolutionChangeSet> PreviewFromRecordAsync(
        string solutionId, string table, long recordId, QuickbaseFieldRef field, RequestOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        long fieldId = await Client.ResolveFieldAsync(table, field, cancellationToken).ConfigureAwait(false);
        return await PreviewFromRecordCoreAsync(solutionId, table, recordId, fieldId, options, cancellationToken).ConfigureAwait(false);
    }
}
