namespace Vendors.Sdk.Brex;

/// <summary>How far a <see cref="ReferralFlow"/> has come.</summary>
/// <param name="Referral">The referral as it was last read.</param>
public sealed record ReferralOutcome(Referral Referral)
{
    /// <summary>The ids of the documents that were uploaded, in order.</summary>
    public IReadOnlyList<string> DocumentIds { get; init; } = [];
}

/// <summary>
/// A flow stopped after its referral existed. Go on with <see cref="ReferralService.Follow"/>: running the same flow again
/// would refer the prospect twice. The inner exception is the step's own, if it had one.
/// </summary>
public class ReferralFlowException(string message, ReferralOutcome progress, Exception? innerException = null)
    : VendorException(message, innerException)
{
    /// <summary>The referral, and what was done before the flow stopped.</summary>
    public ReferralOutcome Progress { get; } = progress;

    /// <inheritdoc/>
    public override string SafeMessage => "The referral was made, but is not complete.";
}
