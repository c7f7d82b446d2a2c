using System.Runtime.InteropServices;
using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Tables;

/// <summary>Reads the cells that become objects: users, files, lists, and any cell as the type that suits its column.</summary>
internal static class CompositeCells
{
    /// <summary>The cell as the type that its kind names. A blank is null, false or an empty list; an odd cell is its JSON.</summary>
    public static object? ReadNatural(ReadOnlySpan<byte> json, TableColumn column, CellDecoder decoder)
    {
        bool isBlank = decoder.IsBlank(json, column);
        if (column.Kind == ColumnKind.SubTable)
        {
            return isBlank ? Array.Empty<TableRecord>() : decoder.ReadRows(json, column) ?? (object)JsonElement.Parse(json);
        }

        if (ValueRules.ItemKindOf(column.Kind) is { } itemKind)
        {
            object[]? items = isBlank ? [] : ReadItems(json, column, itemKind, decoder);
            return items is null ? JsonElement.Parse(json) : AsArray(items, itemKind);
        }

        if (isBlank)
        {
            return column.Kind == ColumnKind.Checkbox ? false : null;
        }

        return ReadOne(json, column, column.Kind, decoder) ?? JsonElement.Parse(json);
    }

    /// <summary>A cell that is not blank as <typeparamref name="T"/>; null if it does not read so.</summary>
    public static object? Read<T>(ReadOnlySpan<byte> json, TableColumn column, CellDecoder decoder)
    {
        Type type = Nullable.GetUnderlyingType(typeof(T)) ?? typeof(T);
        if (ValueRules.SortOf(type) == ValueSort.List)
        {
            return ReadList(json, column, decoder) is { } items ? AsList<T>(items) : null;
        }

        if (type == typeof(TableUser) || type == typeof(TableFile))
        {
            return ReadOne(json, column, type == typeof(TableUser) ? ColumnKind.User : ColumnKind.File, decoder);
        }

        string? text = ReadOne(json, column, column.Kind, decoder) is { } value ? ValueText.Format(value) : null;
        return type switch
        {
            _ when type == typeof(string) => text,
            _ when type == typeof(Guid) => Guid.TryParse(text, out Guid guid) ? guid : null,
            _ when type == typeof(Uri) => Uri.TryCreate(text, UriKind.RelativeOrAbsolute, out Uri? link) ? link : null,
            { IsEnum: true } => ReadEnum(type, text),
            _ => throw CellReader.Unsupported<T>(),
        };
    }

    /// <summary>The items as the list type <typeparamref name="T"/>; null if one of them is of another type.</summary>
    public static object? AsList<T>(object[] items) =>
        TryList<string, T>(items, out object? list) || TryList<decimal, T>(items, out list) || TryList<RecordId, T>(items, out list)
        || TryList<TableUser, T>(items, out list) || TryList<TableFile, T>(items, out list) || TryList<TableRecord, T>(items, out list)
            ? list
            : throw CellReader.Unsupported<T>();

    private static bool TryList<TItem, T>(object[] items, out object? list)
    {
        bool takesArray = typeof(T) == typeof(TItem[]) || typeof(T) == typeof(IReadOnlyList<TItem>) || typeof(T) == typeof(IList<TItem>)
            || typeof(T) == typeof(IReadOnlyCollection<TItem>) || typeof(T) == typeof(IEnumerable<TItem>);
        bool isThisList = takesArray || typeof(T) == typeof(List<TItem>);
        list = null;
        if (isThisList && Array.TrueForAll(items, item => item is TItem))
        {
            list = takesArray ? items.Cast<TItem>().ToArray() : items.Cast<TItem>().ToList();
        }

        return isThisList;
    }

    private static object AsArray(object[] items, ColumnKind itemKind) => itemKind switch
    {
        ColumnKind.User => items.Cast<TableUser>().ToArray(),
        ColumnKind.Link => items.Cast<RecordId>().ToArray(),
        ColumnKind.File => items.Cast<TableFile>().ToArray(),
        _ => items.Cast<string>().ToArray(),
    };

    // By name only: the runtime's parser would also take any number, and names joined by commas.
    private static object? ReadEnum(Type type, string? text)
    {
        var names = new NameIndex<string>("value", type.Name);
        foreach (string name in Enum.GetNames(type))
        {
            names.Add(name, name);
        }

        return names.Candidates(text ?? "") is [var only] ? Enum.Parse(type, only) : null;
    }

    private static object[]? ReadList(ReadOnlySpan<byte> json, TableColumn column, CellDecoder decoder) =>
        column.Kind == ColumnKind.SubTable
            ? decoder.ReadRows(json, column)?.ToArray<object>()
            : ReadItems(json, column, ValueRules.ItemKindOf(column.Kind) ?? ColumnKind.Other, decoder);

    private static object[]? ReadItems(ReadOnlySpan<byte> json, TableColumn column, ColumnKind itemKind, CellDecoder decoder)
    {
        if (decoder.ReadItems(JsonElement.Parse(json), column) is not { } elements)
        {
            return null;
        }

        List<object> items = [];
        foreach (JsonElement element in elements)
        {
            ReadOnlySpan<byte> item = JsonMarshal.GetRawUtf8Value(element);
            if (JsonCell.IsBlank(item))
            {
                continue;
            }

            if (ReadOne(item, column, itemKind, decoder) is not { } value)
            {
                return null;
            }

            items.Add(value);
        }

        return [.. items];
    }

    private static object? ReadOne(ReadOnlySpan<byte> json, TableColumn column, ColumnKind kind, CellDecoder decoder) => kind switch
    {
        ColumnKind.Text => decoder.TryReadText(json, column, out string? text) ? text : null,
        ColumnKind.Number or ColumnKind.Percent => ReadNumber(json, column, decoder),
        ColumnKind.Checkbox => decoder.TryReadFlag(json, column, out bool flag) ? flag : null,
        ColumnKind.Date => ReadDate(json, column, decoder),
        ColumnKind.Time => decoder.TryReadTime(json, column, out TimeOnly time) ? time : null,
        ColumnKind.Timestamp => decoder.TryReadTimestamp(json, column, out DateTimeOffset instant) ? instant : null,
        ColumnKind.LocalDateTime => decoder.TryReadLocalDateTime(json, column, out DateTime local) ? local : null,
        ColumnKind.Duration => decoder.TryReadDuration(json, column, out TimeSpan span) ? span : null,
        ColumnKind.Link => decoder.TryReadLink(json, column, out RecordId id) ? (object)id : null,
        ColumnKind.User => decoder.ReadUser(JsonElement.Parse(json), column),
        ColumnKind.File => decoder.ReadFile(JsonElement.Parse(json), column),
        _ => (char)json[0] switch
        {
            '"' => ReadOne(json, column, ColumnKind.Text, decoder),
            't' or 'f' => json[0] == 't',
            '{' or '[' => null,
            _ => ReadNumber(json, column, decoder),
        },
    };

    // A vendor may call a column a date though its cells have a time of day, which must not be lost.
    private static object? ReadDate(ReadOnlySpan<byte> json, TableColumn column, CellDecoder decoder) =>
        decoder.TryReadDate(json, column, out DateOnly date) ? date : ReadOne(json, column, ColumnKind.LocalDateTime, decoder);

    private static object? ReadNumber(ReadOnlySpan<byte> json, TableColumn column, CellDecoder decoder)
    {
        if (CellReader.TryReadDecimal(json, column, decoder, out decimal exact))
        {
            return exact;
        }

        return CellReader.TryReadDouble(json, column, decoder, out double wide) ? wide : null;
    }
}
