using System.Globalization;
using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Ninox;

/// <summary>The paging hooks that the specs of Ninox 4 name.</summary>
internal static class Ninox4Paging
{
    public const int MaxPageSize = 100;

    /// <summary>Lists of structure did not page at first, so a reply with no <c>page_info</c> is whole.</summary>
    public static Paged<T> Offset<T>(PagedCall<T> call) => ByOffset(call, hasMoreByDefault: false);

    public static Paged<T> Records<T>(PagedCall<T> call) => ByOffset(call, hasMoreByDefault: null);

    /// <summary>The first page's <c>asOf</c> fixes the list, so its offsets cannot shift.</summary>
    public static Paged<Ninox4Change> Changes(PagedCall<Ninox4Change> call) => Changes(call, onAsOf: null);

    public static Paged<Ninox4Change> Changes(PagedCall<Ninox4Change> call, Action<string>? onAsOf) =>
        Paging.ByCursor<Ninox4Change>(call.Listing, async (cursor, token) =>
        {
            string[]? position = cursor?.Split('|', 2);
            long offset = NinoxPaging.ParsePosition(position?[0]);
            ApiRequest request =
                call.NewRequest().AddQuery("limit", MaxPageSize).AddQuery("offset", offset).AddQuery("asOf", position?[^1]);
            JsonPage<Ninox4Change> page = await call.FetchAsync(request, token).ConfigureAwait(false);
            string asOf = position?[^1] ?? page.GetText("meta.asOf") ?? throw call.Listing.Broken("the page has no 'meta.asOf'.");
            CheckRetention(call.Listing, request.GetQuery("since"), page.GetText("meta.retentionCutoff"));
            onAsOf?.Invoke(asOf);
            bool hasMore = HasMore(page.Root, call.Listing, byDefault: null);
            return new(page.Items, hasMore ? $"{NinoxPaging.Position(offset + page.Items.Count)}|{asOf}" : null);
        });

    public static bool HasMore(JsonElement page, Listing listing, bool? byDefault)
    {
        if (page.Member("data").ValueKind != JsonValueKind.Array)
        {
            throw listing.Broken("the page has no list under 'data'.");
        }

        return SaysMore(page.Member("page_info"), listing, byDefault);
    }

    public static bool SaysMore(JsonElement pageInfo, Listing listing, bool? byDefault) => pageInfo.Member("has_more").ValueKind switch
    {
        JsonValueKind.True => true,
        JsonValueKind.False => false,
        _ => byDefault ?? throw listing.Broken("the page does not say whether there are more."),
    };

    public static DateTimeOffset? ParseTime(string? text) =>
        DateTimeOffset.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out DateTimeOffset time) ? time : null;

    private static void CheckRetention(Listing listing, string? since, string? cutoff)
    {
        if (ParseTime(since) < ParseTime(cutoff))
        {
            throw listing.Broken($"Ninox keeps changes only from {ParseTime(cutoff):O}. Read the whole again, and go on from there.");
        }
    }

    private static Paged<T> ByOffset<T>(PagedCall<T> call, bool? hasMoreByDefault) =>
        Paging.ByOffset<T>(call.Listing, async (offset, token) =>
        {
            ApiRequest request = call.NewRequest().AddQuery("limit", MaxPageSize).AddQuery("offset", offset);
            JsonPage<T> page = await call.FetchAsync(request, token).ConfigureAwait(false);
            IEnumerable<long> keys = page.Items
                .Select(item => call.Key!(item) is { Length: > 0 } id ? SeenKeys.Hash(id) : throw call.Listing.Broken("a row has no id."));
            return new(page.Items, [.. keys], IsLast: !HasMore(page.Root, call.Listing, hasMoreByDefault));
        });
}
