namespace Vendors.Sdk.Testing.Quickbase;

/// <summary>A table's rows, with the rules that every write must pass.</summary>
internal sealed class RowStore(QuickbaseSandboxTable table) : TableStore<Row>(table.Realm.Sandbox.TimeProvider)
{
    private long _lastUpdateId;

    /// <summary>The row that holds a value in a unique field.</summary>
    public Row? Find(QuickbaseSandboxField field, object? value) => value switch
    {
        decimal id when field.Id == 3 => decimal.IsInteger(id) && id is > 0 and < long.MaxValue ? Find((long)id) : null,
        _ => FindUnique(field.Slot, value),
    };

    /// <summary>Turns uniqueness on or off. False when the field is derived, or the rows already repeat a value.</summary>
    public bool TrySetUnique(QuickbaseSandboxField field, bool unique) => (field.IsWritable || !unique) && TrySetUnique(field.Slot, unique);

    /// <summary>Adds a row, or changes <paramref name="old"/>. One bad cell fails the whole row.</summary>
    public SaveResult Save(Row? old, List<Cell> cells, QuickbaseSandboxUser user)
    {
        DateTimeOffset now = table.Realm.Now;
        object?[] values = Draft(old);
        int changed = 0;
        foreach ((QuickbaseSandboxField field, object? value) in cells)
        {
            object? stored = value switch
            {
                false => null,
                QuickbaseSandboxFile file => AddVersion(field, (FileCell?)values[field.Slot], file with { Uploaded = now, Creator = user }),
                _ => value,
            };
            changed += StoredValues.Same(values[field.Slot], stored) ? 0 : 1;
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

        Put(row);
        return new SaveResult(row, changed);
    }

    protected override void OnChanged(Row? old, Row? row) => table.Realm.Version++;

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
}
