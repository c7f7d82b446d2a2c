using Vendors.Sdk.Testing.Ragic;

namespace Vendors.Sdk.Testing;

/// <summary>A sheet of a <see cref="RagicSandbox"/>. Its members act behind the API's back, and name fields by name or id.</summary>
public sealed class RagicSandboxSheet
{
    internal RagicSandboxSheet(RagicSandbox sandbox, string path, string name)
    {
        Sandbox = sandbox;
        Path = path;
        Name = name;
        Store = new TableStore<Entry>(sandbox.TimeProvider, firstId: 0);
    }

    /// <summary>Its tab and number, such as <c>sales/1</c>.</summary>
    public string Path { get; }

    /// <summary>The name that its users see.</summary>
    public string Name { get; }

    /// <summary>Whether a guest may read it, so that a wrong key goes unnoticed.</summary>
    public bool IsPublic { get; set; }

    /// <summary>Whether every save recalculates formulas. By default they stay stale unless the write asks.</summary>
    public bool AlwaysRecalculates { get; set; }

    /// <summary>Stands for the workflow before a save: it returns the reason for refusing a record, or null.</summary>
    public Func<RagicSandboxRecord, string?>? Workflow { get; set; }

    /// <summary>How many records it has.</summary>
    public int Count => Sandbox.Locked(() => Store.Count);

    /// <summary>A snapshot of its records, in order of id.</summary>
    public IReadOnlyList<RagicSandboxRecord> Records => Sandbox.Locked(() => Store.Rows.Select(Snapshot).ToArray());

    internal RagicSandbox Sandbox { get; }

    internal TableStore<Entry> Store { get; }

    internal List<Field> Fields { get; } = [];

    internal Dictionary<long, (string Name, Action<long> Script)> Buttons { get; } = [];

    internal Dictionary<long, Func<RagicSandboxRecord, bool>> Views { get; } = [];

    internal List<(string Url, string Events)> Webhooks { get; } = [];

    /// <summary>The id of the next row of any sub-table, comments included.</summary>
    internal long NextRowId { get; set; }

    /// <summary>Adds a field, and returns its id.</summary>
    /// <param name="name">Its name, which need not be unique.</param>
    /// <param name="type">text, number, date, datetime, checkbox, select, multiselect, user, file or masked.</param>
    /// <param name="isRequired">Whether a record without it is refused.</param>
    /// <param name="isUnique">Whether a repeated value is refused.</param>
    /// <param name="choices">What the schema lists for a selection. Like Ragic, the sandbox accepts others too.</param>
    /// <param name="defaultValue">What a write that asks for defaults puts in it.</param>
    public string AddField(
        string name,
        string type = "text",
        bool isRequired = false,
        bool isUnique = false,
        IEnumerable<string>? choices = null,
        string? defaultValue = null) =>
        Add(name, type, field =>
        {
            Store.TrySetUnique(field.Slot, isUnique);
            return field with { IsRequired = isRequired, Choices = [.. choices ?? []], Default = defaultValue };
        });

    /// <summary>Adds a field whose value is worked out from its record, and returns its id.</summary>
    public string AddFormula(string name, string type, Func<RagicSandboxRecord, object?> formula) =>
        Add(name, type, field => field with { Formula = formula });

    /// <summary>Adds a sub-table with these fields, and returns its key.</summary>
    public string AddSubTable(params (string Name, string Type)[] fields) => Add("", Field.SubTable, table => table with
    {
        Columns = [.. fields.Select((field, slot) => new Field($"{Sandbox.NewId()}", field.Name, Cells.CheckType(field.Type), slot))],
    });

    /// <summary>Adds an action button whose script is given a record's id, and returns the button's id.</summary>
    public long AddButton(string name, Action<long> script) => Register(Buttons, (name, script));

    /// <summary>Adds a shared view, and returns its id.</summary>
    public long AddView(Func<RagicSandboxRecord, bool> filter) => Register(Views, filter);

    /// <summary>Adds a record, and returns its id. The first is 0.</summary>
    public long Insert(params (string Field, object? Value)[] cells) => Sandbox.Locked(() => Save(null, cells));

    /// <summary>Changes the named cells of a record.</summary>
    public void Update(long id, params (string Field, object? Value)[] cells) => Sandbox.Locked(() => Save(Find(id), cells));

    /// <summary>Deletes a record. False if there was none.</summary>
    public bool Delete(long id) => Sandbox.Locked(() => Store.Find(id) is { } entry && Store.Remove([entry]) == 1);

    /// <summary>A snapshot of one record.</summary>
    public RagicSandboxRecord GetRecord(long id) => Sandbox.Locked(() => Snapshot(Find(id)));

    /// <summary>Starts an approval of one step on a record, and returns the id that signing it needs.</summary>
    public string StartApproval(long id) => Sandbox.Locked(() =>
    {
        Store.Put(Find(id) with { Approval = "P" });
        return $"WF{id}";
    });

    /// <summary>The full, signed webhook that Ragic would send for these records.</summary>
    /// <param name="eventType"><c>CREATE</c>, <c>UPDATE</c> or <c>DELETE</c>.</param>
    /// <param name="ids">Records that still exist.</param>
    public SandboxWebhook CreateWebhook(string eventType, params long[] ids) =>
        Sandbox.Locked(() => WebhookApi.Sign(this, eventType, ids.Select(Find)));

    internal Entry Find(long id) => Store.Find(id) ?? throw new Refusal(404, "Record not found.");

    internal Field FieldNamed(string name) => Fields.Find(field => field.Id == name || field.Name == name)
        ?? throw new KeyNotFoundException($"There is no field '{name}'.");

    internal RagicSandboxRecord Snapshot(Entry entry) => new(Fields, entry);

    private long Register<T>(Dictionary<long, T> all, T added) => Sandbox.Locked(() =>
    {
        long id = Sandbox.NewId();
        all.Add(id, added);
        return id;
    });

    private string Add(string name, string type, Func<Field, Field> finish) => Sandbox.Locked(() =>
    {
        Fields.Add(finish(new Field($"{Sandbox.NewId()}", name, Cells.CheckType(type), Store.AddColumn())));
        return Fields[^1].Id;
    });

    private long Save(Entry? old, (string Field, object? Value)[] cells)
    {
        var change = new Change();
        foreach ((string field, object? value) in cells)
        {
            change.Cells[FieldNamed(field).Id] = [.. value is IEnumerable<string> items ? items : [Cells.Format(value)]];
        }

        return new Save(this, old) { Recalculates = true }.Apply(change).Id;
    }
}
