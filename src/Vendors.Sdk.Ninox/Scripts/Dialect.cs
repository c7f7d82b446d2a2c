using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ninox;

/// <summary>Which Ninox a script is written for.</summary>
internal enum Dialect
{
    /// <summary>A quote is known to be doubled. Tables and fields go by their captions.</summary>
    Ninox3,

    /// <summary>How a quote is escaped is not known. Tables and fields go by their machine names.</summary>
    Ninox4,
}

/// <summary>What a script needs to become text.</summary>
/// <param name="Dialect">Which Ninox it is for.</param>
/// <param name="Tables">The tables that its builders name.</param>
internal sealed record ScriptContext(Dialect Dialect, IReadOnlyDictionary<string, TableDescription> Tables)
{
    public static ScriptContext Ninox3 { get; } = new(Dialect.Ninox3, new Dictionary<string, TableDescription>());

    public string NameOf(TableDescription table) => table is NamesakeTable
        ? throw new ArgumentException($"The {table} has the name of another table, and a script knows tables by name. Rename one.")
        : Literals.Name(Dialect == Dialect.Ninox3 ? table.Name : table.Id, Dialect);

    public string NameOf(TableColumn column) => Literals.Name(Dialect == Dialect.Ninox3 ? NinoxColumn.OwnName(column) : column.Id, Dialect);
}
