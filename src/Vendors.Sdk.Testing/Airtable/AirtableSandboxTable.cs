using System.Text.Json.Nodes;
using Vendors.Sdk.Testing.Airtable;

namespace Vendors.Sdk.Testing;

/// <summary>
/// A table of an <see cref="AirtableSandbox"/>. Its members seed and inspect it directly, with no request, quota or fault.
/// </summary>
public sealed class AirtableSandboxTable
{
    internal AirtableSandboxTable(Base home, string name)
    {
        Base = home;
        Name = name;
        Id = Sandbox.NewId("tbl");
        Store = new RowStore(this);
        AddView("Grid view");
    }

    /// <summary>Its id.</summary>
    public string Id { get; }

    /// <summary>Its name. Set it to rename the table.</summary>
    public string Name { get; set; }

    /// <summary>Its fields, the primary one first.</summary>
    public IReadOnlyList<AirtableSandboxField> Fields => Sandbox.Locked(FieldList.ToArray);

    /// <summary>How many records it has.</summary>
    public int Count => Sandbox.Locked(() => Store.Count);

    /// <summary>A snapshot of its records, oldest first.</summary>
    public IReadOnlyList<AirtableSandboxRecord> Records => Sandbox.Locked(() => Store.Rows.Select(Wrap).ToArray());

    /// <summary>Judges each record that is about to be saved. A message refuses the whole call with 422, and null lets it pass.</summary>
    public Func<AirtableSandboxRecord, string?>? Rule { get; set; }

    internal Base Base { get; }

    internal AirtableSandbox Sandbox => Base.Sandbox;

    internal RowStore Store { get; }

    internal string? Description { get; set; }

    internal List<AirtableSandboxField> FieldList { get; } = [];

    internal List<View> Views { get; } = [];

    /// <summary>Adds a field that can be written, or an <c>autoNumber</c>, <c>createdTime</c> or <c>lastModifiedTime</c>.</summary>
    /// <param name="name">Its name.</param>
    /// <param name="type">The type as Airtable names it, such as <c>currency</c> or <c>multipleSelects</c>.</param>
    /// <param name="choices">The choices of a select field.</param>
    /// <param name="linkTo">The table that a link field points to; this one by default.</param>
    public AirtableSandboxField AddField(
        string name, string type = "singleLineText", IEnumerable<string>? choices = null, AirtableSandboxTable? linkTo = null) =>
        Sandbox.Locked(() => AddFieldOrRefuse(name, type, choices, linkTo));

    /// <summary>
    /// Adds a field that a function computes. A <see cref="double"/> that is not finite, or an <see cref="Exception"/> as the result,
    /// gives the object that Airtable puts in such a cell. A lookup's function returns an array.
    /// </summary>
    /// <param name="name">Its name.</param>
    /// <param name="resultType">The type of its values, such as <c>number</c>.</param>
    /// <param name="compute">Gives a record's value.</param>
    /// <param name="type"><c>formula</c>, <c>rollup</c> or <c>multipleLookupValues</c>.</param>
    public AirtableSandboxField AddComputedField(
        string name, string resultType, Func<AirtableSandboxRecord, object?> compute, string type = "formula") => Sandbox.Locked(() =>
        Add(new AirtableSandboxField(this, name, type)
        {
            ResultType = resultType,
            Compute = row => Cells.FromComputed(compute(Wrap(row))),
        }));

    /// <summary>Adds a grid view, and returns its id.</summary>
    /// <param name="name">Its name.</param>
    /// <param name="formula">Its filter.</param>
    /// <param name="sortBy">The fields that it sorts on, ascending. With none, the oldest record comes first.</param>
    public string AddView(string name, string? formula = null, IEnumerable<string>? sortBy = null) => Sandbox.Locked(() =>
    {
        Views.Add(new View(Sandbox.NewId("viw"), name, formula, [.. (sortBy ?? []).Select(Field)]));
        return Views[^1].Id;
    });

