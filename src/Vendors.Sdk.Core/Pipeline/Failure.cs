namespace Vendors.Sdk;

/// <summary>How one attempt went wrong.</summary>
/// <param name="Error">What the caller gets if this is the end.</param>
/// <param name="MayBeApplied">Whether the server may have acted on the request.</param>
internal sealed record Failure(VendorException Error, bool MayBeApplied)
{
    /// <summary>The wait before another attempt, where it is not the usual back-off.</summary>
    public TimeSpan? Delay { get; init; }

    /// <summary>The vendor asked for a longer wait than the caller allows.</summary>
    public bool WaitIsTooLong { get; init; }

    /// <summary>The credential may be stale.</summary>
    public bool RenewCredential { get; init; }

    /// <summary>The vendor's own words, by which the same refusal is known again.</summary>
    public string? Reason { get; init; }
}
