using System.Text;

namespace Vendors.Sdk.Tool.Tests;

/// <summary>Builds the smallest xls file: BIFF8 records in a compound document.</summary>
public static class OldWorkbook
{
    private const int EndOfChain = -2;

    /// <summary>A cell is text, a number, a date, an error's code as a byte, or null. The range is merged.</summary>
    public static byte[] Of(object[][] rows, (short FirstRow, short LastRow, short Column) merged)
    {
        byte[] Globals(int sheetOffset) =>
        [
            .. Start(5), .. Style(0), .. Style(14), .. Record(0x85, sheetOffset, (short)0, (byte)3, (byte)0, "One"u8.ToArray()), .. Record(0x0A),
        ];

        byte[] stream =
        [
            .. Globals(Globals(0).Length),
            .. Start(16),
            .. rows.SelectMany((row, line) => row.SelectMany((cell, column) => Cell((short)line, (short)column, cell))),
            .. Record(0xE5, (short)1, merged.FirstRow, merged.LastRow, merged.Column, merged.Column),
            .. Record(0x0A),
        ];

        // Sector 0 is the allocation table, 1 the directory, and 2 to 9 the stream.
        byte[] header = Bytes(
            0xE11AB1A1E011CFD0, new byte[16], (short)0x3E, (short)3, (short)-2, (short)9, (short)6, new byte[10],
            1, 1, 0, 4096, EndOfChain, 0, EndOfChain, 0, 0);
        return
        [
            .. Padded(header, 512, 0xFF),
            .. Padded(Bytes(-3, EndOfChain, 3, 4, 5, 6, 7, 8, 9, EndOfChain), 512, 0xFF),
            .. Padded([.. Entry("Root Entry", 5, 1, EndOfChain, 0), .. Entry("Workbook", 2, -1, 2, 4096)], 512, 0),
            .. Padded(stream, 4096, 0),
        ];
    }

    private static byte[] Start(short kind) => Record(0x809, (short)0x600, kind, new byte[12]);

    private static byte[] Style(short format) => Record(0xE0, (short)0, format, new byte[16]);

    private static byte[] Cell(short row, short column, object value) => value switch
    {
        string text => Record(0x204, row, column, (short)0, (short)text.Length, (byte)1, Encoding.Unicode.GetBytes(text)),
        double number => Record(0x203, row, column, (short)0, number),
        DateTime day => Record(0x203, row, column, (short)1, day.ToOADate()),
        byte error => Record(0x205, row, column, (short)0, error, (byte)1),
        _ => [],
    };

    private static byte[] Entry(string name, byte type, int child, int start, long size) => Bytes(
        Padded(Encoding.Unicode.GetBytes(name), 64, 0), (short)((name.Length + 1) * 2), type, (byte)1, -1, -1, child, new byte[36], start, size);

    private static byte[] Record(short id, params object[] fields) => Bytes(id, (short)Bytes(fields).Length, Bytes(fields));

    private static byte[] Padded(byte[] bytes, int length, byte filler) => [.. bytes, .. Enumerable.Repeat(filler, length - bytes.Length)];

    private static byte[] Bytes(params object[] fields) => [.. fields.SelectMany(field => field switch
    {
        byte one => [one],
        short number => BitConverter.GetBytes(number),
        int number => BitConverter.GetBytes(number),
        long number => BitConverter.GetBytes(number),
        ulong number => BitConverter.GetBytes(number),
        double number => BitConverter.GetBytes(number),
        _ => (byte[])field,
    })];
}
