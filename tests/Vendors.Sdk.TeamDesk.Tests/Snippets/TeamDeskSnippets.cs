namespace Vendors.Sdk.TeamDesk.Tests.Snippets;

internal static class TeamDeskSnippets
{
    public static TeamDeskClient Connect(string token)
    {
        #region TeamDeskConnect
        var td = new TeamDeskClient(new TeamDeskOptions { DatabaseId = "21995", Token = token });
        #endregion
        return td;
    }

    public static async Task QueryAsync(TeamDeskClient td, string text, CancellationToken ct)
    {
        #region TeamDeskQuery
        await foreach (TeamDeskRecord row in td.Query("Invoice").Select("Client", "Due")
            .Where(TeamDeskFilter.Column("Client").Eq(text)).StreamAsync(ct))
        {
            Console.WriteLine($"{row.RowId} {row.Get<DateOnly?>("Due")}");
        }
        #endregion

        #region TeamDeskAggregate
        TeamDeskAggregateResult sums = await td.Aggregate("Invoice").GroupBy("Due", TeamDeskGrouping.Month).Sum("Amount").Count().RunAsync(ct);
        foreach (TeamDeskAggregateRow month in sums.Groups)
        {
            Console.WriteLine($"{month.Get<DateOnly?>("Due")}: {month.Get<decimal?>("Amount", TeamDeskFunction.Sum)}");
        }

        Console.WriteLine($"{sums.Total?.Count} invoices in all");
        #endregion
    }

    public static async Task WriteAsync(TeamDeskClient td, IEnumerable<TeamDeskRow> rows, Stream pdf, Stream target, CancellationToken ct)
    {
        #region TeamDeskWrite
        await td.Create("Invoice").Row(("Client", "Acme"), ("Amount", 120.5m)).RunAsync(ct);
        await td.Update("Invoice").Row(TeamDeskRowRef.Id(12), ("Paid", true), ("Due", null)).RunAsync(ct);   // a named null clears

        TeamDeskWriteResult result = await td.Upsert("Invoice").MergeOn("Number").WithoutWorkflow().Rows(rows).AllowPartial().RunAsync(ct);
        foreach (RowFailure failure in result.Failures)
        {
            Console.WriteLine($"Row {failure.Index}: {string.Join("; ", failure.Messages)}");
        }

        await td.Delete("Invoice").Ids(56, 57).RunAsync(ct);
        #endregion

        #region TeamDeskFiles
        await td.Files.UploadAsync("Invoice", "Scan", TeamDeskRowRef.Key("60"), new FileUpload(pdf, "scan.pdf"), cancellationToken: ct);

        await using FileDownload letter = await td.Documents.RenderAsync("Invoice", "Reminder", [12, 13], cancellationToken: ct);
        await letter.CopyToAsync(target, ct);
        #endregion
    }

    public static async Task<string> SyncAsync(TeamDeskClient td, string stored, Dictionary<long, decimal?> amounts, CancellationToken ct)
    {
        #region TeamDeskSync
        var feed = td.Query("Invoice").Select("Amount").SyncAsync(stored is null ? null : SyncCheckpoint.Parse(stored), ct);
        await foreach (TeamDeskChange<TeamDeskRecord> change in feed)
        {
            if (change.IsDeleted)
            {
                amounts.Remove(change.RowId);
            }
            else
            {
                amounts[change.RowId] = change.Record.Get<decimal?>("Amount");
            }
        }

        stored = feed.Checkpoint.ToString();
        #endregion
        return stored;
    }
}
