using System.Globalization;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ninox;

/// <summary>Turns checked values into the forms that both APIs take.</summary>
internal static class CellWriter
{
    /// <summary>The number of a record. Ninox has no other ids.</summary>
    public static long NumberOf(RecordId id) =>
        id.TryGetNumber(out long number)
            ? number
            : throw RefusedInput.Create($"'{id}' is not a Ninox record id, which is a whole number.");

    /// <summary>The members of an object of cells, keyed by field id.</summary>
    public static void WriteCells(Utf8Buffer json, PreparedRow row, Func<object, TableColumn, object> toWire)
    {
        foreach ((int position, (TableColumn column, object? value)) in row.Cells.Index())
        {
            json.Append(position > 0 ? ","u8 : default);
            json.AppendJsonString(column.Id);
            json.Append(":"u8);
            PlainJson.Write(json, value is null ? null : toWire(value, column));
        }
    }

    /// <summary>A value for Ninox 3.</summary>
    public static object ForNinox3(object value, TableColumn column) => value switch
    {
        RecordId link => (decimal)NumberOf(link),
        TimeOnly time => time.ToString("HH:mm:ss.FFF", CultureInfo.InvariantCulture),
        DateTime local => local.ToString("yyyy-MM-dd'T'HH:mm:ss.FFF", CultureInfo.InvariantCulture),
        TimeSpan span => Interval(span),
        _ => ForEither(value, column),
    };

    /// <summary>A value for Ninox 4.</summary>
    public static object ForNinox4(object value, TableColumn column) => value switch
    {
        RecordId link => NumberOf(link).ToString(CultureInfo.InvariantCulture),
        DateTimeOffset instant => instant.UtcDateTime.ToString("yyyy-MM-dd'T'HH:mm:ss.fff'Z'", CultureInfo.InvariantCulture),
        TableUser user => user.Id ?? throw new ArgumentException($"The {column} takes a user's id, and not an e-mail address."),
        TimeOnly or TimeSpan or DateTime =>
            throw new ArgumentException(
                $"It is not known how Ninox 4 takes this value in {column}. Give the text or number that it shows."),
        _ => ForEither(value, column),
    };

    private static object ForEither(object value, TableColumn column) => value switch
    {
        decimal number when !ValueRules.SurvivesDouble(number) =>
            throw RefusedInput.Create($"Ninox keeps about 15 digits, and would change this number in {column}. Round it first."),
        string text when column.TakesOnlyChoices => NinoxColumn.OptionOnWire(column, text),
        object[] items when column.Kind == ColumnKind.TextList => Array.ConvertAll(items, item => ForEither(item, column)),
        FileUpload or TableFile => throw new ArgumentException($"A file cannot go in a row. Upload it to {column} once the record exists."),
        _ => value,
    };

    // The hours run past 24.
    private static string Interval(TimeSpan span)
    {
        TimeSpan size = span.Duration();
        string sign = span < TimeSpan.Zero ? "-" : "";
        return string.Create(CultureInfo.InvariantCulture, $"{sign}{size.Ticks / TimeSpan.TicksPerHour:00}:{size:mm\\:ss\\.fff}");
    }
}
