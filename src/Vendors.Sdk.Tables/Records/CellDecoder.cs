using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Authoring;

/// <summary>
/// Reads one cell's wire form. As it stands it reads what <see cref="PlainJson"/> writes; a driver overrides the forms in which its
/// vendor differs. No method is given a blank cell, and none throws for an odd one.
/// </summary>
/// <param name="vendor">The vendor's name, for errors.</param>
public class CellDecoder(string? vendor)
{
    /// <summary>The vendor's name, for errors.</summary>
    public string? Vendor => vendor;

    /// <summary>Whether the vendor leaves blank cells out. Otherwise a missing cell is one that the user may not see.</summary>
    public virtual bool AbsentIsBlank => false;

    /// <summary>Whether a cell that is present holds nothing.</summary>
    public virtual bool IsBlank(ReadOnlySpan<byte> json, TableColumn column) => JsonCell.IsBlank(json) || json is [(byte)'[', (byte)']'];

    /// <summary>Reads text, or the name of a choice.</summary>
    public virtual bool TryReadText(ReadOnlySpan<byte> json, TableColumn column, [NotNullWhen(true)] out string? value) =>
        JsonCell.TryGetText(json, out value);

    /// <summary>Reads a number exactly. A percent is a fraction.</summary>
    public virtual bool TryReadNumber(ReadOnlySpan<byte> json, TableColumn column, out decimal value) =>
        JsonCell.TryGetDecimal(json, out value);

    /// <summary>Reads a checkbox.</summary>
    public virtual bool TryReadFlag(ReadOnlySpan<byte> json, TableColumn column, out bool value) => JsonCell.TryGetBoolean(json, out value);

    /// <summary>Reads a date.</summary>
    public virtual bool TryReadDate(ReadOnlySpan<byte> json, TableColumn column, out DateOnly value) =>
        JsonCell.TryParseDate(JsonCell.Unquote(json), out value);

    /// <summary>Reads a time of day.</summary>
    public virtual bool TryReadTime(ReadOnlySpan<byte> json, TableColumn column, out TimeOnly value) =>
        JsonCell.TryParseTime(JsonCell.Unquote(json), out value);

    /// <summary>Reads an instant.</summary>
    public virtual bool TryReadTimestamp(ReadOnlySpan<byte> json, TableColumn column, out DateTimeOffset value) =>
        JsonCell.TryGetTimestamp(json, out value);

    /// <summary>Reads a wall-clock time.</summary>
    public virtual bool TryReadLocalDateTime(ReadOnlySpan<byte> json, TableColumn column, out DateTime value) =>
        TryParse(json, ColumnKind.LocalDateTime, out value);

    /// <summary>Reads a length of time.</summary>
    public virtual bool TryReadDuration(ReadOnlySpan<byte> json, TableColumn column, out TimeSpan value) =>
        TryParse(json, ColumnKind.Duration, out value);

    /// <summary>Reads the id of a linked record.</summary>
    public virtual bool TryReadLink(ReadOnlySpan<byte> json, TableColumn column, out RecordId value)
    {
        if (json is [(byte)'"', ..] || !JsonCell.TryGetDecimal(json, out decimal number))
        {
            return TryParse(json, ColumnKind.Link, out value);
        }

        // A vendor may send record 7 as 7.0.
        bool isId = decimal.IsInteger(number) && number is >= 0 and <= long.MaxValue;
        value = isId ? new RecordId((long)number) : default;
        return isId;
    }

    /// <summary>Reads a user; null if the cell is none.</summary>
    public virtual TableUser? ReadUser(JsonElement json, TableColumn column)
    {
        var user = new TableUser { Id = json.Member("id").Text(), Email = json.Member("email").Text(), Name = json.Member("name").Text() };
        return user.ToString().Length > 0 ? user : null;
    }

    /// <summary>Reads a file's description; null if the cell is none.</summary>
    public virtual TableFile? ReadFile(
        JsonElement json, TableColumn column) => json.ValueKind != JsonValueKind.Object ? null : new TableFile
        {
            Id = json.Member("id").Text(),
            FileName = json.Member("fileName").Text(),
            ContentType = json.Member("contentType").Text(),
            Length = json.Member("length") is { ValueKind: JsonValueKind.Number } size && size.TryGetInt64(out long bytes) ? bytes : null,
            RawJson = json,
        };

    /// <summary>The items of a list cell, each of which is then read as one value; null if the cell is no list.</summary>
    public virtual IEnumerable<JsonElement>? ReadItems(JsonElement json, TableColumn column) =>
        json.ValueKind == JsonValueKind.Array ? json.EnumerateArray() : null;

    /// <summary>Reads a sub-table's rows; null if the cell is none.</summary>
    public virtual IReadOnlyList<TableRecord>? ReadRows(ReadOnlySpan<byte> json, TableColumn column) => null;

    /// <summary>Writes a record in the vendor's form, for a driver that does not keep each record's own bytes.</summary>
    public virtual void WriteRecord(Utf8Buffer json, IEnumerable<(TableColumn Column, JsonElement Value)> cells)
    {
        ArgumentNullException.ThrowIfNull(json);
        ArgumentNullException.ThrowIfNull(cells);
        json.Append((byte)'{');
        int start = json.Length;
        foreach ((TableColumn column, JsonElement value) in cells)
        {
            json.Append(json.Length > start ? ","u8 : default);
            json.AppendJsonString(column.Id);
            json.Append((byte)':');
            PlainJson.Write(json, value);
        }

        json.Append((byte)'}');
    }

    /// <summary>Reads a number of some unit, such as seconds, as a length of time.</summary>
    protected static bool TryReadUnits(ReadOnlySpan<byte> json, TimeSpan unit, out TimeSpan value)
    {
        bool fits = JsonCell.TryGetRoundedDecimal(json, out decimal count) && Math.Abs(count) < long.MaxValue / unit.Ticks;
        value = fits ? new TimeSpan((long)Math.Round(count * unit.Ticks)) : default;
        return fits;
    }

    private static bool TryParse<T>(ReadOnlySpan<byte> json, ColumnKind kind, out T value)
        where T : struct
    {
        object? parsed = JsonCell.TryGetText(json, out string? text) ? ValueText.Parse(text, kind) : null;
        value = parsed is T typed ? typed : default;
        return parsed is T;
    }
}
