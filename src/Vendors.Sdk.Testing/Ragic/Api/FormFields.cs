using System.Net.Http.Headers;
using System.Text;
using System.Text.RegularExpressions;

namespace Vendors.Sdk.Testing.Ragic;

/// <summary>Reads a form in either encoding. A value is a text or an <see cref="Upload"/>.</summary>
internal static partial class FormFields
{
    public static bool IsForm(SandboxRequest request) =>
        TypeOf(request)?.MediaType is "multipart/form-data" or "application/x-www-form-urlencoded";

    public static (string Name, object Value)[] Read(SandboxRequest request)
    {
        if (TypeOf(request)?.Parameters.FirstOrDefault(parameter => parameter.Name == "boundary")?.Value is not { } boundary)
        {
            return [.. request.FormBody().SelectMany(field => field.Select(value => (field.Key, (object)value)))];
        }

        // Latin-1 keeps one character for each byte.
        string[] pieces = $"\r\n{Encoding.Latin1.GetString(request.Body.Span)}".Split($"\r\n--{boundary.Trim('"')}");
        return pieces is ["", .., "--" or "--\r\n"] ? [.. pieces[1..^1].Select(ReadPart)] : throw Unreadable();
    }

    private static MediaTypeHeaderValue? TypeOf(SandboxRequest request) =>
        MediaTypeHeaderValue.TryParse(request.Header("Content-Type"), out MediaTypeHeaderValue? type) ? type : null;

    private static Refusal Unreadable() => new(201, "The form cannot be read.");

    private static (string Name, object Value) ReadPart(string part)
    {
        string[] halves = part.Split("\r\n\r\n", 2);
        Match head = Head().Match(Encoding.UTF8.GetString(Encoding.Latin1.GetBytes(halves[0])));
        byte[] content = head.Success && halves.Length == 2 ? Encoding.Latin1.GetBytes(halves[1]) : throw Unreadable();
        object value = head.Groups["file"].Success
            ? new Upload(head.Groups["file"].Value, head.Groups["type"].Value, content)
            : Encoding.UTF8.GetString(content);
        return (head.Groups["name"].Value, value);
    }

    [GeneratedRegex("""form-data; name="(?<name>[^"]*)"(; filename="(?<file>[^"]*)"\r\nContent-Type: (?<type>[^\r]*))?""")]
    private static partial Regex Head();
}
