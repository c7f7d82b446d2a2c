using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

// A report's rows are the same records that a query gives, which the generator knows nothing of.
public partial class ReportService
{
    /// <summary>
    /// Runs a saved report. A report that shows the record id is read through others' changes; any other throws if its rows move
    /// between pages. In a summary or chart, a row's cells are named by their column's label, not by field.
    /// </summary>
    /// <remarks><c>POST /v1/reports/{reportId}/run</c></remarks>
    public virtual Paged<QuickbaseRecord> RunAsync(
        string table, string reportId, RequestOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(reportId);
        return new ReportRows(Client, Client.Catalog.Table(table), reportId, options, cancellationToken);
    }

    /// <summary>The same, with a page size, so that the first few rows do not cost a whole page.</summary>
    /// <remarks><c>POST /v1/reports/{reportId}/run</c></remarks>
    [OverloadResolutionPriority(-1)]
    public virtual Paged<QuickbaseRecord> RunAsync(
        string table,
        string reportId,
        ReportRunOptions query,
        RequestOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(reportId);
        ArgumentNullException.ThrowIfNull(query);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(query.PageSize ?? 1, nameof(query));
        return new ReportRows(Client, Client.Catalog.Table(table), reportId, options, cancellationToken) { PageSize = query.PageSize };
    }
}

/// <summary>The parameters of <c>Reports.Run</c>.</summary>
public sealed record ReportRunOptions
{
    /// <summary>The most rows to ask for in each request. By default Quickbase sends as many as it will.</summary>
    public int? PageSize { get; init; }
}

/// <summary>A report's rows as a listing.</summary>
internal sealed class ReportRows(
    QuickbaseClient client, TableInfo table, string reportId, RequestOptions? options, CancellationToken callToken)
    : Paged<QuickbaseRecord>
{
    private readonly Listing _listing = new(JsonApiProfile.Name, ReportService.RunOperation.Name, table.Id, reportId);

    public int? PageSize { get; init; }

    public override async IAsyncEnumerable<Page<QuickbaseRecord>> AsPages(
        string? resumeToken = null, [EnumeratorCancellation] CancellationToken cancellationToken = default)
    {
        using var either = CancellationTokenSource.CreateLinkedTokenSource(callToken, cancellationToken);

        // A summary's or chart's "field ids" are column positions, so the table's aliases would name the wrong cells.
        // Labels are right for any report, so they serve for one that cannot be looked up.
        Report? report = await FindReportAsync(either.Token).ConfigureAwait(false);
        bool byPosition = report is null || report.Type?.ToUpperInvariant() is "SUMMARY" or "CHART";
        TableInfo names = byPosition ? new TableInfo(table.Id) : table;
        RecordCollector Collect() => new(names, isByPosition: byPosition && report is not null);

        // Only a page shows whether the rows have ids. It is kept for the walk, unless that resumes further on.
        ReportPage? first = await FetchAsync(Collect, 0, either.Token).ConfigureAwait(false);
        Paged<QuickbaseRecord> rows = byPosition || first.Reply.Ids.Contains(0)
            ? Paging.ByCursor(_listing, (position, token) => ReadWithoutIdsAsync(position, skip => ReadAsync(skip, token)))
            : Paging.ByOffset(_listing, async (skip, token) => WithIds(await ReadAsync(skip, token).ConfigureAwait(false), skip));
        await foreach (Page<QuickbaseRecord> page in rows.AsPages(resumeToken, either.Token).ConfigureAwait(false))
        {
            yield return page;
        }

        Task<ReportPage> ReadAsync(long skip, CancellationToken token) =>
            Interlocked.Exchange(ref first, null) is { } kept && skip == 0 ? Task.FromResult(kept) : FetchAsync(Collect, skip, token);
    }

    private async Task<Report?> FindReportAsync(CancellationToken cancellationToken)
    {
        try
        {
            return await client.Reports.GetAsync(table.Id, reportId, options, cancellationToken).ConfigureAwait(false);
        }
        catch (VendorAuthorizationException)
        {
            // A restricted role may run and list reports, but not get one.
            return await FindListedReportAsync(cancellationToken).ConfigureAwait(false);
        }
    }

    private async Task<Report?> FindListedReportAsync(CancellationToken cancellationToken)
    {
        try
        {
            return await client.Reports.ListAsync(table.Id, options, cancellationToken)
                .FirstOrDefaultAsync(report => report.Id == reportId, cancellationToken).ConfigureAwait(false);
        }
        catch (VendorAuthorizationException)
        {
            return null;
        }
    }

    private OffsetSlice<QuickbaseRecord> WithIds(ReportPage page, long skip) => page.Reply.Ids.Contains(0)
        ? throw _listing.Broken("the report no longer shows the record id.")
        : new(page.Reply.Rows, page.Reply.Ids, IsLast: skip + page.Reply.Rows.Count >= page.Total) { TotalCount = page.Total };

    /// <summary>
    /// Equal rows cannot be told apart, so nothing can be repaired. Each page starts with the last row of the one before, and both
    /// that row and the total must be as they were. The position is the offset, the total and that row's hash.
    /// </summary>
    private async Task<Slice<QuickbaseRecord>> ReadWithoutIdsAsync(string? position, Func<long, Task<ReportPage>> read)
    {
        string[] from = position?.Split(',') ?? ["0"];
        long offset = long.TryParse(from[0], CultureInfo.InvariantCulture, out long parsed)
            ? parsed
            : throw RefusedInput.Create("The resume token is damaged.");
        ReportPage page = await read(Math.Max(0, offset - 1)).ConfigureAwait(false);
        List<QuickbaseRecord> rows = page.Reply.Rows;
        if (offset > 0)
        {
            if (position != Position(offset, page.Total, page.FirstHash))
            {
                throw _listing.Broken("the report changed while it was being read. Add the record id to its columns, or run it again.");
            }

            // A page of one row cannot both overlap and advance.
            page = rows.Count == 1 ? await read(offset).ConfigureAwait(false) : page;
            rows = rows.Count == 1 ? page.Reply.Rows : rows[1..];
        }

        offset += rows.Count;
        return rows.Count == 0 && offset < page.Total
            ? throw _listing.Broken("a page is empty although rows remain.")
            : new(rows, offset < page.Total ? Position(offset, page.Total, page.LastHash) : null) { TotalCount = page.Total };
    }

    private static string Position(long offset, long total, long hash) =>
        string.Create(CultureInfo.InvariantCulture, $"{offset},{total},{hash}");

    private Task<ReportPage> FetchAsync(
        Func<RecordCollector> collect, long skip, CancellationToken cancellationToken) => client.Catalog.Pipeline.SendAsync(
        new ApiRequest(ReportService.RunOperation, reportId).AddQuery("tableId", table.Id).AddQuery("skip", skip).AddQuery("top", PageSize),
        reply =>
        {
            RecordReply<QuickbaseRecord> page = RecordReply.Read(reply, collect);
            return new ReportPage(page, page.Total, Hash(page, 0), Hash(page, page.Rows.Count - 1));
        },
        options,
        cancellationToken);

    private static long Hash(RecordReply<QuickbaseRecord> page, int row) => page.Rows.Count == 0 ? 0 : SeenKeys.Hash(string.Join(
        '\0', page.Columns.Select(
            column => column.Id > 0 && page.Rows[row].TryGet(column.Id, out JsonElement cell) ? cell.GetRawText() : "")));

    private sealed record ReportPage(RecordReply<QuickbaseRecord> Reply, long Total, long FirstHash, long LastHash);
}
