using System.Runtime.CompilerServices;

namespace Vendors.Sdk.Authoring;

/// <summary>
/// The part of reading a cell that is the same for every vendor. The JIT keeps only the branch for a type, so nothing is boxed.
/// </summary>
public static class ScalarCell
{
    /// <summary>Whether <typeparamref name="T"/> is a number or a Boolean that <see cref="TryReadPlain"/> reads, nullable or not.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsPlain<T>() => typeof(T) == typeof(long) || typeof(T) == typeof(long?)
        || typeof(T) == typeof(int) || typeof(T) == typeof(int?)
        || typeof(T) == typeof(decimal) || typeof(T) == typeof(decimal?)
        || typeof(T) == typeof(double) || typeof(T) == typeof(double?)
        || typeof(T) == typeof(bool) || typeof(T) == typeof(bool?);

    /// <summary>Reads a number or a Boolean exactly. A blank cell fits only the nullable form.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryReadPlain<T>(ReadOnlySpan<byte> json, out T value)
    {
        if (typeof(T) == typeof(long) || typeof(T) == typeof(long?))
        {
            return Give(JsonCell.TryGetInt64(json, out long number), number, json, out value);
        }

        if (typeof(T) == typeof(int) || typeof(T) == typeof(int?))
        {
            return Give(JsonCell.TryGetInt64(json, out long number) && number == (int)number, (int)number, json, out value);
        }

        if (typeof(T) == typeof(decimal) || typeof(T) == typeof(decimal?))
        {
            return Give(JsonCell.TryGetDecimal(json, out decimal number) || TryRoundDouble(json, out number), number, json, out value);
        }

        if (typeof(T) == typeof(double) || typeof(T) == typeof(double?))
        {
            return Give(JsonCell.TryGetDouble(json, out double number), number, json, out value);
        }

        if (typeof(T) == typeof(bool) || typeof(T) == typeof(bool?))
        {
            return Give(JsonCell.TryGetBoolean(json, out bool flag), flag, json, out value);
        }

        value = default!;
        return false;
    }

    /// <summary>
    /// Hands over a parsed value as <typeparamref name="T"/>, which must be <typeparamref name="TValue"/> or its nullable form.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Give<TValue, T>(bool read, TValue parsed, ReadOnlySpan<byte> json, out T value)
        where TValue : struct
    {
        if (typeof(T) == typeof(TValue))
        {
            value = Unsafe.As<TValue, T>(ref parsed);
            return read;
        }

        TValue? nullable = read ? parsed : null;
        value = Unsafe.As<TValue?, T>(ref nullable);
        return read || JsonCell.IsBlank(json);
    }

    // A formula's residue, such as 1.1368683772161603E-13, has more places than a decimal holds. It is told from a number that
    // someone meant by its exponent, and by having about as many digits as a double prints.
    private static bool TryRoundDouble(ReadOnlySpan<byte> json, out decimal number)
    {
        const int ShortestMantissa = 12;
        const int LongestMantissa = 19;
        number = 0;
        bool isPrintedDouble = json[0] != '"' && json.IndexOfAny((byte)'e', (byte)'E') is >= ShortestMantissa and <= LongestMantissa;
        return isPrintedDouble && JsonCell.TryGetRoundedDecimal(json, out number);
    }

    /// <summary>
    /// Why a cell did not read as <typeparamref name="T"/>, as the end of a sentence. Empty JSON stands for a missing cell.
    /// </summary>
    public static string DescribeProblem<T>(ReadOnlySpan<byte> json)
    {
        string type = JsonCell.NameOf(typeof(T));
        return json.IsEmpty ? "is not in the reply. Select it, and check that this role may see it."
            : JsonCell.IsBlank(json) ? $"is blank, which {type} cannot hold. Read it as {type}?."
            : $"is {JsonCell.Describe(json)} that cannot be read exactly as {type}. Read it as a string or a JsonElement to see it.";
    }
}
