namespace Vendors.Sdk.Testing;

/// <summary>How the values in a <see cref="TableStore{TRow}"/> compare.</summary>
internal static class StoredValues
{
    /// <summary>Equality as keys and unique columns see it: text ignores case.</summary>
    public static IEqualityComparer<object> KeyComparer { get; } = EqualityComparer<object>.Create(
        (left, right) => left is string text ? text.Equals(right as string, StringComparison.OrdinalIgnoreCase) : Equals(left, right),
        value => value is string text ? text.GetHashCode(StringComparison.OrdinalIgnoreCase) : value.GetHashCode());

    /// <summary>Whether writing one value over the other would change nothing.</summary>
    public static bool Same(object? left, object? right) =>
        left is object[] first && right is object[] second ? first.SequenceEqual(second) : Equals(left, right);

    /// <summary>Orders two values of one column, blanks first. What has no order of its own goes by its text, ignoring case.</summary>
    public static int Compare(object? left, object? right, Func<object?, string> toText) => (left, right) switch
    {
        (null, null) => 0,
        (null, _) => -1,
        (_, null) => 1,
        (IComparable value and not string, _) when left.GetType() == right.GetType() => value.CompareTo(right),
        _ => string.Compare(toText(left), toText(right), StringComparison.OrdinalIgnoreCase),
    };
}