    /// <summary>The field with this name or id.</summary>
    public AirtableSandboxField GetField(string name) => Sandbox.Locked(() => Field(name));

    /// <summary>
    /// Adds a record and returns its id. Values are as <see cref="AirtableSandboxRecord"/> gives them; any .NET number will do.
    /// </summary>
    /// <exception cref="ArgumentException">Airtable would refuse the record.</exception>
    public string Insert(params (string Field, object? Value)[] cells) => Sandbox.Locked(() => Seed(null, cells));

    /// <summary>Changes cells of a record. Null clears a cell.</summary>
    public void Update(string recordId, params (string Field, object? Value)[] cells) =>
        Sandbox.Locked(() => Seed(Store.Find(recordId) ?? throw new KeyNotFoundException($"There is no record {recordId}."), cells));

    /// <summary>Deletes a record. False means that there was none.</summary>
    public bool Delete(string recordId) => Sandbox.Locked(() => Store.Find(recordId) is { } row && Store.Remove([row]) == 1);

    /// <summary>The record with this id, or null.</summary>
    public AirtableSandboxRecord? Find(string recordId) => Sandbox.Locked(() => Store.Find(recordId) is { } row ? Wrap(row) : null);

    /// <summary>The records that a formula keeps, oldest first.</summary>
    public IReadOnlyList<AirtableSandboxRecord> Query(string formula) =>
        Sandbox.Locked(() => Store.Rows.Where(FormulaParser.Parse(formula, this)).Select(Wrap).ToArray());

    internal AirtableSandboxField? FindField(string name) => FieldList.Find(field => field.Id == name || field.Name == name);

    internal AirtableSandboxField Field(string name) =>
        FindField(name) ?? throw new Refusal(422, "UNKNOWN_FIELD_NAME", $"Unknown field name: \"{name}\"");

    internal AirtableSandboxRecord Wrap(Row row) => new(this, row);

    internal AirtableSandboxField AddFieldOrRefuse(string name, string type, IEnumerable<string>? choices, AirtableSandboxTable? linkTo)
    {
        Func<Row, object?>? compute = type switch
        {
            "autoNumber" => row => (double)row.Id,
            "createdTime" => row => row.Created,
            "lastModifiedTime" => row => row.Modified,
            _ when Cells.WritableTypes.Contains(type) => null,
            _ => throw new Refusal(422, "UNSUPPORTED_FIELD_TYPE_FOR_CREATE", $"A field of type {type} cannot be created"),
        };
        var field = new AirtableSandboxField(this, name, type)
        {
            Compute = compute,
            ResultType = type is "createdTime" or "lastModifiedTime" ? "dateTime" : null,
            LinkedTable = type == "multipleRecordLinks" ? linkTo ?? this : null,
        };
        choices?.ToList().ForEach(field.AddChoice);
        return Add(field);
    }

    internal void CheckFieldName(string name, AirtableSandboxField? renamed = null)
    {
        if (name.Length == 0 || FieldList.Exists(other => other != renamed && other.Name.Equals(name, StringComparison.OrdinalIgnoreCase)))
        {
            throw new Refusal(422, "DUPLICATE_OR_EMPTY_FIELD_NAME", $"The field name \"{name}\" is empty or taken");
        }
    }

    private AirtableSandboxField Add(AirtableSandboxField field)
    {
        CheckFieldName(field.Name);
        FieldList.Add(field);
        var described = new JsonObject { [field.Id] = new JsonObject { ["name"] = field.Name, ["type"] = field.Type } };
        Base.Webhooks.ForEach(
            webhook => webhook.Note(this, "tableFields", "add", new JsonObject { ["createdFieldsById"] = described.DeepClone() }));
        return field;
    }

    private string Seed(Row? old, (string Field, object? Value)[] cells)
    {
        var write = new Write(this, typecast: false);
        Row row = write.Stage(old, cells.Select(cell => (Field(cell.Field), write.FromSeed(Field(cell.Field), cell.Value))));
        write.Commit();
        return row.Key;
    }
}
