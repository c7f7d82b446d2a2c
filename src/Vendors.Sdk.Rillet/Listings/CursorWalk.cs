using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Rillet;

/// <summary>
/// One pass over a listing whose cursor may silently lead back to page 1. Rows keep their order, so after a restart all that comes
/// before the last rows passed (the anchors) was either given already or created since, and all that follows them is still due.
/// </summary>
internal sealed class CursorWalk<T>(PagedCall<T> call, ApiRequest request, string? position)
{
    private const int AnchorCount = 16;
    private const int MaxRestartsWithoutProgress = 4;

    // Rillet promises two hours. The rest allows for a wait in the throttle, and for another machine's clock.
    private static readonly TimeSpan CursorLife = TimeSpan.FromMinutes(110);

    private readonly CursorPosition? _resumed = position is null ? null : CursorPosition.Parse(position);
    private readonly bool _byUpdate = request.GetQuery(RilletPaging.SortBy) == SortOrder.Updated.Value;
    private readonly HashSet<long> _given = [];
    private readonly HashSet<long> _firstPageIds = [];
    private readonly HashSet<string> _emptyCursors = [];
    private IReadOnlyList<long> _anchors = [];
    private int _restartsWithoutProgress;

    // A few ids from the first page. If none is left, the listing has emptied from the top.
    private IReadOnlyList<long> _firstPageSample = [];

    // A row that changed after this may have been created since the walk began.
    private DateTimeOffset _newestAtStart;

    // Whether the listing may hold rows that were given before a resume, and that this walk would not know again.
    private bool _lacksEarlierIds = position is not null;

    private DateTimeOffset Now => call.Pipeline.Options.TimeProvider.GetUtcNow();

    public async IAsyncEnumerable<Slice<T>> RunAsync([EnumeratorCancellation] CancellationToken cancellationToken)
    {
        Batch batch = await StartAsync(cancellationToken).ConfigureAwait(false);
        bool hadMore = _resumed is not null;
        while (batch.Next is not null)
        {
            hadMore = true;
            List<T> rows = Take(batch);
            if (rows.Count > 0)
            {
                var next = new CursorPosition(batch.Next, batch.Asked, _anchors, _firstPageSample, _newestAtStart);
                yield return new Slice<T>(rows, next.ToString());
            }

            batch = await AdvanceAsync(batch.Next, batch.Asked, cancellationToken).ConfigureAwait(false);
        }

        List<T> last = Take(batch);
        if (_byUpdate && hadMore)
        {
            await CatchUpAsync(last, cancellationToken).ConfigureAwait(false);
        }

        yield return new Slice<T>(last, null);
    }

    private async Task<Batch> StartAsync(CancellationToken cancellationToken)
    {
        if (_resumed is { } from)
        {
            _anchors = from.Anchors;
            _firstPageSample = from.FirstPageSample;
            _newestAtStart = from.NewestAtStart;
            return await AdvanceAsync(from.Cursor, from.Issued, cancellationToken).ConfigureAwait(false);
        }

        Batch first = await FetchAsync(null, cancellationToken).ConfigureAwait(false);
        int step = Math.Max(first.Rows.Count / 4, 1);
        _firstPageSample = [.. first.Rows.Where((_, index) => index % step == 0).Select(row => row.Id)];
        TimeSpan overlap = ((RilletOptions)call.Pipeline.Options).SyncOverlap;
        _newestAtStart = first.Rows.Max(row => row.UpdatedAt) ?? (first.Asked - overlap);
        return first;
    }

    private async Task<Batch> AdvanceAsync(string cursor, DateTimeOffset issued, CancellationToken cancellationToken)
    {
        bool expired = Now - issued >= CursorLife;
        Batch batch = await FetchAsync(expired ? null : cursor, cancellationToken).ConfigureAwait(false);
        if (expired || batch.Rows.Any(IsKnown))
        {
            return await RecoverAsync(batch, null, cancellationToken).ConfigureAwait(false);
        }

        // Page 1 may hold no row that this walk knows. Only asking for it tells it from the page that was due.
        bool mayAllBeNew = batch.Rows.Count > 0 && batch.Rows.All(MayBeNew);
        if (_lacksEarlierIds || mayAllBeNew)
        {
            Batch top = await FetchAsync(null, cancellationToken).ConfigureAwait(false);
            if (batch.Rows.Any(row => _firstPageIds.Contains(row.Id)))
            {
                return await RecoverAsync(top, batch, cancellationToken).ConfigureAwait(false);
            }
        }

        return batch;
    }

