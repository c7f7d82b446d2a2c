using System.Globalization;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Abc;

public sealed partial record InvoiceListOptions
{
    /// <summary>The first day. It is <see cref="StartDate"/> without a time.</summary>
    public DateOnly? StartDay
    {
        get => DayOf(StartDate);
        init => StartDate = MidnightOf(value);
    }

    /// <summary>The last day, which counts in full. It is <see cref="EndDate"/> without a time.</summary>
    public DateOnly? EndDay
    {
        get => DayOf(EndDate);
        init => EndDate = MidnightOf(value);
    }

    /// <summary>
    /// ABC stamps a day as its midnight in UTC, so a bound moved to UTC would fall on another day. This is done to each page's request,
    /// because resume tokens name the listing by its instants.
    /// </summary>
    internal void SetDays(ApiRequest page) => page
        .SetQuery("startDate", StartDay?.ToString("yyyy-MM-dd'T00:00:00Z'", CultureInfo.InvariantCulture))
        .SetQuery("endDate", EndDay?.ToString("yyyy-MM-dd'T23:59:59Z'", CultureInfo.InvariantCulture));

    private static DateOnly? DayOf(DateTimeOffset? time) => time is { } given ? DateOnly.FromDateTime(given.DateTime) : null;

    private static DateTimeOffset? MidnightOf(DateOnly? day) => day is { } given ? new(given, TimeOnly.MinValue, TimeSpan.Zero) : null;
}
