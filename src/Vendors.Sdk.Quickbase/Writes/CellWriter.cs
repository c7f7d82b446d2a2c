using System.Buffers.Text;
using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>Writes a value in the form that its field accepts. What Quickbase would alter or ignore without a word is refused.</summary>
internal static class CellWriter
{
    // Quickbase stores numbers as doubles.
    private const long LargestExact = (1L << 53) - 1;

    public static void Write(Utf8Buffer json, FieldInfo field, object? value)
    {
        switch (value)
        {
            case null or DBNull or JsonElement { ValueKind: JsonValueKind.Null }:
                WriteBlank(json, field);
                break;
            case string text:
                Write(json, field, text);
                break;
            case decimal number:
                Write(json, field, number);
                break;
            case long or int or short or byte or sbyte or ushort or uint or ulong:
                Write(json, field, Convert.ToDecimal(value, null));
                break;
            case double or float:
                Write(json, field, value is float single ? double.Parse(single.ToString("R", null), null) : (double)value);
                break;
            case bool flag:
                Write(json, field, flag);
                break;
            case DateOnly date:
                Write(json, field, date);
                break;
            case DateTimeOffset instant:
                Write(json, field, instant);
                break;
            case DateTime time:
                Write(json, field, time);
                break;
            case TimeOnly time:
                Write(json, field, time);
                break;
            case TimeSpan span:
                Write(json, field, span);
                break;
            case Guid or char or Uri or Enum:
                Write(json, field, value is Uri link ? link.OriginalString : value.ToString()!);
                break;
            case QuickbaseUser user:
                Write(json, field, user);
                break;
            case FileUpload file:
                Write(json, field, file);
                break;
            case JsonElement { ValueKind: not JsonValueKind.Undefined } raw:
                json.Append(System.Runtime.InteropServices.JsonMarshal.GetRawUtf8Value(raw));
                break;
            case IEnumerable<string> or IEnumerable<QuickbaseUser> or IEnumerable<long> or IEnumerable<int> or object[]:
                WriteList(json, field, ((System.Collections.IEnumerable)value).Cast<object?>());
                break;
            default:
                throw Unfit(field, $"cannot take a {value.GetType().Name}");
        }
    }

    // Quickbase ignores a JSON null, and keeps the old value.
    public static void WriteBlank(Utf8Buffer json, FieldInfo field) => json.Append(field.Kind switch
    {
        FieldKind.File => throw Unfit(field, "cannot be cleared by a write. Delete the file's versions instead"),
        FieldKind.MultiText or FieldKind.MultiUser => "[]"u8,
        _ => "\"\""u8,
    });

    public static void Write(Utf8Buffer json, FieldInfo field, string text)
    {
        if (text.Length == 0)
        {
            WriteBlank(json, field);
        }
        else if (field.Kind is FieldKind.MultiText or FieldKind.MultiUser)
        {
            WriteList(json, field, [text]);
        }
        else if (field.Kind is FieldKind.User)
        {
            WriteUser(json, text);
        }
        else
        {
            json.AppendJsonString(text);
        }
    }

    public static void Write(Utf8Buffer json, FieldInfo field, bool flag)
    {
        Check(field, ValueSort.Flag);
        json.Append(flag ? "true"u8 : "false"u8);
    }

    public static void Write(Utf8Buffer json, FieldInfo field, long number)
    {
        Check(field, ValueSort.Number);
        if (field.Kind == FieldKind.Text || number is > LargestExact or < -LargestExact)
        {
            Write(json, field, (decimal)number);
            return;
        }

        json.AppendInvariant(number);
    }

    public static void Write(Utf8Buffer json, FieldInfo field, decimal number)
    {
        Check(field, ValueSort.Number);
        if (field.Kind == FieldKind.Text)
        {
            WriteQuoted(json, number, default);
            return;
        }

        json.AppendInvariant(
            Math.Abs(number) <= LargestExact ? number : throw Unfit(field, "would round this number, which is beyond 2^53"));
    }

    public static void Write(Utf8Buffer json, FieldInfo field, double number)
    {
        Check(field, ValueSort.Number);
        if (!double.IsFinite(number))
        {
            throw Unfit(field, "cannot take NaN or infinity");
        }

        if (field.Kind == FieldKind.Text)
        {
            json.AppendJsonString(Numbers.FormatPlain(number));
            return;
        }

        json.AppendInvariant(number);
    }

    public static void Write(Utf8Buffer json, FieldInfo field, DateOnly date)
    {
        if (field.Kind == FieldKind.Timestamp)
        {
            throw Unfit(field, "holds an instant. Give a DateTimeOffset");
        }

        Check(field, ValueSort.Date);
        WriteQuoted(json, date, "O");
    }

    public static void Write(Utf8Buffer json, FieldInfo field, TimeOnly time)
    {
        Check(field, ValueSort.Time);
        WriteQuoted(json, time, "R");
    }

