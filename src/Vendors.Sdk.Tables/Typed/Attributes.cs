namespace Vendors.Sdk.Tables;

/// <summary>
/// Maps a partial class, record or struct to a table of any vendor. The compiler then writes its decoder, encoder and <c>Fields</c>.
/// </summary>
/// <param name="table">The table's name, id or alias.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class MappedTableAttribute(string table) : Attribute
{
    /// <summary>The table's name, id or alias.</summary>
    public string Table { get; } = table;
}

/// <summary>Maps a property, or a record's parameter, to a column. A list of another mapped type maps to a sub-table.</summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Parameter)]
public sealed class MappedColumnAttribute : Attribute
{
    /// <summary>Maps to the column with this name, alias or id.</summary>
    public MappedColumnAttribute(string name) => Name = name;

    /// <summary>Maps to the column with this numeric id.</summary>
    public MappedColumnAttribute(int id) => Id = id;

    /// <summary>The column's name, alias or id; null when it is named by a number.</summary>
    public string? Name { get; }

    /// <summary>The column's numeric id; 0 when it is named by text.</summary>
    public int Id { get; }

    /// <summary>Leaves the column out of writes. Read-only columns and files are left out anyway.</summary>
    public bool ReadOnly { get; set; }
}

/// <summary>Maps a <see cref="RecordId"/> to the record's own id. It is empty for a record not yet saved.</summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Parameter)]
public sealed class MappedIdAttribute : Attribute;
