namespace Vendors.Sdk;

/// <summary>Settings for one call.</summary>
public sealed record RequestOptions
{
    /// <summary>Your own idempotency key, where the vendor honours one. By default each call makes its own.</summary>
    public string? IdempotencyKey { get; init; }

    /// <summary>Replaces <see cref="VendorOptions.Timeout"/>.</summary>
    public TimeSpan? Timeout { get; init; }

    /// <summary>
    /// More request headers. The vendor's idempotency header counts as <see cref="IdempotencyKey"/>. One that contradicts a header
    /// which the client must set, such as <c>Authorization</c>, is an <see cref="ArgumentException"/>.
    /// </summary>
    public IReadOnlyDictionary<string, string>? Headers { get; init; }

    /// <summary>Returns a reply in which some items failed, instead of throwing <see cref="PartialFailureException"/>.</summary>
    public bool AllowPartial { get; init; }

    internal string? FindHeader(string name) =>
        Headers?.FirstOrDefault(header => header.Key.Equals(name, StringComparison.OrdinalIgnoreCase)).Value;
}