    public static void Write(Utf8Buffer json, FieldInfo field, TimeSpan span)
    {
        Check(field, ValueSort.Duration);
        if (field.Kind != FieldKind.TimeOfDay)
        {
            json.AppendInvariant(span.Ticks / TimeSpan.TicksPerMillisecond);
            return;
        }

        Write(json, field, span.Ticks is >= 0 and < TimeSpan.TicksPerDay ? TimeOnly.FromTimeSpan(
            span) : throw Unfit(field, "holds a time within one day"));
    }

    public static void Write(Utf8Buffer json, FieldInfo field, DateTime time)
    {
        if (field.Kind == FieldKind.Date && time.TimeOfDay == TimeSpan.Zero)
        {
            Write(json, field, DateOnly.FromDateTime(time));
            return;
        }

        Write(json, field, time.Kind != DateTimeKind.Unspecified || field.Kind == FieldKind.Date
            ? new DateTimeOffset(time)
            : throw Unfit(field, "needs to know this DateTime's zone. Give a DateTimeOffset, or set its Kind"));
    }

    // Quickbase takes a fraction of exactly three digits, or none.
    public static void Write(Utf8Buffer json, FieldInfo field, DateTimeOffset instant)
    {
        DateTime utc = field.Kind != FieldKind.Date
            ? instant.UtcDateTime
            : throw Unfit(field, "holds a date without a time. Give a DateOnly");
        Check(field, ValueSort.Instant);
        json.Append((byte)'"');
        json.AppendInvariant(utc, "O");
        json.Truncate(json.Length - (utc.Millisecond == 0 ? ".0000000Z".Length : "0000Z".Length));
        json.Append("Z\""u8);
    }

    public static void Write(Utf8Buffer json, FieldInfo field, QuickbaseUser user)
    {
        Check(field, ValueSort.User);
        Write(json, field.Kind == FieldKind.Other ? AsUser : field, KeyOf(field, user));
    }

    private static FieldInfo AsUser { get; } = new(0, null, QuickbaseFieldType.User);

    private static string KeyOf(FieldInfo field, QuickbaseUser user) =>
        (user.Id ?? user.Email) is { Length: > 0 } key ? key : throw Unfit(field, "needs a user with an id or an e-mail address");

    private static void WriteUser(Utf8Buffer json, string key)
    {
        json.Append(key.Contains('@', StringComparison.Ordinal) ? "{\"email\":"u8 : "{\"id\":"u8);
        json.AppendJsonString(key);
        json.Append((byte)'}');
    }

    private static void WriteList(Utf8Buffer json, FieldInfo field, IEnumerable<object?> items)
    {
        Check(field, ValueSort.List);
        json.Append((byte)'[');
        int start = json.Length;
        foreach (object? item in items)
        {
            json.Append(json.Length > start ? ","u8 : default);
            switch (item)
            {
                case QuickbaseUser user:
                    WriteUser(json, KeyOf(field, user));
                    break;
                case string key when field.Kind == FieldKind.MultiUser:
                    WriteUser(json, key);
                    break;
                case string text:
                    json.AppendJsonString(text);
                    break;
                case long or int:
                    json.AppendInvariant((IUtf8SpanFormattable)item);
                    break;
                default:
                    throw Unfit(field, $"cannot take {item?.GetType().Name ?? "null"} in its list");
            }
        }

        json.Append((byte)']');
    }

    private static void Write(Utf8Buffer json, FieldInfo field, FileUpload file)
    {
        Stream content = field.Kind is not (FieldKind.File or FieldKind.Other) ? throw Unfit(field, "would keep only the file's name")
            : file.Content is { CanSeek: true } seekable && seekable.Length - seekable.Position <= UpsertCall.MaxRequestBytes ? seekable
            : throw Unfit(field, "takes a file of up to 30 MB whose stream can seek. For other streams use Files.UploadAsync");
        if (content.Position > 0 && content.Position >= content.Length)
        {
            throw Unfit(field, $"would get an empty '{file.FileName}', because its stream is at its end. Rewind it");
        }

        json.Append("{\"fileName\":"u8);
        json.AppendJsonString(file.FileName);
        json.Append(",\"data\":\""u8);
        (long start, int length) = (content.Position, (int)(content.Length - content.Position));
        Span<byte> room = json.GetSpan(Base64.GetMaxEncodedToUtf8Length(length));
        content.ReadExactly(room[..length]);
        content.Position = start;
        Base64.EncodeToUtf8InPlace(room, length, out int written);
        json.Advance(written);
        json.Append("\"}"u8);
    }

    private static void WriteQuoted<T>(Utf8Buffer json, T value, ReadOnlySpan<char> format)
        where T : IUtf8SpanFormattable
    {
        json.Append((byte)'"');
        json.AppendInvariant(value, format);
        json.Append((byte)'"');
    }

    private static void Check(FieldInfo field, ValueSort sort)
    {
        if (!ValueRules.FitsLoosely(sort, field.ColumnKind))
        {
            throw Unfit(field, $"is of type {field.Type}, and cannot take {ValueRules.Describe(sort)}");
        }
    }

    private static ArgumentException Unfit(FieldInfo field, string reason) => RefusedInput.Create($"The {field} {reason}.");
}
