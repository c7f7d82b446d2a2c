namespace Vendors.Sdk.Tool;

/// <summary>An import that is ready to run. Its rows are converted as they are read, once.</summary>
internal sealed record PreparedImport(ImportTarget Target, IEnumerable<ConvertedRow> Rows, long RowCount);

/// <summary>
/// Everything that is settled before the first write: which columns go, how each is read, and how a row finds its record.
/// </summary>
internal sealed class ImportPlan(ToolTable table, TableColumn? mergeOn, ValueRules rules, Action<string> note)
{
    /// <summary>Reads the whole file, and throws where writing it could do harm.</summary>
    public async Task<PreparedImport> PrepareAsync(
        RowSource source, ColumnMatcher matcher, long fromLine, CancellationToken cancellationToken)
    {
        (List<Binding> matched, List<int> unnamed) = matcher.Match(source, note);
        List<Binding> written = matched.FindAll(binding => binding.Column.IsWritable() || binding.Column == mergeOn);
        CheckMergeColumn(written);
        if (!written.Exists(binding => binding.Column.IsWritable()))
        {
            throw new ToolException("Every column of the file is read-only, so there is nothing to import.");
        }

        Dictionary<TableColumn, ValueReader> readers = written.Select(binding => binding.Column).Distinct()
            .ToDictionary(column => column, column => ValueReader.For(column, rules));
        ImportColumn[] columns =
        [
            .. table.Columns.All.Join(
                written, column => column, binding => binding.Column, (column, binding) => new ImportColumn(binding, readers[column])),
        ];
        IEnumerable<SourceRow> rows = source.Rows.Select(row => PickCells(row, columns));

        List<Binding> keys = mergeOn is null ? matched.FindAll(IsKey) : [];
        Binding? usedKey = null;
        long count = 0;
        foreach (SourceRow row in rows)
        {
            count += row.Line >= fromLine ? 1 : 0;
            if (row.Problem is null)
            {
                usedKey ??= keys.Find(key => Filled(row, key.Index) is not null);
                Survey(row, columns, unnamed);
            }
        }

        Decide(readers, written);
        if (usedKey is not null && await table.Query().Take(1).CountAsync(cancellationToken) > 0)
        {
            throw KeyNeedsAChoice(usedKey);
        }

        if (matched.Except(written).Select(binding => binding.Column.Name).ToArray() is [_, ..] skipped)
        {
            note($"Skipping what cannot be written: {string.Join(", ", skipped)}.");
        }

        Dictionary<long, long> repeats = mergeOn is null ? [] : FindRepeats(rows, written, mergeOn, readers[mergeOn]);
        var converter = new RowConverter(table, columns, mergeOn, repeats);

        // The skipped rows are converted too, since a total further down adds them up.
        return new(new ImportTarget(table, mergeOn), rows.Select(converter.Convert).Where(row => row.Source.Line >= fromLine), count);
    }

    // This is done to the row itself, so that a rejects file keeps what would have been imported.
    private static SourceRow PickCells(SourceRow row, ImportColumn[] columns)
    {
        foreach ((Binding binding, ValueReader reader) in columns)
        {
            if (binding.Index < row.Cells.Length && row.Cells[binding.Index] is { } cell)
            {
                row.Cells[binding.Index] = reader.Pick(cell);
            }
        }

        return row;
    }

    // Keys are compared as values, since 7, 007 and 7.0 find the same record. So this has to wait until the column's format is settled.
    private static Dictionary<long, long> FindRepeats(
        IEnumerable<SourceRow> rows, List<Binding> written, TableColumn key, ValueReader reader)
    {
        List<Binding> bindings = written.FindAll(binding => binding.Column == key);
        using var repeats = new RepeatedKeys();
        foreach (SourceRow row in rows.Where(row => row.Problem is null))
        {
            Cell? cell = bindings.Select(binding => Filled(row, binding.Index)).FirstOrDefault(filled => filled is not null);
            object? value = cell is null ? null : reader.Read(cell);
            if (value is not (null or Unreadable))
            {
                repeats.Add(value is decimal number ? CellText.Shortest(number) : CellText.Of(value, key.Kind), row.Line);
            }
        }

        return repeats.Find();
    }

    private static Cell? Filled(SourceRow row, int index) =>
        index < row.Cells.Length && row.Cells[index] is { IsBlank: false } cell ? cell : null;

    private static void Survey(SourceRow row, ImportColumn[] columns, List<int> unnamed)
    {
        foreach (int index in unnamed)
        {
            if (Filled(row, index) is { } stray)
            {
                throw new ToolException(
                    $"Column {index + 1} of the file has no header, but line {row.Line} has '{Cell.Quote(stray.Text)}' in it. "
                    + $"Pass --ignore \"#{index + 1}\" or --map \"#{index + 1}=COLUMN\".");
            }
        }

        foreach ((Binding binding, ValueReader reader) in columns)
        {
            if (Filled(row, binding.Index) is { } cell)
            {
                reader.Survey(cell, row.Line);
            }
        }
    }

    // Ids from one table would overwrite unrelated records in another, and dropping them would double the records of the same one.
    private static ToolException KeyNeedsAChoice(Binding key) => new(key.Column.IsRecordId
        ? $"The file has '{key.Header}', and the table already has records. Pass --merge-on \"{key.Column.Name}\" to update the records "
            + $"with those ids, or --ignore \"{key.Header}\" to add every row as a new record."
        : $"'{key.Column.Name}' is the table's key, so a row would overwrite the record that has its key. "
            + $"Pass --merge-on \"{key.Column.Name}\" to allow that.");

    private bool IsKey(Binding binding) => binding.Column.IsRecordId || (binding.Column.IsKey && table.Vendor.AddingOverwrites);

    private bool CanMerge(TableColumn column)
    {
        bool isUniqueEnough = column.IsUnique || column.IsKey || !table.Vendor.MergesOnUniqueOnly;
        return column.IsRecordId || (column.IsWritable() && !column.IsList() && isUniqueEnough);
    }

    private void CheckMergeColumn(List<Binding> written)
    {
        if (mergeOn is not null && !CanMerge(mergeOn))
        {
            throw new ToolException($"--merge-on needs a unique column, and '{mergeOn.Name}' is not one that can be written. "
                + $"These are: {string.Join(", ", table.Columns.All.Where(CanMerge).Select(column => column.Name))}.");
        }

        if (mergeOn is not null && !written.Exists(binding => binding.Column == mergeOn))
        {
            throw new ToolException($"The file has no column '{mergeOn.Name}' to merge on.");
        }
    }

    // Every open question is told at once, so that one more run is enough.
    private void Decide(Dictionary<TableColumn, ValueReader> readers, List<Binding> written)
    {
        TableColumn Resolve(string name) =>
            written.Find(binding => ColumnSet.Fold(binding.Header) == ColumnSet.Fold(name))?.Column ?? table.Columns.Get(name);
        List<string> problems = [];
        foreach ((TableColumn column, ValueReader reader) in readers)
        {
            try
            {
                reader.Decide(name => Resolve(name) == column, note);
            }
            catch (ToolException error)
            {
                problems.Add(error.Message);
            }
        }

        if (problems.Count > 0)
        {
            throw new ToolException($"{string.Join(Environment.NewLine, problems.Distinct())} Nothing was written.");
        }
    }
}
