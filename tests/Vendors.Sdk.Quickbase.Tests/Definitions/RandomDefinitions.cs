using System.Text.Json.Nodes;

namespace Vendors.Sdk.Quickbase.Tests.Definitions;

/// <summary>Makes a valid definition whose fields need each other across tables, and stand in no useful order.</summary>
internal sealed class RandomDefinitions(int seed)
{
    private static readonly string[] Types =
        ["text", "numeric", "currency", "date", "datetime", "checkbox", "user", "multitext", "address", "file", "duration", "url"];

    private readonly Random _random = new(seed);
    private readonly List<Made> _made = [];

    public QuickbaseAppDefinition Make()
    {
        JsonObject[] tables = [.. Enumerable.Range(0, _random.Next(1, 4)).Select(MakeTable)];
        for (int step = _random.Next(5, 12); step > 0; step--)
        {
            AddField(Pick(tables), tables);
        }

        var variables = new JsonObject(Enumerable.Range(0, Pick([0, 1, 12])).Select(n => KeyValuePair.Create($"v{n}", (JsonNode)$"{n}")));
        return QuickbaseAppDefinition.Parse(
            new JsonObject { ["version"] = 1, ["name"] = "Random", ["variables"] = variables, ["tables"] = new JsonArray(tables) }.ToJsonString());
    }

    private T Pick<T>(IEnumerable<T> choices) => choices.ToArray() is { Length: > 0 } all ? all[_random.Next(all.Length)] : default;

    private JsonObject MakeTable(int number)
    {
        var table = new JsonObject { ["name"] = $"Table {number}", ["recordName"] = $"Row {number}", ["fields"] = new JsonArray() };
        Add(table, "Amount", "numeric", new() { ["type"] = "numeric" });
        if (_random.Next(3) == 0)
        {
            table["key"] = "Code";
            Add(table, "Code", "text", new() { ["type"] = "text" });
        }

        return table;
    }

    private void AddField(JsonObject table, JsonObject[] tables)
    {
        // Some labels are those that Quickbase gives the fields it adds by itself.
        string label = Pick([$"F{_made.Count}", $"É {_made.Count}", (string)Pick(tables)["name"], "Add Row 0", "City"]);
        label = _made.Exists(each => each.Table == table && each.Label == label) ? $"G{_made.Count}" : label;
        Made toParent = Pick(_made.Where(each => each.Table == table && each.Parent is not null));
        Made fromChild = Pick(_made.Where(each => each.Parent == table));
        Made NumberIn(JsonObject owner) => Pick(_made.Where(each => each.Table == owner && each.Type == "numeric"));
        switch (_random.Next(7))
        {
            case 0 or 1:
                JsonObject parent = Pick(tables);
                Add(table, label, "reference", new() { ["parent"] = (string)parent["name"], ["required"] = Pick([true, false]) }, parent);
                break;
            case 2 or 3 when toParent is not null:
                Made shown = Pick(_made.Where(each => each.Table == toParent.Parent && each.Type != "file"));
                Add(table, label, shown.Type, new() { ["lookup"] = shown.Label, ["through"] = toParent.Label });
                break;
            case 3 or 4 when fromChild is not null:
                var summary =
                    new JsonObject { ["summary"] = "SUM", ["from"] = (string)fromChild.Table["name"], ["through"] = fromChild.Label };
                (summary["of"], summary["where"]) = (NumberIn(fromChild.Table).Label, "{#[Amount].GT.'0'}");
                Add(table, label, "numeric", summary);
                break;
            case 5:
                Made other = NumberIn(Pick(tables));
                string name = (string)other.Table["name"];
                string records = $"GetRecords(\"{{#[{name}][Amount].GT.'0'}}\", [_DBID_{name.Replace(' ', '_').ToUpperInvariant()}])";
                string formula = $"[{NumberIn(table).Label}] + SumValues({records}, #[{name}][{other.Label}])";
                Add(table, label, "numeric", new() { ["type"] = "numeric", ["formula"] = formula });
                break;
            default:
                string type = Pick(Types);
                var settings = new JsonObject { ["addToForms"] = true, ["audited"] = true, ["bold"] = Pick([true, false]) };
                settings[type == "file" ? "maxVersions" : "width"] = Pick([1, 5]);
                Add(table, label, type, new() { ["type"] = type, ["unique"] = type == "text", ["settings"] = settings });
                break;
        }
    }

    private void Add(JsonObject table, string label, string type, JsonObject field, JsonObject parent = null)
    {
        field["label"] = label;
        table["fields"].AsArray().Insert(_random.Next(table["fields"].AsArray().Count + 1), field);
        _made.Add(new Made(table, label, type, parent));
    }

    private sealed record Made(JsonObject Table, string Label, string Type, JsonObject Parent);
}
