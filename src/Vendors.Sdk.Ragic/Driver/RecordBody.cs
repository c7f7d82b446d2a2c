using System.Globalization;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ragic;

/// <summary>One field's value in Ragic's form.</summary>
/// <param name="Column">The field.</param>
/// <param name="Texts">Its text, or one for each item of a list. With files there is none.</param>
/// <param name="Files">The files to upload into it.</param>
internal sealed record WireCell(TableColumn Column, string[] Texts, FileUpload[] Files)
{
    public bool IsList { get; init; }

    /// <summary>Whether the value is the Boolean false, which Ragic may store as empty.</summary>
    public bool IsUnticked { get; init; }
}

/// <summary>One row of a sub-table. A negative id adds it.</summary>
internal sealed record WireRow(string Id, WireCell[] Cells)
{
    public bool IsNew => Id.StartsWith('-');
}

/// <summary>What a write does to one sub-table.</summary>
/// <param name="Column">The sub-table.</param>
/// <param name="Rows">The rows to add or change.</param>
/// <param name="ReplacesAll">Whether the rows that it does not name are to go.</param>
internal sealed record WireSubTable(TableColumn Column, WireRow[] Rows, bool ReplacesAll)
{
    public string[] Removed { get; set; } = [];
}

/// <summary>One record as it is sent: JSON, or a form where it has files.</summary>
internal sealed class RecordBody
{
    private readonly RagicCells _forms;

    /// <exception cref="ArgumentException">Ragic has no known form for one of the values.</exception>
    public RecordBody(PreparedRow row, RagicCells forms)
    {
        _forms = forms;
        Cells = [.. row.Cells.Where(cell => cell.Column.Kind != ColumnKind.SubTable).Select(cell => ToCell(cell.Column, cell.Value))];
        SubTables = [.. row.Cells.Where(cell => cell.Column.Kind == ColumnKind.SubTable)
            .Select(cell => ToSubTable(cell.Column, cell.Value, row.Action))];
    }

    public WireCell[] Cells { get; }

    public WireSubTable[] SubTables { get; }

    public bool HasFiles =>
        Cells.Concat(SubTables.SelectMany(table => table.Rows).SelectMany(row => row.Cells)).Any(cell => cell.Files.Length > 0);

    /// <summary>Whether sending it twice would store something twice.</summary>
    public bool Accumulates => HasFiles || SubTables.Any(table => table.Rows.Any(row => row.IsNew));

    public void WriteJson(Utf8Buffer json)
    {
        List<(string Name, Action Write)> members = [.. MembersOf(Cells, json)];
        foreach (WireSubTable table in SubTables)
        {
            if (table.Rows.Length > 0)
            {
                IEnumerable<(string, Action)> rows =
                    table.Rows.Select(row => (row.Id, (Action)(() => WriteObject(json, MembersOf(row.Cells, json)))));
                members.Add((RagicCells.KeyOf(table.Column), () => WriteObject(json, rows)));
            }

            if (table.Removed.Length > 0)
            {
                object[] ids = [.. table.Removed.Select(id => (object)decimal.Parse(id, CultureInfo.InvariantCulture))];
                members.Add(($"_DELSUB_{table.Column.Id}", () => PlainJson.Write(json, ids)));
            }
        }

        WriteObject(json, members);
    }

    public async Task AddToAsync(FormData form, CancellationToken cancellationToken)
    {
        IEnumerable<(string Name, WireCell Cell)> inRows =
            SubTables.SelectMany(table => table.Rows).SelectMany(row => row.Cells.Select(cell => ($"{cell.Column.Id}_{row.Id}", cell)));
        foreach ((string name, WireCell cell) in Cells.Select(cell => (cell.Column.Id, cell)).Concat(inRows))
        {
            Array.ForEach(cell.Texts, text => form.Add(name, text));
            foreach (FileUpload file in cell.Files)
            {
                await form.AddAsync(name, file, cancellationToken).ConfigureAwait(false);
            }
        }

        foreach (WireSubTable table in SubTables)
        {
            Array.ForEach(table.Removed, id => form.Add($"DELSUB_{table.Column.Id}", id));
        }
    }

    private static IEnumerable<(string Name, Action Write)> MembersOf(WireCell[] cells, Utf8Buffer json) =>
        cells.Select(
            cell => (cell.Column.Id, (Action)(() => PlainJson.Write(json, cell.IsList ? cell.Texts : cell.Texts.FirstOrDefault("")))));

    private static void WriteObject(Utf8Buffer json, IEnumerable<(string Name, Action Write)> members)
    {
        json.Append((byte)'{');
        int start = json.Length;
        foreach ((string name, Action write) in members)
        {
            json.Append(json.Length > start ? ","u8 : default);
            json.AppendJsonString(name);
            json.Append((byte)':');
            write();
        }

        json.Append((byte)'}');
    }

    private WireCell ToCell(TableColumn column, object? value) => value switch
    {
        FileUpload file => new(column, [], [file]),
        object[] { Length: 0 } => new(column, [""], []),
        object[] items when Array.TrueForAll(items, item => item is FileUpload) => new(column, [], [.. items.Cast<FileUpload>()]),
        object[] items => new(column, [.. items.Select(item => _forms.ToText(item, column))], []) { IsList = true },
        _ => new(column, [_forms.ToText(value, column)], []) { IsUnticked = value is false },
    };

    private WireSubTable ToSubTable(TableColumn column, object? value, RowAction action)
    {
        var edit = value as RagicSubTableEdit;
        object? fitted = edit is null ? value : ValueRules.Fit(edit.Rows, column);
        object[] items = (fitted ?? Array.Empty<object>()) as object[]
            ?? throw new ArgumentException($"The {column} takes a list of rows, or a RagicSubTableEdit.");
        PreparedRow[] rows = [.. items.Cast<PreparedRow>()];
        if (action == RowAction.Create && edit is not null && (edit.Removed.Count > 0 || rows.Any(row => !row.Id.IsEmpty)))
        {
            throw new ArgumentException($"A new record has no rows in {column} to change or remove.");
        }

        // New rows are stored in ascending order of these ids, so the first gets the lowest. In a new record every row is new.
        int nextNewId = -rows.Count(row => action == RowAction.Create || row.Id.IsEmpty);
        List<WireRow> wire = [];
        foreach (PreparedRow row in rows)
        {
            bool isNew = action == RowAction.Create || row.Id.IsEmpty;
            string id = isNew ? nextNewId.ToString(CultureInfo.InvariantCulture) : SheetAddress.NumberOf(row.Id);
            nextNewId += isNew ? 1 : 0;
            wire.Add(new WireRow(id, [.. row.Cells.Select(cell => ToCell(cell.Column, cell.Value))]));
        }

        string[] removed = [.. edit?.Removed.Select(SheetAddress.NumberOf).Distinct() ?? []];
        return wire.Select(row => row.Id).Concat(removed).CountBy(id => id).Any(named => named.Value > 1)
            ? throw new ArgumentException($"It names a row of {column} twice.")
            : new WireSubTable(column, [.. wire], ReplacesAll: edit is null && action != RowAction.Create) { Removed = removed };
    }
}
