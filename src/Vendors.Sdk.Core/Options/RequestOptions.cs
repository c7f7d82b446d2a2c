namespace Vendors.Sdk;

/// <summary>Settings for one call.</summary>
public sealed record RequestOptions
{
    /// <summary>Your own idempotency key, where the vendor honours one. By default each call makes its own.</summary>
    public string? IdempotencyKey { get; init; }

    /// <summary>Replaces <see cref="VendorOptions.Timeout"/>.</summary>
    public TimeSpan? Timeout { get; init; }

    /// <summary>More request headers.</summary>
    public IReadOnlyDictionary<string, string>? Headers { get; init; }

    /// <summary>Returns a reply in which some items failed, instead of throwing <see cref="PartialFailureException"/>.</summary>
    public bool AllowPartial { get; init; }
}
