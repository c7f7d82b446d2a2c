using Vendors.Sdk.Quickbase;

namespace Quickstart;

/// <summary>Reads a real table, and can change nothing.</summary>
internal static class RealTable
{
    public static async Task ReadAsync(string realm, string token, string table)
    {
        (int requests, int retries, long rows) = (0, 0, 0);
        var qb = new QuickbaseClient(new QuickbaseOptions
        {
            Realm = realm,
            Credential = QuickbaseCredential.UserToken(token),
            BaseAddress = Environment.GetEnvironmentVariable("QUICKBASE_BASE_ADDRESS") is { Length: > 0 } address ? new Uri(address) : null,
            ReadOnly = true,
            OnRequest = _ => requests++,
            OnRetry = _ => retries++,
        });

        await foreach (QuickbaseRecord row in qb.Query(table).StreamAsync())
        {
            if (rows++ < 3)
            {
                IEnumerable<string> cells = row.Columns.Where(column => column.Id > 5 && row.Has(column.Id)).Take(4)
                    .Select(column => $"{column.Label}: {row.Get<string>(column.Id)}");
                Console.WriteLine($"  #{row.RecordId}  {string.Join(", ", cells)}");
            }
        }

        Console.WriteLine($"Read {rows:N0} rows of {table}, read-only, in {requests} requests with {retries} retries.");
    }
}
