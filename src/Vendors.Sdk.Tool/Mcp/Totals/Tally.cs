using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Tool.Mcp;

/// <summary>Counts and sums rows, as results show them, in groups. Each currency has a sum of its own.</summary>
/// <param name="keys">What to group by.</param>
/// <param name="summed">The fields to add up.</param>
/// <param name="valuesAt">A row's values in a field.</param>
internal sealed class Tally(
    IReadOnlyList<GroupKey> keys, IReadOnlyList<string> summed, Func<JsonObject, string, IEnumerable<JsonNode>> valuesAt)
{
    private const int MostGroups = 20_000;
    private const int MostShown = 100;

    private readonly Dictionary<string, Group> _groups = [];
    private long _count;
    private long _unreadable;

    public void Add(JsonObject row)
    {
        var key = new JsonObject(keys.Select(part => KeyValuePair.Create(part.Name, part.Of(valuesAt(row, part.Field)))));
        Group group = GroupOf(key);
        group.Count++;
        _count++;
        foreach (string field in summed)
        {
            foreach (JsonNode value in valuesAt(row, field))
            {
                AddValue(group, field, value);
            }
        }
    }

    public JsonObject Show()
    {
        var result = new JsonObject { ["count"] = _count };
        if (keys.Count > 0)
        {
            result["group_count"] = _groups.Count;
            result["groups"] = new JsonArray([.. LargestFirst().Take(MostShown).Select(ShowGroup)]);
        }
        else if (summed.Count > 0)
        {
            result["sums"] = ShowSums(_groups.Values.FirstOrDefault() ?? new Group([]));
        }

        if (_groups.Count > MostShown)
        {
            result["groups_left_out"] = $"Only the {MostShown} largest groups are shown. A filter reaches the others.";
        }

        if (_unreadable > 0)
        {
            result["values_left_out"] = $"{_unreadable} values are hidden or are no numbers, and are in no sum.";
        }

        return result;
    }

    private static JsonNode ShowSum(Unit unit, decimal sum) => unit.IsMoney
        ? Money.Show(sum, unit.Currency)
        : CellText.Shortest(sum);

    private Group GroupOf(JsonObject key)
    {
        string text = Bounds.Write(key);
        if (!_groups.TryGetValue(text, out Group? group))
        {
            if (_groups.Count == MostGroups)
            {
                throw new ToolException(string.Create(
                    CultureInfo.InvariantCulture, $"There are over {MostGroups:N0} groups. Group by a field with fewer values."));
            }

            group = new Group(key);
            _groups[text] = group;
        }

        return group;
    }

    private void AddValue(Group group, string field, JsonNode value)
    {
        var money = value as JsonObject;
        JsonNode? amount = money is null ? value : money["amount"];
        string text = amount?.GetValueKind() == JsonValueKind.String ? amount.ToString() : amount?.ToJsonString() ?? "";
        if (!ExactDecimal.TryParse(text, out decimal number))
        {
            _unreadable++;
            return;
        }

        var unit = new Unit(field, IsMoney: money is not null, (string?)money?["currency"]);
        group.Sums[unit] = group.Sums.GetValueOrDefault(unit) + number;
    }

    private IEnumerable<Group> LargestFirst() => _groups.Values.OrderByDescending(SizeOf).ThenByDescending(group => group.Count);

    private decimal SizeOf(Group group) =>
        group.Sums.Where(sum => sum.Key.Field == summed[0]).Select(sum => Math.Abs(sum.Value)).DefaultIfEmpty().Max();

    private JsonNode ShowGroup(Group group)
    {
        var shown = new JsonObject { ["group"] = group.Key.DeepClone(), ["count"] = group.Count };
        if (summed.Count > 0)
        {
            shown["sums"] = ShowSums(group);
        }

        return shown;
    }

    // Money is always a list, one for each currency, so that nobody takes the first for the whole.
    private JsonObject ShowSums(Group group)
    {
        var sums = new JsonObject();
        foreach (string field in summed)
        {
            var parts = group.Sums.Where(sum => sum.Key.Field == field).OrderBy(sum => sum.Key.Currency, StringComparer.Ordinal).ToList();
            JsonNode[] shown = [.. parts.Select(sum => ShowSum(sum.Key, sum.Value))];
            sums[field] = parts.Exists(sum => sum.Key.IsMoney) ? new JsonArray(shown) : shown.FirstOrDefault();
        }

        return sums;
    }

    private sealed record Unit(string Field, bool IsMoney, string? Currency);

    private sealed class Group(JsonObject key)
    {
        public JsonObject Key => key;

        public long Count { get; set; }

        public Dictionary<Unit, decimal> Sums { get; } = [];
    }
}
