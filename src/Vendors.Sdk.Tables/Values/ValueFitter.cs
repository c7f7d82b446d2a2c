using System.Collections;
using System.Globalization;
using System.Runtime.InteropServices;
using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Tables;

/// <summary>Applies <see cref="ValueRules"/> to a caller's value.</summary>
internal static class ValueFitter
{
    public static object? Fit(object? value, TableColumn column, ColumnKind kind)
    {
        value = value is JsonElement json ? Unwrap(json) : value;
        if (value is null or DBNull or "" or RecordId { IsEmpty: true })
        {
            return null;
        }

        if (value is JsonElement or IVendorValue)
        {
            return value;
        }

        ValueSort sort = ValueRules.SortOf(value);
        if (kind == ColumnKind.SubTable)
        {
            return FitRows(sort == ValueSort.List ? (IEnumerable)value : new[] { value }, column);
        }

        if (ValueRules.ItemKindOf(kind) is { } itemKind)
        {
            return FitList(sort == ValueSort.List ? (IEnumerable)value : new[] { value }, column, itemKind);
        }

        if (!ValueRules.Fits(sort, kind))
        {
            throw Unfit(column, kind, $"cannot take a {JsonCell.NameOf(value.GetType())}");
        }

        return sort switch
        {
            ValueSort.Text => FitText(value is Uri link ? link.OriginalString : value.ToString()!, column, kind),
            ValueSort.Number => FitNumber(value, column, kind),
            ValueSort.DateTime => FitDateTime((DateTime)value, column, kind),
            ValueSort.Duration when kind == ColumnKind.Time => FitTimeOfDay((TimeSpan)value, column),
            ValueSort.RecordId when kind is ColumnKind.Text or ColumnKind.Number => FitText(value.ToString()!, column, kind),
            ValueSort.User when value is TableUser { Id: null or "", Email: null or "" } =>
                throw Unfit(column, kind, "cannot take a user with neither an id nor an e-mail address"),
            ValueSort.List => FitList((IEnumerable)value, column, ColumnKind.Other),
            _ => value,
        };
    }

    private static object? Unwrap(JsonElement json) => json.ValueKind switch
    {
        JsonValueKind.Null or JsonValueKind.Undefined => null,
        JsonValueKind.String => json.GetString(),
        JsonValueKind.True or JsonValueKind.False => json.GetBoolean(),
        JsonValueKind.Number => JsonCell.TryGetDecimal(JsonMarshal.GetRawUtf8Value(json), out decimal number) ? number : json.GetDouble(),
        _ => json,
    };

    private static object[]? FitList(IEnumerable items, TableColumn column, ColumnKind itemKind)
    {
        object[] fitted = [.. items.Cast<object?>().Select(item =>
            Fit(item, column, itemKind) ?? throw Unfit(column, column.Kind, "cannot take a blank item"))];
        return fitted.Length > 0 ? fitted : null;
    }

    private static object[]? FitRows(IEnumerable items, TableColumn column)
    {
        TableDescription table = column.SubTable ?? throw Unfit(column, column.Kind, "has no known columns");
        var preparer = new RowPreparer(table);
        object[] rows = [.. items.Cast<object?>().Select(item =>
            preparer.PrepareSubRow(
                item as TableRow ?? throw Unfit(column, column.Kind, $"cannot take a {item?.GetType().Name ?? "null"}")))];
        return rows.Length > 0 ? rows : null;
    }

    private static object FitText(string text, TableColumn column, ColumnKind kind) =>
        ValueText.Parse(text, kind) ?? throw Unfit(column, kind, "cannot read this text");

    private static object FitNumber(object value, TableColumn column, ColumnKind kind)
    {
        if (!Numbers.TryToDecimal(value, out decimal number))
        {
            double wide = Convert.ToDouble(value, CultureInfo.InvariantCulture);
            bool isKept = double.IsFinite(wide) && kind is not (ColumnKind.Text or ColumnKind.Link);
            return isKept ? wide : throw Unfit(column, kind, "cannot take NaN, infinity or a number of this size");
        }

        return kind switch
        {
            ColumnKind.Text => number.ToString(CultureInfo.InvariantCulture),
            ColumnKind.Link when decimal.IsInteger(number) && number is >= 0 and <= long.MaxValue => new RecordId((long)number),
            ColumnKind.Link => throw Unfit(column, kind, "cannot take a fraction or a negative number"),
            _ => value is decimal ? value : number,
        };
    }

    private static object FitDateTime(DateTime time, TableColumn column, ColumnKind kind) => (kind, time.Kind) switch
    {
        (ColumnKind.Date, _) when time.TimeOfDay == TimeSpan.Zero => DateOnly.FromDateTime(time),
        (ColumnKind.Date, _) => throw Unfit(column, kind, "would lose this DateTime's time of day"),
        (ColumnKind.Timestamp, DateTimeKind.Unspecified) => throw Unfit(column, kind, "cannot tell this DateTime's zone"),
        (ColumnKind.LocalDateTime, DateTimeKind.Utc) => throw Unfit(column, kind, "has no zone, so it cannot take a time in UTC"),
        (ColumnKind.LocalDateTime, _) or (_, DateTimeKind.Unspecified) => (object)DateTime.SpecifyKind(time, DateTimeKind.Unspecified),
        _ => (object)new DateTimeOffset(time.ToUniversalTime()),
    };

    private static TimeOnly FitTimeOfDay(TimeSpan span, TableColumn column) => span.Ticks is >= 0 and < TimeSpan.TicksPerDay
        ? TimeOnly.FromTimeSpan(span)
        : throw Unfit(column, ColumnKind.Time, "cannot take a span outside one day");

    private static ArgumentException Unfit(TableColumn column, ColumnKind kind, string problem) =>
        RefusedInput.Create($"The {column} {problem}. It takes {Wanted(kind)}.");

    private static string Wanted(ColumnKind kind) => kind switch
    {
        ColumnKind.Text => "one text",
        ColumnKind.Number => "one number, such as 12.5",
        ColumnKind.Percent => "a fraction, such as 0.75 for 75%",
        ColumnKind.Checkbox => "true or false",
        ColumnKind.Date => "a DateOnly, or text such as 2026-03-04",
        ColumnKind.Time => "a TimeOnly, or text such as 13:30",
        ColumnKind.Timestamp => "a DateTimeOffset, or text such as 2026-03-04T13:30:00Z",
        ColumnKind.LocalDateTime => "a DateTime as a wall clock shows it, or text such as 2026-03-04T13:30:00",
        ColumnKind.Duration => "a TimeSpan, or text such as 01:30:00",
        ColumnKind.User => "a TableUser, an e-mail address or a user's id",
        ColumnKind.Link => "a record's id",
        ColumnKind.File => "a FileUpload",
        ColumnKind.SubTable => "a list of TableRow",
        ColumnKind.Other => "text, a number, a Boolean, a date, a time, or the vendor's own JSON",
        _ => "a list",
    };
}
