using System.Text;

namespace Vendors.Sdk.Airtable;

/// <summary>The published limits that a spec cannot state, checked before sending.</summary>
internal static class Limits
{
    // Airtable does not say which megabyte it means. Only what passes both is refused here.
    public const int UploadBytes = 5 * 1024 * 1024;
    private const int CsvBytes = 2 * 1024 * 1024;

    public static void CheckCount(int count, int most, string what)
    {
        if (count == 0 || count > most)
        {
            throw new ArgumentException(
                count == 0 ? $"No {what} were given." : $"Airtable takes at most {most} {what} in a call, not {count}.");
        }
    }

    public static void CheckCsv(string csv)
    {
        CheckCount(Encoding.UTF8.GetByteCount(csv), CsvBytes, "bytes of CSV");
        int columns = 1;
        int rows = 0;
        bool quoted = false;
        foreach (char character in csv.AsSpan().TrimEnd())
        {
            quoted ^= character == '"';
            columns += !quoted && character == ',' && rows == 0 ? 1 : 0;
            rows += !quoted && character == '\n' ? 1 : 0;
        }

        CheckCount(columns, 500, "columns of CSV");
        CheckCount(Math.Max(rows, 1), 10_000, "rows of CSV");
    }
}
