namespace Vendors.Sdk.Tables;

/// <summary>What a column holds, whichever vendor it belongs to. Each member names the type that its cells read as.</summary>
public enum ColumnKind
{
    /// <summary>A type that is unknown, or that fits no other kind. Its cells read as their JSON suggests.</summary>
    Other,

    /// <summary>A <see cref="string"/>, including one choice from a list.</summary>
    Text,

    /// <summary>A list of <see cref="string"/>, such as several choices.</summary>
    TextList,

    /// <summary>A <see cref="decimal"/>, including money and ratings.</summary>
    Number,

    /// <summary>A <see cref="decimal"/> fraction: 0.5 is 50%.</summary>
    Percent,

    /// <summary>A <see cref="bool"/>. One that was never set is false.</summary>
    Checkbox,

    /// <summary>A <see cref="DateOnly"/>.</summary>
    Date,

    /// <summary>A <see cref="TimeOnly"/>.</summary>
    Time,

    /// <summary>A <see cref="DateTimeOffset"/>: an instant.</summary>
    Timestamp,

    /// <summary>A <see cref="DateTime"/> as a wall clock shows it. It has no zone, and is never shifted.</summary>
    LocalDateTime,

    /// <summary>A <see cref="TimeSpan"/>.</summary>
    Duration,

    /// <summary>A <see cref="TableUser"/>.</summary>
    User,

    /// <summary>A list of <see cref="TableUser"/>.</summary>
    UserList,

    /// <summary>The <see cref="RecordId"/> of a linked record.</summary>
    Link,

    /// <summary>A list of <see cref="RecordId"/>.</summary>
    LinkList,

    /// <summary>A <see cref="TableFile"/>.</summary>
    File,

    /// <summary>A list of <see cref="TableFile"/>.</summary>
    FileList,

    /// <summary>A list of <see cref="TableRecord"/>: rows that live inside a record.</summary>
    SubTable,
}
