using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace Vendors.Sdk.Tool;

/// <summary>The parts of an xlsx file. They are found by their relationships, since programs differ in where they put them.</summary>
internal sealed class WorkbookPackage(Stream file) : IDisposable
{
    private readonly ZipArchive _zip = new(file, ZipArchiveMode.Read, leaveOpen: true);

    private string WorkbookPart => field ??= RelationsOf("").Find(relation => relation.Is("officeDocument"))?.Part ?? "xl/workbook.xml";

    /// <summary>Refuses a zip file of another kind, and a text too long to hold, before the workbook's reader loads them all.</summary>
    public void Check()
    {
        if (Find("META-INF/manifest.xml") is not null)
        {
            throw new ToolException("The file is in OpenDocument format (.ods). Save it as .xlsx or CSV.");
        }

        if (Find("Index/Document.iwa") is not null)
        {
            throw new ToolException("The file is in Apple Numbers' format. Export it as .xlsx or CSV.");
        }

        string texts = RelationsOf(WorkbookPart).Find(relation => relation.Is("sharedStrings"))?.Part ?? "xl/sharedStrings.xml";
        using XmlReader? xml = OpenXml(texts);
        if (xml is not null)
        {
            SheetMarkup.CheckSharedTexts(xml);
        }
    }

    /// <summary>
    /// A copy that names its parts from the root, if this one reaches some by steps such as <c>../</c>; else null. The workbook's
    /// reader does not follow those, and would take a missing part for an empty one.
    /// </summary>
    public MemoryStream? CopyWithPlainPaths()
    {
        List<Relation> relations = RelationsOf(WorkbookPart);
        string[] needed = ["worksheet", "sharedStrings", "styles"];
        if (!relations.Exists(relation => needed.Any(relation.Is) && relation.Target.Contains("./", StringComparison.Ordinal)))
        {
            return null;
        }

        var copy = new MemoryStream();
        file.Position = 0;
        file.CopyTo(copy);

        XNamespace package = "http://schemas.openxmlformats.org/package/2006/relationships";
        IEnumerable<XElement> plain = relations.Select(relation => new XElement(
            package + "Relationship",
            new XAttribute("Id", relation.Id),
            new XAttribute("Type", relation.Type),
            new XAttribute("Target", $"/{relation.Part}")));
        using var zip = new ZipArchive(copy, ZipArchiveMode.Update, leaveOpen: true);
        using Stream part = zip.GetEntry(Find(RelationsPartOf(WorkbookPart))!.FullName)!.Open();
        part.SetLength(0);
        new XElement(package + "Relationships", plain).Save(part);
        return copy;
    }

    /// <summary>What a sheet's XML says beside its values; null for a binary workbook, which has none.</summary>
    public SheetMarkup? ReadSheet(string name, Progress progress)
    {
        List<XElement> book = ElementsOf(WorkbookPart);
        XElement? sheet = book.Find(element => element.Name.LocalName == "sheet" && (string?)element.Attribute("name") == name);
        string? id = sheet?.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == "id")?.Value;
        string? part = RelationsOf(WorkbookPart).Find(relation => relation.Id == id)?.Part;
        using XmlReader? xml = part is null ? null : OpenXml(part);
        if (xml is null)
        {
            return null;
        }

        bool awaitsCalculation = book.Exists(element => (string?)element.Attribute("fullCalcOnLoad") is "1" or "true");
        var addresses = RelationsOf(part!).DistinctBy(link => link.Id).ToDictionary(link => link.Id, link => link.Target);
        return SheetMarkup.Read(xml, name, awaitsCalculation, addresses, progress);
    }

    public void Dispose() => _zip.Dispose();

    private static string RelationsPartOf(string part) => $"{part.Insert(part.LastIndexOf('/') + 1, "_rels/")}.rels";

    private List<Relation> RelationsOf(string part)
    {
        string folder = part[..(part.LastIndexOf('/') + 1)];
        return
        [
            .. ElementsOf(RelationsPartOf(part))
                .Where(element => element.Name.LocalName == "Relationship")
                .Select(element => new Relation(Text(element, "Id"), Text(element, "Type"), Text(element, "Target"), folder)),
        ];

        static string Text(XElement element, string attribute) => (string?)element.Attribute(attribute) ?? "";
    }

    private List<XElement> ElementsOf(string part)
    {
        using XmlReader? xml = OpenXml(part);
        return xml is null ? [] : [.. XDocument.Load(xml).Descendants()];
    }

    private XmlReader? OpenXml(string part)
    {
        ZipArchiveEntry? entry = part.EndsWith(".bin", StringComparison.OrdinalIgnoreCase) ? null : Find(part);
        return entry is null ? null : XmlReader.Create(entry.Open(), new XmlReaderSettings { CloseInput = true });
    }

    private ZipArchiveEntry? Find(string part) => _zip.Entries.FirstOrDefault(entry =>
        Uri.UnescapeDataString(entry.FullName).Replace('\\', '/').TrimStart('/').Equals(part, StringComparison.OrdinalIgnoreCase));

    private sealed record Relation(string Id, string Type, string Target, string Folder)
    {
        /// <summary>The target as a path from the package's root.</summary>
        public string Part
        {
            get
            {
                string target = Uri.UnescapeDataString(Target).Replace('\\', '/');
                List<string> steps = [];
                foreach (string step in (target.StartsWith('/') ? target : Folder + target).Split('/'))
                {
                    if (step == ".." && steps.Count > 0)
                    {
                        steps.RemoveAt(steps.Count - 1);
                    }
                    else if (step is not ("" or "." or ".."))
                    {
                        steps.Add(step);
                    }
                }

                return string.Join('/', steps);
            }
        }

        // Strict workbooks have other namespaces, with the same last word.
        public bool Is(string type) => Type.EndsWith($"/{type}", StringComparison.Ordinal);
    }
}
