namespace Vendors.Sdk;

/// <summary>The vendor's service failed.</summary>
public class VendorServerException(string message, Exception? innerException = null) : VendorException(message, innerException)
{
    /// <inheritdoc/>
    public override string SafeMessage => "The service has a problem. Try again later.";
}

/// <summary>The reply did not arrive in time.</summary>
public class VendorTimeoutException(string message, Exception? innerException = null) : VendorException(message, innerException)
{
    /// <inheritdoc/>
    public override string SafeMessage => "The service took too long to answer. Try again later.";
}

/// <summary>The connection could not be made, or broke.</summary>
public class VendorConnectionException(string message, Exception? innerException = null) : VendorException(message, innerException)
{
    /// <inheritdoc/>
    public override string SafeMessage => "The service could not be reached. Try again later.";
}

/// <summary>A reply cannot be trusted: it is malformed, too large, a redirect, or at odds with an earlier one.</summary>
public class VendorProtocolException(string message, Exception? innerException = null) : VendorException(message, innerException)
{
    /// <inheritdoc/>
    public override string SafeMessage => "The service gave an unexpected answer.";
}
