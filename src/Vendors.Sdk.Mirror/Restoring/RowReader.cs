using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Mirror;

/// <summary>A row of the copy, ready to be written.</summary>
/// <param name="Entry">Its place in the journal.</param>
/// <param name="Values">The cells of <see cref="TableJob.Values"/>, in the target's types.</param>
/// <param name="Links">What each of <see cref="TableJob.Links"/> held.</param>
/// <param name="Unfit">Why some cells are left blank.</param>
internal sealed record CopiedRow(JournalRow Entry, object?[] Values, object?[] Links, IReadOnlyList<string> Unfit);

/// <summary>Reads one table's rows out of the copy.</summary>
internal sealed class RowReader(TableJob job)
{
    public static bool IsWritten(ColumnPair part) =>
        !part.Target.IsReadOnly && part.Source.Kind is not (ColumnKind.File or ColumnKind.FileList);

    /// <summary>Reads rows, leaving out any that the copy no longer has.</summary>
    public List<CopiedRow> Read(Transaction sql, IReadOnlyList<JournalRow> entries)
    {
        if (entries.Count == 0)
        {
            return [];
        }

        StoredColumn[] columns = [.. job.Values.Select(pair => pair.Source), .. job.Links.Select(link => link.Column.Source)];
        IEnumerable<string> selected = columns.Select(column => sql.Dialect.Select(SqlNames.Quote(column.SqlName), column.Type));
        string ids = string.Join(", ", entries.Select((_, at) => $"@p{at}"));
        Dictionary<string, object?[]> cells = sql.Query(
            $"SELECT {string.Join(", ", selected.Prepend(SqlNames.RecordId))} FROM {job.Source.Quoted} WHERE record_id IN ({ids})",
            row => (row.GetString(0), columns.Select((column, at) =>
                row.IsDBNull(at + 1) ? null : Cells.Load(sql.Dialect.ReadText(row, at + 1), column)).ToArray()),
            [.. entries.Select(entry => entry.RecordId)]).ToDictionary();
        bool hasOddCells = OddCells.Any(sql, job.Source.Number);
        return [.. entries.Where(entry => cells.ContainsKey(entry.RecordId)).Select(entry =>
            Build(entry, cells[entry.RecordId], hasOddCells ? OddCells.Of(sql, job.Source.Number, entry.RecordId) : []))];
    }

    private static object? Convert(object? value, ColumnPair pair)
    {
        if (pair.Source.Kind != ColumnKind.SubTable || value is not JsonElement { ValueKind: JsonValueKind.Array } rows)
        {
            return ValueRules.Fit(value, pair.Target);
        }

        TableRow[] built = [.. rows.EnumerateArray().Select(row => ToSubRow(row, pair)).Where(row => row.Any())];
        return built.Length == 0 ? null : built;
    }

    private static TableRow ToSubRow(JsonElement json, ColumnPair table)
    {
        var row = new TableRow();
        foreach (ColumnPair part in table.Parts.Where(IsWritten))
        {
            row.Add(part.Target, json.TryGetProperty(part.Source.SqlName, out JsonElement cell) ? Cells.Load(cell, part.Source) : null);
        }

        return row;
    }

    // One cell that the target cannot take must not cost the row, and with it every link to the row.
    private static object? FirstThatFits(ColumnPair pair, List<string> unfit, params object?[] values)
    {
        foreach (object? value in values.Where(value => value is not null))
        {
            try
            {
                return Convert(value, pair);
            }
            catch (ArgumentException error)
            {
                unfit.Add($"Its value in {pair.Source.Name} did not go back as it was. {error.Message}");
            }
        }

        return null;
    }

    private object? LoadOdd(JsonElement json, ColumnPair pair)
    {
        if (UserCells.Load(json, pair.Source) is not { } users)
        {
            return Cells.Load(json, pair.Source);
        }

        // Anywhere else their ids mean nothing, and the column's addresses go back.
        return job.IsSameVendor && pair.Target.Kind == pair.Source.Kind ? users : null;
    }

    private CopiedRow Build(JournalRow entry, object?[] cells, Dictionary<string, string> oddCells)
    {
        List<string> unfit = [];
        object?[] values = new object?[job.Values.Count];
        foreach ((int at, ColumnPair pair) in job.Values.Index())
        {
            object? exact = oddCells.TryGetValue(pair.Source.Id, out string? json) ? LoadOdd(JsonElement.Parse(json), pair) : null;
            values[at] = FirstThatFits(pair, unfit, exact, cells[at]);
        }

        return new CopiedRow(entry, values, cells[values.Length..], unfit);
    }
}
