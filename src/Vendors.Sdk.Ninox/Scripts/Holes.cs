using System.Collections;
using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Nodes;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ninox;

/// <summary>Turns a C# value into a script. Lists and objects are copied, so later changes to them do not reach it.</summary>
internal static class Holes
{
    private const int MaxDepth = 32;

    public static NinoxScript From(object? value, int depth = 0) => value switch
    {
        _ when depth > MaxDepth => throw new ArgumentException($"The value is nested more than {MaxDepth} deep, or holds itself."),
        NinoxScript { IsAtom: true } atom => atom,
        NinoxScript script => NinoxScript.Join("(", [script], "", ")"),
        string or char or Enum or Guid => Text(value.ToString()!),
        Uri link => Text(link.OriginalString),
        JsonElement json => FromJson(json, depth),
        JsonNode node => FromJson(JsonElement.Parse(node.ToJsonString()), depth),
        TableRow row => Object(row.Select(cell => (cell.Column.ToString(), cell.Value)), depth),
        IDictionary map => Object(EntriesOf(map), depth),
        IEnumerable items and not byte[] => List(items.Cast<object?>(), depth),
        _ => NinoxScript.Code(Literals.Scalar(value)),
    };

    private static NinoxScript Text(string text) => NinoxScript.Atom(dialect => Literals.Text(text, dialect));

    private static NinoxScript List(IEnumerable<object?> items, int depth) =>
        NinoxScript.Join("[", [.. items.Select(item => From(item, depth + 1))], ", ", "]");

    private static NinoxScript Object(IEnumerable<(string Key, object? Value)> members, int depth) => NinoxScript.Join(
        "{",
        [.. members.Select(member => NinoxScript.Join("", [NinoxScript.Name(member.Key), From(member.Value, depth + 1)], ": ", ""))],
        ", ",
        "}");

    private static IEnumerable<(string, object?)> EntriesOf(IDictionary map)
    {
        foreach (DictionaryEntry entry in map)
        {
            yield return (
                entry.Key as string ?? throw new ArgumentException("The keys of an object in a script must be text."), entry.Value);
        }
    }

    private static NinoxScript FromJson(JsonElement json, int depth) => json.ValueKind switch
    {
        JsonValueKind.Object => Object(json.EnumerateObject().Select(member => (member.Name, (object?)member.Value)), depth),
        JsonValueKind.Array => List(json.EnumerateArray().Cast<object?>(), depth),
        JsonValueKind.String => Text(json.GetString()!),
        JsonValueKind.Number =>
            JsonCell.TryGetDecimal(JsonMarshal.GetRawUtf8Value(json), out decimal exact) ? From(exact) : From(json.GetDouble()),
        JsonValueKind.True or JsonValueKind.False => From(json.GetBoolean()),
        _ => From(null),
    };
}
