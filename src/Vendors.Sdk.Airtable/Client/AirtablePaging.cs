using System.Globalization;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Airtable;

/// <summary>The paging hooks that the specs name. Records have a walk of their own, in <see cref="RecordRequests"/>.</summary>
internal static class AirtablePaging
{
    public static Paged<T> Whole<T>(PagedCall<T> call) =>
        Paging.Unpaged(call.Listing, async token => (await call.FetchAsync(call.NewRequest(), token).ConfigureAwait(false)).Items);

    public static Paged<T> Offset<T>(PagedCall<T> call) => Paging.ByCursor<T>(call.Listing, async (offset, token) =>
    {
        ApiRequest request = call.NewRequest().AddQuery("pageSize", call.PageSize).AddQuery("offset", offset);
        JsonPage<T> page = await call.FetchAsync(request, token).ConfigureAwait(false);
        return new(page.Items, page.GetText("offset"));
    });

    public static Paged<T> BodyCursor<T>(PagedCall<T> call) => Paging.ByCursor<T>(call.Listing, async (cursor, token) =>
    {
        ApiRequest request = call.NewRequest(cursor is null ? null : body => body["cursor"] = cursor);
        JsonPage<T> page = await call.FetchAsync(request, token).ConfigureAwait(false);
        return new(page.Items, page.GetText("nextCursor"));
    });

    /// <summary>Towards the present the cursor never runs out, so an empty page is the end.</summary>
    public static Paged<T> Audit<T>(PagedCall<T> call) => Paging.ByCursor<T>(call.Listing, async (cursor, token) =>
    {
        ApiRequest request = call.NewRequest().AddQuery("pageSize", call.PageSize);
        string onward = request.GetQuery("sortOrder") == AuditOrder.Ascending.Value ? "next" : "previous";
        JsonPage<T> page = await call.FetchAsync(request.AddQuery(onward, cursor), token).ConfigureAwait(false);
        return new(page.Items, page.Items.Count == 0 ? null : page.GetText($"pagination.{onward}"));
    });

    /// <summary>By position, newest first, so each new row shifts the rest.</summary>
    public static Paged<T> Numbered<T>(PagedCall<T> call) => Paging.ByOffset<T>(call.Listing, async (offset, token) =>
    {
        ApiRequest request = call.NewRequest().AddQuery("offset", offset > 0 ? offset.ToString(CultureInfo.InvariantCulture) : null);
        JsonPage<T> page = await call.FetchAsync(request, token).ConfigureAwait(false);
        return new(page.Items, KeysOf(page, call), IsLast: page.GetText("offset") is null);
    });

    public static Paged<T> Scim<T>(PagedCall<T> call) => Paging.ByOffset<T>(call.Listing, async (offset, token) =>
    {
        ApiRequest request = call.NewRequest().AddQuery("startIndex", offset + 1).AddQuery("count", call.PageSize);
        JsonPage<T> page = await call.FetchAsync(request, token).ConfigureAwait(false);
        long total = page.GetNumber("totalResults") ?? throw call.Listing.Broken("the page does not say how many results there are.");
        if (page.Items.Count == 0 && offset < total)
        {
            throw call.Listing.Broken($"Airtable counts {total} results, and gave none after the first {offset}.");
        }

        return new(page.Items, KeysOf(page, call), IsLast: offset + page.Items.Count >= total) { TotalCount = total };
    });

    private static long[] KeysOf<T>(JsonPage<T> page, PagedCall<T> call) =>
        [.. page.Items.Select(
            item => call.Key!(item) is { Length: > 0 } id ? SeenKeys.Hash(id) : throw call.Listing.Broken("a row has no id."))];
}
