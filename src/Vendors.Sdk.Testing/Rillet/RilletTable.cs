using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing;

/// <summary>One resource's records. Their places in the orders of creation and change are times, in ticks.</summary>
/// <param name="listing">The id of the operation that lists them.</param>
/// <param name="entity">Their name in webhooks, if they have any.</param>
internal sealed class RilletTable(string listing, string? entity = null) : ResourceTable("id")
{
    public ApiOperation Listing { get; } = ApiSpec.Rillet.Operations[listing];

    public string Path => Listing.Path;

    public string? Entity => entity;

    public override string NewId() => RilletInput.NewId();

    public override JsonObject Get(string id) => Find(id);

    public JsonObject Find(string? id, int status = 404) =>
        Rows.GetValueOrDefault(id ?? "")?.Item ?? throw new SandboxRejection(status, $"There is no record {id} in {Path}.");

    /// <summary>The record that the route names first.</summary>
    public JsonObject Find(SandboxRequest request) => Find(request.RouteValues.GetAt(0).Value);
}
