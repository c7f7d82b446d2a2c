using System.Text.Json;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ragic;

/// <summary>Runs one read of a sheet.</summary>
internal sealed class RecordReader(VendorPipeline pipeline, TableRead read, RagicCells cells)
{
    // Ragic's own default. Larger pages time out.
    private const int LargestPage = 1000;
    private const int MostFieldsNamed = 60;
    private const string CreationTime = "105";
    private const string Mask = "***";

    private SheetAddress Sheet => ((SheetDescription)read.Table).Sheet;

    private int Limit => read.PageSizeUpTo(LargestPage);

    // Each enumeration keeps its own tally.
    public Paged<TableRecord> Stream() => Paging.Deferred(_ =>
    {
        var tally = new PageTally(read.Listing, Limit);
        return Task.FromResult(Paging.ByOffset(read.Listing, (offset, token) => ReadPageAsync(offset, tally, token)));
    });

    public async Task<IReadOnlyList<TableRecord>> GetAsync(RecordId id, CancellationToken cancellationToken)
    {
        try
        {
            return await SendAsync(Request(RecordService.GetOperation, id), cancellationToken).ConfigureAwait(false);
        }
        catch (VendorNotFoundException error) when (error.ErrorCode == RagicErrors.RecordNotFound)
        {
            return [];
        }
    }

    private async Task<OffsetSlice<TableRecord>> ReadPageAsync(long offset, PageTally tally, CancellationToken cancellationToken)
    {
        // The default order is not to be relied on. By creation, new records join the end and shift nothing.
        string order = read.Sort is [var key] ? $"{key.Column.Id},{(key.IsDescending ? "DESC" : "ASC")}" : $"{CreationTime},ASC";
        bool keepsViewsOrder = read.Sort.Count == 0 && read.Options.Has(TableOption.View);
        ApiRequest request = Request(RecordService.ListOperation, null)
            .AddQuery("order", keepsViewsOrder ? null : order).AddQuery("limit", Limit).AddQuery("offset", offset);
        foreach (string clause in read.Filter is null ? [] : WhereClauses.For(read.Filter, cells))
        {
            request.AddQuery("where", clause);
        }

        List<TableRecord> records = await SendAsync(request, cancellationToken).ConfigureAwait(false);
        CheckMasks(records);
        return tally.Add(offset, records);
    }

    private ApiRequest Request(Operation operation, RecordId? id)
    {
        // Without bbcode, formatted text would be turned into HTML.
        ApiRequest request = Sheet.Request(operation, id).AddQuery("naming", "EID").AddQuery("bbcode", true).AddForRead(read.Options);
        IReadOnlyList<TableColumn> wanted = read.Layout.Columns;
        if (wanted.Any(column => column.Kind == ColumnKind.SubTable) || read.Options.Has(RagicTableOptions.Comments))
        {
            return request;
        }

        bool wantsInfo = read.Options.Has(RagicTableOptions.RecordInfo) || read.Options.Has(RagicTableOptions.ApprovalInfo);
        bool namesFields = !wantsInfo && wanted.Count < read.Table.Columns.Count && wanted.Count <= MostFieldsNamed;
        IEnumerable<TableColumn> named = wanted.Count > 0
            ? wanted
            : read.Table.Columns.Where(column => column.Kind != ColumnKind.SubTable).Take(1);
        foreach (TableColumn column in namesFields ? named : [])
        {
            request.AddQuery("fetchDomainIds", column.Id);
        }

        return request.AddQuery("subtables", 0);
    }

    private async Task<List<TableRecord>> SendAsync(ApiRequest request, CancellationToken cancellationToken)
    {
        List<TableRecord> records = await pipeline.SendAsync(request, Decode, read.RequestOptions, cancellationToken).ConfigureAwait(false);
        CheckUndescribedFields(records);
        return records;

        List<TableRecord> Decode(ApiReply reply)
        {
            read.Sync?.Observe(reply);
            return RecordReply.Read(reply.Utf8Body.Span, read.Layout);
        }
    }

    // Without the schema any id is taken on trust. A mistyped one would read as blank, and so meet every negated filter.
    // A field that exists is in its records even when it is empty.
    private void CheckUndescribedFields(List<TableRecord> records)
    {
        foreach (TableColumn column in read.Layout.Columns.Where(column => read.Table.FindColumn(column) is null))
        {
            if (records.Count > 0 && records.TrueForAll(record => record.RawJson.Member(column.Id).ValueKind == JsonValueKind.Undefined))
            {
                throw new ArgumentException(
                    $"The records of {read.Table} have no field {column.Id} that this user may see. "
                    + $"If it is a sub-table, give it the type {FieldTypes.SubTableType} in a schema file.");
            }
        }
    }

    // Testing the stars would lose a record without a word, or give a delete the wrong ones.
    private void CheckMasks(List<TableRecord> records)
    {
        ColumnCondition[] sent = read.Filter is null ? [] : [.. WhereClauses.ConditionsOf(read.Filter)];
        foreach (TableColumn column in read.Options.Has(RagicTableOptions.Unmasked) ? [] : read.TestedColumns)
        {
            string[] sought = [.. sent.Where(test => test.Column.Id == column.Id).Select(test => test.Value).OfType<string>()];
            if (records.Exists(record => IsMasked(record, column, sought)))
            {
                throw read.Listing.Broken($"the filter is on {column}, whose text looks masked. Read it with Unmasked().");
            }
        }
    }

    // Text that shows what was searched for has stars of its own.
    private static bool IsMasked(TableRecord record, TableColumn column, string[] sought) =>
        record.TryGet(column, out string? text) && text?.Contains(Mask, StringComparison.Ordinal) == true
        && !Array.Exists(sought, part => text.Contains(part, StringComparison.OrdinalIgnoreCase));
}
