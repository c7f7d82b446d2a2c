namespace Vendors.Sdk.Mirror;

/// <summary>A column of the copy, and the one that takes its values.</summary>
internal sealed record ColumnPair(StoredColumn Source, TableColumn Target)
{
    /// <summary>A sub-table's columns.</summary>
    public IReadOnlyList<ColumnPair> Parts { get; init; } = [];
}

/// <summary>A column that points to another table's records.</summary>
/// <param name="Column">The column.</param>
/// <param name="Parent">The table that it points to.</param>
internal sealed record LinkPair(ColumnPair Column, TableJob Parent)
{
    /// <summary>Whether it holds record ids. If not, and with no <see cref="GeneratedKey"/>, its values go back as they are.</summary>
    public bool HoldsIds { get; init; }

    /// <summary>The parent's column whose values it holds, where new records get new ones.</summary>
    public ColumnPair? GeneratedKey { get; init; }
}

/// <summary>One table of the copy, and where and how it goes back.</summary>
internal sealed class TableJob(StoredTable source, TableDescription target)
{
    public StoredTable Source => source;

    public TableDescription Target => target;

    public string Name => source.Name;

    /// <summary>Whether the target is at the vendor that the copy was made from.</summary>
    public required bool IsSameVendor { get; init; }

    /// <summary>Every column that the target has too, whether or not it can be written.</summary>
    public List<ColumnPair> Matched { get; } = [];

    public List<ColumnPair> Values { get; } = [];

    public List<LinkPair> Links { get; } = [];

    public List<ColumnPair> Files { get; } = [];

    public Journal Journal
    {
        get => field ?? throw new InvalidOperationException("The restore has not begun.");
        set;
    }

    /// <summary>Whether this run has sent all the rows that it will.</summary>
    public bool IsFilled { get; set; }

    public MirrorProblem Problem(JournalRow row, string message) => new(Name, message) { RecordId = row.RecordId };
}
