using System.Collections;
using System.Runtime.CompilerServices;
using System.Text.Json;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Authoring;

/// <summary>The C# types that can stand in a cell, in groups that follow the same rules.</summary>
public enum ValueSort
{
    /// <summary>No column takes it.</summary>
    Unsupported,

    /// <summary>A string, character, enum, <see cref="Guid"/> or <see cref="Uri"/>.</summary>
    Text,

    /// <summary>Any built-in number.</summary>
    Number,

    /// <summary>True or false.</summary>
    Flag,

    /// <summary>A <see cref="DateOnly"/>.</summary>
    Date,

    /// <summary>A <see cref="TimeOnly"/>.</summary>
    Time,

    /// <summary>A <see cref="DateTimeOffset"/>.</summary>
    Instant,

    /// <summary>A <see cref="System.DateTime"/>, whose kind and time of day then decide.</summary>
    DateTime,

    /// <summary>A <see cref="TimeSpan"/>.</summary>
    Duration,

    /// <summary>A user.</summary>
    User,

    /// <summary>A <see cref="Tables.RecordId"/>.</summary>
    RecordId,

    /// <summary>A file to upload, or one that is stored.</summary>
    File,

    /// <summary>A row of a sub-table.</summary>
    Row,

    /// <summary>Several values.</summary>
    List,
}

/// <summary>The one table of C# type against column kind. It serves filters, writes, reads and formulas.</summary>
public static class ValueRules
{
    private static readonly int[] SortsByKind = [.. Enum.GetValues<ColumnKind>().Select(kind => SortsOf(kind).Sum(sort => 1 << (int)sort))];

    /// <summary>Whether a column of this kind takes, and can be read as, a value of this sort.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Fits(ValueSort sort, ColumnKind kind) => (SortsByKind[(int)kind] & (1 << (int)sort)) != 0;

    /// <summary>
    /// The same, with the pairs that a vendor's own builders also take because the vendor keeps them faithfully: any single value
    /// but a duration as text, and a number in the vendor's unit as a duration or a checkbox.
    /// </summary>
    public static bool FitsLoosely(ValueSort sort, ColumnKind kind) => Fits(sort, kind) || (sort, kind) switch
    {
        (ValueSort.Flag or ValueSort.Date or ValueSort.Time or ValueSort.Instant or ValueSort.DateTime or ValueSort.User, ColumnKind.Text) => true,
        (ValueSort.Number, ColumnKind.Duration or ColumnKind.Checkbox) => true,
        _ => ItemKindOf(kind) is { } item && Fits(sort, item),
    };

    /// <summary>A sort in words, for an error: <c>a duration</c>.</summary>
    public static string Describe(ValueSort sort) => sort switch
    {
        ValueSort.Text => "text",
        ValueSort.Flag => "true or false",
        ValueSort.Time => "a time of day",
        ValueSort.Instant or ValueSort.DateTime => "an instant",
        ValueSort.RecordId => "a record id",
        ValueSort.Unsupported => "this value",
        _ => $"a {sort.ToString().ToLowerInvariant()}",
    };

    /// <summary>Whether a number comes back the same from a vendor that stores it as a <see cref="double"/>.</summary>
    public static bool SurvivesDouble(decimal number)
    {
        double stored = double.Parse(ValueText.Format(number), System.Globalization.CultureInfo.InvariantCulture);
        return Numbers.TryToDecimal(stored, out decimal back) && back == number;
    }

    /// <summary>The sort of a value that is not null.</summary>
    public static ValueSort SortOf(object value) => value switch
    {
        null => throw new ArgumentNullException(nameof(value)),
        string => ValueSort.Text,
        decimal or int or long or double => ValueSort.Number,
        _ => SortOf(value.GetType()),
    };

