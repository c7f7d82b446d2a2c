using Vendors.Sdk.Quickbase;
using Vendors.Sdk.Testing;

namespace Quickstart;

/// <summary>Imports, queries, updates and streams records on the sandbox, with two faults on the way.</summary>
internal static class SandboxTour
{
    private const int RowCount = 10_000;

    public static async Task<bool> RunAsync()
    {
        var sandbox = new QuickbaseSandbox { MaxPageRecords = 1_500 };
        QuickbaseSandboxTable table = sandbox.AddTable("Projects", "bqw3ryzab");
        table.AddField("Name", unique: true);
        table.AddField("Budget", "currency");
        table.AddField("Status");

        // The third batch is saved but its reply is lost, and the fourth query is refused for its rate.
        sandbox.Faults.Nth(3, SandboxFault.DroppedReply(), request => request.Path == "/v1/records");
        sandbox.Faults.Nth(4, SandboxFault.TooManyRequests(TimeSpan.FromSeconds(1)), request => request.Path == "/v1/records/query");

        (int requests, int retries) = (0, 0);
        var options = new QuickbaseOptions
        {
            Realm = "acme",
            Credential = QuickbaseCredential.UserToken(sandbox.UserToken),
            Schema = new QuickbaseSchemaBuilder().Table("projects", "bqw3ryzab", t => t.Field("name", 6).Field("budget", 7).Field("status", 8)).Build(),
            OnRequest = _ => requests++,
            OnRetry = retry => Console.WriteLine(
                $"  retry {++retries}: {retry.Operation}, {(retry.Cause.StatusCode is { } status ? $"HTTP {(int)status}" : "the reply was lost")}"),
        };
        var qb = new QuickbaseClient(options, sandbox.CreateHttpClient());

        IAsyncEnumerable<QuickbaseRow> rows = AsyncEnumerable.Range(1, RowCount)
            .Select(n => new QuickbaseRow(("name", $"Project {n}"), ("budget", n * 12.5m), ("status", "Open")));
        QuickbaseUpsertResult imported = await qb.Upsert("projects").MergeOn("name").Rows(rows).BatchSize(2_000).RunAsync();
        Console.WriteLine($"Imported {imported.SavedCount:N0} rows.");

        List<QuickbaseRecord> large = await qb.Query("projects").Select("budget")
            .Where(QuickbaseFilter.Field("budget").Gt(100_000m)).StreamAsync().ToListAsync();
        Console.WriteLine($"Found {large.Count:N0} with a budget above 100,000.");

        QuickbaseUpsertResult updated = await qb.Upsert("projects")
            .Rows(large.Select(row => new QuickbaseRow((3, row.RecordId), ("status", "Review")))).RunAsync();
        Console.WriteLine($"Updated {updated.UpdatedRecordIds.Count:N0} of them.");

        HashSet<string> names = [];
        (int streamed, int inReview) = (0, 0);
        await foreach (QuickbaseRecord row in qb.Query("projects").Select("name", "status").StreamAsync())
        {
            streamed++;
            names.Add(row.Get<string>("name"));
            inReview += row.Get<string>("status") == "Review" ? 1 : 0;
        }

        Console.WriteLine($"Streamed {streamed:N0} back, {inReview:N0} in review: {RowCount - names.Count} lost, {streamed - names.Count} repeated.");
        Console.WriteLine($"{requests} requests, {retries} retries.");
        return streamed == RowCount && names.Count == RowCount && inReview == large.Count;
    }
}
