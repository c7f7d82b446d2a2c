using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.TeamDesk;

/// <summary>
/// A row with its files, in the form of the vendor's own client: an unquoted boundary, and content ids without angle brackets.
/// </summary>
internal sealed class MultipartBody : IDisposable
{
    /// <summary>The limit is "20 MB", which may be counted either way.</summary>
    public const int MaxBytes = 20_000_000;

    private readonly List<UploadSource> _sources = [];

    public static ArgumentException TooLarge() => new($"A row's files must fit one request, which can hold {MaxBytes} bytes in all.");

    /// <summary>Joins a batch of one row with the files that it names, which are taken out of <paramref name="files"/>.</summary>
    public async Task<RequestBody> CreateAsync(
        ReadOnlyMemory<byte> json, Dictionary<string, FileUpload> files, CancellationToken cancellationToken)
    {
        string boundary = Guid.NewGuid().ToString("N");
        List<RequestBody> parts =
            [Text($"--{boundary}\r\nContent-Type: application/json;charset=UTF-8\r\n\r\n"), RequestBody.FromBytes(json)];
        foreach (JsonProperty cell in JsonElement.Parse(json.Span)[0].EnumerateObject())
        {
            if (cell.Value.Text() is ['c', 'i', 'd', ':', .. var id] && files.Remove(id, out FileUpload? file))
            {
                _sources.Add(await UploadSource.OpenAsync(file, MaxBytes, cancellationToken).ConfigureAwait(false));
                parts.Add(Text($"\r\n--{boundary}\r\nContent-Type: {file.ContentType}\r\nContent-ID: {id}\r\n"
                    + $"Content-Disposition: attachment;filename*=UTF-8''{Uri.EscapeDataString(file.FileName)}\r\n\r\n"));
                parts.Add(_sources[^1].AsBytes());
            }
        }

        RequestBody body = RequestBody.Concat($"multipart/related;boundary={boundary}", [.. parts, Text($"\r\n--{boundary}--\r\n")]);
        return body.Length <= MaxBytes ? body : throw TooLarge();
    }

    public void Dispose() => _sources.ForEach(source => source.Dispose());

    private static RequestBody Text(string text) => RequestBody.FromText(text, "");
}
