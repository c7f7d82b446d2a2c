namespace Vendors.Sdk;

/// <summary>A write was asked of a read-only client. Nothing was sent.</summary>
public class ReadOnlyModeException(string message, Exception? innerException = null) : VendorException(message, innerException)
{
    /// <inheritdoc/>
    public override string SafeMessage => "Changes are turned off.";
}

/// <summary>A write may or may not have been applied. The inner exception says what went wrong.</summary>
public class OutcomeUnknownException(string message, Exception? innerException = null) : VendorException(message, innerException)
{
    /// <summary>The key that was sent, if any. Pass it in <see cref="RequestOptions.IdempotencyKey"/> to try again safely.</summary>
    public string? IdempotencyKey { get; init; }

    /// <summary>
    /// The reply that gave no result, as far as it arrived; empty if there was none. Unlike <see cref="VendorException.RawBody"/>, it
    /// is not shortened, and any secret is still in it.
    /// </summary>
    [System.Text.Json.Serialization.JsonIgnore]
    public ReadOnlyMemory<byte> ReplyBody { get; init; }

    /// <inheritdoc/>
    public override string SafeMessage => "It is not known whether the change was saved. Check before trying again.";
}

/// <summary>
/// The vendor confirmed a write, but its reply could not be read, so only the result is unknown. Do not repeat the write. Code that
/// catches <see cref="OutcomeUnknownException"/> to hold back a second send catches this too.
/// </summary>
public class WriteAppliedException(string message, Exception? innerException = null) : OutcomeUnknownException(message, innerException)
{
    /// <inheritdoc/>
    public override string SafeMessage => "The change was saved, but its details could not be shown. Do not make it again.";
}

/// <summary>The caller cancelled a write that had already been sent, so it may or may not have been applied.</summary>
public sealed class WriteCanceledException(string message, Exception? innerException = null, CancellationToken cancellationToken = default)
    : OperationCanceledException(message, innerException, cancellationToken)
{
    /// <inheritdoc cref="OutcomeUnknownException.IdempotencyKey"/>
    public string? IdempotencyKey { get; init; }
}
