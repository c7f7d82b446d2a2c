namespace Vendors.Sdk.Authoring;

/// <summary>What is fixed about one of a vendor's operations. Keep it in a static field.</summary>
/// <param name="Name">Its name in errors, logs and metrics, such as <c>Invoices.Create</c>.</param>
/// <param name="Method">The HTTP verb, which decides nothing about safety.</param>
/// <param name="Route">The path from the origin, with a <c>{name}</c> for each value, such as <c>/v1/apps/{appId}</c>.</param>
/// <param name="Effect">What it does to the vendor's data.</param>
public sealed record Operation(string Name, HttpMethod Method, string Route, OperationEffect Effect)
{
    /// <summary>Sends an idempotency key, the same in each attempt, in <see cref="VendorProfile.IdempotencyHeader"/>.</summary>
    public bool SendsIdempotencyKey { get; init; }

    /// <summary>Which of the vendor's quotas it counts against, for the profile to interpret. Null is the main one.</summary>
    public string? Quota { get; init; }

    /// <summary>The OAuth scope that it needs, for the profile to name in an error.</summary>
    public string? Scope { get; init; }

    /// <summary>Lets a write through a read-only client because it changes no business data, as signing in does.</summary>
    public bool AllowedWhenReadOnly { get; init; }
}
