using System.Collections.Immutable;

namespace Vendors.Sdk.TeamDesk;

/// <summary>Builds a <see cref="TeamDeskSchema"/>. Each call returns a new builder.</summary>
public sealed class TeamDeskSchemaBuilder
{
    private ImmutableList<TeamDeskTableSchema> Tables { get; init; } = [];

    /// <summary>Names a table and its columns.</summary>
    /// <param name="alias">Your name for it.</param>
    /// <param name="id">Its singular name in TeamDesk, or its <c>t_123</c> alias.</param>
    /// <param name="columns">Names its columns, and returns the builder that has them.</param>
    public TeamDeskSchemaBuilder Table(
        string alias, string id, Func<TeamDeskTableSchemaBuilder, TeamDeskTableSchemaBuilder>? columns = null)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(alias);
        ArgumentException.ThrowIfNullOrWhiteSpace(id);
        return Tables.Exists(table => table.Alias.Equals(alias, StringComparison.OrdinalIgnoreCase))
            ? throw new ArgumentException($"The table alias '{alias}' is defined twice. Aliases ignore case.", nameof(alias))
            : new() { Tables = Tables.Add(new TeamDeskTableSchema(alias, id, columns?.Invoke(new()).Columns ?? [])) };
    }

    /// <summary>The schema.</summary>
    public TeamDeskSchema Build() => new(Tables);
}

/// <summary>Names one table's columns. Each call returns a new builder.</summary>
public sealed class TeamDeskTableSchemaBuilder
{
    internal TeamDeskTableSchemaBuilder()
    {
    }

    internal ImmutableList<TeamDeskColumnSchema> Columns { get; private init; } = [];

    /// <summary>Names a column, given its name in TeamDesk or its <c>f_123</c> alias.</summary>
    public TeamDeskTableSchemaBuilder Column(string alias, string id, TeamDeskColumnType? type = null)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(alias);
        ArgumentException.ThrowIfNullOrWhiteSpace(id);
        return new() { Columns = Columns.Add(new TeamDeskColumnSchema(alias, id, type)) };
    }
}
