using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ninox;

/// <summary>Reads a script's value as a plain type, without reflection.</summary>
internal static class ScriptValues
{
    /// <exception cref="ArgumentException">The type is not a plain one.</exception>
    public static Func<JsonElement, T> ReaderFor<T>()
    {
        Func<JsonElement, object?> read = Find<string?, T>(Text)
            ?? FindValue<decimal, T>(Number)
            ?? FindValue<double, T>(json => json.GetDouble())
            ?? FindValue<long, T>(Whole)
            ?? FindValue<int, T>(json => checked((int)Whole(json)))
            ?? FindValue<bool, T>(json => json.GetBoolean())
            ?? FindValue<RecordId, T>(Id)
            ?? Find<JsonElement, T>(json => json)
            ?? throw new ArgumentException(
                $"A script's value cannot be read as {JsonCell.NameOf(typeof(T))}. Pass the type's JsonTypeInfo, or take it as JSON.");
        return json => (T)read(json)!;
    }

    private static Func<JsonElement, object?>? FindValue<TItem, T>(Func<JsonElement, TItem> read)
        where TItem : struct =>
        Find<TItem, T>(read) ?? Find<TItem?, T>(json => json.ValueKind == JsonValueKind.Null ? null : read(json));

    private static Func<JsonElement, object?>? Find<TItem, T>(Func<JsonElement, TItem> read)
    {
        if (typeof(T) == typeof(TItem))
        {
            return json => read(json);
        }

        if (typeof(T) == typeof(List<TItem>))
        {
            return json => ScriptReplies.Items(json).Select(read).ToList();
        }

        bool takesArray = typeof(T) == typeof(TItem[]) || typeof(T) == typeof(IReadOnlyList<TItem>);
        return takesArray ? json => ScriptReplies.Items(json).Select(read).ToArray() : null;
    }

    private static string? Text(JsonElement json) => json.GetString();

    // Ninox computes in floating point.
    private static decimal Number(JsonElement json) =>
        json.ValueKind == JsonValueKind.Number && JsonCell.TryGetRoundedDecimal(JsonMarshal.GetRawUtf8Value(json), out decimal number)
            ? number
            : throw new JsonException($"The script's value is {json.ValueKind}, and not a number that a decimal holds.");

    private static long Whole(JsonElement json) =>
        Number(json) is var number && decimal.IsInteger(number)
            ? (long)number
            : throw new JsonException("The script's value has a fraction.");

    // A handle such as "B12" is not taken apart: where the table's id ends is not promised.
    private static RecordId Id(JsonElement json) => Replies.IdOf(json);
}
