using System.Text.Json.Nodes;

namespace Vendors.Sdk.Tool.Mcp;

/// <summary>A listing of any type. A row is rendered when its turn comes, and renders as null if a filter leaves it out.</summary>
internal sealed record Rows(Func<string?, CancellationToken, IAsyncEnumerable<Page<Func<JsonObject?>>>> Pages)
{
    /// <summary>What holds for the whole listing. It comes with the first rows.</summary>
    public JsonObject? About { get; init; }

    /// <summary>Whether rows are left out here, so that the vendor's total does not count them.</summary>
    public bool IsSifted { get; init; }

    /// <param name="listing">Made without the call's cancellation token, since it outlives the call.</param>
    /// <param name="render">Renders one row.</param>
    public static Rows Of<T>(Paged<T> listing, Func<T, JsonObject?> render) =>
        new((resumeToken, cancellationToken) => listing.AsPages(resumeToken, cancellationToken).Select(page =>
            new Page<Func<JsonObject?>>([.. page.Items.Select(item => (Func<JsonObject?>)(() => render(item)))], page.ResumeToken)
            {
                TotalCount = page.TotalCount,
            }));

    public static Rows Of<T>(IEnumerable<T> items, Func<T, JsonObject?> render) => Of(Whole(items), render);

    public static Paged<T> Whole<T>(IEnumerable<T> items)
    {
        List<T> all = [.. items];
        return Paged.FromPages(new Page<T>(all) { TotalCount = all.Count });
    }
}
