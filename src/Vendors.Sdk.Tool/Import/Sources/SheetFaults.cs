using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace Vendors.Sdk.Tool;

/// <summary>
/// Finds a sheet's errors, and its formulas that were never computed. ExcelDataReader gives both as blanks, which would clear a field.
/// </summary>
internal static class SheetFaults
{
    /// <summary>The faulty cells by row, counted from 1, and column, counted from 0.</summary>
    public static Dictionary<(long Row, int Column), Cell> Find(Stream file, int sheet)
    {
        using var book = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true);
        using var xml = XmlReader.Create(Open(book, PartOf(book, sheet)), new XmlReaderSettings { CloseInput = true });
        Dictionary<(long, int), Cell> faults = [];
        (long row, int column, string? type, bool awaitsValue) = (0, -1, null, false);
        while (xml.Read())
        {
            switch (xml.NodeType, xml.LocalName)
            {
                case (XmlNodeType.Element, "row"):
                    (row, column) = (long.TryParse(xml.GetAttribute("r"), out long number) ? number : row + 1, -1);
                    break;
                case (XmlNodeType.Element, "c"):
                    (column, type, awaitsValue) = (ColumnOf(xml.GetAttribute("r")) ?? column + 1, xml.GetAttribute("t"), false);
                    break;
                case (XmlNodeType.Element, "f"):
                    awaitsValue = true;
                    break;
                case (XmlNodeType.Element, "v" or "is"):
                    // A formula's text result may be empty; its number cannot be.
                    string value = xml.LocalName == "v" && !xml.IsEmptyElement && xml.Read() ? xml.Value : "";
                    awaitsValue &= value.Length == 0 && type is not ("str" or "inlineStr");
                    if (type == "e")
                    {
                        faults[(row, column)] = new Cell(value.Length > 0 ? value : "#N/A", CellForm.Error);
                    }

                    break;
                case (XmlNodeType.EndElement, "c") when awaitsValue:
                    faults[(row, column)] = new Cell("#NOT COMPUTED", CellForm.Error);
                    break;
            }
        }

        return faults;
    }

    private static int? ColumnOf(string? reference) =>
        reference?.TakeWhile(char.IsAsciiLetterUpper).Aggregate(0, (sum, letter) => (sum * 26) + letter - 'A' + 1) - 1;

    private static string PartOf(ZipArchive book, int sheet)
    {
        string link = Elements("xl/workbook.xml", "sheet")[sheet].Attributes().First(attribute => attribute.Name.LocalName == "id").Value;
        XElement relation = Elements("xl/_rels/workbook.xml.rels", "Relationship").First(found => (string?)found.Attribute("Id") == link);
        string target = (string?)relation.Attribute("Target") ?? "";
        return target.StartsWith('/') ? target[1..] : $"xl/{target}";

        XElement[] Elements(string part, string name)
        {
            using Stream stream = Open(book, part);
            using var xml = XmlReader.Create(stream);
            return [.. XDocument.Load(xml).Descendants().Where(element => element.Name.LocalName == name)];
        }
    }

    private static Stream Open(ZipArchive book, string part) =>
        book.Entries.First(entry => entry.FullName.Replace('\\', '/').Equals(part, StringComparison.OrdinalIgnoreCase)).Open();
}
