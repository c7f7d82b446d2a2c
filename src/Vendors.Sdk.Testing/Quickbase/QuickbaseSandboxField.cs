using System.Text.Json.Nodes;
using Vendors.Sdk.Testing.Quickbase;

namespace Vendors.Sdk.Testing;

/// <summary>A field of a <see cref="QuickbaseSandboxTable"/>.</summary>
public sealed class QuickbaseSandboxField
{
    internal QuickbaseSandboxField(QuickbaseSandboxTable table, int id, string label, string type, int slot)
    {
        Table = table;
        Id = id;
        Label = label;
        Type = type == "datetime" ? "timestamp" : type;
        Kind = FieldKinds.Of(Type) ?? throw new ArgumentException($"'{type}' is not a Quickbase field type.", nameof(type));
        Slot = slot;
        AppearsByDefault = id > 5;
    }

    /// <summary>The field id.</summary>
    public int Id { get; }

    /// <summary>The label.</summary>
    public string Label { get; internal set; }

    /// <summary>The type, as the JSON API names it.</summary>
    public string Type { get; }

    /// <summary>Whether no two records may hold one value. Case is ignored, and blanks may repeat.</summary>
    public bool IsUnique => Id == 3 || Table.Realm.Read(() => Table.Store.IsUnique(Slot));

    /// <summary>Whether a record must have a value.</summary>
    public bool IsRequired { get; internal set; }

    /// <summary>Whether callers' roles cannot see the field: it is dropped from replies, and filtering or sorting on it is 403.</summary>
    public bool IsHidden { get; set; }

    /// <summary>Whether a query with no <c>select</c> returns the field. True for all but the built-in ones.</summary>
    public bool AppearsByDefault { get; set; }

    /// <summary>A snapshot of the choices of a multiple-choice or multi-select field.</summary>
    public IReadOnlyList<string> Choices => Table.Realm.Read(ChoiceList.ToArray);

    internal QuickbaseSandboxTable Table { get; }

    internal FieldKind Kind { get; }

    internal int Slot { get; }

    internal string Mode { get; set; } = "";

    internal Func<Row, object?>? Derive { get; set; }

    internal List<string> ChoiceList { get; private init; } = [];

    internal bool AllowNewChoices { get; set; } = true;

    /// <summary>What the API set and reads back, but which changes nothing here: <c>bold</c>, <c>fieldHelp</c> and the like.</summary>
    internal JsonObject Settings { get; private init; } = [];

    /// <summary>The same, for the members of <c>properties</c>.</summary>
    internal JsonObject Properties { get; private init; } = [];

    internal string? Formula => (string?)Properties["formula"];

    internal bool IsAddressPart => Properties["parentFieldId"] is not null;

    internal bool IsWritable => Derive is null && Kind != FieldKind.Link;

    internal QuickbaseSandboxField CopyTo(QuickbaseSandboxTable table) => new(table, Id, Label, Type, Slot)
    {
        IsRequired = IsRequired,
        IsHidden = IsHidden,
        AppearsByDefault = AppearsByDefault,
        Mode = Mode,
        Derive = Derive,
        ChoiceList = [.. ChoiceList],
        AllowNewChoices = AllowNewChoices,
        Settings = (JsonObject)Settings.DeepClone(),
        Properties = (JsonObject)Properties.DeepClone(),
    };

    internal object? Read(Row row) => (Derive is null ? row[Slot] : Derive(row)) ?? (Kind == FieldKind.Checkbox ? false : null);
}
