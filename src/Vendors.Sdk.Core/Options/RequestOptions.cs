namespace Vendors.Sdk;

/// <summary>Settings for one call.</summary>
public sealed record RequestOptions
{
    /// <summary>Your own idempotency key, where the vendor honours one. By default each call makes its own.</summary>
    public string? IdempotencyKey { get; init; }

    /// <summary>Replaces <see cref="VendorOptions.Timeout"/>.</summary>
    public TimeSpan? Timeout { get; init; }

    /// <summary>Replaces <see cref="RetryOptions.MaxRetries"/>. It never makes a write repeat that is unsafe to repeat.</summary>
    public int? MaxRetries { get; init; }

    /// <summary>Replaces <see cref="VendorOptions.MaxThrottleWait"/>.</summary>
    public TimeSpan? MaxThrottleWait { get; init; }

    /// <summary>
    /// More request headers. The vendor's idempotency header counts as <see cref="IdempotencyKey"/>. One that contradicts a header
    /// which the client must set, such as <c>Authorization</c>, is an <see cref="ArgumentException"/>.
    /// </summary>
    public IReadOnlyDictionary<string, string>? Headers { get; init; }

    /// <summary>Returns a reply in which some items failed, instead of throwing <see cref="PartialFailureException"/>.</summary>
    public bool AllowPartial { get; init; }

    internal string? FindProblem() => this switch
    {
        { Timeout: { } timeout } when !Durations.IsTimeout(timeout) => $"Timeout {Durations.TimeoutRule}",
        { MaxThrottleWait: { } wait } when !Durations.IsTimeout(wait) => $"MaxThrottleWait {Durations.TimeoutRule}",
        { MaxRetries: < 0 } => "MaxRetries cannot be negative.",
        _ => null,
    };

    internal string? FindHeader(string name) =>
        Headers?.FirstOrDefault(header => header.Key.Equals(name, StringComparison.OrdinalIgnoreCase)).Value;
}
