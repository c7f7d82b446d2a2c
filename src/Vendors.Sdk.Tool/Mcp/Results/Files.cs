using System.Text;
using System.Text.Json.Nodes;
using System.Text.Unicode;
using ModelContextProtocol.Protocol;

namespace Vendors.Sdk.Tool.Mcp;

/// <summary>Files travel inside the protocol's messages. No tool takes or gives a path on this machine.</summary>
internal static class Files
{
    public const int MostBytes = 3_000_000;

    // JSON can spend six bytes on one character.
    private const int TextCharacters = 6_000;

    public static Param Offset { get; } = Param.Whole("offset", "For a long text file: the last result's next_offset.", min: 0);

    public static Param[] UploadParameters { get; } =
    [
        Param.Text("file_name", "A bare name with its extension, such as scan.pdf. Not a path.").Required,
        Param.Text("content_base64", "The file's bytes, up to 3 MB. Give this or content_text."),
        Param.Text("content_text", "The content of a text file."),
    ];

    public static FileUpload Upload(Arguments call)
    {
        string name = call["file_name"];
        if (name.AsSpan().ContainsAny('/', '\\'))
        {
            throw new ToolException("'file_name' must be a bare name. This server reads no local files: send the content itself.");
        }

        byte[] content = call.OneOf("content_base64", "content_text") == "content_text" ? Encoding.UTF8.GetBytes(call["content_text"])
            : call.Find("content_base64")!.Value.TryGetBytesFromBase64(out byte[]? bytes) ? bytes
            : throw new ToolException("'content_base64' is not valid base64.");
        return content.Length <= MostBytes ? new FileUpload(new MemoryStream(content), name) : throw TooLarge();
    }

    public static async Task<Reply> ShowAsync(ToolCall call, Task<FileDownload> download)
    {
        await using FileDownload file = await download;
        byte[] buffer = file.Length > MostBytes ? throw TooLarge() : new byte[MostBytes + 1];
        int length = await file.Content.ReadAtLeastAsync(buffer, buffer.Length, throwOnEndOfStream: false, call.Token);
        ReadOnlyMemory<byte> content = length <= MostBytes ? buffer.AsMemory(0, length) : throw TooLarge();
        string type = TypeOf(content.Span, file.ContentType);
        var about = new JsonObject { ["file_name"] = file.FileName, ["content_type"] = type, ["bytes"] = length };
        if (type != "application/pdf" && TextOf(content.Span) is { } text)
        {
            // Redacted whole, so that no piece ends inside a card number.
            text = call.Redactor.Clean(text);
            int offset = (int)Math.Min(call.Whole("offset") ?? 0, text.Length);
            string piece = Bounds.Start(text[offset..], TextCharacters);
            about["text"] = piece;
            about["next_offset"] = offset + piece.Length < text.Length ? offset + piece.Length : null;
            return about;
        }

        string uri = $"vendors://files/{Uri.EscapeDataString(call.Redactor.Clean(Bounds.Start(file.FileName ?? "file", 200)))}";
        return new Reply(about)
        {
            File = type is "image/png" or "image/jpeg" or "image/gif" or "image/webp"
                ? ImageContentBlock.FromBytes(content, type)
                : new EmbeddedResourceBlock { Resource = BlobResourceContents.FromBytes(content, uri, type) },
        };
    }

    // Vendors often call every file an octet stream.
    private static string TypeOf(ReadOnlySpan<byte> content, string? declared) => content switch
    {
        [0x89, 0x50, 0x4E, 0x47, ..] => "image/png",
        [0xFF, 0xD8, 0xFF, ..] => "image/jpeg",
        _ when content.StartsWith("%PDF-"u8) => "application/pdf",
        _ => declared?.Split(';')[0] ?? "application/octet-stream",
    };

    // Text in any usual encoding is shown as text, since only then can it be redacted.
    private static string? TextOf(ReadOnlySpan<byte> content) => content switch
    {
        [0xFF, 0xFE, .. var rest] => Encoding.Unicode.GetString(rest),
        [0xFE, 0xFF, .. var rest] => Encoding.BigEndianUnicode.GetString(rest),
        _ when content.ContainsAnyInRange((byte)0, (byte)8) => null,
        _ when Utf8.IsValid(content) => Encoding.UTF8.GetString(content).TrimStart('\uFEFF'),
        _ => CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetString(content),
    };

    private static ToolException TooLarge() =>
        new("The file is larger than the 3 MB that this server carries. Ask the user to handle it in the vendor's own app.");
}
