using System.Text.Json;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ragic;

/// <summary>Compares the record that Ragic saved with what was sent, since it reports success even when it drops a value.</summary>
/// <param name="mayFillBlanks">Whether the write asked for defaults or loads, which may lawfully fill a field that was sent empty.</param>
internal sealed class SaveCheck(bool mayFillBlanks)
{
    /// <summary>What was not saved as it was sent. Values are left out of these sentences, since they may be private.</summary>
    public IEnumerable<string> Compare(RecordBody sent, JsonElement saved) =>
        CompareCells(sent.Cells, saved, "")
            .Concat(sent.SubTables.SelectMany(table => CompareRows(table, saved.Member(RagicCells.KeyOf(table.Column)))));

    private static string[] TextsOf(JsonElement cell) => [.. cell.Items().Append(cell).Select(item => item.Text()).OfType<string>()];

    private IEnumerable<string> CompareCells(WireCell[] cells, JsonElement saved, string place) =>
        from cell in cells
        let problem = FindProblem(cell, TextsOf(saved.Member(cell.Column.Id)))
        where problem is not null
        select $"Ragic {problem} {cell.Column}{place}";

    private string? FindProblem(WireCell cell, string[] saved)
    {
        if (cell.Files.Length > 0)
        {
            return saved.Length < cell.Files.Length ? "dropped a file of" : null;
        }

        string[] sent = [.. cell.Texts.Where(text => !string.IsNullOrWhiteSpace(text)).Distinct()];
        if (sent.Length == 0)
        {
            return saved.Any(text => !string.IsNullOrWhiteSpace(text)) && !mayFillBlanks ? "did not clear" : null;
        }

        if (saved.Length < sent.Length)
        {
            return cell.IsUnticked ? null : "dropped a value of";
        }

        if (cell.IsList && saved.Distinct().Count() > sent.Length)
        {
            return "kept other values in";
        }

        return sent.All(text => saved.Any(kept => SavedText.MayBe(kept, text, cell.Column))) ? null : "stored another value in";
    }

    private IEnumerable<string> CompareRows(WireSubTable table, JsonElement saved)
    {
        JsonProperty[] rows = saved.ValueKind == JsonValueKind.Object ? [.. saved.EnumerateObject()] : [];
        List<string> problems = [];
        problems.AddRange(
            table.Removed.Where(id => rows.Any(row => row.Name == id)).Select(id => $"Ragic did not remove row {id} of {table.Column}"));
        foreach (WireRow row in table.Rows.Where(row => !row.IsNew))
        {
            problems.AddRange(CompareCells(row.Cells, saved.Member(row.Id), $", in row {row.Id} of {table.Column}"));
        }

        // The new rows have the highest ids, in the order sent.
        WireRow[] added = [.. table.Rows.Where(row => row.IsNew)];
        JsonProperty[] newest =
            [.. rows.OrderBy(row => row.Name.Length).ThenBy(row => row.Name, StringComparer.Ordinal).TakeLast(added.Length)];
        if (newest.Length < added.Length)
        {
            return problems.Append($"Ragic dropped new rows of {table.Column}");
        }

        return problems.Concat(
            added.Zip(newest).SelectMany(pair => CompareCells(pair.First.Cells, pair.Second.Value, $", in a new row of {table.Column}")));
    }
}
