using System.Runtime.CompilerServices;
using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Brex;

/// <summary>The paging hooks that the specs name.</summary>
internal static class BrexPaging
{
    public static Paged<T> Cursor<T>(PagedCall<T> call) => new CursorListing<T>(call);

    /// <summary>The rows of a listing that changed since a checkpoint.</summary>
    public static ChangeFeed<T> Since<T>(this Paged<T> listing, SyncCheckpoint? checkpoint, ChangeFilter filter)
    {
        PagedCall<T> call = (listing as CursorListing<T>)?.Call
            ?? throw new InvalidOperationException("This service's listing is mocked; override its sync method too.");
        var options = (BrexOptions)call.Pipeline.Options;
        TimeSpan overlap = options.SyncOverlap > filter.LeastOverlap ? options.SyncOverlap : filter.LeastOverlap;
        return SyncRun.Create(call.Listing, checkpoint, overlap, options.TimeProvider, (run, token) =>
        {
            ApiRequest request = call.NewRequest();
            request.Context = run;
            if (run.From is { } from)
            {
                filter.Narrow(request, from);
            }

            return WalkAsync(call, request, null, token).SelectMany(slice => slice.Items);
        });
    }

    /// <summary>For the listings that take no cursor. One of them has the page envelope all the same.</summary>
    public static Paged<T> Whole<T>(PagedCall<T> call) => Paging.Unpaged(call.Listing, async token =>
    {
        JsonPage<T> page = await call.FetchAsync(call.NewRequest(), token).ConfigureAwait(false);
        return string.IsNullOrEmpty(page.GetText("next_cursor"))
            ? page.Items
            : throw call.Listing.Broken("Brex says that there is more, but documents no way to ask for it.");
    });

    private static async IAsyncEnumerable<Slice<T>> WalkAsync<T>(
        PagedCall<T> call, ApiRequest filtered, string? cursor, [EnumeratorCancellation] CancellationToken cancellationToken)
    {
        var cursors = new SeenKeys();
        var rows = new RecentRows();
        do
        {
            if (!cursors.Add(SeenKeys.Hash(cursor ?? "")))
            {
                throw call.Listing.Broken("Brex gave a cursor that it had given before. Start the listing again.");
            }

            ApiRequest request = filtered.Clone().AddQuery("limit", call.PageSize).AddQuery("cursor", cursor);
            JsonPage<T> page = await call.FetchAsync(request, cancellationToken).ConfigureAwait(false);

            // Only Accounting has this flag.
            JsonValueKind more = page.Root.Member("has_next_page").ValueKind;
            cursor = more == JsonValueKind.False ? null : page.GetText("next_cursor");
            if (more == JsonValueKind.True && string.IsNullOrEmpty(cursor))
            {
                throw call.Listing.Broken("Brex says that there is another page, but gave no cursor for it.");
            }

            IReadOnlyList<T> fresh = rows.KeepNew(page.Items, call.Key!)
                ?? throw call.Listing.Broken("Brex went back to the first page. Start the listing again.");
            yield return new Slice<T>(fresh, cursor) { TotalCount = page.GetNumber("total_count") };
        }
        while (!string.IsNullOrEmpty(cursor));
    }

    private sealed class CursorListing<T>(PagedCall<T> call) : Paged<T>
    {
        public PagedCall<T> Call => call;

        public override IAsyncEnumerable<Page<T>> AsPages(string? resumeToken = null, CancellationToken cancellationToken = default) =>
            Paging.Create(call.Listing, (cursor, token) => WalkAsync(call, call.NewRequest(), cursor, token))
                .AsPages(resumeToken, cancellationToken);
    }

    /// <summary>The ids of the first page and of the latest rows. Brex does not say what its cursors do while data changes.</summary>
    private sealed class RecentRows
    {
        private const int Generation = 10_000;

        private HashSet<string>? _first;
        private HashSet<string> _older = [];
        private HashSet<string> _newer = [];

        /// <summary>The rows not given before; null when the page is mostly the first one again.</summary>
        public List<T>? KeepNew<T>(IReadOnlyList<T> page, Func<T, string?> key)
        {
            if (_newer.Count >= Generation)
            {
                (_older, _newer) = (_newer, _older);
                _newer.Clear();
            }

            int fromFirst = 0;
            var fresh = new List<T>(page.Count);
            foreach (T row in page)
            {
                string? id = key(row);
                if (id is not null && _first?.Contains(id) == true)
                {
                    fromFirst++;
                }
                else if (string.IsNullOrEmpty(id) || (!_older.Contains(id) && _newer.Add(id)))
                {
                    fresh.Add(row);
                }
            }

            _first ??= _newer.Count > 0 ? [.. _newer] : null;
            return fromFirst * 2 > Math.Max(_first?.Count ?? 0, page.Count) ? null : fresh;
        }
    }
}