    /// <summary>The sort of a type, nullable or not.</summary>
    public static ValueSort SortOf(Type type)
    {
        ArgumentNullException.ThrowIfNull(type);
        type = Nullable.GetUnderlyingType(type) ?? type;
        return Type.GetTypeCode(type) switch
        {
            _ when type.IsEnum || type == typeof(Guid) || type == typeof(Uri) => ValueSort.Text,
            TypeCode.String or TypeCode.Char => ValueSort.Text,
            TypeCode.Boolean => ValueSort.Flag,
            >= TypeCode.SByte and <= TypeCode.Decimal => ValueSort.Number,
            TypeCode.DateTime => ValueSort.DateTime,
            _ when type == typeof(DateOnly) => ValueSort.Date,
            _ when type == typeof(TimeOnly) => ValueSort.Time,
            _ when type == typeof(DateTimeOffset) => ValueSort.Instant,
            _ when type == typeof(TimeSpan) => ValueSort.Duration,
            _ when type == typeof(TableUser) => ValueSort.User,
            _ when type == typeof(RecordId) => ValueSort.RecordId,
            _ when type == typeof(FileUpload) || type.IsAssignableTo(typeof(TableFile)) => ValueSort.File,
            _ when type == typeof(TableRow) || type == typeof(TableRecord) => ValueSort.Row,
            _ when type != typeof(byte[]) && type.IsAssignableTo(typeof(IEnumerable)) => ValueSort.List,
            _ => ValueSort.Unsupported,
        };
    }

    /// <summary>The kind of one item of a list kind; null for a kind that holds one value.</summary>
    public static ColumnKind? ItemKindOf(ColumnKind kind) => kind switch
    {
        ColumnKind.TextList => ColumnKind.Text,
        ColumnKind.UserList => ColumnKind.User,
        ColumnKind.LinkList => ColumnKind.Link,
        ColumnKind.FileList => ColumnKind.File,
        _ => null,
    };

    /// <summary>
    /// A caller's value in the one type that <see cref="ColumnKind"/> names for its column, or null for a blank. Lists are arrays of
    /// <see cref="object"/>. A number that no <see cref="decimal"/> holds stays a <see cref="double"/>. A <see cref="JsonElement"/>
    /// that is an object or a list, and an <see cref="IVendorValue"/>, pass as they are.
    /// </summary>
    /// <exception cref="ArgumentException">The column cannot take it.</exception>
    public static object? Fit(object? value, TableColumn column)
    {
        ArgumentNullException.ThrowIfNull(column);
        return ValueFitter.Fit(value, column, column.Kind);
    }

    // Text is taken by every kind that has one invariant spelling, so that a form or a command line needs no parser of its own.
    private static ValueSort[] SortsOf(ColumnKind kind) => kind switch
    {
        ColumnKind.Text => [ValueSort.Text, ValueSort.Number, ValueSort.RecordId],
        ColumnKind.Number => [ValueSort.Text, ValueSort.Number, ValueSort.RecordId],
        ColumnKind.Percent => [ValueSort.Text, ValueSort.Number],
        ColumnKind.Checkbox => [ValueSort.Text, ValueSort.Flag],
        ColumnKind.Date => [ValueSort.Text, ValueSort.Date, ValueSort.DateTime],
        ColumnKind.Time => [ValueSort.Text, ValueSort.Time, ValueSort.Duration],
        ColumnKind.Timestamp => [ValueSort.Text, ValueSort.Instant, ValueSort.DateTime],
        ColumnKind.LocalDateTime => [ValueSort.Text, ValueSort.DateTime],
        ColumnKind.Duration => [ValueSort.Text, ValueSort.Duration],
        ColumnKind.User => [ValueSort.Text, ValueSort.User],
        ColumnKind.Link => [ValueSort.Text, ValueSort.Number, ValueSort.RecordId],
        ColumnKind.File => [ValueSort.File],
        ColumnKind.Other => [.. Enum.GetValues<ValueSort>().Except([ValueSort.Unsupported, ValueSort.Row])],
        _ => [ValueSort.List],
    };
}

/// <summary>Marks a value that only one vendor's driver understands. The shared rules hand it over untouched.</summary>
public interface IVendorValue
{
    /// <summary>The vendor whose driver takes it.</summary>
    string Vendor { get; }
}
