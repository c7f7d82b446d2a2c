namespace Vendors.Sdk;

/// <summary>A file as it arrives. Dispose it to free the connection. A download that breaks off throws; it never just ends.</summary>
/// <param name="content">The bytes, which this then owns.</param>
public sealed class FileDownload(Stream content) : IDisposable, IAsyncDisposable
{
    /// <summary>The bytes, readable once.</summary>
    public Stream Content { get; } = content ?? throw new ArgumentNullException(nameof(content));

    /// <summary>The name that the vendor gave. It is someone's input: never use it as a path unchecked.</summary>
    public string? FileName { get; init; }

    /// <summary>The media type, without parameters.</summary>
    public string? ContentType { get; init; }

    /// <summary>The size in bytes, where it is known beforehand.</summary>
    public long? Length { get; init; }

    /// <summary>Copies the file to a stream.</summary>
    public Task CopyToAsync(Stream destination, CancellationToken cancellationToken = default) =>
        Content.CopyToAsync(destination, cancellationToken);

    /// <inheritdoc/>
    public void Dispose() => Content.Dispose();

    /// <inheritdoc/>
    public ValueTask DisposeAsync() => Content.DisposeAsync();
}
