using System.Collections;
using System.Runtime.InteropServices;
using System.Text.Json;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Authoring;

/// <summary>
/// Writes values in the usual JSON forms, which an unchanged <see cref="CellDecoder"/> reads. A driver writes only its odd ones.
/// </summary>
public static class PlainJson
{
    /// <summary>A value as text that means the same in every culture: ISO 8601 for dates and times, and JSON for a list.</summary>
    public static string Format(object value) => ValueText.Format(value ?? throw new ArgumentNullException(nameof(value)));

    /// <summary>Writes a value from <see cref="ValueRules.Fit"/>. Dates and times are ISO 8601, an instant in UTC.</summary>
    /// <exception cref="ArgumentException">It has no usual form, as a file to upload has none.</exception>
    public static void Write(Utf8Buffer json, object? value)
    {
        ArgumentNullException.ThrowIfNull(json);
        switch (value)
        {
            case null:
                json.Append("null"u8);
                break;
            case string text:
                json.AppendJsonString(text);
                break;
            case bool flag:
                json.Append(flag ? "true"u8 : "false"u8);
                break;
            case decimal number:
                json.AppendInvariant(number);
                break;
            case double number:
                json.AppendInvariant(number);
                break;
            case JsonElement raw:
                json.Append(JsonMarshal.GetRawUtf8Value(raw));
                break;
            case DateOnly or TimeOnly or DateTimeOffset or DateTime or TimeSpan or RecordId:
                json.AppendJsonString(ValueText.Format(value));
                break;
            case TableUser user:
                WriteObject(json, [("id", user.Id), ("email", user.Email), ("name", user.Name)]);
                break;
            case TableFile file:
                WriteObject(json, [("id", file.Id), ("fileName", file.FileName), ("contentType", file.ContentType), ("length", (decimal?)file.Length)]);
                break;
            case IEnumerable items:
                WriteList(json, items);
                break;
            default:
                throw new ArgumentException($"A {value.GetType().Name} cannot be sent in a row here.");
        }
    }

    private static void WriteList(Utf8Buffer json, IEnumerable items)
    {
        json.Append((byte)'[');
        int start = json.Length;
        foreach (object? item in items)
        {
            json.Append(json.Length > start ? ","u8 : default);
            Write(json, item);
        }

        json.Append((byte)']');
    }

    private static void WriteObject(Utf8Buffer json, (string Name, object? Value)[] members)
    {
        json.Append((byte)'{');
        int start = json.Length;
        foreach ((string name, object? value) in members.Where(member => member.Value is not null))
        {
            json.Append(json.Length > start ? ","u8 : default);
            json.AppendJsonString(name);
            json.Append((byte)':');
            Write(json, value);
        }

        json.Append((byte)'}');
    }
}
