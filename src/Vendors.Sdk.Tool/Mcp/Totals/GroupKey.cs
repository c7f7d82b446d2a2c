using System.Text.Json.Nodes;

namespace Vendors.Sdk.Tool.Mcp;

/// <summary>One thing to group by: a field, or the day, month or year of one, as in <c>Due:month</c>.</summary>
/// <param name="Field">The field's name.</param>
/// <param name="Period">The part of a date; null for the whole value.</param>
internal sealed record GroupKey(string Field, string? Period)
{
    // How many characters of 2026-03-04 name each.
    private static readonly Dictionary<string, int> Periods = new() { ["day"] = 10, ["month"] = 7, ["year"] = 4 };

    public string Name => Period is null ? Field : $"{Field}:{Period}";

    public static GroupKey Parse(string text)
    {
        int colon = text.LastIndexOf(':');
        string period = text[(colon + 1)..].Trim().ToLowerInvariant();
        return colon > 0 && Periods.ContainsKey(period) ? new(text[..colon], period) : new(text, null);
    }

    public void CheckFits(ValueKind kind)
    {
        if (Period is not null && kind is not (ValueKind.Date or ValueKind.Instant or ValueKind.WallClock))
        {
            throw new ToolException($"'{Field}' holds no dates, so it has no {Period} to group by.");
        }
    }

    /// <summary>The group of a row that has these values in the field. Several make one group, so that no row counts twice.</summary>
    public JsonNode? Of(IEnumerable<JsonNode> values)
    {
        JsonNode[] distinct =
        [
            .. values.Where(value => value.ToString().Length > 0)
                .Select(value => Period is null ? value.DeepClone() : Bounds.Start(value.ToString(), Periods[Period]))
                .DistinctBy(Bounds.Write).OrderBy(Bounds.Write, StringComparer.Ordinal),
        ];
        return distinct.Length > 1 ? new JsonArray(distinct) : distinct.FirstOrDefault();
    }
}
