using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace Vendors.Sdk.Quickbase.Tests.Snippets;

internal static class RecordSnippets
{
    public static async Task FirstScreenAsync(string token, CancellationToken ct)
    {
        #region Readme
        var qb = new QuickbaseClient(new QuickbaseOptions
        {
            Realm = "acme",
            Credential = QuickbaseCredential.UserToken(token),
            Schema = new QuickbaseSchemaBuilder().Table("projects", "bqw3ryzab", t => t.Field("name", 6).Field("budget", 7)).Build(),
        });

        await qb.Upsert("projects").MergeOn("name").Row(("name", "O'Brien & Sons"), ("budget", 1200.50m)).RunAsync(ct);

        await foreach (QuickbaseRecord row in qb.Query("projects").Where(QuickbaseFilter.Field("budget").Gt(100m)).StreamAsync(ct))
        {
            Console.WriteLine($"{row.RecordId} {row.Get<string>("name")} {row.Get<decimal?>("budget")}");
        }
        #endregion
    }

    public static QuickbaseClient Connect(string token)
    {
        #region QuickbaseConnect
        var qb = new QuickbaseClient(new QuickbaseOptions
        {
            Realm = "acme",
            Credential = QuickbaseCredential.UserToken(token),
            Schema = QuickbaseSchema.Load("quickbase.json"),
        });
        #endregion
        return qb;
    }

    public static async Task QueryAsync(QuickbaseClient qb, string text, CancellationToken ct)
    {
        #region QuickbaseQuery
        QuickbaseFilter late = QuickbaseFilter.Field("due").Before(QuickbaseRelativeDate.Today)
            & (QuickbaseFilter.Field("name").Contains(text) | QuickbaseFilter.Field("budget").Gt(5000m));
        var query = qb.Query("projects").Select("name", "due").Where(late);

        long count = await query.CountAsync(ct);
        Page<QuickbaseRecord> top = await query.SortByDescending("budget").PageSize(20).GetPageAsync(skip: 0, ct);
        await foreach (QuickbaseRecord row in query.StreamAsync(ct))
        {
            Console.WriteLine($"{row.Get<string>("name")} {row.Get<DateOnly?>("due")}");
        }
        #endregion
    }

    public static async Task WriteAsync(QuickbaseClient qb, IAsyncEnumerable<QuickbaseRow> rows, CancellationToken ct)
    {
        #region QuickbaseWrite
        await qb.Upsert("projects").Update(42, ("status", "Done"), ("due", null)).RunAsync(ct);   // a named null clears

        QuickbaseUpsertResult result = await qb.Upsert("projects").MergeOn("name").Rows(rows).AllowPartial().RunAsync(ct);
        foreach (RowFailure failure in result.Failures)
        {
            Console.WriteLine($"Row {failure.Index}: {string.Join("; ", failure.Messages)}");
        }

        long deleted = await qb.Delete("projects").Where(QuickbaseFilter.Field("status").Eq("Done")).RunAsync(ct);
        #endregion
    }

    public static async Task StoppedAsync(QuickbaseClient qb, List<QuickbaseRow> rows, CancellationToken ct)
    {
        #region BulkOutcome
        try
        {
            await qb.Upsert("projects").Rows(rows).RunAsync(ct);
        }
        catch (VendorException error) when (error.Bulk is { } bulk)
        {
            var toCheck = rows.Where((_, index) => bulk.OutcomeOf(index) == RowOutcome.Unknown);
            var toSend = rows.Skip(bulk.FirstUnsentIndex);
        }
        #endregion
    }

    public static async Task ResumeAsync(QuickbaseClient qb, string? stored, Func<Page<QuickbaseRecord>, string?, Task> saveAsync, CancellationToken ct)
    {
        #region ResumePages
        await foreach (Page<QuickbaseRecord> page in qb.Query("projects").StreamAsync(ct).WithReadAhead(4).AsPages(stored, ct))
        {
            await saveAsync(page, page.ResumeToken);   // null on the last page
        }
        #endregion
    }

    public static async Task RawAsync(QuickbaseClient qb, CancellationToken ct)
    {
        #region RawRequest
        RawResponse reply = await qb.SendAsync(new RawRequest(HttpMethod.Get, "/v1/apps/bpqe82s1a", OperationEffect.Read), null, ct);
        string? name = reply.ReadJson().GetProperty("name").GetString();
        #endregion
    }

    public static void Register(IServiceCollection services, IConfiguration configuration)
    {
        #region Registration
        services.AddQuickbase(configuration.GetSection("Quickbase"));
        services.AddQuickbase("europe", configuration.GetSection("QuickbaseEurope"));   // [FromKeyedServices("europe")]
        #endregion
    }
}
