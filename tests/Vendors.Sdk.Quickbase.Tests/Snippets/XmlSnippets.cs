using Microsoft.Extensions.Logging;

namespace Vendors.Sdk.Quickbase.Tests;

/// <summary>The code in docs/quickbase-xml.md.</summary>
internal static class XmlSnippets
{
    public static async Task UseAsync(QuickbaseClient qb, string appId, string text, CancellationToken ct)
    {
        #region QuickbaseXmlFirst
        string rate = await qb.Xml.GetDBVarAsync(appId, "rate", cancellationToken: ct);
        foreach (XmlUser user in await qb.Xml.UserRolesAsync(appId, cancellationToken: ct))
        {
            Console.WriteLine($"{user.Name}: {string.Join(", ", user.Roles.Select(role => role.Name))}");
        }
        #endregion

        #region QuickbaseXmlQuery
        var query = new XmlQuery { Where = QuickbaseFilter.Field("name").Eq(text), Select = ["name", "budget"] };
        await foreach (QuickbaseRecord row in qb.Xml.DoQueryAsync("projects", query, cancellationToken: ct))
        {
            Console.WriteLine($"{row.RecordId} {row.Get<decimal?>("budget")}");
        }
        #endregion

        #region QuickbaseXmlWrites
        XmlRecordResult added = await qb.Xml.AddRecordAsync("projects", new(("name", "Alpha")), cancellationToken: ct);

        // Throws VendorConflictException if someone has changed the record since.
        await qb.Xml.EditRecordAsync(
            "projects", added.RecordId, new(("budget", 100m)), new() { UpdateId = added.UpdateId }, cancellationToken: ct);

        QuickbaseRow[] rows = [new(("name", "Alpha"), ("budget", 120m)), new(("name", "Say \"hi\", twice"), ("budget", null))];
        await qb.Xml.ImportFromCSVAsync("projects", rows, new() { MergeOn = "name" }, cancellationToken: ct);

        await qb.Xml.PurgeRecordsAsync("projects", QuickbaseFilter.Field("budget").Lt(0m), cancellationToken: ct);
        await qb.Xml.PurgeRecordsAsync("scratch", XmlSelection.All(), cancellationToken: ct);
        #endregion
        Console.WriteLine(rate);
    }

    public static async Task LogAsync(QuickbaseClient qb, long scriptId, Func<ILogger, CancellationToken, Task> syncOrders, CancellationToken ct)
    {
        #region QuickbaseRunLog
        QuickbaseRunLogResult run = await qb.RunLog("runs")
            .Parent("script", scriptId)
            .RunAsync((logger, token) => syncOrders(logger, token), ct);
        if (run.LogFailure is { } failure)
        {
            Console.Error.WriteLine($"The work is done, but its log is not: {failure.Message}");
        }
        #endregion
    }
}
