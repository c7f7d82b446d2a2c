using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing.Ragic;

/// <summary>Writes a record as Ragic does: every value as text, and a sub-table only when it has rows.</summary>
internal sealed class RecordForm(bool isKeyedById, bool isUnmasked = false)
{
    public static JsonObject Comments(Entry entry, IEnumerable<Comment> comments, RagicSandbox sandbox) => new(
        comments.Select(comment => KeyValuePair.Create<string, JsonNode?>($"{comment.Id}", new JsonObject
        {
            ["_ragicId"] = comment.Id,
            ["_parentRagicId"] = entry.Id,
            ["61"] = sandbox.WallClock(comment.At),
            ["65"] = comment.Author,
            ["66"] = comment.Text,
            ["67"] = comment.File,
            ["73"] = $"{comment.At.ToUnixTimeMilliseconds()}",
        })));

    public JsonObject Write(Entry entry, IEnumerable<Field> fields)
    {
        var record = new JsonObject { ["_ragicId"] = entry.Id };
        foreach (Field field in fields)
        {
            if (!field.IsSubTable)
            {
                string key = isKeyedById ? field.Id : field.Name;
                record[record.ContainsKey(key) ? $"{key}2" : key] = Cell(entry.Texts(field), field.Type);
            }
            else if (entry.Rows(field) is { IsEmpty: false } rows)
            {
                record[$"_subtable_{field.Id}"] =
                    new JsonObject(rows.Select(row => KeyValuePair.Create<string, JsonNode?>($"{row.Id}", Write(row, field.Columns))));
            }
        }

        return record;
    }

    private static JsonArray List(IEnumerable<string> texts) => [.. texts.Select(text => (JsonNode)text)];

    private JsonNode Cell(string[] texts, string type) => (type, texts) switch
    {
        (_, []) => "",
        ("multiselect", _) => List(texts),
        ("file", [_, _, ..]) => List(texts.Prepend("")),
        ("masked", [var text]) when !isUnmasked => $"{text[..(text.Length / 2)]}*****",
        _ => texts[0],
    };
}
