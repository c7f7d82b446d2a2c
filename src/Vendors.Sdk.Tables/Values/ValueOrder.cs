using System.Globalization;

namespace Vendors.Sdk.Tables;

/// <summary>Compares two values as filters, sorts and merge keys do. Text compares without case.</summary>
internal sealed class ValueOrder : IEqualityComparer<object>, IComparer<object?>
{
    public static readonly ValueOrder Instance = new();

    /// <summary>Below, at or above zero; null if the two cannot be compared, as an error cell and a number cannot.</summary>
    public static int? TryCompare(object left, object right) => (left, right) switch
    {
        (string a, string b) => string.Compare(a, b, StringComparison.OrdinalIgnoreCase),
        (decimal a, decimal b) => a.CompareTo(b),
        (decimal or double, decimal or double) => AsDouble(left).CompareTo(AsDouble(right)),
        (DateTime a, DateOnly b) => a.CompareTo(b.ToDateTime(TimeOnly.MinValue)),
        (DateOnly, DateTime) => -TryCompare(right, left),
        (RecordId a, RecordId b) => CompareIds(a, b),
        (TableUser a, TableUser b) => a.IsSameAs(b) ? 0 : TryCompare(a.ToString(), b.ToString()),
        (IComparable a, _) when left.GetType() == right.GetType() => a.CompareTo(right),
        _ => null,
    };

    public new bool Equals(object? x, object? y) => x is not null && y is not null && TryCompare(x, y) == 0;

    public int GetHashCode(object obj) => obj switch
    {
        string text => StringComparer.OrdinalIgnoreCase.GetHashCode(text),

        // Two users can be the same by id or by address, so neither can be the hash.
        TableUser => 0,
        _ => obj.GetHashCode(),
    };

    /// <summary>A total order for sorting: blanks first, and values that cannot be compared by the name of their type.</summary>
    public int Compare(object? x, object? y) => (x, y) switch
    {
        (null, null) => 0,
        (null, _) => -1,
        (_, null) => 1,
        _ => TryCompare(x, y) ?? string.CompareOrdinal(x.GetType().Name, y.GetType().Name),
    };

    private static double AsDouble(object number) => Convert.ToDouble(number, CultureInfo.InvariantCulture);

    private static int CompareIds(RecordId left, RecordId right) => left.TryGetNumber(out long a) && right.TryGetNumber(out long b)
        ? a.CompareTo(b)
        : string.CompareOrdinal(left.ToString(), right.ToString());
}
