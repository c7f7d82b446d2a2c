using System.Buffers;
using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using System.Xml;

namespace Vendors.Sdk.Quickbase;

/// <summary>Reads XML replies with a forward-only reader, without DTDs.</summary>
internal static class ReplyReader
{
    private const int MaxDepth = 32;

    private static readonly XmlReaderSettings Settings = new()
    {
        DtdProcessing = DtdProcessing.Prohibit,
        XmlResolver = null,
        CheckCharacters = false,
        IgnoreComments = true,
        IgnoreProcessingInstructions = true,
        CloseInput = true,
    };

    private static readonly SearchValues<byte> Controls =
        SearchValues.Create([.. Enumerable.Range(0, 32).Where(code => code is not ('\t' or '\n' or '\r')).Select(code => (byte)code)]);

    /// <summary>Reads a whole reply.</summary>
    /// <param name="utf8">The body.</param>
    /// <param name="take">Sees each element as it ends. One for which it returns true stays out of the tree.</param>
    public static ReplyElement Read(ReadOnlyMemory<byte> utf8, Func<ReplyElement, bool>? take = null)
    {
        using XmlReader reader = Open(utf8);
        ReplyElement root = AtEnvelope(reader)
            ? ReadElement(reader, take)
            : throw new FormatException("It is not a <qdbapi> reply; a proxy may have sent it.");
        return root.RequiredLong("errcode") == 0 ? root : throw new FormatException("Its errcode is out of place.");
    }

    /// <summary>Reads no more than it takes to know whether a reply is an error, and why. Null when it has no envelope.</summary>
    public static ReplyElement? ReadStatus(ReadOnlyMemory<byte> utf8)
    {
        var root = new ReplyElement("qdbapi") { Children = [] };
        try
        {
            using XmlReader reader = Open(utf8);
            bool isEnvelope = AtEnvelope(reader);
            while (isEnvelope && root.Text("errcode")?.Trim() != "0" && root.Children.Count < 16 && reader.Read())
            {
                if (reader.NodeType == XmlNodeType.Element)
                {
                    root.Children.Add(ReadElement(reader, null));
                }
            }
        }
        catch (XmlException)
        {
            // A page of HTML, or an error that was cut off. What was read before that still counts.
        }

        return root.Text("errcode") is null ? null : root;
    }

    private static bool AtEnvelope(XmlReader reader) =>
        reader.MoveToContent() == XmlNodeType.Element && reader.Name.Equals("qdbapi", StringComparison.OrdinalIgnoreCase);

    private static XmlReader Open(ReadOnlyMemory<byte> utf8)
    {
        utf8 = EscapeControls(utf8.TrimStart(" \t\r\n"u8));
        ArraySegment<byte> bytes = MemoryMarshal.TryGetArray(utf8, out ArraySegment<byte> segment) && segment.Array is not null
            ? segment
            : utf8.ToArray();

        // Through a text reader, so that a charset named in the declaration cannot undo the mending of the bytes.
        return XmlReader.Create(
            new StreamReader(new MemoryStream(bytes.Array!, bytes.Offset, bytes.Count), Encoding.UTF8, false), Settings);
    }

    // Stored text can hold control characters. The parser takes them only as references, and one cell must not fail a whole page.
    private static ReadOnlyMemory<byte> EscapeControls(ReadOnlyMemory<byte> utf8)
    {
        ReadOnlySpan<byte> rest = utf8.Span;
        if (!rest.ContainsAny(Controls))
        {
            return utf8;
        }

        var escaped = new ArrayBufferWriter<byte>(rest.Length + 64);
        for (int at; (at = rest.IndexOfAny(Controls)) >= 0; rest = rest[(at + 1)..])
        {
            escaped.Write(rest[..at]);
            Encoding.UTF8.GetBytes(string.Create(CultureInfo.InvariantCulture, $"&#{rest[at]};"), escaped);
        }

        escaped.Write(rest);
        return escaped.WrittenMemory;
    }

    private static ReplyElement ReadElement(XmlReader reader, Func<ReplyElement, bool>? take)
    {
        if (reader.Depth > MaxDepth)
        {
            throw new XmlException($"Elements are nested more than {MaxDepth} deep.");
        }

        var element = new ReplyElement(reader.Name);
        bool isEmpty = reader.IsEmptyElement;
        while (reader.MoveToNextAttribute())
        {
            (element.Attributes ??= []).Add(new(reader.Name, reader.Value));
        }

        // Most elements hold one piece of text, and need no builder.
        StringBuilder? pieces = null;
        bool afterBreak = false;
        while (!isEmpty && reader.Read() && reader.NodeType != XmlNodeType.EndElement)
        {
            if (reader.NodeType != XmlNodeType.Element)
            {
                // The service follows each BR with a newline of its own, which is not part of the value.
                Append(afterBreak && reader.Value.StartsWith('\n') ? reader.Value[1..] : reader.Value);
                afterBreak = false;
                continue;
            }

            ReplyElement child = ReadElement(reader, take);
            afterBreak = child.Is("BR");
            if (afterBreak)
            {
                Append("\n");
            }
            else if (take?.Invoke(child) != true)
            {
                (element.Children ??= []).Add(child);
            }
        }

        element.Value = pieces?.ToString() ?? element.Value;
        return element;

        void Append(string text)
        {
            if (element.Value.Length == 0)
            {
                element.Value = text;
            }
            else
            {
                (pieces ??= new StringBuilder(element.Value)).Append(text);
            }
        }
    }
}
