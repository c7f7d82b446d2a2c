using System.Globalization;

namespace Vendors.Sdk.Brex;

/// <summary>The query parameter by which one of Brex's APIs gives only recent rows.</summary>
internal sealed record ChangeFilter(string Parameter, bool TakesZone, TimeSpan LeastOverlap = default)
{
    public static readonly ChangeFilter Expenses = new("updated_at_start", TakesZone: false);
    public static readonly ChangeFilter AccountingRecords = new("updated_at[gte]", TakesZone: true);
    public static readonly ChangeFilter Trips = new("last_updated_after", TakesZone: true);

    // A transaction is dated by the day, and is reported to appear a day or more after it.
    public static readonly ChangeFilter Transactions = new("posted_at_start", TakesZone: false, TimeSpan.FromDays(2));

    public string Format(DateTimeOffset time) =>
        time.UtcDateTime.ToString("yyyy-MM-dd'T'HH:mm:ss.fff", CultureInfo.InvariantCulture) + (TakesZone ? "Z" : "");
}
