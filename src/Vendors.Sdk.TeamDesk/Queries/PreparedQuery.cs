using System.Globalization;
using System.Runtime.CompilerServices;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.TeamDesk;

/// <summary>A query whose names are resolved, as the request from which each page's is copied.</summary>
internal sealed class PreparedQuery
{
    // A page must hold the overlap and a total row, and still come up short at the end.
    private const int SmallestViewPage = 8;

    // What the columns must leave of the query string for the order, or for some ids.
    private const int RoomToSpare = 1000;

    private readonly QueryPlan _plan;
    private readonly TableInfo _table;
    private readonly ApiRequest _request;

    private PreparedQuery(QueryPlan plan, TableInfo table, ApiRequest request)
    {
        (_plan, _table, _request) = (plan, table, request);
        Listing = Listing.For(plan.Target.Pipeline, request, plan.Rows is null ? null : string.Join('\0', plan.Rows));
    }

    public Listing Listing { get; }

    public static async Task<PreparedQuery> CreateAsync(QueryPlan plan, CancellationToken cancellationToken)
    {
        IEnumerable<TeamDeskColumnRef> named =
            [.. plan.Select.Where(column => column.Name != "*"), .. plan.Sort.Select(sort => sort.Column), .. plan.Filter?.Columns ?? []];
        TableInfo table = await plan.Target.DescribeAsync(named, cancellationToken).ConfigureAwait(false);
        return await CreateAsync(plan, table, cancellationToken).ConfigureAwait(false);
    }

    public static async Task<PreparedQuery> CreateAsync(QueryPlan plan, TableInfo table, CancellationToken cancellationToken)
    {
        Operation operation = plan.View is not null ? RecordService.SelectViewOperation
            : plan.Rows is null ? RecordService.SelectOperation
            : RecordService.RetrieveOperation;
        string[] path = plan.View switch
        {
            null => [],
            "." or ".." => [table.Description.Views.FirstOrDefault(view => view.Name == plan.View)?.Alias ?? plan.View],
            _ => [plan.View],
        };
        ApiRequest request = await plan.Target.RequestAsync(operation, path, cancellationToken).ConfigureAwait(false);
        string? filter = plan.Filter?.Render(table, plan.NarrowsBounds);
        int room = Urls.Room(request) - Uri.EscapeDataString(filter ?? "").Length - RoomToSpare;
        foreach (string column in plan.View is null ? ColumnsOf(plan, table, room) : [])
        {
            request.AddQuery("column", column);
        }

        request.AddQuery("filter", filter);
        foreach (string sort in plan is { View: null, Rows: null } ? OrderOf(plan, table) : [])
        {
            request.AddQuery("sort", sort);
        }

        return new PreparedQuery(plan, table, request);
    }

    /// <summary>The query's rows. <paramref name="convert"/> gives one for each record of a reply.</summary>
    public Paged<TRow> Stream<TRow>(Func<RecordStore, IReadOnlyList<TRow>> convert) => _plan.Rows is { } rows
        ? Paging.Create(Listing, (position, token) => RetrieveAllAsync([.. rows.Distinct()], position, convert, token))
        : Paging.ByOffset(Listing, (skip, token) => ReadSliceAsync(skip, convert, token));

    public static Paged<TRow> Stream<TRow>(QueryPlan plan, Func<TeamDeskRecord, TRow> convert) => Paging.Deferred(async token =>
        (await CreateAsync(plan, token).ConfigureAwait(false)).Stream<TRow>(page => [.. page.Records.Select(convert)]));

    /// <summary>Reads as many records as a page holds, even where a view's total row takes one's place.</summary>
    public async Task<IReadOnlyList<TeamDeskRecord>> ReadPageAsync(long skip, CancellationToken cancellationToken)
    {
        int top = Math.Min(_plan.PageSize + (_plan.View is null ? 0 : 1), Urls.MaxRows);
        RecordStore page = await ReadAtAsync(skip, top, cancellationToken).ConfigureAwait(false);
        int missing = _plan.PageSize - page.Records.Count;
        if (missing <= 0 || page.IsShorterThan(top))
        {
            return [.. page.Records.Take(_plan.PageSize)];
        }

        int restTop = Math.Min(missing + page.RollUps.Count, Urls.MaxRows);
        RecordStore rest = await ReadAtAsync(skip + page.Records.Count, restTop, cancellationToken).ConfigureAwait(false);
        HashSet<long> given = [.. page.Records.Select(record => record.FindRowId()).OfType<long>()];
        return [.. page.Records, .. rest.Records.Where(record => record.FindRowId() is not { } id || !given.Contains(id)).Take(missing)];
    }

    public Task<RecordStore> ReadAtAsync(long skip, int top, CancellationToken cancellationToken) =>
        SendAsync(_request.Clone().AddQuery("top", top).AddQuery("skip", skip > 0 ? skip : null), cancellationToken);

    /// <summary>How many of the records from a position fit one request, by count and by encoded length.</summary>
    public int CountThatFit(IReadOnlyList<TeamDeskRowRef> rows, int start)
    {
        (int count, int room) = (0, Urls.Room(_request));
        while (start + count < rows.Count && count < _plan.PageSize
            && (room -= rows[start + count].Parameter.Length + Uri.EscapeDataString(rows[start + count].Value).Length + 2) >= 0)
        {
            count++;
        }

        return Math.Max(count, 1);
    }

