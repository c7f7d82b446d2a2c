namespace Vendors.Sdk;

/// <summary>The vendor did not accept the credential.</summary>
public class VendorAuthenticationException(string message, Exception? innerException = null) : VendorException(message, innerException)
{
    /// <inheritdoc/>
    public override string SafeMessage => "Signing in to the service failed.";
}

/// <summary>The credential is good, but lacks the right to do this.</summary>
public class VendorAuthorizationException(string message, Exception? innerException = null) : VendorException(message, innerException)
{
    /// <inheritdoc/>
    public override string SafeMessage => "You do not have permission to do this.";
}

/// <summary>The thing named in the request does not exist, or is hidden from this credential.</summary>
public class VendorNotFoundException(string message, Exception? innerException = null) : VendorException(message, innerException)
{
    /// <inheritdoc/>
    public override string SafeMessage => "The item was not found.";
}

/// <summary>The vendor refused what was sent.</summary>
public class VendorValidationException(string message, Exception? innerException = null) : VendorException(message, innerException)
{
    /// <summary>What is wrong with each field, where the vendor says.</summary>
    public IReadOnlyList<FieldViolation> Violations { get; init; } = [];

    /// <inheritdoc/>
    public override string SafeMessage => "Some of the information was not accepted.";
}

/// <summary>The request clashes with the current state of the data.</summary>
public class VendorConflictException(string message, Exception? innerException = null) : VendorException(message, innerException)
{
    /// <inheritdoc/>
    public override string SafeMessage => "The item was changed or is in use. Reload it and try again.";
}

/// <summary>The vendor's quota is used up, and waiting within the retry settings did not help.</summary>
public class VendorRateLimitException(string message, Exception? innerException = null) : VendorException(message, innerException)
{
    /// <summary>How long the vendor asked us to wait, if it said.</summary>
    public TimeSpan? RetryAfter { get; init; }

    /// <inheritdoc/>
    public override string SafeMessage => "The service is busy. Try again shortly.";
}

/// <summary>Our own throttle had no room within <c>MaxThrottleWait</c> or <c>MaxThrottleQueue</c>. The attempt was not sent.</summary>
public class ThrottleFullException(string message, Exception? innerException = null) : VendorRateLimitException(message, innerException);

/// <summary>One thing wrong with a request.</summary>
/// <param name="Field">The field, where the vendor names it.</param>
/// <param name="Message">What is wrong, where the vendor says.</param>
public sealed record FieldViolation(string? Field, string? Message);
