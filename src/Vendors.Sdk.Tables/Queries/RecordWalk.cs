using System.Globalization;
using System.Runtime.CompilerServices;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Tables;

/// <summary>
/// Takes the vendor's pages, and does what the vendor could not: tests, sorts and counts the rows. A position is the number of rows
/// given so far, a bar, and the driver's own resume token.
/// </summary>
internal sealed class RecordWalk(PreparedQuery query, int readAhead)
{
    private long Limit => query.Spec.Limit ?? long.MaxValue;

    public async IAsyncEnumerable<Slice<TableRecord>> RunAsync(
        string? position, [EnumeratorCancellation] CancellationToken cancellationToken)
    {
        (long given, string? resumeToken) = Parse(position);
        if (query.Split.MatchesNothing || given >= Limit)
        {
            yield return new Slice<TableRecord>([], null) { TotalCount = given };
            yield break;
        }

        if (query.SortOnArrival.Count > 0)
        {
            IReadOnlyList<TableRecord> sorted = await SortAsync(cancellationToken).ConfigureAwait(false);
            yield return new Slice<TableRecord>(sorted, null) { TotalCount = sorted.Count };
            yield break;
        }

        await foreach (Page<TableRecord> page in Source().AsPages(resumeToken, cancellationToken).ConfigureAwait(false))
        {
            IReadOnlyList<TableRecord> rows = Test(page.Items);
            rows = rows.Count > Limit - given ? [.. rows.Take((int)(Limit - given))] : rows;
            given += rows.Count;
            bool isLast = page.ResumeToken is null || given == Limit;
            yield return new Slice<TableRecord>(rows, isLast ? null : FormattableString.Invariant($"{given}|{page.ResumeToken}"))
            {
                TotalCount = query.RunsExactly && page.TotalCount is { } total ? Math.Min(total, Limit) : null,
            };
            if (given == Limit)
            {
                yield break;
            }
        }
    }

    private static (long Given, string? ResumeToken) Parse(string? position) => position?.Split('|', 2) switch
    {
        null => (0, null),
        [var count, var token] => (ParseCount(count), token),
        _ => throw Damaged(),
    };

    private static long ParseCount(string text) =>
        long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out long count) ? count : throw Damaged();

    private static ArgumentException Damaged() => new("The resume token is damaged.");

    private Paged<TableRecord> Source()
    {
        Paged<TableRecord> source = query.Spec.Ids is { } ids ? ByIds([.. ids.Distinct()]) : query.Driver.Read(query.Read);
        return readAhead > 0 ? source.WithReadAhead(readAhead) : source;
    }

    private Paged<TableRecord> ByIds(RecordId[] ids) => Paging.ByCursor<TableRecord>(query.Listing, async (position, token) =>
    {
        int start = (int)Math.Min(ParseCount(position ?? "0"), ids.Length);
        int end = Math.Min(ids.Length, start + query.Read.PageSizeUpTo(query.Driver.Capabilities.MaxIdsPerRead));
        RecordId[] wanted = ids[start..end];
        IReadOnlyList<TableRecord> found = wanted.Length == 0
            ? []
            : await query.Driver.ReadByIdsAsync(query.Read, wanted, token).ConfigureAwait(false);
        ILookup<RecordId, TableRecord> byId = found.ToLookup(record => record.Id);
        return new([.. wanted.SelectMany(id => byId[id].Take(1))], end < ids.Length ? end.ToString(CultureInfo.InvariantCulture) : null);
    });

    private IReadOnlyList<TableRecord> Test(IReadOnlyList<TableRecord> rows) =>
        query.Split.Tested is { } filter ? [.. rows.Where(filter.Matches)] : rows;

    private async Task<IReadOnlyList<TableRecord>> SortAsync(CancellationToken cancellationToken)
    {
        List<(TableRecord Record, object?[] Key)> rows = [];
        await foreach (Page<TableRecord> page in Source().AsPages(null, cancellationToken).ConfigureAwait(false))
        {
            rows.AddRange(Test(page.Items).Select(record => (record, query.SortOnArrival.Select(key => record[key.Column]).ToArray())));

            // Only the first rows are wanted, so the rest need not be kept.
            if (rows.Count / 2 > Limit)
            {
                rows = FirstOf(rows);
            }
        }

        return [.. FirstOf(rows).Select(row => row.Record)];
    }

    private List<(TableRecord Record, object?[] Key)> FirstOf(List<(TableRecord Record, object?[] Key)> rows) =>
        [.. rows.OrderBy(row => row.Key, Comparer<object?[]>.Create(CompareKeys)).Take((int)Math.Min(Limit, int.MaxValue))];

    private int CompareKeys(object?[] left, object?[] right)
    {
        for (int i = 0; i < left.Length; i++)
        {
            int order = ValueOrder.Instance.Compare(left[i], right[i]);
            if (order != 0)
            {
                return query.SortOnArrival[i].IsDescending ? -order : order;
            }
        }

        return 0;
    }
}
