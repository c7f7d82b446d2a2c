using Vendors.Sdk.Testing.TeamDesk;

namespace Vendors.Sdk.Testing;

/// <summary>A column of a <see cref="TeamDeskSandboxTable"/>.</summary>
public sealed class TeamDeskSandboxColumn
{
    internal TeamDeskSandboxColumn(int id, int slot, string name, string type) => (Id, Slot, Name, Type) = (id, slot, name, type);

    /// <summary>Its name.</summary>
    public string Name { get; }

    /// <summary>TeamDesk's alias for it, such as <c>f_1003</c>.</summary>
    public string Alias => $"f_{Id}";

    /// <summary>Its type, such as <c>Text</c> or <c>Numeric</c>.</summary>
    public string Type { get; }

    /// <summary>Whether no two records may share a value.</summary>
    public bool IsUnique { get; internal init; }

    /// <summary>Whether each record must have a value.</summary>
    public bool IsRequired { get; internal init; }

    /// <summary>
    /// Gives the value for a new record that leaves the column out. It sees the cells that were sent, and the defaults of earlier
    /// columns. A null that was sent stays null.
    /// </summary>
    public Func<TeamDeskSandboxRecord, object?>? Default { get; set; }

    internal int Id { get; }

    internal int Slot { get; }

    internal Func<Row, object?>? Formula { get; init; }

    internal bool IsWritable => Formula is null && Type != "Autonumber";

    internal object? Read(Row row) => Formula is not null ? Formula(row)
        : row[Slot] is { } value ? value
        : Type == "Checkbox" ? false : null;
}
