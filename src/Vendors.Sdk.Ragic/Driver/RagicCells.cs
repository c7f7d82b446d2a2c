using System.Globalization;
using System.Runtime.CompilerServices;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ragic;

/// <summary>Ragic's forms of a cell, in which every value is text.</summary>
/// <param name="zone">The account's time zone, if the caller gave it.</param>
internal sealed partial class RagicCells(TimeZoneInfo? zone) : CellDecoder(RagicProfile.Name)
{
    private const string DateFormat = "yyyy'/'MM'/'dd";
    private const string TimeFormat = $"{DateFormat} HH:mm:ss";

    private static readonly string[] Dates = ["yyyy'/'M'/'d", "yyyy-MM-dd"];
    private static readonly string[] Times = [.. Dates.SelectMany(date => (string[])[$"{date} H:mm:ss", $"{date} H:mm", date])];

    private readonly ConditionalWeakTable<TableDescription, RecordLayout> _subLayouts = [];

    public static string KeyOf(TableColumn column) => column.Kind == ColumnKind.SubTable
        ? SheetDescriber.SubTablePrefix + column.Id
        : column.Id;

    public static DateTime? ParseTime(string? text) =>
        DateTime.TryParseExact(text, Times, CultureInfo.InvariantCulture, DateTimeStyles.None, out DateTime time) ? time : null;

    /// <summary>A number, which may have commas between its thousands; null for any other form.</summary>
    public static decimal? ParseNumber(string? text)
    {
        string? plain = text is not null && Grouped().IsMatch(text) ? text.Replace(",", "", StringComparison.Ordinal) : text;
        return ExactDecimal.TryParse(plain, out decimal number) ? number : null;
    }

