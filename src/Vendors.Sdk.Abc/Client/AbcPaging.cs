using System.Net;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Abc;

/// <summary>The paging hooks that the specs name.</summary>
internal static class AbcPaging
{
    private const int MaxAccountPasses = 4;

    private static readonly (string Member, AccountType Type)[] AccountLists =
        [("soldTos", AccountType.SoldTo), ("billTos", AccountType.BillTo), ("shipTos", AccountType.ShipTo)];

    public static Paged<T> Whole<T>(PagedCall<T> call) =>
        Paging.Unpaged(call.Listing, async token => (await call.FetchAsync(call.NewRequest(), token).ConfigureAwait(false)).Items);

    /// <summary>For the lists that answer 404 when they are empty.</summary>
    public static Paged<T> WholeOrNone<T>(PagedCall<T> call) => Paging.Unpaged(call.Listing, async token =>
    {
        ApiRequest request = call.NewRequest();
        request.AlsoSuccess = HttpStatusCode.NotFound;
        return (await call.FetchAsync(request, token).ConfigureAwait(false)).Items;
    });

    public static Paged<T> Numbered<T>(PagedCall<T> call) => Walk(call, page => Keyed(call, page), rowsMayRepeat: false);

    /// <summary>
    /// For rows with no key that is known to be unique, which are told apart by their content. The spec's key is the one that
    /// released resume tokens hold.
    /// </summary>
    public static Paged<T> ByContent<T>(PagedCall<T> call) => Walk(
        call,
        page => new(page.Items, [.. Rows(call, page).Select(ContentKey)]) { FormerKeys = Keyed(call, page).Keys },
        rowsMayRepeat: false);

    /// <summary>For the catalog and invoice history, in which ABC lists some rows twice.</summary>
    public static Paged<T> Repeating<T>(PagedCall<T> call) => Walk(call, page => Keyed(call, page), rowsMayRepeat: true);

    /// <summary>The keys of this reply are unknown, so its rows are <c>items</c> or else its only array.</summary>
    public static Paged<ItemAvailability> Availability(PagedCall<ItemAvailability> call) => Walk(
        call,
        page =>
        {
            JsonElement[] arrays = page.Root.Member(
                "items") is { ValueKind: not JsonValueKind.Undefined } items ? [items] : [.. Arrays(page.Root)];
            if (arrays.Length != 1 && !SaysEmpty(page))
            {
                string keys = string.Join(", ", page.Root.EnumerateObject().Select(member => member.Name));
                throw call.Listing.Broken($"its rows cannot be found among the reply's members ({keys}). Read it with SendAsync.");
            }

            JsonElement[] rows = [.. arrays.SelectMany(array => array.Items())];
            return new([.. rows.Select(row => Read(call.Listing, row, AbcModels.Default.ItemAvailability))], [.. rows.Select(ContentKey)]);
        },
        rowsMayRepeat: true);

    public static Paged<Account> Accounts(PagedCall<Account> call)
    {
        bool oneType = JsonElement.Parse(call.Body!).Member("filters").Items().Any(filter =>
            filter.Member("key").Text() == AccountSearch.TypeKey && SearchCondition.EqualTo == (filter.Member("condition").Text() ?? ""));
        return oneType
            ? Walk(call, page => AccountsIn(call, page), rowsMayRepeat: false)
            : Paging.Unpaged(call.Listing, token => ReadMixedAccountsAsync(call, token));
    }

    private static Paged<T> Walk<T>(PagedCall<T> call, Func<JsonPage<T>, NumberedPage<T>> read, bool rowsMayRepeat) =>
        Paging.ByPageNumber<T>(
        call.Listing, SizeOf(call), (number, size, token) => FetchAsync(call, read, number, size, token), rowsMayRepeat);

    private static int SizeOf<T>(PagedCall<T> call) =>
        Math.Min(call.PageSize!.Value, ((AbcOptions)call.Pipeline.Options).MaxPageSize ?? int.MaxValue);

    private static async Task<NumberedPage<T>> FetchAsync<T>(
        PagedCall<T> call, Func<JsonPage<T>, NumberedPage<T>> read, long number, int size, CancellationToken cancellationToken)
    {
        ApiRequest request = call.Body is null
            ? call.NewRequest().AddQuery("itemsPerPage", size).AddQuery("pageNumber", number)
            : call.NewRequest(body => body["pagination"] = new JsonObject { ["itemsPerPage"] = size, ["pageNumber"] = number });
        (request.Context as InvoiceListOptions)?.SetDays(request);
        JsonPage<T> page = await call.FetchAsync(request, cancellationToken).ConfigureAwait(false);
        return read(page) with
        {
            PageSize = page.GetNumber("pagination.itemsPerPage") ?? page.GetNumber("pagination.pageSize"),
            PageCount = page.GetNumber("pagination.totalPages") ?? page.GetNumber("pagination.pageCount"),
            TotalCount = page.GetNumber("pagination.totalItems") ?? page.GetNumber("pagination.totalCount"),
        };
    }

