using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>A reply with <c>data</c>, <c>fields</c> and <c>metadata</c>, as queries, reports and upserts give.</summary>
/// <param name="Rows">The rows.</param>
/// <param name="Ids">Each row's record id, or 0 where it has none.</param>
/// <param name="Columns">The fields.</param>
/// <param name="Metadata">The rest, which differs by operation.</param>
internal sealed record RecordReply<TRow>(List<TRow> Rows, List<long> Ids, IReadOnlyList<QuickbaseColumn> Columns, JsonElement Metadata)
{
    /// <summary>How many records match in all. Without it, a short page could pass for the last.</summary>
    public long Total => Metadata.Member("totalRecords") is { ValueKind: JsonValueKind.Number } total
        ? total.GetInt64()
        : throw new JsonException("It has no metadata.totalRecords.");
}

/// <summary>Reads a <see cref="RecordReply{TRow}"/> in one pass.</summary>
internal static partial class RecordReply
{
    private const int SampleRows = 64;

    public static RecordReply<TRow> Read<TRow>(ApiReply reply, Func<RowCollector<TRow>> createCollector)
    {
        try
        {
            return Read(reply.Utf8Body.Span, createCollector);
        }
        catch (JsonException) when (reply.ReadText() is var text && NotANumber().IsMatch(text))
        {
            // A bare NaN is not JSON. Quoted, it fails its own cell rather than the page.
            return Read(Encoding.UTF8.GetBytes(NotANumber().Replace(reply.ReadText(), "\"$0\"")), createCollector);
        }
    }

    private static RecordReply<TRow> Read<TRow>(ReadOnlySpan<byte> body, Func<RowCollector<TRow>> createCollector)
    {
        using RowCollector<TRow> collector = createCollector();
        var result = new RecordReply<TRow>([], [], [], default);
        var json = new JsonCursor(body);
        Expect(json.TryEnterObject());
        while (json.NextMember(out ReadOnlySpan<byte> name))
        {
            if (name.SequenceEqual("data"u8))
            {
                ReadRows(ref json, collector, result.Rows, result.Ids);
                continue;
            }

            ReadOnlySpan<byte> value = json.ReadValue();
            if (name.SequenceEqual("fields"u8))
            {
                result = result with { Columns = [.. JsonElement.Parse(value).Items().Select(ToColumn)] };
            }
            else if (name.SequenceEqual("metadata"u8))
            {
                result = result with { Metadata = JsonElement.Parse(value) };
            }
        }

        json.End();
        collector.Complete(result.Columns);
        return result;
    }

    private static void ReadRows<TRow>(ref JsonCursor json, RowCollector<TRow> collector, List<TRow> rows, List<long> ids)
    {
        if (!json.TryEnterArray())
        {
            Expect(json.ReadValue().SequenceEqual("null"u8));
            return;
        }

        while (json.NextItem())
        {
            long recordId = ReadCells(ref json, collector);

            // Sized once, from the first rows. Doubling would leave a trail on the large-object heap over a long stream.
            if (rows.Count == SampleRows)
            {
                rows.Capacity = (int)(1.1 * (SampleRows + 1) * json.Source.Length / json.Position);
                ids.Capacity = rows.Capacity;
            }

            rows.Add(collector.EndRow(json.Source, recordId));
            ids.Add(recordId);
        }
    }

    /// <summary>Hands one row's cells to the collector, and gives its record id, or 0.</summary>
    private static long ReadCells<TRow>(ref JsonCursor json, RowCollector<TRow> collector)
    {
        long recordId = 0;
        Expect(json.TryEnterObject());
        while (json.NextMember(out ReadOnlySpan<byte> key))
        {
            int fieldId = ParseId(key);
            Expect(json.TryEnterObject());
            while (json.NextMember(out ReadOnlySpan<byte> name))
            {
                int start = json.Position;
                ReadOnlySpan<byte> value = json.ReadValue();
                if (!name.SequenceEqual("value"u8))
                {
                    continue;
                }

                collector.AddCell(fieldId, json.Source, start, value.Length);
                if (fieldId == FieldInfo.RecordId)
                {
                    recordId = JsonCell.TryGetInt64(value, out long id) ? id : 0;
                }
            }
        }

        return recordId;
    }

    private static int ParseId(ReadOnlySpan<byte> digits)
    {
        // A report's own formula column has a negative id.
        if (digits is [(byte)'-', not (byte)'-', ..])
        {
            return -ParseId(digits[1..]);
        }

        int id = 0;
        foreach (byte digit in digits)
        {
            Expect(char.IsAsciiDigit((char)digit) && digits.Length < 10);
            id = (id * 10) + digit - '0';
        }

        return id;
    }

    private static QuickbaseColumn ToColumn(JsonElement field) =>
        new QuickbaseColumn(
            field.GetProperty("id").GetInt32(),
            field.Member("label").Text(),
            field.Member("type").Text() is { } type ? new(type) : default(QuickbaseFieldType?))
        {
            LabelOverride = field.Member("labelOverride").Text(),
        };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Expect(bool holds)
    {
        if (!holds)
        {
            Refuse();
        }

        static void Refuse() => throw new JsonException("It is not a list of records.");
    }

    // Inside a string the quote before the colon would be escaped, so this matches only a cell's own value.
    [GeneratedRegex("""(?<=[{,]\s*"value"\s*:\s*)(?:NaN|-?Infinity)""")]
    private static partial Regex NotANumber();
}
