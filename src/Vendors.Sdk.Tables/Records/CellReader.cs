using System.Runtime.CompilerServices;
using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Tables;

/// <summary>Converts a cell to the type asked for. The JIT keeps only the branch for a value type, so nothing is boxed.</summary>
internal static class CellReader
{
    private const string Supported =
        "string, decimal, double, long, int, bool, DateOnly, TimeOnly, DateTimeOffset, DateTime, TimeSpan, RecordId, "
        + "an enum, Guid, their nullable forms, Uri, TableUser, TableFile, a list of string, decimal, RecordId, TableUser, TableFile or "
        + "TableRecord, JsonElement and object";

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryRead<T>(ReadOnlySpan<byte> json, TableColumn column, CellDecoder decoder, out T value)
    {
        value = default!;
        if (json.IsEmpty)
        {
            return false;
        }

        if (!ValueRules.Fits(Target<T>.Sort, column.Kind) || decoder.IsBlank(json, column))
        {
            return TryReadUnusual(json, column, decoder, out value);
        }

        if (Is<decimal, T>())
        {
            return Give(TryReadDecimal(json, column, decoder, out decimal number), number, out value);
        }

        if (Is<long, T>() || Is<int, T>())
        {
            bool isWhole = TryReadWhole(json, column, decoder, out long whole);
            return Is<long, T>() ? Give(isWhole, whole, out value) : Give(isWhole && whole == (int)whole, (int)whole, out value);
        }

        if (Is<double, T>())
        {
            return Give(TryReadDouble(json, column, decoder, out double number), number, out value);
        }

        if (Is<bool, T>())
        {
            return Give(decoder.TryReadFlag(json, column, out bool flag), flag, out value);
        }

        if (Is<DateOnly, T>())
        {
            return Give(decoder.TryReadDate(json, column, out DateOnly date), date, out value);
        }

        if (Is<TimeOnly, T>())
        {
            return Give(decoder.TryReadTime(json, column, out TimeOnly time), time, out value);
        }

        if (Is<DateTimeOffset, T>())
        {
            return Give(decoder.TryReadTimestamp(json, column, out DateTimeOffset instant), instant, out value);
        }

        if (Is<DateTime, T>())
        {
            return Give(TryReadDateTime(json, column, decoder, out DateTime time), time, out value);
        }

        if (Is<TimeSpan, T>())
        {
            return Give(TryReadSpan(json, column, decoder, out TimeSpan span), span, out value);
        }

        if (Is<RecordId, T>())
        {
            return Give(decoder.TryReadLink(json, column, out RecordId id), id, out value);
        }

        if (typeof(T) == typeof(string) && column.Kind == ColumnKind.Text)
        {
            bool isText = decoder.TryReadText(json, column, out string? text);
            value = Unsafe.As<string?, T>(ref text);
            return isText;
        }

        return Unbox(CompositeCells.Read<T>(json, column, decoder), out value);
    }

    /// <summary>Why a cell did not read as <typeparamref name="T"/>, as the end of a sentence.</summary>
    public static string DescribeProblem<T>(ReadOnlySpan<byte> json, TableColumn column, CellDecoder decoder)
    {
        string type = JsonCell.NameOf(typeof(T));
        if (json.IsEmpty)
        {
            return "is not in the reply. Select it, and check that this user may see it.";
        }

        if (!ValueRules.Fits(Target<T>.Sort, column.Kind))
        {
            return $"is of kind {column.Kind}, which cannot be read as {type}.";
        }

        return decoder.IsBlank(json, column)
            ? $"is blank, which {type} cannot hold. Read it as {type}?."
            : $"is {JsonCell.Describe(json)} that cannot be read exactly as {type}. Read it as a JsonElement to see it.";
    }

    public static ArgumentException Unsupported<T>() =>
        new($"A cell cannot be read as {JsonCell.NameOf(typeof(T))}. The types are {Supported}.");

