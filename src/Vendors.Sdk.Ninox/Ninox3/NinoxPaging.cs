using System.Globalization;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Ninox;

/// <summary>The paging hooks that the specs of Ninox 3 name.</summary>
internal static class NinoxPaging
{
    public static Paged<T> Whole<T>(PagedCall<T> call) =>
        Paging.Unpaged(call.Listing, async token => (await call.FetchAsync(call.NewRequest(), token).ConfigureAwait(false)).Items);

    /// <summary>The server may cap a page without saying so, so only an empty one is the end.</summary>
    public static Paged<NinoxRecord> SinceId(PagedCall<NinoxRecord> call) =>
        Paging.ByCursor<NinoxRecord>(call.Listing, async (cursor, token) =>
        {
            long after = ParsePosition(cursor);
            ApiRequest request = call.NewRequest().AddQuery("sinceId", after).AddQuery("perPage", call.PageSize);
            IReadOnlyList<NinoxRecord> records = (await call.FetchAsync(request, token).ConfigureAwait(false)).Items;
            if (!Ascends(records.Select(record => record.Id), after))
            {
                throw call.Listing.Broken("the server does not give its records in order of id. Query Database(...) instead.");
            }

            return new(records, records.Count == 0 ? null : Position(records[^1].Id));
        });

    public static bool Ascends(IEnumerable<long> ids, long after) => ids.Prepend(after).Zip(ids).All(pair => pair.First < pair.Second);

    public static string Position(long id) => id.ToString(CultureInfo.InvariantCulture);

    public static long ParsePosition(string? position) =>
        long.TryParse(position ?? "0", NumberStyles.None, CultureInfo.InvariantCulture, out long id)
            ? id
            : throw RefusedInput.Create("The resume token or checkpoint is damaged.");
}
