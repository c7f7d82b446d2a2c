using System.Globalization;
using System.Text;

namespace Vendors.Sdk.Testing;

/// <summary>Writes lines of text as one page that a viewer can open. What is not plain ASCII becomes a question mark.</summary>
internal static class PlainPdf
{
    public static byte[] Of(IReadOnlyCollection<string> lines)
    {
        IEnumerable<string> rows = lines
            .Select(row => $"({string.Concat(row.Select(letter => letter is '(' or ')' or '\\' or < ' ' or > '~' ? '?' : letter))}) '");
        int height = Math.Max(792, (lines.Count * 14) + 106);
        string text = $"BT /F1 11 Tf 14 TL 50 {height - 40} Td\n{string.Join('\n', rows)}\nET";
        string[] objects =
        [
            "<< /Type /Catalog /Pages 2 0 R >>",
            "<< /Type /Pages /Kids [3 0 R] /Count 1 >>",
            $"<< /Type /Page /Parent 2 0 R /MediaBox [0 0 612 {height}] /Contents 4 0 R /Resources << /Font << /F1 5 0 R >> >> >>",
            $"<< /Length {text.Length} >>\nstream\n{text}\nendstream",
            "<< /Type /Font /Subtype /Type1 /BaseFont /Courier >>",
        ];
        var file = new StringBuilder("%PDF-1.4\n");
        var index = new StringBuilder($"xref\n0 {objects.Length + 1}\n0000000000 65535 f \n");
        foreach ((int i, string body) in objects.Index())
        {
            index.Append(CultureInfo.InvariantCulture, $"{file.Length:D10} 00000 n \n");
            file.Append(CultureInfo.InvariantCulture, $"{i + 1} 0 obj\n{body}\nendobj\n");
        }

        return Encoding.ASCII.GetBytes(
            $"{file}{index}trailer\n<< /Size {objects.Length + 1} /Root 1 0 R >>\nstartxref\n{file.Length}\n%%EOF\n");
    }
}