    private bool IsKnown(Row row) => _given.Contains(row.Id) || _firstPageIds.Contains(row.Id) || _anchors.Contains(row.Anchor);

    // Without update times, the doubt begins when the cursors may have run out as a series.
    private bool MayBeNew(Row row) => row.UpdatedAt is { } time ? time > _newestAtStart : Now - _newestAtStart >= CursorLife;

    /// <param name="batch">Where to begin looking for the place.</param>
    /// <param name="live">What a live cursor gave, if that only looked like a restart.</param>
    /// <param name="cancellationToken">Stops the search.</param>
    private async Task<Batch> RecoverAsync(Batch batch, Batch? live, CancellationToken cancellationToken)
    {
        while (_anchors.Count > 0)
        {
            CountRestart();
            (Batch? found, long? lastGiven, bool sawFirstPage) = await SeekAsync(batch, cancellationToken).ConfigureAwait(false);
            if (found is not null)
            {
                return found;
            }

            if (lastGiven is null && _lacksEarlierIds)
            {
                _lacksEarlierIds = false;

                // With page 1 gone too, the earlier rows have left the listing, as in a work queue, and a live cursor is right.
                if (live is not null && !sawFirstPage)
                {
                    return live;
                }

                throw call.Listing.Broken("its cursor expired, and the rows that marked its place are gone. Start the listing again.");
            }

            // The anchors are gone. The last surviving row that was given takes over; with none, every row is still due.
            _anchors = lastGiven is { } anchor ? [anchor] : [];
            batch = await FetchAsync(null, cancellationToken).ConfigureAwait(false);
        }

        return batch;
    }

    /// <summary>Reads on to the first anchor, and gives the rest of its page. Failing that, it says what it met of earlier rows.</summary>
    private async Task<(Batch? Found, long? LastGiven, bool SawFirstPage)> SeekAsync(Batch batch, CancellationToken cancellationToken)
    {
        if (_byUpdate && _lacksEarlierIds && batch.Rows.Any(row => row.UpdatedAt is null))
        {
            throw call.Listing.Broken(
                "its cursor expired, and its rows do not show whether they moved. Start again, in order of creation.");
        }

        HashSet<long> opening = [.. batch.Rows.Select(row => row.Id)];

        // From the top and in order of creation, the rows before the anchors are those that were given before the resume.
        bool learnsGivenRows = _lacksEarlierIds && !_byUpdate && batch.IsFirst;
        List<long>? passed = learnsGivenRows ? [] : null;
        long? lastGiven = null;
        bool sawFirstPage = false;
        while (true)
        {
            int found = batch.Rows.FindIndex(row => _anchors.Contains(row.Anchor));
            passed?.AddRange(batch.Rows.Take(found < 0 ? int.MaxValue : found).Select(row => row.Id));
            if (found >= 0)
            {
                if (passed is not null)
                {
                    _given.UnionWith(passed.Concat(_anchors));
                    _lacksEarlierIds = false;
                }

                Batch rest = await PassAnchorsAsync(batch with { Rows = batch.Rows[found..] }, cancellationToken).ConfigureAwait(false);
                return (rest, null, false);
            }

            lastGiven = batch.Rows.FindLast(row => _given.Contains(row.Anchor))?.Anchor ?? lastGiven;
            sawFirstPage |= batch.Rows.Any(row => _firstPageSample.Contains(row.Id));
            if (batch.Next is null)
            {
                return (null, lastGiven, sawFirstPage);
            }

            batch = await FetchAsync(batch.Next, cancellationToken).ConfigureAwait(false);
            if (batch.Rows.Any(row => opening.Contains(row.Id)))
            {
                CountRestart();
                opening.UnionWith(batch.Rows.Select(row => row.Id));
            }
        }
    }

    /// <summary>The anchors may run over into the next page, which must not be taken for another restart.</summary>
    private async Task<Batch> PassAnchorsAsync(Batch batch, CancellationToken cancellationToken)
    {
        while (batch is { Next: not null, Rows: [.., var end] })
        {
            long[] anchorsToCome = [.. _anchors.SkipWhile(anchor => anchor != end.Anchor).Skip(1)];
            if (anchorsToCome.Length == 0 || end.Anchor == _anchors[^1])
            {
                break;
            }

            Batch next = await FetchAsync(batch.Next, cancellationToken).ConfigureAwait(false);
            bool opensWithAnchor = next.Rows is [var first, ..] && anchorsToCome.Contains(first.Anchor);
            if (!opensWithAnchor)
            {
                break;
            }

            batch = next;
        }

        return batch with { Rows = batch.Rows.FindAll(row => !_anchors.Contains(row.Anchor)) };
    }

