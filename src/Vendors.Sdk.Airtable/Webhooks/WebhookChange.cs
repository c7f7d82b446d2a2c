using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Airtable;

/// <summary>What a <see cref="WebhookChange"/> is about. To a webhook on a view, entering it is created, and leaving it deleted.</summary>
public enum WebhookChangeKind
{
    /// <summary>Changes are missing here. It is given only when partial results are allowed.</summary>
    Lost,

    /// <summary>A record is new.</summary>
    RecordCreated,

    /// <summary>Cells of a record have changed.</summary>
    RecordChanged,

    /// <summary>A record is gone.</summary>
    RecordDeleted,

    /// <summary>A field is new.</summary>
    FieldCreated,

    /// <summary>A field has another name or type.</summary>
    FieldChanged,

    /// <summary>A field is gone.</summary>
    FieldDeleted,

    /// <summary>A table is new.</summary>
    TableCreated,

    /// <summary>A table has another name or description.</summary>
    TableChanged,

    /// <summary>A table is gone.</summary>
    TableDeleted,
}

/// <summary>One change that a webhook has gathered.</summary>
public sealed record WebhookChange
{
    /// <summary>What happened.</summary>
    public required WebhookChangeKind Kind { get; init; }

    /// <summary>The table; null only for <see cref="WebhookChangeKind.Lost"/>.</summary>
    public string? TableId { get; init; }

    /// <summary>The record, for a change to one.</summary>
    public RecordId RecordId { get; init; }

    /// <summary>The field, for a change to one.</summary>
    public string? FieldId { get; init; }

    /// <summary>The cells that came with a created or changed record. <see cref="TableRecord.Has"/> says which those are.</summary>
    public TableRecord? Current { get; init; }

    /// <summary>What the changed cells held before, if the webhook includes that.</summary>
    public TableRecord? Previous { get; init; }

    /// <summary>The whole payload, with the time and the source of the change. Several changes may share one.</summary>
    public WebhookPayload? Payload { get; init; }
}

/// <summary>A webhook cannot give every change. Read the tables again to bring your copy up to date.</summary>
public class WebhookChangesLostException(string message, Exception? innerException = null)
    : VendorProtocolException(message, innerException)
{
    /// <summary>Whether the webhook has expired or failed for good, so that another must be created.</summary>
    public bool HasEnded { get; init; }
}
