using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace Vendors.Sdk.Tool;

/// <summary>
/// Keeps a rejected row rejected until it is corrected. Some faults cannot be seen in a rejects file: the rows that a total adds up
/// are gone, and a spreadsheet's error is mere text. The reason for such a row ends in a mark of its cells.
/// </summary>
internal static partial class EarlierRejects
{
    private const string Again = " It is unchanged since it was rejected; to import it as it stands, clear its reason.";

    /// <summary>A reason that will hold again while the row stays as it is.</summary>
    public static string Mark(string reason, SourceRow row, IReadOnlyList<string> headers) => $"{reason} [{HashOf(row, headers)}]";

    /// <summary>The same rows, with the faults that a rejects file remembers. Any other file is left as it is.</summary>
    public static RowSource Restore(RowSource source)
    {
        int reasonIndex = source.Headers.ToList().IndexOf(RejectsFile.ReasonHeader);
        return reasonIndex < 0 ? source : source with { Rows = source.Rows.Select(row => Restore(row, source.Headers, reasonIndex)) };
    }

    private static SourceRow Restore(SourceRow row, IReadOnlyList<string> headers, int reasonIndex)
    {
        string written = row.Cells.ElementAtOrDefault(reasonIndex)?.Text ?? "";
        Match marked = Marked().Match(written);
        if (!marked.Success)
        {
            return row with { IsVouchedFor = string.IsNullOrWhiteSpace(written) };
        }

        string reason = marked.Groups["reason"].Value.Replace(Again, "", StringComparison.Ordinal);
        bool isUnchanged = marked.Groups["hash"].Value == HashOf(row, headers);

        // A spreadsheet respells dates and numbers when it saves, which corrects nothing.
        Cell?[] ownCells = [.. row.Cells.Where((_, index) => index != reasonIndex)];
        bool isStillTotal = reason == SummaryRows.TotalReason && SummaryRows.HasTotalLabel(row with { Cells = ownCells });
        if (isUnchanged || isStillTotal)
        {
            return row with { Problem = reason + Again };
        }

        return row with { Cells = Array.ConvertAll(row.Cells, RestoreError) };
    }

    private static Cell? RestoreError(Cell? cell) =>
        cell is not null && SheetError().IsMatch(cell.Text) ? cell with { Form = CellForm.Error } : cell;

    // Lines of JSON may give their members in any order.
    private static string HashOf(SourceRow row, IReadOnlyList<string> headers)
    {
        IEnumerable<string> cells = row.Cells
            .Select((cell, index) => (Header: headers.ElementAtOrDefault(index) ?? "", Text: cell?.Text.Trim() ?? ""))
            .Where(cell => cell.Text.Length > 0 && !RejectsFile.IsOwnHeader(cell.Header))
            .Select(cell => $"{cell.Header}\0{cell.Text}")
            .Order(StringComparer.Ordinal);
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\0', cells))), 0, 4);
    }

    [GeneratedRegex(@"\A(?<reason>.*) \[(?<hash>[0-9a-f]{8})\]\z", RegexOptions.Singleline)]
    private static partial Regex Marked();

    [GeneratedRegex($@"\A(?:#N/A|#[A-Z/0_]+[!?]|{Cell.NotComputed})\z")]
    private static partial Regex SheetError();
}
