using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>Converts a cell's JSON to the type asked for. The JIT keeps only the branch for a value type, so nothing is boxed.</summary>
internal static class CellReader
{
    private const string Supported = "string, decimal, double, long, int, bool, DateOnly, TimeOnly, DateTimeOffset, DateTime, TimeSpan, "
        + "their nullable forms, QuickbaseUser, QuickbaseFile, lists of string, long or QuickbaseUser, JsonElement and object";

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryRead<T>(ReadOnlySpan<byte> json, out T value)
    {
        if (ScalarCell.IsPlain<T>())
        {
            return ScalarCell.TryReadPlain(json, out value);
        }

        if (typeof(T) == typeof(DateOnly) || typeof(T) == typeof(DateOnly?))
        {
            return ScalarCell.Give(JsonCell.TryParseDate(JsonCell.Unquote(json), out DateOnly date), date, json, out value);
        }

        if (typeof(T) == typeof(TimeOnly) || typeof(T) == typeof(TimeOnly?))
        {
            return ScalarCell.Give(JsonCell.TryParseTime(JsonCell.Unquote(json), out TimeOnly time), time, json, out value);
        }

        if (typeof(T) == typeof(DateTimeOffset) || typeof(T) == typeof(DateTimeOffset?))
        {
            return ScalarCell.Give(JsonCell.TryGetTimestamp(json, out DateTimeOffset instant), instant, json, out value);
        }

        if (typeof(T) == typeof(DateTime) || typeof(T) == typeof(DateTime?))
        {
            return ScalarCell.Give(TryGetDateTime(json, out DateTime time), time, json, out value);
        }

        if (IsDuration<T>())
        {
            return ScalarCell.Give(TryGetDuration(json, out TimeSpan span), span, json, out value);
        }

        if (typeof(T) == typeof(string) && JsonCell.TryGetText(json, out string? text))
        {
            value = Unsafe.As<string, T>(ref text);
            return true;
        }

        return TryReadComposite(json, out value);
    }

    /// <summary>
    /// Whether a field can be read as a type at all. Only a duration needs asking: any number would pass for milliseconds.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Suits<T>(FieldInfo field) => !IsDuration<T>() || ValueRules.Fits(ValueSort.Duration, field.ColumnKind);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Suits<T>(RecordStore store, int id) => !IsDuration<T>() || Suits<T>(store.Describe(id));

    /// <summary>
    /// The cell as the type that suits its field, or as a <see cref="JsonElement"/> when it fits none. Blank is null, except for text
    /// and lists.
    /// </summary>
    public static object? ReadNatural(ReadOnlySpan<byte> json, FieldKind kind) => (kind, (char)json[0]) switch
    {
        (FieldKind.RecordId, _) => Natural<long?>(json),
        (FieldKind.Duration, _) => Natural<TimeSpan?>(json),
        (FieldKind.Date, _) => Natural<DateOnly?>(json),
        (FieldKind.Timestamp, _) => Natural<DateTimeOffset?>(json),
        (FieldKind.TimeOfDay, _) => Natural<TimeOnly?>(json),
        (FieldKind.User, _) => Natural<QuickbaseUser>(json),
        (FieldKind.MultiUser, _) => Natural<IReadOnlyList<QuickbaseUser>>(json),
        (FieldKind.File, _) => Natural<QuickbaseFile>(json),
        (FieldKind.MultiText, _) => Natural<IReadOnlyList<string>>(json),
        (FieldKind.Number or FieldKind.Percent, _) or (_, '-' or (>= '0' and <= '9')) =>
            TryRead(json, out decimal? number) ? number : Natural<double?>(json),
        (_, 't' or 'f') => json[0] == 't',
        (_, '"' or 'n') => Natural<string>(json),
        _ => JsonElement.Parse(json),
    };

