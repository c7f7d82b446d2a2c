using System.Text;
using System.Text.RegularExpressions;
using System.Xml;

namespace Vendors.Sdk.Tool;

/// <summary>
/// What a sheet holds that ExcelDataReader does not tell: its links, where its values end, and the formulas that were never computed.
/// </summary>
internal sealed partial class SheetMarkup
{
    private static readonly Cell NotComputed = new(Cell.NotComputed, CellForm.Error);

    // The last row that an array formula fills, in each column.
    private readonly Dictionary<int, long> _arrayEnds = [];

    public List<SheetRange> Merges { get; init; } = [];

    /// <summary>The address is empty where a formula works it out.</summary>
    public List<(SheetRange Range, string Address)> Links { get; } = [];

    /// <summary>Errors and formulas without a result. Read as blanks, they would clear a field.</summary>
    public Dictionary<(long Row, int Column), Cell> Faults { get; } = [];

    /// <summary>The last row that has a value. Formatting alone may reach much further.</summary>
    public long LastRow { get; set; }

    /// <summary>How many columns it takes to hold every value.</summary>
    public int Width { get; set; }

    /// <param name="xml">The sheet.</param>
    /// <param name="name">Its name, for messages.</param>
    /// <param name="awaitsCalculation">Whether the workbook asks to be computed when it is opened.</param>
    /// <param name="addresses">The links' addresses, by the id of their relationship.</param>
    /// <param name="progress">Is told the row, and the last one where the sheet declares it.</param>
    public static SheetMarkup Read(
        XmlReader xml, string name, bool awaitsCalculation, Dictionary<string, string> addresses, Progress progress)
    {
        var markup = new SheetMarkup();
        var texts = new TextBuffer();
        long row = 0;
        int column = -1;
        progress.BeginPass(0);
        while (xml.Read())
        {
            switch (xml.NodeType == XmlNodeType.Element ? xml.LocalName : null)
            {
                case "dimension":
                    progress.Total = SheetRange.Parse(xml.GetAttribute("ref"))?.LastRow ?? 0;
                    break;
                case "row":
                    row = long.TryParse(xml.GetAttribute("r"), out long number) ? number : row + 1;
                    column = -1;
                    progress.Done = row;
                    break;
                case "c":
                    column = SheetRange.Parse(xml.GetAttribute("r"))?.FirstColumn ?? column + 1;
                    RawCell cell = ReadCell(xml, texts) ?? throw Limits.CellTooLong($"Row {row} of sheet '{name}'");
                    markup.Add(row, column, markup.WithArrayFormula(row, column, cell), awaitsCalculation);
                    break;
                case "mergeCell" when SheetRange.Parse(xml.GetAttribute("ref")) is { } merged:
                    markup.Merges.Add(merged);
                    break;
                case "hyperlink" when SheetRange.Parse(xml.GetAttribute("ref")) is { } linked:
                    markup.AddLink(xml, linked, addresses);
                    break;
            }
        }

        return markup;
    }

    /// <summary>Refuses a workbook whose table of texts has one that is too long.</summary>
    public static void CheckSharedTexts(XmlReader xml)
    {
        var texts = new TextBuffer();
        while (xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "si" } && ReadCell(xml, texts) is null)
            {
                throw Limits.CellTooLong("The workbook");
            }
        }
    }

    // Null when the cell is too long.
    private static RawCell? ReadCell(XmlReader xml, TextBuffer texts)
    {
        var cell = new RawCell(xml.GetAttribute("t"));
        if (xml.IsEmptyElement)
        {
            return cell;
        }

        int depth = xml.Depth;
        string element = "";
        texts.StartCell();
        while (xml.Read() && xml.Depth > depth)
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                element = xml.LocalName;
                cell.Formula ??= element == "f" ? "" : null;
                cell.Spill ??= element == "f" && xml.GetAttribute("t") == "array" ? SheetRange.Parse(xml.GetAttribute("ref")) : null;
                cell.Value ??= element is "v" or "is" ? "" : null;
            }
            else if (xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA)
            {
                if (texts.ReadStart(xml) is not { } text)
                {
                    return null;
                }

                cell = element == "f" ? cell with { Formula = text } : cell with { Value = text };
            }
        }

        return cell;
    }

    private static bool IsUncomputed(RawCell cell, bool awaitsCalculation)
    {
        if (cell.Formula is null)
        {
            return false;
        }

        // A program that cannot compute saves 0 or nothing, and asks Excel to do it.
        if (awaitsCalculation && cell.Value is ("0" or "0.0" or ""))
        {
            return true;
        }

        // A formula's text may be empty; its number cannot be.
        return cell.Value is null || (cell.Value.Length == 0 && cell.Type is not ("str" or "inlineStr"));
    }

    // An array formula is written in its first cell alone. The others hold only results, which may be placeholders too.
    private RawCell WithArrayFormula(long row, int column, RawCell cell)
    {
        if (cell.Spill is { } spill)
        {
            for (int filled = spill.FirstColumn; filled <= spill.LastColumn; filled++)
            {
                _arrayEnds[filled] = spill.LastRow;
            }
        }

        return cell.Formula is null && row <= _arrayEnds.GetValueOrDefault(column) ? cell with { Formula = "" } : cell;
    }

    private void Add(long row, int column, RawCell cell, bool awaitsCalculation)
    {
        if (cell.Value is null && cell.Formula is null)
        {
            return;
        }

        LastRow = Math.Max(LastRow, row);
        Width = Math.Max(Width, column + 1);
        if (cell.Type == "e")
        {
            Faults[(row, column)] = new Cell(string.IsNullOrEmpty(cell.Value) ? "#N/A" : cell.Value, CellForm.Error);
        }
        else if (IsUncomputed(cell, awaitsCalculation))
        {
            Faults[(row, column)] = NotComputed;
        }
        else if (cell.Formula is not null && LinkFormula().Match(cell.Formula) is { Success: true } link)
        {
            Links.Add((new(row, column, row, column), link.Groups["address"].Value));
        }
    }

    private void AddLink(XmlReader xml, SheetRange range, Dictionary<string, string> addresses)
    {
        string? fragment = xml.GetAttribute("location");
        while (xml.MoveToNextAttribute())
        {
            // A link without an id leads to another place in the workbook.
            if (xml.LocalName == "id" && addresses.TryGetValue(xml.Value, out string? address))
            {
                Links.Add((range, string.IsNullOrEmpty(fragment) ? address : $"{address}#{fragment}"));
            }
        }
    }

    [GeneratedRegex("""\A=?HYPERLINK\((?:\s*"(?<address>[^"]*)"\s*[,;)])?""", RegexOptions.IgnoreCase)]
    private static partial Regex LinkFormula();

    private record struct RawCell(string? Type, string? Formula = null, string? Value = null, SheetRange? Spill = null);

    /// <summary>Measures a cell's texts without holding them.</summary>
    private sealed class TextBuffer
    {
        // Excel's limit for a formula.
        private const int KeptCharacters = 8192;

        private readonly char[] _chunk = new char[KeptCharacters];
        private readonly StringBuilder _start = new();
        private long _length;

        public void StartCell() => _length = 0;

        /// <summary>The start of a text; null once the cell is too long.</summary>
        public string? ReadStart(XmlReader xml)
        {
            _start.Clear();
            while (_length <= Limits.CellCharacters)
            {
                int count = xml.ReadValueChunk(_chunk, 0, _chunk.Length);
                if (count == 0)
                {
                    return _start.ToString();
                }

                _length += count;
                _start.Append(_chunk, 0, Math.Min(count, KeptCharacters - _start.Length));
            }

            return null;
        }
    }
}
