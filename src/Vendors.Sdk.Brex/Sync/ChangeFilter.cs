using System.Globalization;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Brex;

/// <summary>The query parameter by which one of Brex's APIs gives only recent rows.</summary>
internal sealed record ChangeFilter(string Parameter, bool TakesZone, TimeSpan LeastOverlap = default)
{
    public static readonly ChangeFilter Expenses = new("updated_at_start", TakesZone: false);
    public static readonly ChangeFilter AccountingRecords = new("updated_at[gte]", TakesZone: true);
    public static readonly ChangeFilter Trips = new("last_updated_after", TakesZone: true);

    // A transaction is dated by the day, and is reported to appear a day or more after it.
    public static readonly ChangeFilter Transactions = new("posted_at_start", TakesZone: false, TimeSpan.FromDays(2));

    /// <summary>Asks for the rows from this time on, unless the caller's own filter starts later.</summary>
    public void Narrow(ApiRequest request, DateTimeOffset from)
    {
        string? own = request.GetQuery(Parameter);
        if (own is null || DateTimeOffset.Parse(own, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal) < from)
        {
            request.SetQuery(Parameter, Format(from));
        }
    }

    private string Format(DateTimeOffset time) =>
        time.UtcDateTime.ToString("yyyy-MM-dd'T'HH:mm:ss.fff", CultureInfo.InvariantCulture) + (TakesZone ? "Z" : "");
}
