namespace Vendors.Sdk.Quickbase;

// These wrap the generated methods, because finding a field by its label can take a request.
public partial class FieldService
{
    /// <summary>Gets a field.</summary>
    /// <remarks><c>GET /v1/fields/{fieldId}</c></remarks>
    public virtual async Task<Field> GetAsync(
        string table, QuickbaseFieldRef field, FieldReadOptions? query = null, RequestOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        long fieldId = await Client.ResolveFieldAsync(table, field, cancellationToken).ConfigureAwait(false);
        return await GetCoreAsync(table, fieldId, query, options, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Changes a field. What is not set stays as it is.</summary>
    /// <remarks><c>POST /v1/fields/{fieldId}</c></remarks>
    public virtual async Task<Field> UpdateAsync(
        string table, QuickbaseFieldRef field, FieldUpdateRequest request, RequestOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        Pipeline.EnsureAllowed(UpdateOperation);
        long fieldId = await Client.ResolveFieldAsync(table, field, cancellationToken).ConfigureAwait(false);
        return await UpdateCoreAsync(table, fieldId, request, options, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Gets where a field is used.</summary>
    /// <remarks><c>GET /v1/fields/usage/{fieldId}</c></remarks>
    public virtual async Task<FieldUsage> GetUsageAsync(
        string table, QuickbaseFieldRef field, RequestOptions? options = null, CancellationToken cancellationToken = default)
    {
        long fieldId = await Client.ResolveFieldAsync(table, field, cancellationToken).ConfigureAwait(false);
        return await GetUsageCoreAsync(table, fieldId, options, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>
    /// Deletes fields with their data. Throws <see cref="PartialFailureException"/> if any stays, unless the options allow that.
    /// </summary>
    /// <remarks><c>DELETE /v1/fields</c></remarks>
    public virtual async Task<FieldDeleteResult> DeleteAsync(
        string table, IEnumerable<QuickbaseFieldRef> fields, RequestOptions? options = null, CancellationToken cancellationToken = default)
    {
        Pipeline.EnsureAllowed(DeleteOperation);
        ArgumentNullException.ThrowIfNull(fields);
        long[] fieldIds = await Client.ResolveFieldsAsync(table, fields, cancellationToken).ConfigureAwait(false);
        return fieldIds.Length == 0 ? new() : await DeleteCoreAsync(table, fieldIds, options, cancellationToken).ConfigureAwait(false);
    }
}