    // What the vendor computed in floating point can have more places than a decimal holds. What a user entered must be exact.
    public static bool TryReadDecimal(ReadOnlySpan<byte> json, TableColumn column, CellDecoder decoder, out decimal value) =>
        decoder.TryReadNumber(json, column, out value) || (column.IsComputed && JsonCell.TryGetRoundedDecimal(json, out value));

    public static bool TryReadDouble(ReadOnlySpan<byte> json, TableColumn column, CellDecoder decoder, out double value)
    {
        if (decoder.TryReadNumber(json, column, out decimal exact))
        {
            // A cast can land on a neighbour of the nearest double.
            value = double.Parse(ValueText.Format(exact), System.Globalization.CultureInfo.InvariantCulture);
            return true;
        }

        return JsonCell.TryGetDouble(json, out value) && double.IsFinite(value);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Is<TValue, T>()
        where TValue : struct => typeof(T) == typeof(TValue) || typeof(T) == typeof(TValue?);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Give<TValue, T>(bool read, TValue parsed, out T value)
        where TValue : struct
    {
        TValue? nullable = parsed;
        value = typeof(T) == typeof(TValue) ? Unsafe.As<TValue, T>(ref parsed) : Unsafe.As<TValue?, T>(ref nullable);
        return read;
    }

    private static bool Unbox<T>(object? boxed, out T value)
    {
        value = boxed is null ? default! : (T)boxed;
        return boxed is not null;
    }

    // A blank cell, a type that takes any cell, or a type that does not fit the column.
    private static bool TryReadUnusual<T>(ReadOnlySpan<byte> json, TableColumn column, CellDecoder decoder, out T value)
    {
        value = default!;
        if (typeof(T) == typeof(object))
        {
            value = (T)CompositeCells.ReadNatural(json, column, decoder)!;
            return true;
        }

        if (Is<JsonElement, T>())
        {
            return Give(true, JsonElement.Parse(json), out value);
        }

        if (!ValueRules.Fits(Target<T>.Sort, column.Kind))
        {
            return Target<T>.Sort == ValueSort.Unsupported ? throw Unsupported<T>() : false;
        }

        if (Target<T>.Sort == ValueSort.List)
        {
            return Unbox(CompositeCells.AsList<T>([]), out value);
        }

        if (column.Kind == ColumnKind.Checkbox)
        {
            return Unbox(Is<bool, T>() ? false : typeof(T) == typeof(string) ? "false" : null, out value);
        }

        return default(T) is null || typeof(T) == typeof(RecordId);
    }

    private static bool TryReadWhole(ReadOnlySpan<byte> json, TableColumn column, CellDecoder decoder, out long value)
    {
        bool isWhole = decoder.TryReadNumber(json, column, out decimal number)
            && decimal.IsInteger(number) && number is >= long.MinValue and <= long.MaxValue;
        value = isWhole ? (long)number : 0;
        return isWhole;
    }

    private static bool TryReadDateTime(ReadOnlySpan<byte> json, TableColumn column, CellDecoder decoder, out DateTime value)
    {
        if (column.Kind is ColumnKind.Date or ColumnKind.Other && decoder.TryReadDate(json, column, out DateOnly date))
        {
            value = date.ToDateTime(TimeOnly.MinValue);
            return true;
        }

        if (column.Kind != ColumnKind.Timestamp && decoder.TryReadLocalDateTime(json, column, out value))
        {
            return true;
        }

        bool isInstant = decoder.TryReadTimestamp(json, column, out DateTimeOffset instant);
        value = instant.UtcDateTime;
        return isInstant && column.Kind is ColumnKind.Timestamp or ColumnKind.Other;
    }

    private static bool TryReadSpan(ReadOnlySpan<byte> json, TableColumn column, CellDecoder decoder, out TimeSpan value)
    {
        if (column.Kind != ColumnKind.Time)
        {
            return decoder.TryReadDuration(json, column, out value);
        }

        bool isTime = decoder.TryReadTime(json, column, out TimeOnly time);
        value = time.ToTimeSpan();
        return isTime;
    }

    private static class Target<T>
    {
        public static readonly ValueSort Sort = ValueRules.SortOf(typeof(T));
    }
}
