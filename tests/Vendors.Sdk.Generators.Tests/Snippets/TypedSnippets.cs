using Vendors.Sdk.Quickbase;

namespace Vendors.Sdk.Generators.Tests.Snippets;

#region TypedProject
[QuickbaseTable("projects")]   // an alias or an id, here and on the fields
public partial record Project
{
    [QuickbaseField(3)] public long Id { get; init; }
    [QuickbaseField("name")] public string? Name { get; init; }
    [QuickbaseField(7)] public decimal? Budget { get; init; }
    [QuickbaseField(8)] public DateOnly? Due { get; init; }
}
#endregion

internal static class TypedSnippets
{
    public static async Task UseAsync(QuickbaseClient qb, CancellationToken ct)
    {
        #region TypedQuery
        IAsyncEnumerable<Project> raised = qb.Query<Project>()
            .Where(Project.Fields.Budget.Gt(100m) & Project.Fields.Due.After(QuickbaseRelativeDate.Today))
            .StreamAsync(ct)
            .Select(project => project with { Budget = project.Budget + 50 });

        await qb.Upsert<Project>().Only(Project.Fields.Budget).Rows(raised).RunAsync(ct);
        #endregion
    }
}
