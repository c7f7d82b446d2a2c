using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.TeamDesk;

/// <summary>Reads an aggregate's pages, and tells its groups from its total.</summary>
internal static class AggregateRun
{
    public static async Task<TeamDeskAggregateResult> RunAsync(AggregatePlan plan, CancellationToken cancellationToken)
    {
        IEnumerable<TeamDeskColumnRef> named = plan.Groups.Select(group => group.Column)
            .Concat(plan.Functions.Select(function => function.Column))
            .Concat(plan.Filter?.Columns ?? []);
        TableInfo table = await plan.Target.DescribeAsync(named, cancellationToken).ConfigureAwait(false);
        return await RunAsync(plan, table, cancellationToken).ConfigureAwait(false);
    }

    public static async Task<TeamDeskAggregateResult> RunAsync(AggregatePlan plan, TableInfo table, CancellationToken cancellationToken)
    {
        TableTarget target = plan.Target;
        (ColumnInfo Column, string Suffix)[] groups = [.. plan.Groups.Select(group => (table.Resolve(group.Column), group.Grouping.Value))];
        if (groups.DistinctBy(group => group.Column.Name).Count() < groups.Length)
        {
            throw new ArgumentException("A column can be grouped by only once, since a reply may name its groups without their suffixes.");
        }

        List<(ColumnInfo Column, string Suffix)> columns =
            [.. groups, .. plan.Functions.Select(function => (table.Resolve(function.Column), function.Suffix))];
        if (plan.CountsRecords || plan.Functions.IsEmpty)
        {
            columns.Add((table.Key ?? throw new ArgumentException($"The {table} shows no key column to count. Use Compute."), "COUNT"));
        }

        ApiRequest request = await target.RequestAsync(RecordService.SelectOperation, [], cancellationToken).ConfigureAwait(false);
        columns.Distinct().ToList().ForEach(column => request.AddQuery("column", $"{column.Column.Parameter}//{column.Suffix}"));
        plan.Groups.ForEach(group => request.AddQuery("sort", table.Resolve(group.Column).Parameter + (group.Descending ? "//DESC" : "")));
        request.AddQuery("filter", plan.Filter?.Render(table));

        TeamDeskAggregateRow? total = null;
        List<TeamDeskAggregateRow> rows = await Paging.ByOffset(Listing.For(target.Pipeline, request), ReadAsync)
            .ToListAsync(cancellationToken).ConfigureAwait(false);

        // Without groups, the only row is the total, marked or not.
        return groups.Length == 0 ? new() { Total = total ?? rows.FirstOrDefault() } : new() { Groups = rows, Total = total };

        async Task<OffsetSlice<TeamDeskAggregateRow>> ReadAsync(long skip, CancellationToken token)
        {
            ApiRequest next = Urls.CheckLength(request.Clone().AddQuery("top", Urls.MaxRows).AddQuery("skip", skip > 0 ? skip : null));
            RecordStore page =
                await target.Pipeline.SendAsync(next, reply => RecordStore.Read(reply, table), target.Options, token).ConfigureAwait(false);
            total = page.RollUps.FirstOrDefault(row => row.RollUpType == "Grand") is { } grand ? new(grand, groups) : total;
            TeamDeskAggregateRow[] found = [.. page.Records.Select(row => new TeamDeskAggregateRow(row, groups))];
            return new(found, [.. found.Select(row => row.HashGroup())], IsLast: page.IsShorterThan(Urls.MaxRows));
        }
    }
}
