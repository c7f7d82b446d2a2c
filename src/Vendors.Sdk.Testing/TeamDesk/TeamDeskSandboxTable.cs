using Vendors.Sdk.Testing.TeamDesk;

namespace Vendors.Sdk.Testing;

/// <summary>A table of a <see cref="TeamDeskSandbox"/>. Its methods seed and inspect it directly, as the first user.</summary>
public sealed class TeamDeskSandboxTable
{
    private static readonly string[] Types =
    [
        "Text", "Multiline", "Numeric", "Checkbox", "Date", "Time", "Timestamp", "Duration",
        "User", "URL", "EMail", "Phone", "Attachment", "Autonumber",
    ];

    private readonly Dictionary<string, TeamDeskSandboxColumn> _byName = new(StringComparer.OrdinalIgnoreCase);

    internal TeamDeskSandboxTable(TeamDeskSandbox sandbox, string name, string keyColumn, string keyType)
    {
        (Sandbox, Name, Id) = (sandbox, name, sandbox.NextId());
        Store = new RowStore(this);
        Key = Add(keyColumn, keyType, unique: true, required: true, null);
        Add("Date Created", "Timestamp", false, false, row => row.Created);
        Add("Date Modified", "Timestamp", false, false, row => row.Modified);
    }

    /// <summary>Its singular name.</summary>
    public string Name { get; }

    /// <summary>TeamDesk's alias for it, such as <c>t_1002</c>.</summary>
    public string Alias => $"t_{Id}";

    /// <summary>The key column.</summary>
    public TeamDeskSandboxColumn Key { get; }

    /// <summary>Its columns.</summary>
    public IReadOnlyList<TeamDeskSandboxColumn> Columns => Sandbox.Locked(ColumnList.ToArray);

    /// <summary>How many records it has.</summary>
    public int Count => Sandbox.Locked(() => Store.Count);

    /// <summary>Its records, oldest first.</summary>
    public IReadOnlyList<TeamDeskSandboxRecord> Records => Sandbox.Locked(() => Store.Rows.Select(Wrap).ToArray());

    /// <summary>Judges each row that the API is about to save. A message fails that row, and null lets it pass.</summary>
    public Func<TeamDeskSandboxRecord, string?>? Rule { get; set; }

    internal TeamDeskSandbox Sandbox { get; }

    internal int Id { get; }

    internal RowStore Store { get; }

    internal List<TeamDeskSandboxColumn> ColumnList { get; } = [];

    internal List<View> Views { get; } = [];

    internal Dictionary<string, Func<TeamDeskSandboxRecord, string>> Documents { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Adds a document template, or replaces the one of that name. It renders as a PDF of plain text.</summary>
    /// <param name="name">Its name.</param>
    /// <param name="render">Gives one record's text.</param>
    public void AddDocument(string name, Func<TeamDeskSandboxRecord, string> render)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentNullException.ThrowIfNull(render);
        Sandbox.Locked(() => Documents[name] = render);
    }

    /// <summary>Adds a column.</summary>
    /// <param name="name">Its name.</param>
    /// <param name="type">
    /// Text, Multiline, Numeric, Checkbox, Date, Time, Timestamp, Duration, User, URL, EMail, Phone or Attachment.
    /// </param>
    /// <param name="unique">Whether no two records may share a value.</param>
    /// <param name="required">Whether each record must have a value.</param>
    public TeamDeskSandboxColumn AddColumn(string name, string type = "Text", bool unique = false, bool required = false) =>
        Sandbox.Locked(() => Add(name, type, unique, required, null));

    /// <summary>Adds a read-only column that a function computes from the record's other cells.</summary>
    public TeamDeskSandboxColumn AddFormulaColumn(string name, string type, Func<TeamDeskSandboxRecord, object?> formula) =>
        Sandbox.Locked(() => Add(name, type, false, false, row => Cells.FromSeed(formula(Wrap(row)), Column(name))));

    /// <summary>Adds a view, and returns TeamDesk's alias for it.</summary>
    /// <param name="name">Its name.</param>
    /// <param name="filter">Its formula.</param>
    /// <param name="columns">Its columns; all of them by default.</param>
    /// <param name="sortBy">Its order, such as <c>Due//DESC</c>.</param>
    /// <param name="totals">Adds a grand total row to each page.</param>
    public string AddView(
        string name, string? filter = null, IEnumerable<string>? columns = null, IEnumerable<string>? sortBy = null, bool totals = false) =>
        Sandbox.Locked(() =>
        {
            Views.Add(new View(Sandbox.NextId(), name, filter, columns?.Select(Column).ToArray(), [.. sortBy ?? []], totals));
            return Views[^1].Alias;
        });

    /// <summary>Adds a record, and returns its row id.</summary>
    public long Insert(params (string Column, object? Value)[] cells) =>
        Sandbox.Locked(() => Store.Save(null, Seed(cells), Sandbox.Owner, null).Row.Id);

    /// <summary>Changes a record.</summary>
    public void Update(long rowId, params (string Column, object? Value)[] cells) =>
        Sandbox.Locked(() => Store.Save(Store.Find(rowId) ?? throw Refusal.NoRecord(), Seed(cells), Sandbox.Owner, null));

    /// <summary>Deletes a record, to the recycle bin unless it is purged. False means that there was none.</summary>
    public bool Delete(long rowId, bool purge = false) => Sandbox.Locked(() => Store.Remove(Store.Find(rowId), Sandbox.Owner, purge));

    /// <summary>The record with this row id, or null.</summary>
    public TeamDeskSandboxRecord? Find(long rowId) => Sandbox.Locked(() => Store.Find(rowId) is { } row ? Wrap(row) : null);

    /// <summary>The records that match a formula, oldest first.</summary>
    public IReadOnlyList<TeamDeskSandboxRecord> Query(string filter) =>
        Sandbox.Locked(() => Store.Rows.Where(FormulaParser.Parse(filter, this, Sandbox.Owner)).Select(Wrap).ToArray());

    internal TeamDeskSandboxColumn Column(string name) =>
        _byName.GetValueOrDefault(name) ?? throw Refusal.Of(400, 3100, "Column does not exist", name);

    internal string KeyOf(Row row) => Cells.ToText(Key.Read(row));

    internal TeamDeskSandboxRecord Wrap(Row row) => new(this, row);

    private List<(TeamDeskSandboxColumn, object?)> Seed((string Column, object? Value)[] cells) =>
        [.. cells.Select(cell => (Column(cell.Column), Cells.FromSeed(cell.Value, Column(cell.Column))))];

    private TeamDeskSandboxColumn Add(string name, string type, bool unique, bool required, Func<Row, object?>? formula)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        type = Array.Find(Types, known => known.Equals(type, StringComparison.OrdinalIgnoreCase))
            ?? throw new ArgumentException($"The type '{type}' is not one of {string.Join(", ", Types)}.", nameof(type));
        var column = new TeamDeskSandboxColumn(Sandbox.NextId(), formula is null ? Store.AddColumn() : -1, name, type)
        {
            IsUnique = unique,
            IsRequired = required,
            Formula = formula,
        };
        if (ColumnList.Exists(known => known.Name.Equals(name, StringComparison.OrdinalIgnoreCase)))
        {
            throw new ArgumentException($"There is already a column '{name}'.", nameof(name));
        }

        // A name may look like another column's alias. Which TeamDesk then means is unknown; here the alias is.
        _byName.TryAdd(name, column);
        _byName[column.Alias] = column;
        ColumnList.Add(column);
        Store.TrySetUnique(column.Slot, unique);
        return column;
    }
}
