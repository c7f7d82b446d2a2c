using System.Buffers;
using System.Buffers.Text;

namespace Vendors.Sdk.Authoring;

/// <summary>A file made ready to send, in flat memory: its length is known and each attempt can read it from the start.</summary>
public sealed class UploadSource : IDisposable
{
    // A multiple of three, so that base64 needs no padding before the end.
    private const int Chunk = 48 * 1024;

    private readonly Stream _stream;
    private readonly long _start;

    private UploadSource(FileUpload file, Stream stream)
    {
        File = file;
        _stream = stream;
        _start = stream.Position;
        Length = stream.Length - _start;
    }

    /// <summary>The file.</summary>
    public FileUpload File { get; }

    /// <summary>Its size in bytes.</summary>
    public long Length { get; }

    /// <summary>Measures a file, copying it to a private temporary file if its stream cannot seek.</summary>
    /// <exception cref="ArgumentException">It is larger than <paramref name="maxBytes"/>, or its stream is already at its end.</exception>
    public static async ValueTask<UploadSource> OpenAsync(FileUpload file, long maxBytes, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(file);
        var source = new UploadSource(
            file, file.Content.CanSeek ? file.Content : await SpoolAsync(file.Content, maxBytes, cancellationToken).ConfigureAwait(false));
        string? problem = source.Length > maxBytes ? $"is larger than the vendor's limit of {maxBytes} bytes."
            : source is { Length: <= 0, _start: > 0 } ? "would be empty, because its stream is at its end. Rewind it."
            : null;
        if (problem is not null)
        {
            source.Dispose();
            throw RefusedInput.Create($"The file '{file.FileName}' {problem}", nameof(file));
        }

        return source;
    }

    /// <summary>The bytes as they are.</summary>
    public RequestBody AsBytes(string? contentType = null) => new FileBody(this, contentType ?? File.ContentType, base64: false);

    /// <summary>The bytes as base64 without line breaks, to go inside <see cref="RequestBody.Concat"/>.</summary>
    public RequestBody AsBase64() => new FileBody(this, "text/plain", base64: true);

    /// <summary>The file as the one part of a <c>multipart/form-data</c> body.</summary>
    public RequestBody AsFormData(string partName)
    {
        using var form = new FormData();
        form.Add(partName, this);
        return form.ToBody();
    }

    /// <summary>Deletes the temporary copy, if there is one. The caller's stream stays open.</summary>
    public void Dispose()
    {
        if (_stream != File.Content)
        {
            _stream.Dispose();
        }
    }

    private static async Task<Stream> SpoolAsync(Stream content, long maxBytes, CancellationToken cancellationToken)
    {
        // GetTempFileName creates the file readable by its owner alone.
        var copy = new FileStream(
            Path.GetTempFileName(),
            FileMode.Open,
            FileAccess.ReadWrite,
            FileShare.None,
            0,
            FileOptions.DeleteOnClose | FileOptions.Asynchronous);
        try
        {
            byte[] buffer = new byte[Chunk];
            for (int read; copy.Position <= maxBytes && (read = await content.ReadAsync(buffer, cancellationToken).ConfigureAwait(false)) > 0;)
            {
                await copy.WriteAsync(buffer.AsMemory(0, read), cancellationToken).ConfigureAwait(false);
            }

            copy.Position = 0;
            return copy;
        }
        catch
        {
            await copy.DisposeAsync().ConfigureAwait(false);
            throw;
        }
    }

    private sealed class FileBody(UploadSource source, string contentType, bool base64) : RequestBody(contentType)
    {
        public override long Length => base64 ? (source.Length + 2) / 3 * 4 : source.Length;

        public override async ValueTask WriteToAsync(Stream destination, CancellationToken cancellationToken)
        {
            byte[] buffer = ArrayPool<byte>.Shared.Rent(Chunk / 3 * 4);
            source._stream.Position = source._start;
            for (long left = source.Length; left > 0; left -= Chunk)
            {
                int count = (int)Math.Min(left, Chunk);
                await source._stream.ReadExactlyAsync(buffer.AsMemory(0, count), cancellationToken).ConfigureAwait(false);
                if (base64)
                {
                    Base64.EncodeToUtf8InPlace(buffer, count, out count);
                }

                await destination.WriteAsync(buffer.AsMemory(0, count), cancellationToken).ConfigureAwait(false);
            }

            ArrayPool<byte>.Shared.Return(buffer);
        }
    }
}
