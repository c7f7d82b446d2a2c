namespace Vendors.Sdk;

/// <summary>A file to send. The stream is read from its current position and stays the caller's to dispose.</summary>
public sealed class FileUpload
{
    /// <summary>Describes a file to send.</summary>
    /// <param name="content">
    /// The bytes. A stream that cannot seek is first copied to a temporary file, so that a retry can read it again.
    /// </param>
    /// <param name="fileName">The name that the vendor stores.</param>
    /// <param name="contentType">The media type. The default is <c>application/octet-stream</c>.</param>
    public FileUpload(Stream content, string fileName, string? contentType = null)
    {
        ArgumentNullException.ThrowIfNull(content);
        ArgumentException.ThrowIfNullOrWhiteSpace(fileName);
        if (fileName.Any(char.IsControl))
        {
            throw RefusedInput.Create("A file name cannot hold a line break or another control character.", nameof(fileName));
        }

        if (contentType is not null
            && (contentType.Any(char.IsControl) || !System.Net.Http.Headers.MediaTypeHeaderValue.TryParse(contentType, out _)))
        {
            throw RefusedInput.Create("The content type must look like 'application/pdf'.", nameof(contentType));
        }

        Content = content.CanRead ? content : throw new ArgumentException("The stream is closed or cannot be read.", nameof(content));
        FileName = fileName;
        ContentType = contentType ?? "application/octet-stream";
    }

    /// <summary>The bytes.</summary>
    public Stream Content { get; }

    /// <summary>The name that the vendor stores.</summary>
    public string FileName { get; }

    /// <summary>The media type.</summary>
    public string ContentType { get; }
}
