using Vendors.Sdk.Quickbase;

namespace Vendors.Sdk.Benchmarks;

/// <summary>The row of every benchmark: ten fields of mixed types.</summary>
[QuickbaseTable(TableId)]
public sealed partial record Order
{
    public const string TableId = "bqw3ryzab";

    internal static readonly (int Id, string Type)[] Columns =
        [(3, "recordid"), (6, "text"), (7, "text"), (8, "email"), (9, "currency"), (10, "numeric"), (11, "percent"), (12, "date"), (13, "timestamp"), (14, "checkbox")];

    [QuickbaseField(3)] public long Id { get; init; }
    [QuickbaseField(6)] public string? Name { get; init; }
    [QuickbaseField(7)] public string? Status { get; init; }
    [QuickbaseField(8)] public string? Email { get; init; }
    [QuickbaseField(9)] public decimal? Total { get; init; }
    [QuickbaseField(10)] public long? Quantity { get; init; }
    [QuickbaseField(11)] public decimal? Discount { get; init; }
    [QuickbaseField(12)] public DateOnly? Due { get; init; }
    [QuickbaseField(13)] public DateTimeOffset? Placed { get; init; }
    [QuickbaseField(14)] public bool Paid { get; init; }

    internal static Order Sample(int n) => new()
    {
        Id = n,
        Name = $"Order {n} for the north warehouse",
        Status = (n % 3) switch { 0 => "Open", 1 => "In progress", _ => "Closed" },
        Email = $"buyer{n}@example.com",
        Total = n * 12.37m,
        Quantity = n % 250,
        Discount = n % 40 / 100m,
        Due = new DateOnly(2026, 1, 1).AddDays(n % 365),
        Placed = new DateTimeOffset(2026, 1, 1, 0, 0, 0, TimeSpan.Zero).AddSeconds(n * 61L),
        Paid = n % 2 == 0,
    };

    internal object?[] Values() => [Id, Name, Status, Email, Total, Quantity, Discount, Due, Placed?.UtcDateTime, Paid];
}
