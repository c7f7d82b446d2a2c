using System.Runtime.InteropServices;
using System.Text.Json;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ninox;

/// <summary>A record of either API as it came.</summary>
/// <param name="Id">Its number.</param>
/// <param name="Whole">All its JSON.</param>
/// <param name="Cells">The object in it that holds the values.</param>
internal readonly record struct WireRecord(long Id, JsonElement Whole, JsonElement Cells)
{
    /// <summary>Checks that a record has an id and values. Taking one without for a record of blanks would clear a copy of it.</summary>
    public static WireRecord From(JsonElement record, string cellsMember) =>
        record.Member(cellsMember) is { ValueKind: JsonValueKind.Object } cells
            ? new(Replies.IdOf(record.Member("id")), record, cells)
            : throw new JsonException($"A record has no '{cellsMember}'.");

    /// <summary>Checks that it is the record that was asked for.</summary>
    public WireRecord Expect(long id) => Id == id ? this : throw new JsonException("It is another record.");

    /// <summary>Makes a page of records.</summary>
    /// <param name="layout">The columns wanted.</param>
    /// <param name="records">The records.</param>
    /// <param name="cellOf">Finds a record's value for the column in a slot; undefined for a blank.</param>
    public static List<TableRecord> ToPage(RecordLayout layout, IEnumerable<WireRecord> records, Func<WireRecord, int, JsonElement> cellOf)
    {
        using var page = new RecordPageBuilder(layout);
        using var bytes = new Utf8Buffer();
        List<TableRecord> read = [];
        foreach (WireRecord record in records)
        {
            ReadOnlySpan<byte> whole = JsonMarshal.GetRawUtf8Value(record.Whole);
            bytes.Truncate(0);
            bytes.Append(whole);
            for (int slot = 0; slot < layout.Columns.Count; slot++)
            {
                JsonElement cell = cellOf(record, slot);
                if (cell.ValueKind == JsonValueKind.Undefined)
                {
                    continue;
                }

                // A formula's value comes from another reply, and goes after the record.
                ReadOnlySpan<byte> value = JsonMarshal.GetRawUtf8Value(cell);
                if (!whole.Overlaps(value, out int start))
                {
                    start = bytes.Length;
                    bytes.Append(value);
                }

                page.SetCell(slot, start, value.Length);
            }

            read.Add(page.EndRecord(record.Id, bytes.Written.Span, 0, whole.Length));
        }

        page.Complete();
        return read;
    }
}
