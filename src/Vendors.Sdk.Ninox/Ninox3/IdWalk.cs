using System.Runtime.CompilerServices;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ninox;

/// <summary>
/// Lists a Ninox 3 table in order of id. A position is the last id given. Pages go by <c>sinceId</c>; a filter that the list route
/// cannot say, or a page that does not ascend, has the walk go by a list of ids from a script.
/// </summary>
internal sealed class IdWalk(RecordReader reader, TableRead read)
{
    // Stands for a position when records beyond it were already given.
    private const string NoPosition = "-";

    private readonly SeenKeys _given = new();
    private readonly int _pageSize = read.PageSizeUpTo(RecordReader.MaxPageSize);

    public async IAsyncEnumerable<Slice<TableRecord>> RunAsync(
        string? position, [EnumeratorCancellation] CancellationToken cancellationToken)
    {
        long start = position == NoPosition
            ? throw read.Listing.Broken("the server did not give its records in order, so it cannot go on from here. Start it again.")
            : NinoxPaging.ParsePosition(position);
        bool needsScript = read.Filter is not null && Equalities.PartOf(read.Filter) != read.Filter;
        long[]? ids = needsScript ? await TrySelectAsync(cancellationToken).ConfigureAwait(false) : null;
        IAsyncEnumerable<Slice<TableRecord>> slices = ids is null
            ? ByPagesAsync(start, needsScript ? null : read.FilterText, cancellationToken)
            : ByIdsAsync([.. ids.Where(id => id > start)], 0, cancellationToken);
        await foreach (Slice<TableRecord> slice in slices.ConfigureAwait(false))
        {
            yield return slice;
        }
    }

    // A key may read records and not run scripts, and a renamed field fails one, with a status that is not known. The filter is
    // tested on arrival in any case, and a fault that is not the script's shows again on the list route.
    private async Task<long[]?> TrySelectAsync(CancellationToken cancellationToken)
    {
        try
        {
            return await reader.ReadIdsAsync(read.FilterText, cancellationToken).ConfigureAwait(false);
        }
        catch (VendorException refusal) when (refusal is VendorAuthenticationException or VendorAuthorizationException
            or VendorNotFoundException or VendorValidationException or VendorServerException or VendorProtocolException)
        {
            return null;
        }
    }

    private async IAsyncEnumerable<Slice<TableRecord>> ByPagesAsync(
        long start, string? filters, [EnumeratorCancellation] CancellationToken cancellationToken)
    {
        long after = start;
        WireRecord[] page = await reader.ReadPageAsync(after, _pageSize, filters, cancellationToken).ConfigureAwait(false);
        while (NinoxPaging.Ascends(page.Select(record => record.Id), after))
        {
            after = page.Length > 0 ? page[^1].Id : after;
            Array.ForEach(page, record => _given.Add(record.Id));

            // A short page may be the server's cap, and only an empty one is the end. Asking at once keeps a busy table from never ending.
            WireRecord[]? next = page.Length == 0 ? [] : null;
            if (next is null && page.Length < _pageSize)
            {
                next = await reader.ReadPageAsync(after, _pageSize, filters, cancellationToken).ConfigureAwait(false);
            }

            yield return new(
                await reader.BindAsync(page, cancellationToken).ConfigureAwait(false), next is [] ? null : NinoxPaging.Position(after));
            if (next is [])
            {
                yield break;
            }

            page = next ?? await reader.ReadPageAsync(after, _pageSize, filters, cancellationToken).ConfigureAwait(false);
        }

        // The pages so far may have ascended by chance, so every id since the start is checked.
        long[] all = await reader.ReadIdsAsync(condition: null, cancellationToken).ConfigureAwait(false);
        long[] missing = [.. all.Where(id => id > start && !_given.Contains(id))];
        await foreach (Slice<TableRecord> slice in ByIdsAsync(missing, after, cancellationToken).ConfigureAwait(false))
        {
            yield return slice;
        }
    }

    private async IAsyncEnumerable<Slice<TableRecord>> ByIdsAsync(
        long[] ids, long highestGiven, [EnumeratorCancellation] CancellationToken cancellationToken)
    {
        foreach (long[] chunk in ids.Chunk(_pageSize))
        {
            List<WireRecord> records = await reader.ReadByIdsAsync(chunk, cancellationToken).ConfigureAwait(false);
            string position = chunk[^1] > highestGiven ? NinoxPaging.Position(chunk[^1]) : NoPosition;
            yield return new(
                await reader.BindAsync(records, cancellationToken).ConfigureAwait(false), chunk[^1] == ids[^1] ? null : position);
        }

        if (ids.Length == 0)
        {
            yield return new([], null);
        }
    }
}
