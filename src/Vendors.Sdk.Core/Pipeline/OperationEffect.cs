namespace Vendors.Sdk;

/// <summary>What an operation does to the vendor's data. It decides whether the operation may be sent again.</summary>
public enum OperationEffect
{
    /// <summary>A change that must not happen twice. After a timeout, lost reply or 5xx its outcome is unknown.</summary>
    Write,

    /// <summary>A change that is the same however often it is sent: a keyed upsert, or one with an idempotency key.</summary>
    RepeatableWrite,

    /// <summary>No change. It is retried, and allowed on a read-only client.</summary>
    Read,
}