    // A row with no id of its own is known by its content, so only an exact repeat is dropped.
    private static NumberedPage<T> Keyed<T>(PagedCall<T> call, JsonPage<T> page)
    {
        JsonElement[] rows = Rows(call, page);
        return new(page.Items, [.. page.Items.Select((item, i) =>
            call.Key?.Invoke(item) is { Length: > 0 } id ? SeenKeys.Hash(id) : ContentKey(rows[i]))]);
    }

    private static JsonElement[] Rows<T>(PagedCall<T> call, JsonPage<T> page)
    {
        if (page.LacksItems && !HasNoRows(page))
        {
            throw call.Listing.Broken("a page has no rows, and does not say that there are none.");
        }

        return [.. Arrays(page.Root).FirstOrDefault(array => array.GetArrayLength() == page.Items.Count).Items()];
    }

    // ABC may leave out the array of an empty page. Only the paging values tell that from a reply of another shape.
    private static bool HasNoRows<T>(JsonPage<T> page)
    {
        if (page.Root.Member("pagination").ValueKind != JsonValueKind.Object || Arrays(page.Root).Any(array => array.GetArrayLength() > 0))
        {
            return false;
        }

        long? pages = page.GetNumber("pagination.totalPages") ?? page.GetNumber("pagination.pageCount");
        long? total = page.GetNumber("pagination.totalItems") ?? page.GetNumber("pagination.totalCount");
        bool isPastTheEnd = page.GetNumber("pagination.pageNumber") > pages;
        return isPastTheEnd || (total ?? pages ?? 0) == 0;
    }

    private static NumberedPage<Account> AccountsIn(PagedCall<Account> call, JsonPage<Account> page)
    {
        Account[] accounts =
        [
            .. AccountLists.SelectMany(list => page.Root.Member(list.Member).Items()
                .Select(row => Read(call.Listing, row, AbcModels.Default.Account) with { Type = list.Type })),
        ];
        if (accounts.Any(account => account.Number.Length == 0) || (!Arrays(page.Root).Any() && page.GetText("pagination") is null))
        {
            throw call.Listing.Broken("the reply is not a page of numbered accounts.");
        }

        return new(accounts, [.. accounts.Select(account => SeenKeys.Hash($"{account.Type} {account.Number}"))]);
    }

    // A page of several types comes as three arrays, which hides the order that an overlap is checked by. So a result of
    // several pages is read until two passes agree.
    private static async Task<IReadOnlyList<Account>> ReadMixedAccountsAsync(PagedCall<Account> call, CancellationToken cancellationToken)
    {
        int size = SizeOf(call);
        HashSet<long>? earlier = null;
        for (int pass = 0; pass < MaxAccountPasses; pass++)
        {
            HashSet<long> keys = [];
            List<Account> accounts = [];
            long number = 0;
            bool last, advanced;
            do
            {
                NumberedPage<Account> page = await FetchAsync(call, json => AccountsIn(call, json), ++number, size, cancellationToken)
                    .ConfigureAwait(false);
                int before = accounts.Count;
                accounts.AddRange(page.Items.Where((_, i) => keys.Add(page.Keys[i])));
                (last, advanced) = (page.IsLast(number, size), accounts.Count > before);
            }
            while (!last && advanced);

            if (last && (number == 1 || earlier?.SetEquals(keys) == true))
            {
                return accounts;
            }

            earlier = keys;
        }

        throw call.Listing.Broken("the accounts kept changing, or the pages did not advance. Search one AccountType at a time.");
    }

    private static T Read<T>(Listing listing, JsonElement row, JsonTypeInfo<T> type)
    {
        try
        {
            return row.Deserialize(type) ?? throw new JsonException("It is null.");
        }
        catch (JsonException error)
        {
            throw listing.Broken($"a row could not be read. {error.Message}");
        }
    }

    private static bool SaysEmpty<T>(JsonPage<T> page) =>
        (page.GetNumber("pagination.totalItems") ?? page.GetNumber("pagination.totalCount")) == 0;

    private static IEnumerable<JsonElement> Arrays(JsonElement root) =>
        root.EnumerateObject().Select(member => member.Value).Where(value => value.ValueKind == JsonValueKind.Array);

    private static long ContentKey(JsonElement row) => SeenKeys.Hash(row.GetRawText());
}
