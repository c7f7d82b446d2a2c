using System.Collections.Immutable;
using System.Security.Cryptography;

namespace Vendors.Sdk.Testing.Ragic;

/// <summary>One save of a record. It stores all that fits, or when it is refused, nothing.</summary>
/// <param name="sheet">The record's sheet.</param>
/// <param name="old">The record; null for a new one.</param>
internal sealed class Save(RagicSandboxSheet sheet, Entry? old)
{
    public bool Recalculates { get; init; }

    public bool FillsDefaults { get; init; }

    public bool RunsWorkflow { get; init; }

    public string Author { get; init; } = "Sandbox Owner";

    /// <summary>What the reply says beside its success.</summary>
    public List<string> Notes { get; } = [];

    public Entry Apply(Change change)
    {
        TableStore<Entry> store = sheet.Store;
        object?[] values = store.Draft(old);
        Fill(values, sheet.Fields, change);
        foreach (Field field in sheet.Fields)
        {
            values[field.Slot] = field.IsSubTable ? RowsAfter(change, field) : values[field.Slot] ?? (FillsDefaults ? field.Default : null);
        }

        Entry entry =
            (old ?? new Entry(store.NextId, values, store.Now) { Creator = Author }) with { Values = values, Modified = store.Now };
        foreach (Field field in sheet.Fields.Where(field => field.Formula is not null && (Recalculates || sheet.AlwaysRecalculates)))
        {
            values[field.Slot] = Cells.Format(field.Formula!(sheet.Snapshot(entry))) is { Length: > 0 } result ? result : null;
        }

        Check(entry);
        store.Put(entry);
        return entry;
    }

    public static string Store(Upload file, RagicSandbox sandbox)
    {
        string value = $"{RandomNumberGenerator.GetHexString(10)}@{file.Name}";
        sandbox.Files[value] = file;
        return value;
    }

    private void Check(Entry entry)
    {
        string[] problems =
        [
            .. sheet.Fields.Where(field => field.IsRequired && entry[field.Slot] is null)
            .Select(field => $"Field {field.Name} is required."),
            .. sheet.Fields.Where(field => sheet.Store.FindUnique(field.Slot, entry[field.Slot]) is { } holder && holder.Id != entry.Id)
                .Select(field => $"Field {field.Name} must be unique."),
        ];
        string? reason =
            problems.Length > 0 ? string.Join(' ', problems) : RunsWorkflow ? sheet.Workflow?.Invoke(sheet.Snapshot(entry)) : null;
        if (reason is not null)
        {
            throw new Refusal(202, reason, "INVALID");
        }
    }

    // A key that is a name is passed over in silence.
    private void Fill(object?[] values, IReadOnlyList<Field> fields, Change change)
    {
        foreach ((string id, List<object> given) in change.Cells.Where(cell => cell.Key.All(char.IsAsciiDigit)))
        {
            if (fields.FirstOrDefault(each => each.Id == id && !each.IsSubTable) is not { } field)
            {
                Notes.Add($"Field id {id} not found");
                continue;
            }

            string[] kept = [.. given.Select(value => Keep(value, field)).Where(text => text.Length > 0)];
            string[] present = values[field.Slot] as string[] ?? [];
            values[field.Slot] = (field.Type, kept) switch
            {
                (_, []) => null,
                ("file", _) => (string[])[.. present, .. kept],
                ("multiselect", _) => kept,
                _ => kept[^1],
            };
        }
    }

    private string Keep(object value, Field field) => value switch
    {
        string text => Cells.Keep(text, field, sheet.Sandbox),
        _ => field.Type == "file" ? Store((Upload)value, sheet.Sandbox) : "",
    };

    // New rows are stored in ascending order of their negative ids, so -1, -2, -3 come out reversed.
    private ImmutableList<Entry> RowsAfter(Change change, Field table)
    {
        ImmutableList<Entry> rows = (old?.Rows(table) ?? []).RemoveAll(row => change.Removed.Contains((table.Id, row.Id)));
        foreach ((long id, Change cells) in change.Rows.GetValueOrDefault(table.Id) ?? [])
        {
            if (id < 0)
            {
                rows = rows.Add(new Entry(sheet.NextRowId++, new object?[table.Columns.Length], sheet.Store.Now));
            }

            int at = id < 0 ? rows.Count - 1 : rows.FindIndex(row => row.Id == id);
            if (at >= 0)
            {
                object?[] values = [.. rows[at].Values];
                Fill(values, table.Columns, cells);
                rows = rows.SetItem(at, rows[at] with { Values = values });
            }
        }

        return rows;
    }
}
