namespace Vendors.Sdk.Testing.Quickbase;

/// <summary>A table's rows in order of record id, with its unique indexes and the rules that every write must pass.</summary>
internal sealed class RowStore(QuickbaseSandboxTable table)
{
    private long _lastUpdateId;

    public List<Row> Rows { get; } = [];

    public long NextId { get; private set; } = 1;

    public DateTimeOffset LastChange { get; private set; } = table.Created;

    /// <summary>The last result that took a scan, kept for the pages that follow it.</summary>
    public (string Key, List<Row> Rows)? LastScan { get; set; }

    /// <summary>The position of the first row whose id is at least <paramref name="id"/>, in rows ordered by id.</summary>
    public static int LowerBound(List<Row> rows, long id)
    {
        int low = 0;
        int high = rows.Count;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            (low, high) = rows[middle].Id < id ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    public Row? Find(long id) => LowerBound(Rows, id) is var at && at < Rows.Count && Rows[at].Id == id ? Rows[at] : null;

    /// <summary>The row that holds a value in a unique field.</summary>
    public Row? Find(QuickbaseSandboxField field, object? value) => value switch
    {
        decimal id when field.Id == 3 => decimal.IsInteger(id) && id is > 0 and < long.MaxValue ? Find((long)id) : null,
        not null when field.Index is not null && field.Index.TryGetValue(value, out long id) => Find(id),
        _ => null,
    };

    /// <summary>Turns uniqueness on or off. False when the rows already repeat a value.</summary>
    public bool TrySetUnique(QuickbaseSandboxField field, bool unique)
    {
        Dictionary<object, long>? index = unique ? new(Cells.KeyComparer) : null;
        if (index is not null
            && (!field.IsWritable || !Rows.TrueForAll(row => row[field.Slot] is not { } value || index.TryAdd(value, row.Id))))
        {
            return false;
        }

        field.Index = index;
        return true;
    }

    /// <summary>Adds a row, or changes <paramref name="old"/>. One bad cell fails the whole row.</summary>
    public SaveResult Save(Row? old, List<Cell> cells, QuickbaseSandboxUser user)
    {
        DateTimeOffset now = table.Realm.Now;
        int size = old?.Values.Length ?? 0;
        cells.ForEach(cell => size = Math.Max(size, cell.Field.Slot + 1));
        object?[] values = new object?[size];
        old?.Values.CopyTo(values, 0);
        int changed = 0;
        foreach ((QuickbaseSandboxField field, object? value) in cells)
        {
            object? stored = value switch
            {
                false => null,
                QuickbaseSandboxFile file => AddVersion(field, (FileCell?)values[field.Slot], file with { Uploaded = now, Creator = user }),
                _ => value,
            };
            changed += Cells.Same(values[field.Slot], stored) ? 0 : 1;
            values[field.Slot] = stored;
        }

        if (old is not null && changed == 0)
        {
            return new SaveResult(old);
        }

        long updateId = _lastUpdateId = Math.Max(_lastUpdateId + 1, now.ToUnixTimeMilliseconds());
        Row row = old is null
            ? new Row(NextId, values, now, user) { UpdateId = updateId }
            : old with { Values = values, Modified = now, Modifier = user, UpdateId = updateId };
        if (Check(row, cells, isNew: old is null) is { } failure)
        {
            return failure;
        }

        foreach (Cell cell in cells.Where(cell => cell.Field.AllowNewChoices))
        {
            cell.Field.ChoiceList.AddRange([.. UnlistedChoices(cell)]);
        }

        Put(old, row);
        return new SaveResult(row, changed);
    }

    /// <summary>Stores a row without checking it.</summary>
    public void Put(Row? old, Row row)
    {
        Reindex(old, row);
        if (old is null)
        {
            Rows.Add(row);
            NextId++;
        }
        else
        {
            Rows[LowerBound(Rows, row.Id)] = row;
        }
    }

    public int Remove(IEnumerable<Row> rows)
    {
        Row[] doomed = [.. rows];
        Array.ForEach(doomed, row => Reindex(row, null));
        if (doomed is [var only])
        {
            Rows.RemoveAt(LowerBound(Rows, only.Id));
            return 1;
        }

        HashSet<long> ids = [.. doomed.Select(row => row.Id)];
        return Rows.RemoveAll(row => ids.Contains(row.Id));
    }

    private static FileCell AddVersion(QuickbaseSandboxField field, FileCell? cell, QuickbaseSandboxFile file)
    {
        int number = (cell?.LastNumber ?? 0) + 1;
        int keep = Invariant.Int(field.Properties["maxVersions"]?.ToString()) is > 0 and var most ? most : 3;
        return new FileCell([.. (cell?.Versions ?? []).Append(file with { Version = number }).TakeLast(keep)], number);
    }

    private static IEnumerable<string> UnlistedChoices(Cell cell) => cell.Value switch
    {
        string choice when cell.Field.Type == "text-multiple-choice" || cell.Field.ChoiceList.Count > 0 =>
            cell.Field.ChoiceList.Contains(choice, StringComparer.OrdinalIgnoreCase) ? [] : [choice],
        string[] choices => choices.Except(cell.Field.ChoiceList, StringComparer.OrdinalIgnoreCase),
        _ => [],
    };

    private SaveResult? Check(Row row, List<Cell> cells, bool isNew)
    {
        foreach (Cell cell in cells)
        {
            if (!cell.Field.AllowNewChoices && UnlistedChoices(cell).Any())
            {
                return SaveResult.Failed(9, $"Invalid choice for field with ID \"{cell.Field.Id}\".");
            }

            if (Find(cell.Field, cell.Value) is { } holder && holder.Id != row.Id)
            {
                return SaveResult.Failed(51, $"Non-unique value for field with ID \"{cell.Field.Id}\".");
            }
        }

        IEnumerable<QuickbaseSandboxField> needed = isNew ? table.FieldsById.Values : cells.Select(cell => cell.Field);
        if (needed.FirstOrDefault(field => field.IsRequired && field.IsWritable && row[field.Slot] is null) is { } missing)
        {
            return SaveResult.Failed(50, $"Missing value for required field with ID \"{missing.Id}\".");
        }

        return table.Rule?.Invoke(new QuickbaseSandboxRecord(table, row)) is { } reason ? SaveResult.Failed(88, reason) : null;
    }

    private void Reindex(Row? old, Row? row)
    {
        table.Realm.Version++;
        LastChange = table.Realm.Now;
        IList<QuickbaseSandboxField> fields = table.FieldsById.Values;
        for (int i = 0; i < fields.Count; i++)
        {
            if (fields[i] is not { Index: { } index, Slot: var slot })
            {
                continue;
            }

            if (old?[slot] is { } before)
            {
                index.Remove(before);
            }

            if (row?[slot] is { } after)
            {
                index[after] = row.Id;
            }
        }
    }
}
