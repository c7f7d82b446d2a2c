using System.Buffers.Binary;
using System.Globalization;

namespace Vendors.Sdk.Rillet;

/// <summary>What a resume token holds. Its text is a stored format: <c>1|issued|anchors|firstPageSample|mark|cursor</c>.</summary>
/// <param name="Cursor">Rillet's cursor.</param>
/// <param name="Issued">When it was asked for.</param>
/// <param name="Anchors">Hashes of the last rows passed, by which the place is found if the cursor fails.</param>
/// <param name="FirstPageSample">Hashes of a few rows of page 1, which betray a restart even when the anchors are gone.</param>
/// <param name="NewestAtStart">The latest update on page 1 as first read. A row that is new to the top is later.</param>
internal sealed record CursorPosition(
    string Cursor, DateTimeOffset Issued, IReadOnlyList<long> Anchors, IReadOnlyList<long> FirstPageSample, DateTimeOffset NewestAtStart)
{
    public static CursorPosition Parse(string text)
    {
        if (text.Split('|', 6) is not ["1", var issued, var anchors, var firstPageSample, var mark, var cursor])
        {
            throw RefusedInput.Create("The resume token was written by a later version of Vendors.Sdk.");
        }

        try
        {
            return new(
                cursor,
                DateTimeOffset.FromUnixTimeSeconds(long.Parse(issued, CultureInfo.InvariantCulture)),
                Unpack(anchors),
                Unpack(firstPageSample),
                new DateTimeOffset(long.Parse(mark, CultureInfo.InvariantCulture), TimeSpan.Zero));
        }
        catch (Exception error) when (error is FormatException or OverflowException or ArgumentOutOfRangeException)
        {
            throw RefusedInput.Create("The resume token is damaged.", error);
        }
    }

    public override string ToString() => string.Create(
        CultureInfo.InvariantCulture, $"1|{Issued.ToUnixTimeSeconds()}|{Pack(Anchors)}|{Pack(FirstPageSample)}|{NewestAtStart.UtcTicks}|{Cursor}");

    private static long[] Unpack(string text) =>
        [.. Convert.FromBase64String(text).Chunk(sizeof(long)).Select(bytes => BinaryPrimitives.ReadInt64LittleEndian(bytes))];

    private static string Pack(IReadOnlyList<long> hashes)
    {
        byte[] bytes = new byte[hashes.Count * sizeof(long)];
        for (int i = 0; i < hashes.Count; i++)
        {
            BinaryPrimitives.WriteInt64LittleEndian(bytes.AsSpan(i * sizeof(long)), hashes[i]);
        }

        return Convert.ToBase64String(bytes);
    }
}
