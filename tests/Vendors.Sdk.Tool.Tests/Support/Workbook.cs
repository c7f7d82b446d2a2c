using System.IO.Compression;
using System.Security;
using System.Text;

namespace Vendors.Sdk.Tool.Tests;

/// <summary>Builds an xlsx file of one sheet, in the ways that different programs do.</summary>
public sealed class Workbook
{
    private readonly List<string> _formats = [];
    private readonly StringBuilder _rows = new();

    public bool IsStrict { get; init; }

    public string Folder { get; init; } = "xl/";

    public string SheetTarget { get; init; } = "one.xml";

    public string Properties { get; init; } = "";

    public string Calculation { get; init; } = "";

    /// <summary>What follows the sheet's rows, such as its merged cells. A link's id is <c>link</c>.</summary>
    public string AfterRows { get; init; } = "";

    public static string Text(string text) => $"""<c t="inlineStr"><is><t>{SecurityElement.Escape(text)}</t></is></c>""";

    public static string Merges(params string[] ranges) =>
        $"<mergeCells>{string.Concat(ranges.Select(range => $"""<mergeCell ref="{range}"/>"""))}</mergeCells>";

    public string Number(string value, string format = "General")
    {
        _formats.Add(format);
        return $"""<c s="{_formats.Count}"><v>{value}</v></c>""";
    }

    /// <summary>Adds a row. A cell is its XML, or else its text.</summary>
    public Workbook Row(params string[] cells) =>
        Raw($"<row>{string.Concat(cells.Select(cell => cell.Length == 0 ? "<c/>" : cell[0] == '<' ? cell : Text(cell)))}</row>");

    public Workbook Raw(string xml)
    {
        _rows.Append(xml);
        return this;
    }

    public byte[] ToBytes()
    {
        string main = IsStrict ? "http://purl.oclc.org/ooxml/spreadsheetml/main" : "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
        string links = IsStrict
            ? "http://purl.oclc.org/ooxml/officeDocument/relationships"
            : "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        string formats = string.Concat(_formats.Select((code, at) => $"""<numFmt numFmtId="{164 + at}" formatCode="{SecurityElement.Escape(code)}"/>"""));
        string styles = string.Concat(_formats.Select((_, at) => $"""<xf numFmtId="{164 + at}" applyNumberFormat="1"/>"""));
        return Zip(
            ("_rels/.rels", Relations(("book", "officeDocument", $"{Folder}workbook.xml"))),
            ($"{Folder}workbook.xml", $"""
                <workbook xmlns="{main}" xmlns:r="{links}">{Properties}<sheets><sheet name="One" sheetId="1" r:id="a"/></sheets>{Calculation}</workbook>
                """),
            ($"{Folder}_rels/workbook.xml.rels", Relations(("a", "worksheet", SheetTarget), ("b", "styles", "styles.xml"))),
            ($"{Folder}styles.xml", $"""<styleSheet xmlns="{main}"><numFmts>{formats}</numFmts><cellXfs><xf numFmtId="0"/>{styles}</cellXfs></styleSheet>"""),
            ($"{Folder}one.xml", $"""<worksheet xmlns="{main}" xmlns:r="{links}"><sheetData>{_rows}</sheetData>{AfterRows}</worksheet>"""),
            ($"{Folder}_rels/one.xml.rels", Relations(("link", "hyperlink", "https://example.com/doc/17"))));

        string Relations(params (string Id, string Type, string Target)[] all) =>
            """<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">"""
            + string.Concat(all.Select(one => $"""<Relationship Id="{one.Id}" Type="{links}/{one.Type}" Target="{one.Target}"/>"""))
            + "</Relationships>";
    }

    public static byte[] Zip(params (string Name, string Text)[] parts)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach ((string name, string text) in parts)
            {
                using var writer = new StreamWriter(zip.CreateEntry(name).Open());
                writer.Write(text);
            }
        }

        return bytes.ToArray();
    }
}
