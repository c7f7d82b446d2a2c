using System.Globalization;
using System.Text;
using System.Xml;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>
/// Writes the elements of a request. A file is not copied in: it goes between the pieces of XML, and is read as it is sent.
/// </summary>
internal sealed class XmlFragment : IDisposable
{
    private static readonly XmlWriterSettings Settings = new()
    {
        ConformanceLevel = ConformanceLevel.Fragment,
        Encoding = new UTF8Encoding(false),

        // A parser turns a bare carriage return into a line feed.
        NewLineHandling = NewLineHandling.Entitize,
    };

    private readonly MemoryStream _bytes = new();
    private readonly List<RequestBody> _parts = [];
    private readonly XmlWriter _writer;

    public XmlFragment() => _writer = XmlWriter.Create(_bytes, Settings);

    /// <exception cref="ArgumentException">The name or the text cannot be put in XML.</exception>
    public void Add(string name, string text, int? fieldId = null, UploadSource? file = null)
    {
        string subject = fieldId is null ? $"'{name}'" : $"field {fieldId}";
        _writer.WriteStartElement(name);
        if (fieldId is { } id)
        {
            _writer.WriteAttributeString("fid", id.ToString(CultureInfo.InvariantCulture));
        }

        if (file is not null)
        {
            _writer.WriteAttributeString("filename", Checked(file.File.FileName, subject));
        }

        _writer.WriteString(Checked(text, subject));
        if (file is not null)
        {
            Finish().Add(file.AsBase64());
        }

        _writer.WriteFullEndElement();
    }

    /// <summary>The pieces so far.</summary>
    public List<RequestBody> Finish()
    {
        _writer.Flush();
        _parts.Add(RequestBody.FromBytes(_bytes.ToArray()));
        _bytes.SetLength(0);
        return _parts;
    }

    public void Dispose()
    {
        _writer.Dispose();
        _bytes.Dispose();
    }

    private static string Checked(string text, string subject)
    {
        try
        {
            return XmlConvert.VerifyXmlChars(text);
        }
        catch (XmlException)
        {
            throw RefusedInput.Create(
                $"The value for {subject} holds a control character or half of a surrogate pair, which XML cannot carry.");
        }
    }
}
