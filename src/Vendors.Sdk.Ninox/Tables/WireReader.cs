using System.Globalization;
using System.Text;
using System.Text.Json;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ninox;

/// <summary>Reads the records of either API in one pass, and notes which keys they have.</summary>
/// <param name="layout">The columns wanted.</param>
/// <param name="cellsMember">The member of a record that holds its values.</param>
internal sealed class WireReader(RecordLayout layout, string cellsMember)
{
    private readonly byte[] _cellsMember = Encoding.UTF8.GetBytes(cellsMember);
    private readonly bool[] _isMet = new bool[layout.Columns.Count];

    /// <summary>Where to note the keys that belong to no column of the layout, if anywhere.</summary>
    public HashSet<string>? OtherKeys { get; init; }

    /// <summary>The columns that no record so far has had.</summary>
    public IEnumerable<TableColumn> AbsentColumns => layout.Columns.Where((_, slot) => !_isMet[slot]);

    /// <summary>Reads the array at the cursor.</summary>
    public WireRecord[] ReadList(ref JsonCursor json)
    {
        if (!json.TryEnterArray())
        {
            throw new JsonException("It lacks the list that it should hold.");
        }

        using var page = new RecordPageBuilder(layout);
        List<WireRecord> records = [];
        while (json.NextItem())
        {
            records.Add(ReadRecord(ref json, page));
        }

        page.Complete();
        return [.. records];
    }

    /// <summary>Reads a lone record, and checks that it is the one that was asked for.</summary>
    public WireRecord ReadOne(ReadOnlySpan<byte> record, long id)
    {
        using var page = new RecordPageBuilder(layout);
        var json = new JsonCursor(record.TrimStart(" \t\r\n"u8));
        WireRecord read = ReadRecord(ref json, page);
        json.End();
        page.Complete();
        return read.Id == id ? read : throw new JsonException("It is another record.");
    }

    private WireRecord ReadRecord(ref JsonCursor json, RecordPageBuilder page)
    {
        int start = json.Position;
        bool isObject = json.TryEnterObject();
        bool hasCells = false;
        ReadOnlySpan<byte> idJson = "null"u8;
        while (isObject && json.NextMember(out ReadOnlySpan<byte> name))
        {
            if (name.SequenceEqual(_cellsMember) && json.TryEnterObject())
            {
                ReadCells(ref json, page);
                hasCells = true;
                continue;
            }

            ReadOnlySpan<byte> value = json.ReadValue();
            idJson = name.SequenceEqual("id"u8) ? value : idJson;
        }

        // Taking a record without values for one of blanks would clear a copy of it.
        if (!hasCells)
        {
            throw new JsonException($"A record has no '{cellsMember}'.");
        }

        return long.TryParse(JsonCell.Unquote(idJson), NumberStyles.None, CultureInfo.InvariantCulture, out long id)
            ? new WireRecord(id, page.EndRecord(id, json.Source, start, json.Position - start))
            : throw new JsonException("A record has no id.");
    }

    private void ReadCells(ref JsonCursor json, RecordPageBuilder page)
    {
        int expected = 0;
        while (json.NextMember(out ReadOnlySpan<byte> key))
        {
            int slot = layout.SlotOf(key, expected);
            page.ReadCell(slot, ref json);
            if (slot < 0)
            {
                OtherKeys?.Add(Encoding.UTF8.GetString(key));
                continue;
            }

            _isMet[slot] = true;
            expected = slot + 1;
        }
    }
}
