using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Rillet;

public partial class SubsidiaryService
{
    /// <summary>Gets the id at the top of the subsidiaries' hierarchy; null where the organization has no hierarchy.</summary>
    /// <remarks><c>GET /subsidiaries</c></remarks>
    public virtual Task<string?> GetRootIdAsync(RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        Pipeline.SendAsync(
            new ApiRequest(ListOperation),
            reply => JsonElement.Parse(reply.Utf8Body.Span).Member("root_subsidiary_id").Text(),
            options,
            cancellationToken);
}
