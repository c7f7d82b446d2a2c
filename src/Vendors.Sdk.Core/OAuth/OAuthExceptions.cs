namespace Vendors.Sdk;

/// <summary>There is no grant, or it has expired or been revoked. Only a new sign-in by the user can help.</summary>
public class SignInRequiredException(
    string message, Exception? innerException = null) : VendorAuthenticationException(message, innerException)
{
    /// <inheritdoc/>
    public override string SafeMessage => "Please sign in again to reconnect your account.";
}

/// <summary>A <see cref="TokenStore"/> could not be read, locked or written. The API was not called with an unsaved token.</summary>
public class TokenStoreException(string message, Exception? innerException = null) : VendorException(message, innerException)
{
    /// <summary>
    /// A new token that could not be saved, or null. The process keeps it and each later call tries to save it again, but it
    /// is lost if the process ends first. The one in the store may no longer work.
    /// </summary>
    [System.Text.Json.Serialization.JsonIgnore]
    public OAuthToken? UnsavedToken { get; init; }

    /// <inheritdoc/>
    public override string SafeMessage => "The connection to your account is unavailable. Try again later.";
}
