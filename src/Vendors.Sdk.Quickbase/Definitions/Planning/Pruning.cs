using System.Globalization;

namespace Vendors.Sdk.Quickbase;

/// <summary>Lists the steps that delete what a definition lacks, and the data that would go with it.</summary>
internal static class Pruning
{
    public static bool HasExtras(AppMatch match) => ExtraFields(match).Any() || ExtraTables(match).Any();

    public static async Task<List<PlanStep>> PlanAsync(
        QuickbaseClient client, AppMatch match, AppPlanner planner, RequestOptions? options, CancellationToken cancellationToken)
    {
        Dictionary<LiveTable, string> counts = [];
        async Task<string> RecordsOfAsync(LiveTable table)
        {
            if (!counts.TryGetValue(table, out string? records))
            {
                long count = await client.Query(table.Id).WithOptions(options ?? new()).CountAsync(cancellationToken).ConfigureAwait(false);
                records = counts[table] = string.Create(CultureInfo.InvariantCulture, $"{count:N0} {(count == 1 ? "record" : "records")}");
            }

            return records;
        }

        // What is computed goes first, and the newest of those first, since it may draw on the rest.
        List<PlanStep> steps = [];
        foreach (LiveField field in ExtraFields(match).OrderBy(field => field.Mode == "").ThenByDescending(field => field.Id))
        {
            Relationship? relationship = field.Mode == "" ? match.Live!.RelationshipOf(field) : null;
            if (field.Id == field.Table.Table.KeyFieldId && planner.KeepsKey(field.Table))
            {
                steps.Add(new(new(QuickbaseAppChangeKind.Manual, $"The {field} is not in the definition, but is still the key."), null));
                continue;
            }

            if (FindUser(field, relationship, match) is { } user)
            {
                steps.Add(new(new(QuickbaseAppChangeKind.Manual, $"The {field} is not in the definition, but the {user} needs it."), null));
                continue;
            }

            string loss = $"a {field.Mode} that holds no data";
            if (field.Mode == "")
            {
                string values = $"its values in {await RecordsOfAsync(field.Table).ConfigureAwait(false)}";
                loss = relationship is null ? $"with {values}" : $"with its relationship and {values}";
            }

            steps.Add(Deletion($"{field}, {loss}", $"{field.Table.Id}.{field.Id}", writer => writer.DeleteAsync(field, relationship)));
        }

        foreach (LiveTable table in ExtraTables(match))
        {
            string records = await RecordsOfAsync(table).ConfigureAwait(false);
            steps.Add(match.Fields.Values.FirstOrDefault(field => Involves(match.Live!.RelationshipOf(field), table)) is { } user
                ? new(new(QuickbaseAppChangeKind.Manual, $"The {table} is not in the definition, but the {user} needs it."), null)
                : Deletion($"{table}, with its {records}", table.Id, writer => writer.DeleteAsync(table)));
        }

        return steps;
    }

    private static PlanStep Deletion(string what, string identity, Func<AppWriter, Task> run) =>
        new(new(QuickbaseAppChangeKind.Delete, $"Delete {what}.") { Identity = identity }, run);

    private static bool Involves(Relationship? relationship, LiveTable table) =>
        relationship?.ParentTableId == table.Id || relationship?.ChildTableId == table.Id;

    // Deleting a relationship takes its lookups and summaries along, which must not happen to one that the definition names.
    private static LiveField? FindUser(LiveField field, Relationship? relationship, AppMatch match) => relationship is null
        ? null
        : match.Fields.Values.FirstOrDefault(other => other != field && ReferenceEquals(match.Live!.RelationshipOf(other), relationship));

    // The old half of a rename that cannot be made is never taken for an extra.
    private static IEnumerable<LiveField> ExtraFields(AppMatch match) =>
        from pair in match.Tables
        from field in pair.Value.Fields
        where !field.IsBuiltIn && !field.IsAddressPart && !match.IsMatched(field) && !match.Live!.IsAutomatic(field)
        where !pair.Key.Fields.Exists(wanted => AppSpec.IsSame(wanted.RenamedFrom, field.Label))
        select field;

    private static IEnumerable<LiveTable> ExtraTables(AppMatch match) => (match.Live?.Tables ?? []).Except(match.Tables.Values)
        .Where(table => !match.Tables.Keys.Any(wanted => AppSpec.IsSame(wanted.RenamedFrom, table.Table.Name)));
}
