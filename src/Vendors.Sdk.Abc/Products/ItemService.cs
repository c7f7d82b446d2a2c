using System.Globalization;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Abc;

public partial class ItemService
{
    private const int CatalogPageSize = 1000;

    private static readonly TimeSpan LongestDelta = TimeSpan.FromDays(7);
    private static readonly TimeSpan SyncOverlap = TimeSpan.FromMinutes(5);

    /// <summary>Starts a search.</summary>
    public virtual ItemSearch Search() => new(this);

    /// <summary>Finds items.</summary>
    /// <remarks><c>POST /api/product/v1/search/items</c></remarks>
    /// <exception cref="ArgumentException">There are more than two filters, or one has several values.</exception>
    public virtual Paged<Item> SearchAsync(
        ItemSearchRequest request, RequestOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(request);
        return SearchCoreAsync(
            request with { Filters = SearchFilters.JoinTwo(request.Filters) }, request.FamilyItems, options, cancellationToken);
    }

    /// <summary>The items changed since a checkpoint, inactive ones included; with no checkpoint, the whole active catalog.</summary>
    /// <param name="checkpoint">The last sync's checkpoint, or null for a full load.</param>
    /// <param name="query">What to add to each item. Keep it the same from run to run.</param>
    /// <param name="options">Settings for each request.</param>
    /// <param name="cancellationToken">Cancels the sync.</param>
    /// <exception cref="AbcFullLoadRequiredException">On reading: the checkpoint is within five minutes of being seven days
    /// old, or older.</exception>
    public virtual ChangeFeed<Item> SyncAsync(
        SyncCheckpoint? checkpoint, ItemDetailOptions? query = null, RequestOptions? options = null, CancellationToken cancellationToken = default)
    {
        ApiRequest request = new ApiRequest(ListOperation)
            .AddQuery("embed", query?.Embed is { Count: > 0 } embed ? string.Join(',', embed) : null)
            .AddQuery("familyItems", query?.FamilyItems);
        TimeProvider clock = Pipeline.Options.TimeProvider;
        return SyncRun.Create(Listing.For(Pipeline, request), checkpoint, SyncOverlap, clock, (run, _) =>
        {
            if (clock.GetUtcNow() - run.From > LongestDelta)
            {
                throw new AbcFullLoadRequiredException(
                    $"The checkpoint is from {checkpoint!.Time:u}, and ABC gives changes for 7 days only. "
                    + "Do a full load: sync with no checkpoint, and drop the items that it does not give.")
                {
                    Vendor = AbcProfile.Name,
                    Operation = ListOperation.Name,
                };
            }

            ApiRequest changes = request.Clone()
                .AddQuery(
                    "sinceLastModifiedDateTime", run.From?.UtcDateTime.ToString(
                        "yyyy-MM-dd'T'HH:mm:ss'.000Z'", CultureInfo.InvariantCulture));

            // The profile shows the run each reply, for ABC's own clock.
            changes.Context = run;
            return AbcPaging.Repeating(new PagedCall<Item>(Pipeline, changes, "items", ListReply, options, cancellationToken)
            {
                ItemsAreOptional = true,
                PageSize = CatalogPageSize,
                Key = static item => item.ItemNumber,
            });
        });
    }
}
