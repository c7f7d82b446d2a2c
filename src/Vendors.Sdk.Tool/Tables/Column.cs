namespace Vendors.Sdk.Tool;

/// <summary>What a column holds, whichever vendor it belongs to.</summary>
internal enum CellKind
{
    Text,
    Number,
    Percent,
    Checkbox,
    Date,
    Time,
    Timestamp,
    Duration,
    User,
    UserList,
    TextList,
    File,
}

/// <summary>A Quickbase field, a TeamDesk column, or a member of a listing's rows.</summary>
internal sealed record Column(string Id, string Label, CellKind Kind)
{
    /// <summary>The vendor's name for its type.</summary>
    public string? Type { get; init; }

    public IReadOnlyList<string> Aliases { get; init; } = [];

    public bool IsWritable { get; init; }

    public bool IsRequired { get; init; }

    public bool IsUnique { get; init; }

    public bool IsKey { get; init; }

    /// <summary>Whether it is a number that the vendor gives each record: it finds a record, but cannot be set.</summary>
    public bool IsRecordId { get; init; }

    /// <summary>Whether an export leaves it out unless it is selected.</summary>
    public bool IsHidden { get; init; }

    public long? MaxLength { get; init; }

    public IReadOnlyList<string> Choices { get; init; } = [];

    public bool TakesOnlyChoices { get; init; }
}
