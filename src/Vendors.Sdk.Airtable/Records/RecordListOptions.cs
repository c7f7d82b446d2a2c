namespace Vendors.Sdk.Airtable;

/// <summary>Which records to list, and in what form.</summary>
public sealed record RecordListOptions
{
    /// <summary>The fields to return, by name or id. The default is all, even those that the view hides.</summary>
    public IReadOnlyList<string>? Fields { get; init; }

    /// <summary>A formula, sent as it is. A record on which it fails is left out with no error.</summary>
    public string? FilterByFormula { get; init; }

    /// <summary>A view's name or id. Its filter applies, and so does its order unless <see cref="Sort"/> is given.</summary>
    public string? View { get; init; }

    /// <summary>The order. With no sort and no view it is arbitrary.</summary>
    public IReadOnlyList<RecordSort>? Sort { get; init; }

    /// <summary>The most records in the whole listing.</summary>
    public long? MaxRecords { get; init; }

    /// <summary>The records in a page, from 1 to 100, which is the default.</summary>
    public int? PageSize { get; init; }

    /// <summary>Keys the cells by field id instead of by name.</summary>
    public bool ReturnFieldsByFieldId { get; init; }

    /// <summary>Returns each cell as the text that Airtable displays, whose form can change.</summary>
    public DisplayText? DisplayText { get; init; }

    /// <summary>Fills in <see cref="AirtableRecord.CommentCount"/>.</summary>
    public bool IncludeCommentCount { get; init; }

    /// <summary>Turns every link cell into objects that hold the id and any date dependency.</summary>
    public bool IncludeDateDependencyMetadata { get; init; }
}

/// <summary>One key of a listing's order.</summary>
/// <param name="Field">The field's name or id.</param>
/// <param name="Descending">Whether the largest comes first.</param>
public sealed record RecordSort(string Field, bool Descending = false);

/// <summary>How Airtable is to turn cells into text.</summary>
/// <param name="TimeZone">An IANA name, such as <c>Europe/Paris</c>.</param>
/// <param name="Locale">A locale, such as <c>en-gb</c>.</param>
public sealed record DisplayText(string TimeZone, string Locale);
