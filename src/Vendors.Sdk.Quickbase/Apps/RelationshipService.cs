namespace Vendors.Sdk.Quickbase;

// The parent is named in the body, where the generated method would not resolve an alias.
public partial class RelationshipService
{
    /// <summary>Makes a table the child of another. Doing so twice makes two relationships.</summary>
    /// <remarks><c>POST /v1/tables/{tableId}/relationship</c></remarks>
    public virtual async Task<Relationship> CreateAsync(
        string table, RelationshipCreateRequest request, RequestOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(request);
        request = request with { ParentTableId = Client.Catalog.Table(request.ParentTableId).Id };
        return await CreateCoreAsync(table, request, options, cancellationToken).ConfigureAwait(false);
    }
}
