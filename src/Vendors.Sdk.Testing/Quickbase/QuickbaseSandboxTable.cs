using System.Text.Json.Nodes;
using Vendors.Sdk.Testing.Quickbase;

namespace Vendors.Sdk.Testing;

/// <summary>
/// A table in a <see cref="QuickbaseSandbox"/>. Its members seed and inspect it directly, with no request, quota or fault.
/// </summary>
public sealed class QuickbaseSandboxTable
{
    private static readonly string[] AddressParts = ["Street 1", "Street 2", "City", "State/Region", "Postal Code", "Country"];

    internal QuickbaseSandboxTable(Realm realm, QuickbaseSandboxApp app, string name, string? id)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        Realm = realm;
        App = app;
        Name = PluralNoun = name;
        Id = realm.NewDbid(id);
        Alias = "_DBID_" + string.Concat(name.Select(c => char.IsAsciiLetterOrDigit(c) ? char.ToUpperInvariant(c) : '_'));
        Created = Updated = realm.Now;
        Store = new RowStore(this);
        AddBuiltIn(1, "Date Created", "timestamp", row => row.Created);
        AddBuiltIn(2, "Date Modified", "timestamp", row => row.Modified);
        AddBuiltIn(3, "Record ID#", "recordid", row => (decimal)row.Id);
        AddBuiltIn(4, "Record Owner", "user", row => row.Owner);
        AddBuiltIn(5, "Last Modified By", "user", row => row.Modifier);
        Key = FieldsById[3];
        AddReport("List All");
        realm.Tables.Add(Id, this);
    }

    /// <summary>The table's dbid.</summary>
    public string Id { get; }

    /// <summary>The table's name.</summary>
    public string Name { get; internal set; }

    /// <summary>The app that holds the table.</summary>
    public QuickbaseSandboxApp App { get; }

    /// <summary>A snapshot of the fields, by id.</summary>
    public IReadOnlyList<QuickbaseSandboxField> Fields => Realm.Read(() => FieldsById.Values.ToArray());

    /// <summary>How many records there are.</summary>
    public int Count => Realm.Read(() => Store.Count);

    /// <summary>A snapshot of the records, by record id.</summary>
    public IReadOnlyList<QuickbaseSandboxRecord> Records => Realm.Read(() => Snapshot(Store.Rows));

    /// <summary>A table rule. It sees each record as it would be saved, and returns why it is refused, or null.</summary>
    public Func<QuickbaseSandboxRecord, string?>? Rule { get; set; }

    /// <summary>A snapshot of the webhooks that were set up through the API, by id.</summary>
    public IReadOnlyList<QuickbaseSandboxWebhook> Webhooks => Realm.Read(() => WebhooksById.Values.ToArray());

    internal SortedList<long, QuickbaseSandboxWebhook> WebhooksById { get; } = [];

    internal Realm Realm { get; }

    internal RowStore Store { get; }

    /// <summary>Which records were deleted, and when. Their cells are not kept.</summary>
    internal List<(long Id, DateTimeOffset At)> Deletions { get; } = [];

    internal SortedList<int, QuickbaseSandboxField> FieldsById { get; } = [];

    internal IEnumerable<QuickbaseSandboxField> VisibleFields => FieldsById.Values.Where(each => !each.IsHidden);

    internal QuickbaseSandboxField Key { get; private set; }

    internal int NextFieldId { get; private set; } = 6;

    internal string Alias { get; }

    internal string Description { get; set; } = "";

    internal string SingularNoun { get; set; } = "Record";

    internal string PluralNoun { get; set; }

    internal DateTimeOffset Created { get; }

    internal DateTimeOffset Updated { get; set; }

    internal List<Report> Reports { get; } = [];

    /// <summary>The relationships in which this table is the child.</summary>
    internal List<Relationship> Relationships { get; } = [];

    /// <summary>Adds a field. An address also adds its six text parts, at the next free ids.</summary>
    /// <param name="label">The label.</param>
    /// <param name="type">The type as the JSON API names it, such as <c>text</c>, <c>currency</c> or <c>multiuser</c>.</param>
    /// <param name="id">The field id. The default is the next one, from 6.</param>
    /// <param name="unique">Whether values must differ, which lets the field be merged on.</param>
    /// <param name="required">Whether a record must have a value.</param>
    /// <param name="choices">The only values that the field accepts.</param>
    public QuickbaseSandboxField AddField(
        string label,
        string type = "text",
        int? id = null,
        bool unique = false,
        bool required = false,
        IEnumerable<string>? choices = null) => Realm.Change(() =>
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(label);
        var field = new QuickbaseSandboxField(
            this, id ?? NextFieldId, label, type, Store.AddColumn())
        { IsRequired = required, AllowNewChoices = choices is null };
        if (field.Id < 6 || !FieldsById.TryAdd(field.Id, field))
        {
            throw new ArgumentException($"Field id {field.Id} is built in or taken.", nameof(id));
        }

        NextFieldId = Math.Max(NextFieldId, field.Id + 1);
        Updated = Realm.Now;
        field.ChoiceList.AddRange(choices ?? []);
        Store.TrySetUnique(field, unique);
        if (type == "address")
        {
            AddAddressParts(field);
        }

        return field;
    });

    /// <summary>Adds a formula field whose value <paramref name="formula"/> computes from the rest of the record.</summary>
    public QuickbaseSandboxField AddFormulaField(
        string label, string type, Func<QuickbaseSandboxRecord, object?> formula, int? id = null) =>
        Realm.Change(() =>
        {
            ArgumentNullException.ThrowIfNull(formula);
            QuickbaseSandboxField field = AddField(label, type, id);
            field.Mode = "formula";
            field.Derive = row => PlainValues.ToCell(field, formula(new QuickbaseSandboxRecord(this, row)));
            return field;
        });

    /// <summary>
    /// Makes this table a child of <paramref name="parent"/>, with a lookup for each parent field named. Returns the reference field.
    /// Unlike the API, it adds no fields to the parent, so that the ids you choose there stay free.
    /// </summary>
    public QuickbaseSandboxField AddRelationship(QuickbaseSandboxTable parent, params int[] lookupFieldIds) => Realm.Change(() =>
    {
        QuickbaseSandboxField[] targets = [.. lookupFieldIds.Select(parent.GetField)];
        var relationship = new Relationship(parent, this, label: null);
        Array.ForEach(targets, target => relationship.AddLookup(target, parent.SingularNoun));
        return relationship.ForeignKey;
    });

    /// <summary>Adds a table report and returns its id. Report 1, List All, is there from the start.</summary>
    /// <param name="name">The report's name.</param>
    /// <param name="where">A filter in Quickbase's query language. The default is every record.</param>
    /// <param name="select">The columns. The default is the fields that appear by default.</param>
    /// <param name="sortBy">The fields to sort on, ascending.</param>
    public string AddReport(string name, string? where = null, IEnumerable<int>? select = null, IEnumerable<int>? sortBy = null) =>
        Realm.Change(() =>
    {
        Reports.Add(new Report(Invariant.Text(Reports.Count + 1), name, where ?? "", [.. select ?? []], [.. sortBy ?? []]));
        return Reports[^1].Id;
    });

    /// <summary>The field with this id.</summary>
    /// <exception cref="KeyNotFoundException">There is none.</exception>
    public QuickbaseSandboxField GetField(int id) =>
        Realm.Read(() => FieldsById.GetValueOrDefault(id)) ?? throw new KeyNotFoundException($"Table {Id} has no field {id}.");

    /// <summary>Makes a field the table's key in place of the record id, and so unique and required.</summary>
    public void SetKeyField(int fieldId) => Realm.Change(() =>
    {
        QuickbaseSandboxField field = GetField(fieldId);
        if (fieldId != 3 && (!field.IsWritable || HasBlanks(field) || !Store.TrySetUnique(field, true)))
        {
            throw new ArgumentException($"Field {fieldId} is derived, or holds blank or repeated values.", nameof(fieldId));
        }

        field.IsRequired = fieldId != 3;
        return Key = field;
    });

    /// <summary>
    /// Adds a record and returns its id. Values are of the types that <see cref="QuickbaseSandboxRecord"/> gives; any .NET number,
    /// and a user's email or id, will also do. A percent is a fraction.
    /// </summary>
    /// <exception cref="ArgumentException">A value does not suit its field, or the table refuses the record.</exception>
    public long Insert(params (int FieldId, object? Value)[] cells) => Realm.Change(() => Seed(null, cells));

    /// <summary>Changes cells of a record, as <see cref="Insert"/> sets them. Null clears a cell.</summary>
    /// <exception cref="KeyNotFoundException">There is no such record.</exception>
    public void Update(long recordId, params (int FieldId, object? Value)[] cells) =>
        Realm.Change(() => Seed(Store.Find(recordId) ?? throw new KeyNotFoundException($"Table {Id} has no record {recordId}."), cells));

    /// <summary>Deletes a record. Returns whether it was there.</summary>
    public bool Delete(long recordId) => Realm.Change(() => Store.Find(recordId) is { } row && Remove([row]) == 1);

    /// <summary>The record with this id, or null.</summary>
    public QuickbaseSandboxRecord? Find(long recordId) =>
        Realm.Read(() => Store.Find(recordId) is { } row ? new QuickbaseSandboxRecord(this, row) : null);

    /// <summary>The records that a filter in Quickbase's query language matches, by record id.</summary>
    /// <exception cref="ArgumentException">The service would refuse the filter.</exception>
    public IReadOnlyList<QuickbaseSandboxRecord> Query(string where) => Realm.Read(() =>
    {
        try
        {
            return Snapshot(Selection.Of(this, QueryParser.Parse(this, where, Realm.Sandbox.Owner), [new SortKey(FieldsById[3], false)]));
        }
        catch (QueryException error)
        {
            throw new ArgumentException(error.Message, nameof(where));
        }
    });

    /// <summary>The fields that a reply shows for these ids: unknown and hidden ones are dropped, and none means the defaults.</summary>
    internal QuickbaseSandboxField[] Columns(IReadOnlyCollection<int> ids) => ids.Count == 0
        ? [.. VisibleFields.Where(field => field.AppearsByDefault)]
        : [.. ids.Distinct().Select(FieldsById.GetValueOrDefault).OfType<QuickbaseSandboxField>().Where(field => !field.IsHidden)];

    /// <summary>
    /// The field with this label, whatever its case and outer spaces. The parts of an address come last, as theirs repeat.
    /// </summary>
    internal QuickbaseSandboxField? FindByLabel(string label) => FieldsById.Values.OrderBy(field => field.IsAddressPart)
        .FirstOrDefault(field => field.Label.Trim().Equals(label.Trim(), StringComparison.OrdinalIgnoreCase));

    internal bool IsLabelTaken(string? label, QuickbaseSandboxField? owner) =>
        label is not null && owner?.IsAddressPart != true && FindByLabel(label) is { IsAddressPart: false } holder && holder != owner;

    /// <summary>The label for a field that the service names itself, with a number after it if it is taken.</summary>
    internal string FreeLabel(string label) =>
        Enumerable.Range(1, int.MaxValue).Select(n => n == 1 ? label : $"{label}{n}").First(each => !IsLabelTaken(each, null));

    internal bool HasBlanks(QuickbaseSandboxField field) => Store.Rows.Exists(row => field.Read(row) is null);

    /// <summary>Deletes a field, unless it is unknown, built in or the key.</summary>
    internal bool TryDropField(int id)
    {
        if (id < 6 || id == Key.Id || !FieldsById.Remove(id))
        {
            return false;
        }

        Relationships.Find(relationship => relationship.ForeignKey.Id == id)?.Drop();
        FieldsById.Values.Where(part => (int?)part.Properties["parentFieldId"] == id).ToList().ForEach(part => TryDropField(part.Id));
        Updated = Realm.Now;
        return true;
    }

    /// <summary>Gives a new table another's fields and reports. Each field keeps its slot, so that rows and formulas carry over.</summary>
    internal void CopySchema(QuickbaseSandboxTable source)
    {
        Description = source.Description;
        SingularNoun = source.SingularNoun;
        PluralNoun = source.PluralNoun;
        NextFieldId = source.NextFieldId;
        Rule = source.Rule;
        Reports.Clear();
        Reports.AddRange(source.Reports.Select(report => report with { UsedCount = 0 }));
        foreach (object? _ in source.Store.Draft(null))
        {
            Store.AddColumn();
        }

        foreach (QuickbaseSandboxField field in source.FieldsById.Values.Where(each => each.Id > 5))
        {
            FieldsById[field.Id] = field.CopyTo(this);
            Store.TrySetUnique(field.Slot, field.IsUnique);
        }

        Key = FieldsById[source.Key.Id];
    }

    internal void Drop()
    {
        Realm.Tables.Remove(Id);
        Realm.Tables.Values.Append(this)
            .SelectMany(table => table.Relationships)
            .Where(relationship => relationship.Parent == this || relationship.Child == this)
            .ToList()
            .ForEach(relationship => relationship.Drop());
    }

    internal int Remove(IEnumerable<Row> rows)
    {
        Row[] gone = [.. rows];
        Deletions.AddRange(gone.Select(row => (row.Id, Store.Now)));
        return Store.Remove(gone);
    }

    private long Seed(Row? existing, (int FieldId, object? Value)[] cells)
    {
        List<Cell> values = [];
        foreach ((int fieldId, object? value) in cells)
        {
            QuickbaseSandboxField field = FieldsById.GetValueOrDefault(fieldId) is { IsWritable: true } found
                ? found
                : throw new ArgumentException($"Table {Id} has no writable field {fieldId}.", nameof(cells));
            values.Add(new Cell(field, PlainValues.ToCell(field, value)));
        }

        SaveResult result = Store.Save(existing, values, Realm.Sandbox.Owner);
        return result.Row?.Id ?? throw new ArgumentException(result.Error, nameof(cells));
    }

    private QuickbaseSandboxRecord[] Snapshot(IEnumerable<Row> rows) => [.. rows.Select(row => new QuickbaseSandboxRecord(this, row))];

    private void AddBuiltIn(int id, string label, string type, Func<Row, object?> read) =>
        FieldsById.Add(id, new QuickbaseSandboxField(this, id, label, type, -1) { Derive = read });

    private void AddAddressParts(QuickbaseSandboxField address)
    {
        QuickbaseSandboxField[] parts = [.. AddressParts.Select(part => AddField($"{address.Label}: {part}"))];
        foreach (QuickbaseSandboxField part in parts)
        {
            part.AppearsByDefault = false;
            part.Properties["parentFieldId"] = address.Id;
        }

        address.Properties["compositeFields"] = new JsonArray([.. parts.Select(part => (JsonNode)part.Id)]);
        address.Derive = row => Cells.BlankToNull(string.Join(", ", parts.Select(part => part.Read(row)).OfType<string>()));
    }
}
