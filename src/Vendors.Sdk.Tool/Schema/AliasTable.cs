using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Tool;

/// <summary>A table in an alias file, or as the vendor describes it; then it has a label and no alias yet.</summary>
internal sealed record AliasTable(string Alias, string Id, IReadOnlyList<AliasField> Fields)
{
    public string? Label { get; init; }
}

internal sealed record AliasField(string Alias, string Id, string? Type)
{
    public TableColumn? Column { get; init; }
}

/// <summary>Gives aliases to live tables and fields, keeping those that an earlier file gave to the same ids.</summary>
/// <param name="fieldWord">The vendor's word for a field.</param>
/// <param name="idsMayBeNames">Whether a hand-written file may have a name in place of an id.</param>
internal sealed class AliasMerger(string fieldWord, bool idsMayBeNames)
{
    /// <summary>What was added and removed.</summary>
    public List<string> Changes { get; } = [];

    public bool IsSame(string knownId, string id, string? label) =>
        knownId.Equals(id, StringComparison.OrdinalIgnoreCase)
            || (idsMayBeNames && knownId.Equals(label, StringComparison.OrdinalIgnoreCase));

    public List<AliasTable> Merge(IReadOnlyList<AliasTable> live, IReadOnlyList<AliasTable> old)
    {
        Func<string, string> nextAlias = Namer("table", old.Select(table => table.Alias));
        List<AliasTable> merged = [];
        foreach (AliasTable table in live)
        {
            AliasTable[] known = [.. old.Where(other => IsSame(other.Id, table.Id, table.Label))];
            merged.AddRange(known.Select(other => table with { Alias = other.Alias, Fields = MergeFields(table, other, Changes) }));
            if (known.Length == 0)
            {
                var fresh = new AliasTable(nextAlias(table.Label!), table.Id, []);
                merged.Add(table with { Alias = fresh.Alias, Fields = MergeFields(table, fresh, changes: []) });
                Changes.Add($"Added table {fresh.Alias} ({table.Id}).");
            }
        }

        Changes.AddRange(old.Where(table => !merged.Exists(kept => kept.Alias == table.Alias))
            .Select(table => $"Removed table {table.Alias} ({table.Id})."));
        return merged;
    }

    // An alias that this merge removes is not handed on, or code that still uses it would quietly reach another field.
    private static Func<string, string> Namer(string kind, IEnumerable<string> used)
    {
        var namer = new AliasNamer(kind);
        var taken = new HashSet<string>(used, StringComparer.OrdinalIgnoreCase);
        return label => Enumerable.InfiniteSequence(0, 1).Select(_ => namer.Next(label)).First(taken.Add);
    }

    private List<AliasField> MergeFields(AliasTable live, AliasTable old, List<string> changes)
    {
        Func<string, string> nextAlias = Namer(fieldWord, old.Fields.Select(field => field.Alias));
        List<AliasField> merged = [];
        foreach (AliasField field in live.Fields)
        {
            AliasField[] known = [.. old.Fields.Where(other => IsSame(other.Id, field.Id, field.Column!.Name))];
            merged.AddRange(known.Select(other => field with { Alias = other.Alias }));
            changes.AddRange(known.Where(other => other.Type is not null && other.Type != field.Type)
                .Select(other => $"Changed {old.Alias}.{other.Alias} ({field.Id}) from {other.Type} to {field.Type}."));
            if (known.Length == 0)
            {
                merged.Add(field with { Alias = nextAlias(field.Column!.Name) });
                changes.Add($"Added {fieldWord} {old.Alias}.{merged[^1].Alias} ({field.Id}).");
            }
        }

        changes.AddRange(old.Fields.Where(field => !merged.Exists(kept => kept.Alias == field.Alias))
            .Select(field => $"Removed {fieldWord} {old.Alias}.{field.Alias} ({field.Id})."));
        return merged;
    }
}
