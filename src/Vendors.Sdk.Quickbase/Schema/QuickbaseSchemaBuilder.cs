using System.Collections.Immutable;

namespace Vendors.Sdk.Quickbase;

/// <summary>Builds a <see cref="QuickbaseSchema"/>. Each call returns a new builder.</summary>
public sealed class QuickbaseSchemaBuilder
{
    private ImmutableList<QuickbaseTableSchema> Tables { get; init; } = [];

    /// <summary>Names a table and its fields.</summary>
    /// <param name="alias">Your name for it.</param>
    /// <param name="id">Its dbid, such as <c>bqw3ryzab</c>.</param>
    /// <param name="fields">Names its fields, and returns the builder that has them.</param>
    public QuickbaseSchemaBuilder Table(
        string alias, string id, Func<QuickbaseTableSchemaBuilder, QuickbaseTableSchemaBuilder>? fields = null)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(alias);
        if (!Catalog.IsDbid(id))
        {
            throw new ArgumentException($"The id of table '{alias}' must be letters and digits, such as bqw3ryzab.", nameof(id));
        }

        if (Tables.Exists(table => table.Alias.Equals(alias, StringComparison.OrdinalIgnoreCase)))
        {
            throw new ArgumentException($"The table alias '{alias}' is defined twice. Aliases ignore case.", nameof(alias));
        }

        return new() { Tables = Tables.Add(new QuickbaseTableSchema(alias, id, fields?.Invoke(new()).Fields ?? [])) };
    }

    /// <summary>The schema.</summary>
    public QuickbaseSchema Build() => new(Tables);
}

/// <summary>Names one table's fields. Each call returns a new builder.</summary>
public sealed class QuickbaseTableSchemaBuilder
{
    internal QuickbaseTableSchemaBuilder()
    {
    }

    internal ImmutableList<QuickbaseFieldSchema> Fields { get; private init; } = [];

    /// <summary>Names a field. Giving its type saves a read of the table's fields.</summary>
    public QuickbaseTableSchemaBuilder Field(string alias, long id, QuickbaseFieldType? type = null)
    {
        if (new QuickbaseFieldRef(alias).Alias is null)
        {
            throw new ArgumentException($"The field alias '{alias}' would read as a field id. Add a letter to it.", nameof(alias));
        }

        return id is > 0 and <= int.MaxValue
            ? new() { Fields = Fields.Add(new QuickbaseFieldSchema(alias, id, type)) }
            : throw new ArgumentException($"The id of field '{alias}' must be above zero.", nameof(id));
    }
}