    // The part before the '@' is all that a download needs, so the id is only a hash of it.
    public static TableFile? ToFile(JsonElement json)
    {
        if (json.Text()?.Split('@', 2) is not [var token, var name])
        {
            return null;
        }

        string id = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(token)), 0, 12);
        return new TableFile { Id = id, FileName = name, RawJson = json };
    }

    public override bool IsBlank(ReadOnlySpan<byte> json, TableColumn column) =>
        base.IsBlank(json, column) || json.SequenceEqual("{}"u8) || json.SequenceEqual("[\"\"]"u8);

    public override bool TryReadNumber(ReadOnlySpan<byte> json, TableColumn column, out decimal value) =>
        base.TryReadNumber(json, column, out value) || Give(ParseNumber(TextOf(json)), out value);

    public override bool TryReadFlag(ReadOnlySpan<byte> json, TableColumn column, out bool value)
    {
        value = json.SequenceEqual("\"Yes\""u8);
        return value || json.SequenceEqual("\"No\""u8) || Give(ParseFlag(TextOf(json)), out value);
    }

    public override bool TryReadDate(ReadOnlySpan<byte> json, TableColumn column, out DateOnly value) =>
        TryReadUsualDate(JsonCell.Unquote(json), out value)
        || Give(ParseTime(TextOf(json)) is { TimeOfDay.Ticks: 0 } midnight ? DateOnly.FromDateTime(midnight) : (DateOnly?)null, out value);

    public override bool TryReadLocalDateTime(ReadOnlySpan<byte> json, TableColumn column, out DateTime value) =>
        Give(ParseTime(TextOf(json)), out value);

    public override bool TryReadTimestamp(ReadOnlySpan<byte> json, TableColumn column, out DateTimeOffset value)
    {
        bool isRead = zone is not null && ParseTime(TextOf(json)) is { Year: > 1 and < 9999 };
        DateTime time = isRead ? ParseTime(TextOf(json))!.Value : default;
        value = isRead ? new DateTimeOffset(time, zone!.GetUtcOffset(time)) : default;
        return isRead;
    }

    public override TableFile? ReadFile(JsonElement json, TableColumn column) => ToFile(json);

    // One item comes bare.
    public override IEnumerable<JsonElement>? ReadItems(JsonElement json, TableColumn column) =>
        json.ValueKind == JsonValueKind.String ? [json] : base.ReadItems(json, column);

    public override IReadOnlyList<TableRecord>? ReadRows(ReadOnlySpan<byte> json, TableColumn column)
    {
        try
        {
            return RecordReply.Read(json, LayOutRows(json, column.SubTable!));
        }
        catch (JsonException)
        {
            return null;
        }
    }

    /// <summary>One value as Ragic reads it. A date in any other form would be stored as empty, with no error.</summary>
    /// <exception cref="ArgumentException">Ragic has no known form for it.</exception>
    public string ToText(object? value, TableColumn column) => value switch
    {
        null => "",
        string text => text,
        bool flag => flag ? "Yes" : "No",
        decimal number => number.ToString(CultureInfo.InvariantCulture),
        double number => Numbers.FormatPlain(number),
        RecordId id => id.ToString(),
        DateOnly date => date.ToString(DateFormat, CultureInfo.InvariantCulture),
        DateTime { Ticks: var ticks } when ticks % TimeSpan.TicksPerSecond != 0 =>
            throw RefusedInput.Create($"The {column} takes whole seconds. Round the value first."),
        DateTime time => time.ToString(TimeFormat, CultureInfo.InvariantCulture),
        DateTimeOffset instant => ToText(ToWallClock(instant), column),
        _ => throw new ArgumentException($"Ragic has no known form for a {value.GetType().Name}, which was given for {column}."),
    };

    public DateTime ToWallClock(DateTimeOffset instant) => zone is null
        ? throw new ArgumentException(
            "Ragic's times are in the account's zone. Give a DateTime as its clocks show it, or set RagicOptions.TimeZone.")
        : TimeZoneInfo.ConvertTime(instant, zone).DateTime;

    // Without the schema, these rows may have fields that no earlier one showed.
    private RecordLayout LayOutRows(ReadOnlySpan<byte> json, TableDescription table)
    {
        RecordLayout known = _subLayouts.GetOrAdd(table, rows => new RecordLayout(rows, rows.Columns, this));
        if (table is not SheetDescription { IsGuessed: true })
        {
            return known;
        }

        IEnumerable<string> keys = RecordReply.CellsIn(JsonElement.Parse(json)).Select(cell => cell.Name).Distinct();
        TableColumn[] others = [.. keys.Where(key => key.All(char.IsAsciiDigit) && known.SlotOf(key) < 0).Select(id => table.Column(id))];
        return others.Length == 0 ? known : new RecordLayout(table, [.. table.Columns, .. others], this);
    }

    // Nearly every date is yyyy/MM/dd, and trying all the formats takes many times as long.
    private static bool TryReadUsualDate(ReadOnlySpan<byte> text, out DateOnly value)
    {
        value = default;
        if (text is not [_, _, _, _, (byte)'/', _, _, (byte)'/', _, _])
        {
            return false;
        }

        ReadOnlySpan<byte> iso = [text[0], text[1], text[2], text[3], (byte)'-', text[5], text[6], (byte)'-', text[8], text[9]];
        return JsonCell.TryParseDate(iso, out value);
    }

    private static bool? ParseFlag(string? text) =>
        text?.ToUpperInvariant() switch { "YES" or "TRUE" => true, "NO" or "FALSE" => false, _ => null };

    private static string? TextOf(ReadOnlySpan<byte> json) => JsonCell.TryGetText(json, out string? text) ? text : null;

    private static bool Give<T>(T? parsed, out T value)
        where T : struct
    {
        value = parsed ?? default;
        return parsed is not null;
    }

    // A single comma could be a decimal one, so it counts only where a point or a second comma settles that.
    [GeneratedRegex(@"\A-?[1-9][0-9]{0,2}(?:(?:,[0-9]{3})+\.[0-9]+|(?:,[0-9]{3}){2,})\z")]
    private static partial Regex Grouped();
}
