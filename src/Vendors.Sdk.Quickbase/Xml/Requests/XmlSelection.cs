using System.Diagnostics.CodeAnalysis;
using System.Text.RegularExpressions;

namespace Vendors.Sdk.Quickbase;

/// <summary>
/// Which records an XML action covers: those of a filter, which converts to this, those of a report, or all. It is never empty.
/// </summary>
public sealed partial class XmlSelection
{
    private XmlSelection()
    {
    }

    internal QuickbaseFilter? Filter { get; private init; }

    internal string? ReportId { get; private init; }

    internal string? ReportName { get; private init; }

    internal bool IsReport => Filter is null;

    /// <summary>The records that meet a condition.</summary>
    [return: NotNullIfNotNull(nameof(filter))]
    public static implicit operator XmlSelection?(QuickbaseFilter? filter) => filter is null ? null : Where(filter);

    /// <summary>Every record of the table.</summary>
    public static XmlSelection All() => Where(QuickbaseFilter.Field(FieldInfo.RecordId).Gt(0));

    /// <summary>The records that meet a condition.</summary>
    public static XmlSelection Where(QuickbaseFilter filter) =>
        new() { Filter = filter ?? throw new ArgumentNullException(nameof(filter)) };

    /// <summary>The records of a saved report, by its id.</summary>
    public static XmlSelection Report(string reportId)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(reportId);
        return new() { ReportId = reportId };
    }

    /// <summary>The records of a saved report, by its name.</summary>
    public static XmlSelection ReportNamed(string name)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        return new() { ReportName = name };
    }

    /// <summary>This report by its id, provided that it has a filter: purging List All would empty the table.</summary>
    internal XmlSelection CheckForPurge(XmlDatabaseSchema schema)
    {
        if (schema.Reports.Where(
            each => each.Id == ReportId || (ReportName is not null && each.Name == ReportName)).ToArray() is not [var report])
        {
            throw new ArgumentException(
                $"The table has no report '{ReportId ?? ReportName}', or has several of that name. Nothing was deleted.");
        }

        return !NoFilter().IsMatch(report.Filter ?? "")
            ? Report(report.Id)
            : throw new ArgumentException(
                $"The report '{report.Name}' has no filter. Nothing was deleted; to empty the table, pass XmlSelection.All().");
    }

    // Quickbase writes "no filter" as nothing, or as "any field contains nothing".
    [GeneratedRegex(@"^[\s(]*(\{'?0'?\.CT\.''\})?[\s)]*$")]
    private static partial Regex NoFilter();
}
