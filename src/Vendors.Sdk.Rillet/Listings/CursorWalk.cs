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
    private const int MaxSetbacks = 4;

    // Rillet promises two hours. The rest allows for a wait in the throttle, and for another machine's clock.
    private static readonly TimeSpan CursorLife = TimeSpan.FromMinutes(110);

    private readonly CursorPosition? _resumed = position is null ? null : CursorPosition.Parse(position);
    private readonly bool _byUpdate = request.GetQuery(RilletPaging.SortBy) == SortOrder.Updated.Value;
    private readonly HashSet<long> _given = [];
    private readonly HashSet<long> _top = [];
    private readonly HashSet<string> _emptyCursors = [];
    private IReadOnlyList<long> _anchors = [];
    private IReadOnlyList<long> _witnesses = [];
    private DateTimeOffset _mark;
    private int _setbacks;

    // Whether the listing may hold rows that were given before a resume, and that this walk would not know again.
    private bool _partial = position is not null;

    private DateTimeOffset Now => call.Pipeline.Options.TimeProvider.GetUtcNow();

    public async IAsyncEnumerable<Slice<T>> RunAsync([EnumeratorCancellation] CancellationToken cancellationToken)
    {
        Batch batch = await StartAsync(cancellationToken).ConfigureAwait(false);
        bool hadMore = _resumed is not null;
        while (batch.Next is not null)
        {
            hadMore = true;
            if (Take(batch) is { Count: > 0 } rows)
            {
                yield return new Slice<T>(rows, new CursorPosition(batch.Next, batch.Asked, _anchors, _witnesses, _mark).ToString());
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
            (_anchors, _witnesses, _mark) = (from.Anchors, from.Witnesses, from.Mark);
            return await AdvanceAsync(from.Cursor, from.Issued, cancellationToken).ConfigureAwait(false);
        }

        Batch first = await FetchAsync(null, cancellationToken).ConfigureAwait(false);
        _witnesses = [.. first.Rows.Where((_, index) => index % Math.Max(first.Rows.Count / 4, 1) == 0).Select(row => row.Id)];
        _mark = first.Rows.Max(row => row.UpdatedAt) ?? first.Asked - ((RilletOptions)call.Pipeline.Options).SyncOverlap;
        return first;
    }

    private async Task<Batch> AdvanceAsync(string cursor, DateTimeOffset issued, CancellationToken cancellationToken)
    {
        bool expired = Now - issued >= CursorLife;
        Batch batch = await FetchAsync(expired ? null : cursor, cancellationToken).ConfigureAwait(false);
        if (expired || batch.Rows.Any(row => _given.Contains(row.Id) || _top.Contains(row.Id) || _anchors.Contains(row.Anchor)))
        {
            return await RecoverAsync(batch, null, cancellationToken).ConfigureAwait(false);
        }

        // Page 1 may hold no row that this walk knows. Only asking for it tells it from the page that was due.
        if (_partial || (batch.Rows.Count > 0 && batch.Rows.All(MayBeNew)))
        {
            Batch top = await FetchAsync(null, cancellationToken).ConfigureAwait(false);
            if (batch.Rows.Any(row => _top.Contains(row.Id)))
            {
                return await RecoverAsync(top, batch, cancellationToken).ConfigureAwait(false);
            }
        }

        return batch;
    }

    // Without update times, the doubt begins when the cursors may have run out as a series.
    private bool MayBeNew(Row row) => row.UpdatedAt is { } time ? time > _mark : Now - _mark >= CursorLife;

    /// <param name="batch">Where to begin looking for the place.</param>
    /// <param name="live">What a live cursor gave, if that only looked like a restart.</param>
    /// <param name="cancellationToken">Stops the search.</param>
    private async Task<Batch> RecoverAsync(Batch batch, Batch? live, CancellationToken cancellationToken)
    {
        while (_anchors.Count > 0)
        {
            CountSetback();
            (Batch? found, long? lastGiven, bool sawWitness) = await SeekAsync(batch, cancellationToken).ConfigureAwait(false);
            if (found is not null)
            {
                return found;
            }

            if (lastGiven is null && _partial)
            {
                _partial = false;

                // With no witness either, the earlier rows have left the listing, as in a work queue, and a live cursor is right.
                return live is not null && !sawWitness ? live : throw call.Listing.Broken(
                    "its cursor expired, and the rows that marked its place are gone. Start the listing again.");
            }

            // The anchors are gone. The last surviving row that was given takes over; with none, every row is still due.
            _anchors = lastGiven is { } anchor ? [anchor] : [];
            batch = await FetchAsync(null, cancellationToken).ConfigureAwait(false);
        }

        return batch;
    }

    /// <summary>Reads on to the first anchor, and gives the rest of its page. Failing that, it says what it met of earlier rows.</summary>
    private async Task<(Batch? Found, long? LastGiven, bool SawWitness)> SeekAsync(Batch batch, CancellationToken cancellationToken)
    {
        if (_byUpdate && _partial && batch.Rows.Any(row => row.UpdatedAt is null))
        {
            throw call.Listing.Broken("its cursor expired, and its rows do not show whether they moved. Start again, in order of creation.");
        }

        HashSet<long> opening = [.. batch.Rows.Select(row => row.Id)];
        List<long>? passed = _partial && !_byUpdate && batch.IsFirst ? [] : null;
        long? lastGiven = null;
        bool sawWitness = false;
        while (true)
        {
            int found = batch.Rows.FindIndex(row => _anchors.Contains(row.Anchor));
            passed?.AddRange(batch.Rows.Take(found < 0 ? int.MaxValue : found).Select(row => row.Id));
            if (found >= 0)
            {
                if (passed is not null)
                {
                    _given.UnionWith(passed.Concat(_anchors));
                    _partial = false;
                }

                Batch rest = await PassAnchorsAsync(batch with { Rows = batch.Rows[found..] }, cancellationToken).ConfigureAwait(false);
                return (rest, null, false);
            }

            lastGiven = batch.Rows.FindLast(row => _given.Contains(row.Anchor))?.Anchor ?? lastGiven;
            sawWitness |= batch.Rows.Any(row => _witnesses.Contains(row.Id));
            if (batch.Next is null)
            {
                return (null, lastGiven, sawWitness);
            }

            batch = await FetchAsync(batch.Next, cancellationToken).ConfigureAwait(false);
            if (batch.Rows.Any(row => opening.Contains(row.Id)))
            {
                CountSetback();
                opening.UnionWith(batch.Rows.Select(row => row.Id));
            }
        }
    }

    /// <summary>The anchors may run over into the next page, which must not be taken for another restart.</summary>
    private async Task<Batch> PassAnchorsAsync(Batch batch, CancellationToken cancellationToken)
    {
        while (batch is { Next: not null, Rows: [.., var end] } && _anchors.Contains(end.Anchor) && end.Anchor != _anchors[^1])
        {
            Batch next = await FetchAsync(batch.Next, cancellationToken).ConfigureAwait(false);
            if (next.Rows is not [var first, ..] || !_anchors.SkipWhile(anchor => anchor != end.Anchor).Skip(1).Contains(first.Anchor))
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
            changed.SetQuery(RilletPaging.UpdatedAfter, RilletPaging.Format(_mark));
        }
        else if (_resumed is not null)
        {
            return;
        }

        await foreach (Slice<T> slice in new CursorWalk<T>(call, changed, null).RunAsync(cancellationToken).ConfigureAwait(false))
        {
            rows.AddRange(slice.Items.Where(item => _given.Add(SeenKeys.Hash(call.Key!(item) ?? ""))));
        }
    }

    private List<T> Take(Batch batch)
    {
        List<T> fresh = [.. batch.Rows.Where(row => _given.Add(row.Id)).Select(row => row.Item)];
        _given.UnionWith(batch.Rows.Select(row => row.Anchor));
        _anchors = [.. _anchors.Concat(batch.Rows.Select(row => row.Anchor)).TakeLast(AnchorCount)];
        _setbacks = fresh.Count > 0 ? 0 : _setbacks;
        return fresh;
    }

    private void CountSetback()
    {
        if (++_setbacks > MaxSetbacks)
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
            _top.Clear();
            _top.UnionWith(rows.Select(row => row.Id));
        }

        if (rows.Count == 0 && next is not null && !_emptyCursors.Add(next))
        {
            CountSetback();
        }

        return new Batch(rows, next, asked, IsFirst: cursor is null);
    }

    private Row ToRow(T item, string? updatedAt)
    {
        string id = item is not null && call.Key!(item) is { Length: > 0 } key ? key : throw call.Listing.Broken("a row has no id.");
        long hash = SeenKeys.Hash(id);

        // In order of update a changed row has moved, so it must not pass for the anchor that it was.
        long anchor = _byUpdate && updatedAt is not null ? SeenKeys.Hash($"{id} {updatedAt}") : hash;
        bool dated = DateTimeOffset.TryParse(updatedAt, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out DateTimeOffset time);
        return new Row(item, hash, anchor, dated ? time : null);
    }

    private sealed record Row(T Item, long Id, long Anchor, DateTimeOffset? UpdatedAt);

    private sealed record Batch(List<Row> Rows, string? Next, DateTimeOffset Asked, bool IsFirst);
}