    /// <summary>Reads records by id or key, leaving out those that do not exist. It takes one reply, unless some do not.</summary>
    public async Task<IReadOnlyList<RecordStore>> RetrieveAsync(TeamDeskRowRef[] rows, CancellationToken cancellationToken)
    {
        try
        {
            ApiRequest request = rows.Aggregate(_request.Clone(), (built, row) => row.AddTo(built));
            return [await SendAsync(request, cancellationToken).ConfigureAwait(false)];
        }
        catch (VendorNotFoundException error) when (error.ErrorCode == TeamDeskProfile.RecordNotFound)
        {
            // Whether one missing record fails the whole call is undocumented. If it does, halving finds the others.
            return rows.Length == 1 ? [] :
            [
                .. await RetrieveAsync(rows[..(rows.Length / 2)], cancellationToken).ConfigureAwait(false),
                .. await RetrieveAsync(rows[(rows.Length / 2)..], cancellationToken).ConfigureAwait(false),
            ];
        }
    }

    // Names are sent where they fit the URL, then TeamDesk's short aliases. The star brings only the updatable columns, so naming
    // just the rest beside it is the shortest way to ask for every column.
    private static string[] ColumnsOf(QueryPlan plan, TableInfo table, int room)
    {
        IEnumerable<TeamDeskColumnRef> named = plan.Select.IsEmpty
            ? (table.Schema?.Columns.Keys ?? []).Select(alias => new TeamDeskColumnRef(alias))
            : plan.Select;
        ColumnInfo[] columns = [.. named.Select(table.Resolve)];
        ColumnInfo[] wanted =
            [.. columns.Where(column => !column.Is(ColumnInfo.RowId)).DistinctBy(column => column.Parameter.ToUpperInvariant())];
        if (columns.Length > 0 && wanted.Length == 0)
        {
            return [table.Key?.Parameter ?? "*"];
        }

        ColumnInfo[] beyondStar =
            [.. (columns.Length == 0 ? table.Columns : wanted).Where(column => column is not { IsUpdatable: true, IsWritable: true })];
        string[] starAndAliases = ["*", .. beyondStar.Select(column => column.Alias ?? column.Parameter)];
        string[][] forms = columns.Length == 0
            ? [["*", .. beyondStar.Select(column => column.Parameter)]]
            : [[.. wanted.Select(column => column.Parameter)], [.. wanted.Select(column => column.Alias ?? column.Parameter)]];
        return Array.Find(forms, form => form.Sum(name => "&column=".Length + Uri.EscapeDataString(name).Length) <= room) ?? starAndAliases;
    }

    // The key comes last, so that rows which tie keep their order from one page to the next.
    private static IEnumerable<string> OrderOf(QueryPlan plan, TableInfo table)
    {
        List<(ColumnInfo Column, bool Descending)> order = [.. plan.Sort.Select(sort => (table.Resolve(sort.Column), sort.Descending))];
        if (order.Exists(sort => sort.Column.Is(ColumnInfo.RowId)))
        {
            throw new ArgumentException("TeamDesk cannot sort by the row id. Sort by the key column, or by a timestamp.");
        }

        if (table.Key is { } key)
        {
            order.Add((key, false));
        }

        return order.DistinctBy(sort => sort.Column.Name).Select(sort => sort.Column.Parameter + (sort.Descending ? "//DESC" : ""));
    }

    private async Task<OffsetSlice<TRow>> ReadSliceAsync<TRow>(
        long skip, Func<RecordStore, IReadOnlyList<TRow>> convert, CancellationToken cancellationToken)
    {
        int top = _plan.View is null ? _plan.PageSize : Math.Max(_plan.PageSize, SmallestViewPage);
        RecordStore page = await ReadAtAsync(skip, top, cancellationToken).ConfigureAwait(false);
        bool isLast = page.IsShorterThan(top);
        long[] keys = [.. page.Records.Select((record, index) => skip == 0 && isLast && _plan.View is not null && record.FindRowId() is null
            ? -1 - index
            : record.FindRowId()
                ?? throw Listing.Broken("its rows have no ids by which to check for gaps. Use GetPageAsync, or Aggregate."))];
        return new OffsetSlice<TRow>(convert(page), keys, isLast);
    }

    private async IAsyncEnumerable<Slice<TRow>> RetrieveAllAsync<TRow>(
        TeamDeskRowRef[] rows, string? position, Func<RecordStore, IReadOnlyList<TRow>> convert,
        [EnumeratorCancellation] CancellationToken cancellationToken)
    {
        // Keys that differ only in case can name one record.
        var seen = new SeenKeys();
        int start = int.TryParse(position ?? "0", NumberStyles.None, CultureInfo.InvariantCulture, out int stored)
            ? stored
            : throw RefusedInput.Create("The resume token is damaged.", nameof(position));
        while (start < rows.Length)
        {
            int end = start + CountThatFit(rows, start);
            IReadOnlyList<RecordStore> pages = await RetrieveAsync(rows[start..end], cancellationToken).ConfigureAwait(false);
            start = end;
            IEnumerable<(TeamDeskRecord Record, TRow Row)> found = pages.SelectMany(page => page.Records.Zip(convert(page)));
            yield return new Slice<TRow>(
                [.. found.Where(pair => pair.Record.FindRowId() is not { } id || seen.Add(id)).Select(pair => pair.Row)],
                end < rows.Length ? end.ToString(CultureInfo.InvariantCulture) : null);
        }
    }

    private Task<RecordStore> SendAsync(ApiRequest request, CancellationToken cancellationToken) =>
        _plan.Target.Pipeline.SendAsync(Urls.CheckLength(request), Decode, _plan.Target.Options, cancellationToken);

    private RecordStore Decode(ApiReply reply)
    {
        _plan.Sync?.Observe(reply);
        return RecordStore.Read(reply, _table);
    }
}
