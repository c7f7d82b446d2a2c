using System.Globalization;
using System.Runtime.CompilerServices;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary><c>API_DoQuery</c> as a listing: by record id where the order allows it, and otherwise by checked offsets.</summary>
internal sealed class XmlRecordStream(XmlChannel channel, TableInfo table, XmlQuery query, RequestOptions? options) : Paged<QuickbaseRecord>
{
    private const string TooLarge = "75";

    public override async IAsyncEnumerable<Page<QuickbaseRecord>> AsPages(
        string? resumeToken = null, [EnumeratorCancellation] CancellationToken cancellationToken = default)
    {
        XmlPreparedQuery prepared = await XmlPreparedQuery.CreateAsync(channel.Catalog, table, query, cancellationToken)
            .ConfigureAwait(false);
        await foreach (Page<QuickbaseRecord> page in new Walk(
            channel, prepared, query, options).Start().AsPages(resumeToken, cancellationToken).ConfigureAwait(false))
        {
            yield return page;
        }
    }

    private sealed class Walk(XmlChannel channel, XmlPreparedQuery query, XmlQuery asked, RequestOptions? options)
    {
        private int _pageSize = Math.Min(asked.PageSize, asked.Limit ?? int.MaxValue);

        // The record id comes last, so that ties fall the same way on every page. A report keeps its own order.
        private (int Id, bool Descending)[] Sort { get; } = asked.NoSort || query is { IsReport: true, Sort: [] }
            ? []
            : [.. query.Sort.Append((Id: FieldInfo.RecordId, Descending: false)).DistinctBy(key => key.Id)];

        private Listing Listing => new(
            JsonApiProfile.Name,
            XmlActions.DoQuery.Operation.Name,
            query.Table.Id,
            query.Where,
            query.Selection?.ReportId,
            query.Selection?.ReportName,
            string.Join(',', Sort.Select(key => key.Descending ? $"{key.Id}d" : $"{key.Id}a").Concat(Extras)));

        // None by default, which keeps the tokens that were stored without them valid.
        private IEnumerable<string> Extras => asked.Flags.Concat(asked.Range).OfType<string>();

        private bool CanGoById => !query.IsReport && asked is { Skip: 0, Limit: null } && Sort is [(FieldInfo.RecordId, false), ..]
            && (query.Selection?.Filter?.Count ?? 0) < QuickbaseFilter.MaxCriteria;

        public Paged<QuickbaseRecord> Start() =>
            CanGoById ? Paging.ByCursor(Listing, ReadAfterAsync) : Paging.ByOffset(Listing, ReadAtAsync);

        // The reply has no total, so only an empty page shows the end.
        private async Task<Slice<QuickbaseRecord>> ReadAfterAsync(string? position, CancellationToken cancellationToken)
        {
            if (!long.TryParse(position ?? "0", NumberStyles.None, CultureInfo.InvariantCulture, out long after))
            {
                throw RefusedInput.Create("The resume token is damaged.", nameof(position));
            }

            string bound = string.Create(CultureInfo.InvariantCulture, $"{{3.GT.'{after}'}}");
            string where = query.Where is null ? bound : after == 0 ? query.Where : $"({query.Where})AND{bound}";
            List<QuickbaseRecord> records = await ReadAsync(query with { Where = where }, 0, cancellationToken).ConfigureAwait(false);
            foreach (QuickbaseRecord record in records)
            {
                after = record.RecordId > after ? record.RecordId : throw Listing.Broken("a page is not in the order of its record ids.");
            }

            return new(records, records.Count == 0 ? null : after.ToString(CultureInfo.InvariantCulture));
        }

        // The count is a second request, so others can change it in between. A full page is therefore never taken for the last.
        private async Task<OffsetSlice<QuickbaseRecord>> ReadAtAsync(long skip, CancellationToken cancellationToken)
        {
            List<QuickbaseRecord> records = await ReadAsync(query, asked.Skip + skip, cancellationToken).ConfigureAwait(false);

            // A count cannot be narrowed to new records.
            long? matches = asked.OnlyNew ? null : await query.CountAsync(channel, options, cancellationToken).ConfigureAwait(false);
            long? total = matches is null ? null : Math.Max(0, matches.Value - asked.Skip);
            bool isLast = records.Count < _pageSize && skip + records.Count >= (total ?? 0);
            if (asked.Limit is { } limit && skip + records.Count >= limit)
            {
                records = [.. records.Take((int)Math.Max(0, limit - skip))];
                isLast = true;
            }

            return new(records, [.. records.Select(record => record.RecordId)], isLast) { TotalCount = total };
        }

        private async Task<List<QuickbaseRecord>> ReadAsync(XmlPreparedQuery page, long skip, CancellationToken cancellationToken)
        {
            while (true)
            {
                string range = string.Create(CultureInfo.InvariantCulture, $"num-{_pageSize}.skp-{skip}");
                int[] columns = page.Columns is [] ? [] : [.. page.Columns, FieldInfo.RecordId];
                try
                {
                    return await page.Describe(channel.Start(XmlActions.DoQuery, page.Table.Id), columns, Sort, [range, .. asked.Flags])
                        .Add("fmt", "structured")
                        .Add("includeRids", true)
                        .Add("returnpercentage", asked.PercentsAsDisplayed ? "1" : null)
                        .DecodeAsync(reply => XmlRecordReader.Read(reply, page.Table), options, cancellationToken).ConfigureAwait(false);
                }
                catch (VendorValidationException error) when (error.ErrorCode == TooLarge && _pageSize > 1)
                {
                    _pageSize /= 2;
                }
            }
        }
    }
}
