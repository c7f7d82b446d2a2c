namespace Vendors.Sdk.Quickbase;

/// <summary>
/// Maps a partial class, record or struct to a table. The compiler then writes its decoder, its encoder and its <c>Fields</c>.
/// </summary>
/// <param name="table">The table's alias or id.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class QuickbaseTableAttribute(string table) : Attribute
{
    /// <summary>The table's alias or id.</summary>
    public string Table { get; } = table;
}

/// <summary>Maps a property, or a record's parameter, to a field.</summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Parameter)]
public sealed class QuickbaseFieldAttribute : Attribute
{
    /// <summary>Maps to the field with this id.</summary>
    public QuickbaseFieldAttribute(int id) => Id = id;

    /// <summary>Maps to the field with this alias.</summary>
    public QuickbaseFieldAttribute(string alias) => Alias = alias;

    /// <summary>The field's id, or 0 when it is named by alias.</summary>
    public int Id { get; }

    /// <summary>The field's alias, or null when it is named by id.</summary>
    public string? Alias { get; }

    /// <summary>Leaves the field out of writes. Built-in, derived, address and file fields are left out anyway.</summary>
    public bool ReadOnly { get; set; }
}
