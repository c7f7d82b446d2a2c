namespace Vendors.Sdk.Testing;

/// <summary>A table of a Ninox sandbox, to fill and inspect behind the client's back.</summary>
public sealed class NinoxSandboxTable
{
    private readonly NinoxCommonSandbox _sandbox;

    internal NinoxSandboxTable(NinoxCommonSandbox sandbox, string id, string name)
    {
        _sandbox = sandbox;
        Id = id;
        Name = name;
        Store = new TableStore<Ninox.Row>(sandbox.TimeProvider);
    }

    /// <summary>Its id on Ninox 3, or its machine name on Ninox 4.</summary>
    public string Id { get; }

    /// <summary>The name that users see.</summary>
    public string Name { get; }

    /// <summary>Gives the reason to refuse a record, or null to save it.</summary>
    public Func<NinoxSandboxRecord, string?>? Rule { get; set; }

    /// <summary>Whether Ninox 4 can list its changes. It can by default.</summary>
    public bool KeepsHistory { get; set; } = true;

    /// <summary>How many records it holds.</summary>
    public int Count => _sandbox.Locked(() => Store.Count);

    /// <summary>A snapshot of its records, in order of id.</summary>
    public IReadOnlyList<NinoxSandboxRecord> Records =>
        _sandbox.Locked(() => Store.Rows.ConvertAll(row => new NinoxSandboxRecord(this, row)));

    internal TableStore<Ninox.Row> Store { get; }

    internal List<Ninox.Field> Fields { get; } = [];

    internal List<Ninox.Change> History { get; } = [];

    internal Dictionary<(long Record, string Name), Ninox.FormPart> Files { get; } = [];

    /// <summary>Adds a field.</summary>
    /// <param name="name">The name that users see.</param>
    /// <param name="type">Ninox's name for its type, such as <c>string</c>, <c>number</c>, <c>boolean</c> or <c>date</c>.</param>
    /// <param name="isUnique">Whether its values must differ. Only Ninox 4 has that.</param>
    public NinoxSandboxTable AddField(string name, string type = "string", bool isUnique = false) =>
        Add(new Ninox.Field(name, type) { IsUnique = isUnique && _sandbox.IsNinox4 });

    /// <summary>Adds a field of one choice, or of several. The options' ids count from 1.</summary>
    public NinoxSandboxTable AddChoice(string name, IEnumerable<string> options, bool allowsSeveral = false) =>
        Add(new Ninox.Field(name, allowsSeveral ? "multi" : "choice") { Options = [.. options] });

    /// <summary>Adds a field that points to a record of another table.</summary>
    public NinoxSandboxTable AddReference(string name, NinoxSandboxTable target) =>
        Add(new Ninox.Field(name, _sandbox.IsNinox4 ? "reference" : "ref") { Target = target });

    /// <summary>Adds a formula that gives a <see cref="decimal"/>, text, a Boolean or null. Ninox 3 shows it only to scripts.</summary>
    public NinoxSandboxTable AddFormula(string name, Func<NinoxSandboxRecord, object?> formula) =>
        Add(new Ninox.Field(name, _sandbox.IsNinox4 ? "function" : "fn") { Formula = formula });

    /// <summary>Changes the name that users see, and keeps the field's id.</summary>
    public void RenameField(string name, string newName) => _sandbox.Locked(() => GetField(name).Name = newName);

    /// <summary>Adds a record, and returns its id. Give dates as ISO 8601 text.</summary>
    public long Insert(params (string Field, object? Value)[] cells) => Save(null, cells);

    /// <summary>Changes cells of a record.</summary>
    public void Update(long id, params (string Field, object? Value)[] cells) => Save(id, cells);

    /// <summary>Deletes a record.</summary>
    public void Delete(long id) => _sandbox.Locked(() => Ninox.Draft.Commit(_sandbox, draft => draft.Delete(this, id)));

    internal NinoxSandboxTable Add(Ninox.Field field, string? id = null) => _sandbox.Locked(() =>
    {
        field.Slot = Store.AddColumn();
        field.Id = id ?? _sandbox.IdFor(field.Name, field.Slot);
        Store.TrySetUnique(field.Slot, field.IsUnique);
        Fields.Add(field);
        return this;
    });

    internal Ninox.Field? FindField(string key) => Fields.Find(field => field.Id == key) ?? Fields.Find(field => field.Name == key);

    internal Ninox.Field GetField(string key) =>
        FindField(key) ?? throw new KeyNotFoundException($"The table '{Name}' has no field '{key}'.");

    internal object? ValueOf(StoredRow row, Ninox.Field field) =>
        field.Formula is { } formula ? formula(new NinoxSandboxRecord(this, row)) : row[field.Slot];

    private long Save(long? id, (string Field, object? Value)[] cells) => _sandbox.Locked(() => Ninox.Draft.Commit(_sandbox, draft =>
        draft.Save(this, id, cells.Select(cell => (GetField(cell.Field), Ninox.Cells.ToJson(cell.Value))))));
}
