namespace Vendors.Sdk.Quickbase;

/// <summary>How to lay out a table of results.</summary>
public sealed record XmlResultsTableOptions
{
    /// <summary>The format. The default is HTML.</summary>
    public XmlResultsFormat Format { get; init; }

    /// <summary>How many records to skip.</summary>
    public int? Skip { get; init; }

    /// <summary>The most records to give.</summary>
    public int? Top { get; init; }

    /// <summary>Only records flagged as new or changed for the caller.</summary>
    public bool OnlyNew { get; init; }

    /// <summary>Leaves out the edit icons.</summary>
    public bool HideEditIcons { get; init; }

    /// <summary>Leaves out the view icons.</summary>
    public bool HideViewIcons { get; init; }

    /// <summary>Leaves out the marks on new and changed records.</summary>
    public bool HideFlags { get; init; }

    /// <summary>Headings are not links.</summary>
    public bool PlainHeaders { get; init; }

    /// <summary>Links are absolute.</summary>
    public bool AbsoluteUrls { get; init; }

    internal string?[] ToOptions() =>
    [
        Top is null ? null : FormattableString.Invariant($"num-{Top}"),
        Skip is null ? null : FormattableString.Invariant($"skp-{Skip}"),
        Format == XmlResultsFormat.Csv ? "csv" : null,
        Format == XmlResultsFormat.Tsv ? "tsv" : null,
        OnlyNew ? "onlynew" : null,
        HideEditIcons ? "ned" : null,
        HideViewIcons ? "nvw" : null,
        HideFlags ? "nfg" : null,
        PlainHeaders ? "phd" : null,
        AbsoluteUrls ? "abs" : null,
    ];
}

/// <summary>The formats of a table of results.</summary>
public enum XmlResultsFormat
{
    /// <summary>HTML.</summary>
    Html,

    /// <summary>Comma-separated values. Text that a spreadsheet would run as a formula is not guarded.</summary>
    Csv,

    /// <summary>Tab-separated values, likewise unguarded.</summary>
    Tsv,

    /// <summary>JavaScript that writes a table.</summary>
    ScriptTable,

    /// <summary>JavaScript that fills an array.</summary>
    ScriptArray,
}