    public static CellConversionException Failure<T>(ReadOnlySpan<byte> json, long? recordId, FieldInfo field)
    {
        string problem = ScalarCell.DescribeProblem<T>(json);
        return new CellConversionException($"In record {recordId?.ToString(CultureInfo.InvariantCulture) ?? "(no id)"}, {field} {problem}")
        {
            Vendor = JsonApiProfile.Name,
            RecordId = recordId,
            Field = field.Name ?? field.Id.ToString(CultureInfo.InvariantCulture),
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsDuration<T>() => typeof(T) == typeof(TimeSpan) || typeof(T) == typeof(TimeSpan?);

    private static object? Natural<T>(ReadOnlySpan<byte> json) => TryRead(json, out T value) ? value : JsonElement.Parse(json);

    private static bool TryGetDateTime(ReadOnlySpan<byte> json, out DateTime value)
    {
        bool isDate = JsonCell.TryParseDate(JsonCell.Unquote(json), out DateOnly date);
        bool isInstant = JsonCell.TryGetTimestamp(json, out DateTimeOffset instant);
        value = isDate ? date.ToDateTime(TimeOnly.MinValue) : instant.UtcDateTime;
        return isDate || isInstant;
    }

    private static bool TryGetDuration(ReadOnlySpan<byte> json, out TimeSpan value)
    {
        const long Longest = long.MaxValue / TimeSpan.TicksPerMillisecond;
        if (JsonCell.TryGetInt64(json, out long whole))
        {
            value = new TimeSpan(whole * TimeSpan.TicksPerMillisecond);
            return whole is >= -Longest and <= Longest;
        }

        bool fits = JsonCell.TryGetDouble(json, out double milliseconds) && Math.Abs(milliseconds) < Longest;
        value = fits ? TimeSpan.FromMilliseconds(milliseconds) : default;
        return fits;
    }

    private static bool TryReadComposite<T>(ReadOnlySpan<byte> json, out T value)
    {
        value = default!;
        if (typeof(T) == typeof(JsonElement) || typeof(T) == typeof(JsonElement?))
        {
            value = (T)(object)JsonElement.Parse(json);
            return true;
        }

        object? result;
        bool read = typeof(T) == typeof(string) ? TryGetDisplayText(json, out result)
            : typeof(T) == typeof(QuickbaseUser) ? TryGetOne(json, ToUser, out result)
            : typeof(T) == typeof(QuickbaseFile) ? TryGetOne(json, ToFile, out result)
            : IsListOf<string, T>() ? TryGetList<string, T>(json, ToDisplayText, out result)
            : IsListOf<QuickbaseUser, T>() ? TryGetList<QuickbaseUser, T>(json, ToUser, out result)
            : IsListOf<long, T>() ? TryGetIds<T>(json, out result)
            : throw new ArgumentException($"A cell cannot be read as {JsonCell.NameOf(typeof(T))}. The types are {Supported}.");
        value = read ? (T)result! : default!;
        return read;
    }

    private static bool IsListOf<TItem, T>() =>
        typeof(T) == typeof(TItem[]) || typeof(T) == typeof(List<TItem>) || typeof(T) == typeof(IReadOnlyList<TItem>)
        || typeof(T) == typeof(IReadOnlyCollection<TItem>) || typeof(T) == typeof(IEnumerable<TItem>) || typeof(T) == typeof(IList<TItem>);

    private static object AsList<TItem, T>(TItem[] items) => typeof(T) == typeof(List<TItem>) ? new List<TItem>(items) : items;

    private static bool TryGetOne(ReadOnlySpan<byte> json, Func<JsonElement, object?> convert, out object? result)
    {
        result = json[0] == '{' ? convert(JsonElement.Parse(json)) : null;
        return json[0] == '{' || JsonCell.IsBlank(json);
    }

    private static bool TryGetList<TItem, T>(ReadOnlySpan<byte> json, Func<JsonElement, TItem?> convert, out object? result)
        where TItem : class
    {
        TItem?[] items = json[0] == '[' && json.Length > 2 ? [.. JsonElement.Parse(json).EnumerateArray().Select(convert)] : [];
        result = AsList<TItem?, T>(items);
        return (json[0] == '[' || JsonCell.IsBlank(json)) && !items.Contains(null);
    }

    // A predecessor field reads as "1;2" or "1, 2".
    private static bool TryGetIds<T>(ReadOnlySpan<byte> json, out object? result)
    {
        bool read = TryGetDisplayText(json, out object? text);
        string[] parts = ((string?)text ?? "").Split([';', ','], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        long[] ids = new long[parts.Length];
        for (int i = 0; i < ids.Length; i++)
        {
            read &= long.TryParse(parts[i], NumberStyles.None, CultureInfo.InvariantCulture, out ids[i]);
        }

        result = AsList<long, T>(ids);
        return read;
    }

    private static bool TryGetDisplayText(ReadOnlySpan<byte> json, out object? result)
    {
        result = JsonCell.TryGetText(json, out string? text) ? text : json[0] is (byte)'"' or (byte)'n'
            ? null
            : ToDisplayText(JsonElement.Parse(json));
        return result is not null || json[0] == 'n';
    }

    private static string? ToDisplayText(JsonElement cell) => cell.ValueKind switch
    {
        JsonValueKind.Array => string.Join(';', cell.EnumerateArray().Select(ToDisplayText)),
        JsonValueKind.Object when cell.Member("versions").ValueKind == JsonValueKind.Array => ToFile(cell)?.Latest?.FileName ?? "",
        JsonValueKind.Object => cell.Member("email").Text() ?? cell.Member("id").Text() ?? cell.Member("name").Text(),
        JsonValueKind.String => cell.Text() ?? "",
        _ => cell.Text(),
    };

    private static QuickbaseUser? ToUser(JsonElement user) => user.ValueKind != JsonValueKind.Object ? null : new QuickbaseUser
    {
        Id = user.Member("id").Text(),
        Email = user.Member("email").Text(),
        Name = user.Member("name").Text(),
        UserName = user.Member("userName").Text(),
    };

    private static QuickbaseFile? ToFile(JsonElement file)
    {
        QuickbaseFileVersion[] versions = [.. file.Member("versions").Items().Select(version => new QuickbaseFileVersion
        {
            VersionNumber = Member<long>(version, "versionNumber"),
            FileName = version.Member("fileName").Text(),
            Uploaded = Member<DateTimeOffset?>(version, "uploaded"),
            Creator = ToUser(version.Member("creator")),
        })];
        string? url = file.Member("url").Text();
        return url is null && versions.Length == 0 ? null : new QuickbaseFile { Url = url, Versions = versions };
    }

    private static T? Member<T>(JsonElement owner, string name) =>
        owner.Member(name) is { ValueKind: not JsonValueKind.Undefined } member
        && TryRead(JsonMarshal.GetRawUtf8Value(member), out T value)
            ? value
            : default;
}