    /// <summary>In order of update, a row that changed before its turn has jumped behind the listing. This fetches those.</summary>
    private async Task CatchUpAsync(List<T> rows, CancellationToken cancellationToken)
    {
        // A family's members have no such filter, so all are read again.
        ApiRequest changed = request.Clone().SetQuery(RilletPaging.SortBy, null);
        if (request.Operation != CustomerFamilyService.ListMembersOperation)
        {
            changed.SetQuery(RilletPaging.UpdatedAfter, RilletPaging.Format(_newestAtStart));
        }
        else if (_resumed is not null)
        {
            return;
        }

        await foreach (Slice<T> slice in new CursorWalk<T>(call, changed, null).RunAsync(cancellationToken).ConfigureAwait(false))
        {
            foreach (T item in slice.Items)
            {
                AddOnce(rows, item, SeenKeys.Hash(call.Key!(item) ?? ""));
            }
        }
    }

    private void AddOnce(List<T> rows, T item, long id)
    {
        bool isNew = _given.Add(id);
        if (isNew)
        {
            rows.Add(item);
        }
    }

    private List<T> Take(Batch batch)
    {
        List<T> fresh = [];
        foreach (Row row in batch.Rows)
        {
            AddOnce(fresh, row.Item, row.Id);
        }

        _given.UnionWith(batch.Rows.Select(row => row.Anchor));
        _anchors = [.. _anchors.Concat(batch.Rows.Select(row => row.Anchor)).TakeLast(AnchorCount)];
        _restartsWithoutProgress = fresh.Count > 0 ? 0 : _restartsWithoutProgress;
        return fresh;
    }

    private void CountRestart()
    {
        _restartsWithoutProgress++;
        if (_restartsWithoutProgress > MaxRestartsWithoutProgress)
        {
            throw call.Listing.Broken("Rillet keeps going back to rows that it has given. Try again later, or narrow the filters.");
        }
    }

    private async Task<Batch> FetchAsync(string? cursor, CancellationToken cancellationToken)
    {
        DateTimeOffset asked = Now;
        ApiRequest one = request.Clone().AddQuery("limit", call.PageSize).AddQuery("cursor", cursor);
        JsonPage<T> page = await call.FetchAsync(one, cancellationToken).ConfigureAwait(false);
        string? next = page.GetText("pagination.next_cursor") is { Length: > 0 } text ? text : null;
        JsonElement[] raw = page.Root.ValueKind == JsonValueKind.Object
            ? [.. page.Root.EnumerateObject().SelectMany(member => member.Value.Items())]
            : [];
        List<Row> rows = [.. page.Items.Select((item, index) => ToRow(item, raw.ElementAtOrDefault(index).Member("updated_at").Text()))];
        if (cursor is null)
        {
            _emptyCursors.Clear();
            _firstPageIds.Clear();
            _firstPageIds.UnionWith(rows.Select(row => row.Id));
        }

        if (rows.Count == 0 && next is not null)
        {
            bool isNewCursor = _emptyCursors.Add(next);
            if (!isNewCursor)
            {
                CountRestart();
            }
        }

        return new Batch(rows, next, asked, IsFirst: cursor is null);
    }

    private Row ToRow(T item, string? updatedAt)
    {
        string id = item is not null && call.Key!(item) is { Length: > 0 } key ? key : throw call.Listing.Broken("a row has no id.");
        long hash = SeenKeys.Hash(id);

        // In order of update a changed row has moved, so it must not pass for the anchor that it was.
        long anchor = _byUpdate && updatedAt is not null ? SeenKeys.Hash($"{id} {updatedAt}") : hash;
        bool dated = DateTimeOffset.TryParse(
            updatedAt, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out DateTimeOffset time);
        return new Row(item, hash, anchor, dated ? time : null);
    }

    private sealed record Row(T Item, long Id, long Anchor, DateTimeOffset? UpdatedAt);

    private sealed record Batch(List<Row> Rows, string? Next, DateTimeOffset Asked, bool IsFirst);
}
