using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>
/// Reads a structured <c>API_DoQuery</c> reply one record at a time, and keeps each cell in the JSON API's form, so that both APIs give
/// the same values. Text that does not fit its field's type stays text, and so fails alone when it is read.
/// </summary>
internal sealed partial class XmlRecordReader(TableInfo table) : IDisposable
{
    private const long MillisecondsPerDay = 86_400_000;

    private readonly RecordCollector _collector = new(table);
    private readonly Utf8Buffer _json = new();
    private readonly List<QuickbaseRecord> _records = [];
    private readonly Dictionary<string, string> _users = [];
    private readonly Dictionary<int, FieldKind> _kinds = [];
    private readonly List<QuickbaseColumn> _columns = [];
    private readonly Queue<ReplyElement> _waiting = [];
    private bool _hasFields;

    public static List<QuickbaseRecord> Read(ApiReply reply, TableInfo table)
    {
        using var reader = new XmlRecordReader(table);

        // Without this element, a reply in another shape would pass for an empty page, and so for the end.
        ReplyReader.Read(reply.Utf8Body, reader.Take).Element("table");
        return reader.Complete();
    }

    public void Dispose()
    {
        _collector.Dispose();
        _json.Dispose();
    }

    private List<QuickbaseRecord> Complete()
    {
        if (_waiting.Count > 0)
        {
            throw new FormatException("It has records, but does not describe their fields.");
        }

        if (!_kinds.ContainsKey(FieldInfo.RecordId))
        {
            _columns.Add(new QuickbaseColumn(FieldInfo.RecordId, null, QuickbaseFieldType.RecordId));
        }

        _collector.Complete(_columns);
        return _records;
    }

    private bool Take(ReplyElement element)
    {
        if (element.Is("record"))
        {
            _waiting.Enqueue(element);
        }
        else if (element.Is("luser"))
        {
            _users[element.RequiredText("@id")] = element.Value;
        }
        else if (element.Is("fields"))
        {
            _hasFields = true;
            foreach (ReplyElement field in element.All("field"))
            {
                QuickbaseFieldType type = XmlFieldTypes.FromXml(field.Text("@field_type"));
                _kinds[field.RequiredInt("@id")] = type.Kind;
                _columns.Add(new QuickbaseColumn(field.RequiredInt("@id"), field.Text("label"), type));
            }
        }
        else
        {
            return false;
        }

        while (_hasFields && _waiting.TryDequeue(out ReplyElement? record))
        {
            Add(record);
        }

        return true;
    }

    private void Add(ReplyElement record)
    {
        long? recordId = record.Long("@rid");
        foreach (ReplyElement cell in record.All("f"))
        {
            int fieldId = cell.RequiredInt("@id");
            if (fieldId == FieldInfo.RecordId)
            {
                recordId ??= long.Parse(cell.Value, CultureInfo.InvariantCulture);
                continue;
            }

            _json.Truncate(0);
            Write(_kinds.GetValueOrDefault(fieldId), cell);
            _collector.AddCell(fieldId, _json.Written.Span);
        }

        _json.Truncate(0);
        _json.AppendInvariant(recordId ?? throw new FormatException("A record has no id."));
        _collector.AddCell(FieldInfo.RecordId, _json.Written.Span);
        QuickbaseRecord row = _collector.EndRow(default, 0);
        bool hasVersion = long.TryParse(record.Text("update_id") ?? record.Text("@update_id"), CultureInfo.InvariantCulture, out long id);
        row.KeepUpdateId(hasVersion ? id : null);
        _records.Add(row);
    }

    private void Write(FieldKind kind, ReplyElement cell)
    {
        string text = cell.Value;
        switch (kind)
        {
            case FieldKind.Number or FieldKind.Percent or FieldKind.RecordId or FieldKind.Duration or FieldKind.User when text.Length == 0:
                _json.Append("null"u8);
                break;
            case FieldKind.Number or FieldKind.Percent or FieldKind.RecordId or FieldKind.Duration when JsonNumber().IsMatch(text):
                Encoding.UTF8.GetBytes(text, _json);
                break;
            case FieldKind.Checkbox when text is "1" or "0" or "":
                _json.Append(text == "1" ? "true"u8 : "false"u8);
                break;
            case FieldKind.Date or FieldKind.Timestamp or FieldKind.TimeOfDay:
                WriteText(FormatTime(kind, text) ?? text);
                break;
            case FieldKind.User:
                WriteUser(text);
                break;
            case FieldKind.MultiText or FieldKind.MultiUser:
                WriteList(text.Split(';', StringSplitOptions.RemoveEmptyEntries), kind == FieldKind.MultiUser ? WriteUser : WriteText);
                break;
            case FieldKind.File:
                WriteFile(text.Trim(), cell.Text("url")?.Trim() ?? "");
                break;
            default:
                WriteText(text);
                break;
        }
    }

    private static string? FormatTime(FieldKind kind, string text)
    {
        if (!long.TryParse(text, CultureInfo.InvariantCulture, out long milliseconds)
            || milliseconds is < -62_135_596_800_000 or > 253_402_300_799_999)
        {
            return null;
        }

        DateTime time = DateTimeOffset.FromUnixTimeMilliseconds(milliseconds).UtcDateTime;
        string fraction = time.Millisecond == 0 ? "" : ".fff";
        return kind switch
        {
            FieldKind.Date => time.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
            FieldKind.Timestamp => time.ToString($"yyyy-MM-dd'T'HH:mm:ss{fraction}'Z'", CultureInfo.InvariantCulture),
            _ => milliseconds is >= 0 and < MillisecondsPerDay ? time.ToString($"HH:mm:ss{fraction}", CultureInfo.InvariantCulture) : null,
        };
    }

    // A reference such as &#55357; can leave half of a surrogate pair, which UTF-8 cannot hold.
    private void WriteText(string text) =>
        _json.AppendJsonString(
            text.AsSpan().ContainsAnyInRange('\uD800', '\uDFFF') ? Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)) : text);

    private void WriteList(string[] items, Action<string> write)
    {
        _json.Append((byte)'[');
        for (int i = 0; i < items.Length; i++)
        {
            _json.Append(i > 0 ? ","u8 : default);
            write(items[i]);
        }

        _json.Append((byte)']');
    }

    // The reply knows a user by id and by one name, which is a screen name or else an email address.
    private void WriteUser(string id)
    {
        _json.Append("{\"id\":"u8);
        WriteText(id);
        if (_users.TryGetValue(id, out string? name))
        {
            _json.Append(name.Contains('@', StringComparison.Ordinal) ? ",\"email\":"u8 : ",\"userName\":"u8);
            WriteText(name);
        }

        _json.Append((byte)'}');
    }

    // The reply has only the latest version, and does not number it; in the JSON API, 0 stands for the latest.
    private void WriteFile(string name, string url)
    {
        _json.Append("{\"url\":"u8);
        WriteText(name.Length == 0 ? "" : url);
        _json.Append(",\"versions\":["u8);
        if (name.Length > 0)
        {
            _json.Append("{\"versionNumber\":0,\"fileName\":"u8);
            WriteText(name);
            _json.Append((byte)'}');
        }

        _json.Append("]}"u8);
    }

    [GeneratedRegex(@"\A-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?\z")]
    private static partial Regex JsonNumber();
}
