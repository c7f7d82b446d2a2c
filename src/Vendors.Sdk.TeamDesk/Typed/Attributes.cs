namespace Vendors.Sdk.TeamDesk;

/// <summary>
/// Maps a partial class, record or struct to a table. The compiler then writes its decoder, its encoder and its <c>Fields</c>.
/// </summary>
/// <param name="table">Your alias for the table, its singular name or its <c>t_123</c> alias.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class TeamDeskTableAttribute(string table) : Attribute
{
    /// <summary>The table's alias or name.</summary>
    public string Table { get; } = table;
}

/// <summary>Maps a property, or a record's parameter, to a column.</summary>
/// <param name="name">Your alias for the column, its name or its <c>f_123</c> alias.</param>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Parameter)]
public sealed class TeamDeskColumnAttribute(string name) : Attribute
{
    /// <summary>The column's alias or name.</summary>
    public string Name { get; } = name;

    /// <summary>Leaves the column out of writes. Formulas, lookups, summaries, autonumbers and attachments are left out anyway.</summary>
    public bool ReadOnly { get; set; }
}

/// <summary>
/// Maps a <see cref="long"/> to TeamDesk's internal row id, which is not the key column. Zero or null means a record not yet saved.
/// </summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Parameter)]
public sealed class TeamDeskRowIdAttribute : Attribute;
