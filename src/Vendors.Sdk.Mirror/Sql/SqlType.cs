namespace Vendors.Sdk.Mirror;

/// <summary>What a column of the copy holds. The names are stored, so they cannot change.</summary>
internal enum SqlType
{
    Text,
    Number,
    Boolean,
    Date,
    Time,
    Timestamp,
    LocalDateTime,
    Duration,
    Json,
}
