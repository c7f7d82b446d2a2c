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

    /// <inheritdoc/>
    public override string SafeMessage => "It is not known whether the change was saved. Check before trying again.";
}

/// <summary>The caller cancelled a write that had already been sent, so it may or may not have been applied.</summary>
public sealed class WriteCanceledException(string message, Exception? innerException = null, CancellationToken cancellationToken = default)
    : OperationCanceledException(message, innerException, cancellationToken)
{
    /// <inheritdoc cref="OutcomeUnknownException.IdempotencyKey"/>
    public string? IdempotencyKey { get; init; }
}
