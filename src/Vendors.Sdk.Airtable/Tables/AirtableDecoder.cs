using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Airtable;

/// <summary>
/// Reads cells as records and webhooks give them. The objects that stand for <c>NaN</c> and errors fit no method, so they are odd cells.
/// </summary>
internal sealed class AirtableDecoder() : CellDecoder(AirtableProfile.Name)
{
    public static AirtableDecoder Instance { get; } = new();

    public override bool AbsentIsBlank => true;

    /// <summary>Reads the records of an array that the cursor has entered.</summary>
    public static List<TableRecord> ReadRecords(RecordLayout layout, ref JsonCursor json)
    {
        using var page = new RecordPageBuilder(layout);
        List<TableRecord> records = [];
        while (json.NextItem())
        {
            records.Add(ReadRecord(page, ref json));
        }

        page.Complete();
        return records;
    }

    public static TableRecord ReadRecord(RecordLayout layout, ReadOnlySpan<byte> record)
    {
        using var page = new RecordPageBuilder(layout);
        var json = new JsonCursor(record);
        TableRecord read = ReadRecord(page, ref json);
        page.Complete();
        return read;
    }

    // A cell of AI text is there even when it holds nothing.
    public override bool IsBlank(ReadOnlySpan<byte> json, TableColumn column) => base.IsBlank(json, column)
        || (json[0] == '{' && column.VendorType == "aiText" && HoldsNoText(JsonElement.Parse(json)));

    // A barcode has its text, AI text its value, and a choice in a webhook its name.
    public override bool TryReadText(ReadOnlySpan<byte> json, TableColumn column, [NotNullWhen(true)] out string? value)
    {
        if (json[0] != '{')
        {
            return base.TryReadText(json, column, out value);
        }

        JsonElement cell = JsonElement.Parse(json);
        value = cell.Member("text").Text() ?? cell.Member("value").Text() ?? cell.Member("name").Text();
        return value is not null;
    }

    // A formula's truth is 1 or 0.
    public override bool TryReadFlag(ReadOnlySpan<byte> json, TableColumn column, out bool value) => json switch
    {
        [(byte)'1'] when column.IsComputed => base.TryReadFlag("true"u8, column, out value),
        [(byte)'0'] when column.IsComputed => base.TryReadFlag("false"u8, column, out value),
        _ => base.TryReadFlag(json, column, out value),
    };

    // What Airtable works out comes as a timestamp or as a bare date, whichever its field displays. Such a day is UTC's.
    public override bool TryReadDate(ReadOnlySpan<byte> json, TableColumn column, out DateOnly value)
    {
        if (column is { IsReadOnly: true, Kind: ColumnKind.Date } && base.TryReadTimestamp(json, column, out DateTimeOffset instant))
        {
            value = DateOnly.FromDateTime(instant.UtcDateTime);
            return true;
        }

        return base.TryReadDate(json, column, out value);
    }

    public override bool TryReadTimestamp(ReadOnlySpan<byte> json, TableColumn column, out DateTimeOffset value)
    {
        if (column is { IsReadOnly: true, Kind: ColumnKind.Timestamp } && base.TryReadDate(json, column, out DateOnly date))
        {
            value = new DateTimeOffset(date, default, TimeSpan.Zero);
            return true;
        }

        return base.TryReadTimestamp(json, column, out value);
    }

    public override bool TryReadDuration(ReadOnlySpan<byte> json, TableColumn column, out TimeSpan value) =>
        TryReadUnits(json, TimeSpan.FromSeconds(1), out value);

    public override bool TryReadLink(ReadOnlySpan<byte> json, TableColumn column, out RecordId value)
    {
        if (json[0] == '{' && JsonElement.Parse(json).Member("id").Text() is { } id)
        {
            value = id;
            return true;
        }

        return base.TryReadLink(json, column, out value);
    }

    public override TableFile? ReadFile(JsonElement json, TableColumn column) =>
        json.Member("id").Text() is not { } id ? null : new TableFile
        {
            Id = id,
            FileName = json.Member("filename").Text(),
            ContentType = json.Member("type").Text(),
            Length = json.Member("size") is { ValueKind: JsonValueKind.Number } size && size.TryGetInt64(out long bytes) ? bytes : null,
            RawJson = json,
        };

    // In a webhook, a lookup is keyed by the linked records.
    public override IEnumerable<JsonElement>? ReadItems(JsonElement json, TableColumn column) =>
        json.Member("valuesByLinkedRecordId") is { ValueKind: JsonValueKind.Object } values
            ? json.Member("linkedRecordIds").Items().Select(id => values.Member(id.Text() ?? ""))
                .Where(value => value.ValueKind != JsonValueKind.Undefined)
                .SelectMany(value => base.ReadItems(value, column) ?? [value])
            : base.ReadItems(json, column);

    private static bool HoldsNoText(JsonElement aiText) => aiText.Member("state").Text() switch
    {
        "empty" => true,
        "loading" or "generated" => aiText.Member("value").Text() is null or "",
        _ => false,
    };

    private static TableRecord ReadRecord(RecordPageBuilder page, ref JsonCursor json)
    {
        int start = json.Position;
        bool isObject = json.TryEnterObject();
        bool hasFields = false;
        ReadOnlySpan<byte> idJson = default;
        while (isObject && json.NextMember(out ReadOnlySpan<byte> name))
        {
            if (name.SequenceEqual("fields"u8))
            {
                page.ReadCells(ref json);
                hasFields = true;
                continue;
            }

            ReadOnlySpan<byte> value = json.ReadValue();
            idJson = name.SequenceEqual("id"u8) ? value : idJson;
        }

        if (idJson is not [(byte)'"', _, _, ..] || !JsonCell.TryGetText(idJson, out string? id))
        {
            throw new JsonException("A record has no id.");
        }

        // Taking it as a record of blanks would clear a copy of it.
        return hasFields
            ? page.EndRecord(id, json.Source, start, json.Position - start)
            : throw new JsonException("A record has no fields.");
    }
}
