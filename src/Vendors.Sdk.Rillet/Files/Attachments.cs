using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Rillet;

/// <summary>The rules for attached files.</summary>
internal static class Attachments
{
    private static readonly Operation Download = new("Documents.Download", HttpMethod.Get, "{url}", OperationEffect.Read);

    /// <summary>Spares the caller a long upload that must fail. Rillet judges a stream of unknown length.</summary>
    public static void Check(FileUpload file, int maxMebibytes)
    {
        if (file.Content.CanSeek && file.Content.Length - file.Content.Position > maxMebibytes * 1024L * 1024)
        {
            throw RefusedInput.Create($"The file '{file.FileName}' is larger than Rillet's limit of {maxMebibytes} MiB.", nameof(file));
        }
    }

    public static ApiRequest RequestFor(Document document)
    {
        ArgumentNullException.ThrowIfNull(document);
        ApiRequest request = Uri.TryCreate(document.Url, UriKind.Absolute, out Uri? url)
            ? ApiRequest.ForUrl(Download, url)
            : throw new ArgumentException("The document has no link. List the documents again.", nameof(document));
        request.Accept = "*/*";
        return request;
    }
}
