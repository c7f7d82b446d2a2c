using System.Globalization;
using System.Net;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>The hooks behind the generated listings. Each of them pages in a way of its own.</summary>
internal static class QuickbasePaging
{
    private static readonly TimeSpan LongestPoll = TimeSpan.FromSeconds(15);
    private static readonly TimeSpan AuditPatience = TimeSpan.FromMinutes(30);

    public static Paged<T> Whole<T>(PagedCall<T> call) =>
        Paging.Unpaged(call.Listing, async token => (await call.FetchAsync(call.NewRequest(), token).ConfigureAwait(false)).Items);

    public static Paged<T> Relationships<T>(PagedCall<T> call) => ByOffset(call, (page, skip) =>
        page.GetNumber("metadata.totalRelationships") is { } total ? skip + page.Items.Count >= total : page.Items.Count == 0);

    /// <summary>A bare array has no total, and a short page is not the last, so only an empty page ends it.</summary>
    public static Paged<T> UntilEmpty<T>(PagedCall<T> call)
    {
        string? first = null;
        return ByOffset(call, (page, skip) =>
        {
            string? head = page.Items.Count > 0 ? call.Key!(page.Items[0]) : null;
            first = skip == 0 ? head : first;
            return skip > 0 && head is not null && head == first
                ? throw call.Listing.Broken("the vendor ignores the offset, so the end cannot be found.")
                : page.Items.Count == 0;
        });
    }

    public static Paged<T> Users<T>(PagedCall<T> call) => ByBodyToken(call, "metadata", "nextPageToken");

    public static Paged<T> EventSummaries<T>(PagedCall<T> call) => ByBodyToken(call, "data.eventsSummaries.metadata", "nextToken");

    /// <summary>
    /// The position is the query id and the page token. A query that is not ready first gives an empty page, so that the id,
    /// which cost a day of the yearly allowance, is in a resume token before the waiting begins.
    /// </summary>
    public static Paged<T> Audit<T>(PagedCall<T> call) => Paging.ByCursor<T>(call.Listing, async (position, cancellationToken) =>
    {
        string[] from = position?.Split('\n', 2) ?? [];
        ApiRequest request = call.NewRequest(body =>
        {
            body["numRows"] ??= call.PageSize;
            foreach ((string name, string value) in from.Zip(["queryId", "nextToken"], (value, name) => (name, value)))
            {
                body[name] = value;
            }
        });
        JsonPage<T> page = position is null
            ? await call.FetchAsync(request, cancellationToken).ConfigureAwait(false)
            : await PollAsync(call, request, cancellationToken).ConfigureAwait(false);
        string? next = page.GetText("nextToken");
        if (page.StatusCode != HttpStatusCode.Accepted && string.IsNullOrEmpty(next))
        {
            return new(page.Items, null);
        }

        string queryId = page.GetText("queryId") is { Length: > 0 } id ? id
            : from.FirstOrDefault() ?? throw call.Listing.Broken("there is more to read, but the reply has no query id.");
        return new(page.Items, string.IsNullOrEmpty(next) ? queryId : $"{queryId}\n{next}");
    });

    private static async Task<JsonPage<T>> PollAsync<T>(PagedCall<T> call, ApiRequest request, CancellationToken cancellationToken)
    {
        using var either = CancellationTokenSource.CreateLinkedTokenSource(call.CancellationToken, cancellationToken);
        TimeProvider clock = call.Pipeline.Options.TimeProvider;
        long started = clock.GetTimestamp();
        for (var wait = TimeSpan.FromSeconds(1); clock.GetElapsedTime(started) < AuditPatience; wait = wait * 2 < LongestPoll ? wait * 2 : LongestPoll)
        {
            JsonPage<T> page = await call.FetchAsync(request, either.Token).ConfigureAwait(false);
            if (page.StatusCode != HttpStatusCode.Accepted)
            {
                return page;
            }

            await Task.Delay(wait, clock, either.Token).ConfigureAwait(false);
        }

        throw new VendorTimeoutException(
            $"Quickbase has not prepared the audit log after {AuditPatience.TotalMinutes} minutes. Go on later from the last page's resume token.")
        {
            Vendor = call.Listing.Vendor,
            Operation = call.Listing.Operation,
            IsTransient = true,
        };
    }

    private static Paged<T> ByBodyToken<T>(PagedCall<T> call, string holder, string name) =>
        Paging.ByCursor<T>(call.Listing, async (token, cancellationToken) =>
        {
            ApiRequest request = call.NewRequest(token is null ? null : body => body[name] = token);
            JsonPage<T> page = await call.FetchAsync(request, cancellationToken).ConfigureAwait(false);
            return new(page.Items, page.GetText($"{holder}.{name}"));
        });

    private static Paged<T> ByOffset<T>(PagedCall<T> call, Func<JsonPage<T>, long, bool> isLast) =>
        Paging.ByOffset<T>(call.Listing, async (skip, cancellationToken) =>
        {
            ApiRequest request = call.NewRequest().AddQuery("skip", skip > 0 ? skip : null);
            JsonPage<T> page = await call.FetchAsync(request, cancellationToken).ConfigureAwait(false);
            long[] keys = [.. page.Items.Select(item => long.TryParse(call.Key!(item), CultureInfo.InvariantCulture, out long id) && id != 0
                ? id
                : throw call.Listing.Broken("a row has no id."))];
            return new(page.Items, keys, isLast(page, skip));
        });
}
