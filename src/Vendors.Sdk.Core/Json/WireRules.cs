using System.Text.Json;
using System.Text.Json.Serialization;

namespace Vendors.Sdk.Authoring;

/// <summary>
/// Wraps the converters of <see cref="WireJson"/> in what a spec says of a value. Limits hold only in a request: see
/// <see cref="WireJson.RequestInfo"/>. A most of 0 is no limit.
/// </summary>
public static class WireRules
{
    /// <summary>A value, such as money or a write's outcome, that fails the whole reply if it cannot be read.</summary>
    public static JsonConverter<T> Exact<T>(JsonConverter<T> converter) => new ExactConverter<T>(converter);

    /// <summary>A rate, margin or measure, which is read as the nearest decimal.</summary>
    public static JsonConverter<decimal> Rounding(JsonConverter<decimal> converter) => new RoundingConverter(converter);

    /// <summary>Text of a limited length, in Unicode characters.</summary>
    public static JsonConverter<string> Sized(JsonConverter<string> converter, int least, int most) =>
        new CheckedConverter<string>(converter, text => CheckSize(text.EnumerateRunes().Count(), least, most, "characters"));

    /// <summary>A list with a limited number of items.</summary>
    public static JsonConverter<IReadOnlyList<T>> Sized<T>(JsonConverter<IReadOnlyList<T>> converter, int least, int most) =>
        new CheckedConverter<IReadOnlyList<T>>(converter, list => CheckSize(list.Count, least, most, "items"));

    /// <summary>A map with a limited number of keys.</summary>
    public static JsonConverter<IReadOnlyDictionary<string, T>> Sized<T>(
        JsonConverter<IReadOnlyDictionary<string, T>> converter, int least, int most) =>
        new CheckedConverter<IReadOnlyDictionary<string, T>>(converter, map => CheckSize(map.Count, least, most, "keys"));

    /// <summary>A model that, in this place, needs a member that it can do without elsewhere.</summary>
    public static JsonConverter<T> Needing<T>(JsonConverter<T> converter, string member) => new CheckedConverter<T>(converter, model =>
    {
        JsonElement written = JsonSerializer.SerializeToElement(model, WireJson.TypeInfo(converter));
        if (!written.TryGetProperty(member, out _))
        {
            throw Missing(member);
        }
    });

    internal static ArgumentException Missing(string member) => new($"{member} is required. Set it; nothing was sent.");

    private static void CheckSize(int size, int least, int most, string unit)
    {
        if (size < least)
        {
            throw RefusedInput.Create($"It has {size} {unit}, and the vendor needs at least {least}. Nothing was sent.");
        }

        if (most > 0 && size > most)
        {
            throw RefusedInput.Create($"It has {size} {unit}, and the vendor takes at most {most} in one request. Nothing was sent.");
        }
    }
}
