using System.Runtime.InteropServices;
using System.Text.Json;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ninox;

/// <summary>A record of either API, laid out by the keys that its table's description has.</summary>
/// <param name="Id">Its number.</param>
/// <param name="Record">The record.</param>
internal readonly record struct WireRecord(long Id, TableRecord Record)
{
    /// <summary>Lays records out anew, for cells that are under other keys or in another reply.</summary>
    /// <param name="layout">The columns wanted.</param>
    /// <param name="records">The records.</param>
    /// <param name="cellOf">Finds the value for a slot, given a record's id and JSON; undefined for a blank.</param>
    public static List<TableRecord> LayOut(
        RecordLayout layout, IEnumerable<WireRecord> records, Func<long, JsonElement, int, JsonElement> cellOf)
    {
        using var page = new RecordPageBuilder(layout);
        using var bytes = new Utf8Buffer();
        List<TableRecord> read = [];
        foreach (WireRecord record in records)
        {
            JsonElement json = record.Record.RawJson;
            ReadOnlySpan<byte> whole = JsonMarshal.GetRawUtf8Value(json);
            bytes.Truncate(0);
            bytes.Append(whole);
            for (int slot = 0; slot < layout.Columns.Count; slot++)
            {
                JsonElement cell = cellOf(record.Id, json, slot);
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
