using System.Text.RegularExpressions;

namespace Vendors.Sdk.Quickbase;

/// <summary>Makes a schema from an app as it stands.</summary>
internal static partial class LiveSchema
{
    public static async Task<QuickbaseSchema> ReadAsync(QuickbaseClient client, string appId, RequestOptions? options, CancellationToken cancellationToken)
    {
        var schema = new QuickbaseSchemaBuilder();
        var tableAliases = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        IReadOnlyList<Table> tables = await client.Tables.ListAsync(appId, options, cancellationToken).ConfigureAwait(false);

        // Oldest first, so that a newer namesake never takes over an alias that is in use.
        foreach (Table table in tables.OrderBy(table => table.Created))
        {
            IReadOnlyList<Field> fields = await client.Fields.ListAsync(table.Id, null, options, cancellationToken).ConfigureAwait(false);
            var aliases = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
            schema = schema.Table(Alias(table.Name, "table", tableAliases), table.Id, empty => fields.OrderBy(field => field.Id).Aggregate(
                empty, (built, field) => built.Field(Alias(field.Label, "field", aliases), field.Id, field.Type)));
        }

        return schema.Build();
    }

    /// <summary>A camelCase name that is also a C# identifier, and is not yet taken.</summary>
    private static string Alias(string name, string kind, HashSet<string> taken)
    {
        IEnumerable<string> words = Word().Matches(name.Replace("%", " percent ", StringComparison.Ordinal).Replace("'", "", StringComparison.Ordinal))
            .Select(match => match.Value.Any(char.IsLower) ? match.Value : match.Value.ToLowerInvariant());
        string joined = string.Concat(words.Select(word => char.ToUpperInvariant(word[0]) + word[1..]));
        string stem = joined.Length > 0 && char.IsLetter(joined[0]) ? char.ToLowerInvariant(joined[0]) + joined[1..] : kind + joined;
        string alias = stem;
        for (int number = 2; !taken.Add(alias); number++)
        {
            alias = $"{stem}{number}";
        }

        return alias;
    }

    [GeneratedRegex(@"[\p{L}\p{Mn}\p{Mc}\p{Nd}]+")]
    private static partial Regex Word();
}
