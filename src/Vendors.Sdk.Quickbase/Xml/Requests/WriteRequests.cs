namespace Vendors.Sdk.Quickbase;

/// <summary>How to add or edit a record.</summary>
public sealed record XmlWriteOptions
{
    /// <summary>For an edit, the version that was read. If the record has changed since, nothing is written.</summary>
    public long? UpdateId { get; init; }

    /// <summary>Has Quickbase pass over fields that cannot be written, such as built-in ones, instead of refusing the record.</summary>
    public bool? IgnoreError { get; init; }
}

/// <summary>How to import.</summary>
public sealed record XmlImportOptions
{
    /// <summary>The unique field by which a row updates a record. The default is the table's key.</summary>
    public QuickbaseFieldRef? MergeOn { get; init; }

    /// <summary>Fields to send back for each record.</summary>
    public IReadOnlyList<QuickbaseFieldRef> Return { get; init; } = [];

    /// <summary>For CSV text: its first row is a heading.</summary>
    public bool? SkipFirstRow { get; init; }

    /// <summary>For CSV text: 0.8 is 80%.</summary>
    public bool? PercentsAreFractions { get; init; }

    /// <summary>For CSV text: times in milliseconds are UTC, not in the app's zone.</summary>
    public bool? MillisecondsAreUtc { get; init; }

    internal QuickbaseFieldRef[] Named => [.. Return, MergeOn ?? FieldInfo.RecordId];
}

/// <summary>A record to copy with its children.</summary>
public sealed record XmlCopy
{
    /// <summary>The parent to copy from.</summary>
    public required long SourceRecordId { get; init; }

    /// <summary>The parent that gets the children. By default a new one is made.</summary>
    public long? DestinationRecordId { get; init; }

    /// <summary>The text field that names a new parent. It is needed when there is no destination.</summary>
    public QuickbaseFieldRef? NameField { get; init; }

    /// <summary>Whether the children's own children are copied too.</summary>
    public bool? Recurse { get; init; }

    /// <summary>The report links of the relationships to follow. The default is all.</summary>
    public IReadOnlyList<QuickbaseFieldRef> ReportLinkFields { get; init; } = [];
}
