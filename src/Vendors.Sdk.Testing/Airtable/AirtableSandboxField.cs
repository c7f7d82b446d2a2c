using System.Text.Json.Nodes;
using Vendors.Sdk.Testing.Airtable;

namespace Vendors.Sdk.Testing;

/// <summary>A field of an <see cref="AirtableSandboxTable"/>.</summary>
public sealed class AirtableSandboxField
{
    internal AirtableSandboxField(AirtableSandboxTable table, string name, string type)
    {
        Table = table;
        Id = table.Sandbox.NewId("fld");
        Name = name;
        Type = type;
        Slot = table.Store.AddColumn();
    }

    /// <summary>Its id.</summary>
    public string Id { get; }

    /// <summary>Its name. Set it to rename the field.</summary>
    public string Name { get; set; }

    /// <summary>Its type, as Airtable names it.</summary>
    public string Type { get; }

    /// <summary>A snapshot of the choices of a select field.</summary>
    public IReadOnlyList<string> Choices => Table.Sandbox.Locked(() => ChoiceIds.Keys.ToArray());

    internal AirtableSandboxTable Table { get; }

    internal int Slot { get; }

    internal string? Description { get; set; }

    /// <summary>The options that the API set and reads back, but which change nothing here.</summary>
    internal JsonObject Options { get; set; } = [];

    internal OrderedDictionary<string, string> ChoiceIds { get; } = [];

    internal AirtableSandboxTable? LinkedTable { get; init; }

    internal string? ResultType { get; init; }

    internal Func<Row, object?>? Compute { get; init; }

    internal void AddChoice(string name) => ChoiceIds.TryAdd(name, Table.Sandbox.NewId("sel"));

    internal object? Read(Row row) => Compute is null ? row[Slot] : Compute(row);
}
