using System.Globalization;
using System.Net;
using System.Text;

namespace Vendors.Sdk.Testing;

/// <summary>Reads HTTP/1.1 requests from a connection. What is malformed or too large is a <see cref="FormatException"/>.</summary>
internal sealed class HttpRequestReader(Stream stream, Uri origin)
{
    private const int MaxHeaders = 200;
    private const int MaxBodyBytes = 256 * 1024 * 1024;

    // The handler must see the path as it was sent, dot segments included.
    private static readonly UriCreationOptions AsSent = new() { DangerousDisablePathAndQueryCanonicalization = true };

    private readonly byte[] _buffer = new byte[64 * 1024];
    private int _start;
    private int _end;

    /// <summary>Waits for the next request's first byte. False when the connection ends first.</summary>
    public async Task<bool> HasMoreAsync(CancellationToken cancellationToken)
    {
        try
        {
            return _start < _end || await FillAsync(cancellationToken).ConfigureAwait(false);
        }
        catch (Exception error) when (error is IOException or OperationCanceledException or ObjectDisposedException)
        {
            return false;
        }
    }

    public async Task<HttpRequestMessage> ReadAsync(CancellationToken cancellationToken)
    {
        string first = await ReadLineAsync(cancellationToken).ConfigureAwait(false);
        if (first.Split(' ') is not [var method, ['/', ..] target, ("HTTP/1.1" or "HTTP/1.0") and var version])
        {
            throw new FormatException("The first line is not an HTTP/1.1 request line.");
        }

        Dictionary<string, string> headers = await ReadHeadersAsync(cancellationToken).ConfigureAwait(false);
        if (Has(headers, "Expect", "100-continue"))
        {
            await stream.WriteAsync("HTTP/1.1 100 Continue\r\n\r\n"u8.ToArray(), cancellationToken).ConfigureAwait(false);
        }

        using var body = new MemoryStream();
        if (Has(headers, "Transfer-Encoding", "chunked"))
        {
            await CopyChunksAsync(body, cancellationToken).ConfigureAwait(false);
        }
        else if (headers.TryGetValue("Content-Length", out string? length))
        {
            await CopyAsync(body, long.Parse(length, NumberStyles.None, CultureInfo.InvariantCulture), cancellationToken)
                .ConfigureAwait(false);
        }

        var request = new HttpRequestMessage(new HttpMethod(method), new Uri(origin.GetLeftPart(UriPartial.Authority) + target, AsSent))
        {
            Version = version == "HTTP/1.0" ? HttpVersion.Version10 : HttpVersion.Version11,
            Content = new ByteArrayContent(body.GetBuffer(), 0, (int)body.Length),
        };
        foreach ((string name, string value) in headers)
        {
            if (!request.Headers.TryAddWithoutValidation(name, value))
            {
                request.Content.Headers.TryAddWithoutValidation(name, value);
            }
        }

        return request;
    }

    private static bool Has(Dictionary<string, string> headers, string name, string value) =>
        string.Equals(headers.GetValueOrDefault(name), value, StringComparison.OrdinalIgnoreCase);

    private async Task<Dictionary<string, string>> ReadHeadersAsync(CancellationToken cancellationToken)
    {
        var headers = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        for (int count = 0; await ReadLineAsync(cancellationToken).ConfigureAwait(false) is { Length: > 0 } line; count++)
        {
            if (count == MaxHeaders || line.Split(':', 2, StringSplitOptions.TrimEntries) is not [var name, var value])
            {
                throw new FormatException("A header has no colon, or there are too many.");
            }

            headers[name] = headers.TryGetValue(name, out string? earlier) ? $"{earlier}, {value}" : value;
        }

        return headers;
    }

    private async Task CopyChunksAsync(MemoryStream body, CancellationToken cancellationToken)
    {
        while (true)
        {
            string line = await ReadLineAsync(cancellationToken).ConfigureAwait(false);
            uint size = uint.Parse(line.Split(';')[0], NumberStyles.HexNumber, CultureInfo.InvariantCulture);
            if (size == 0)
            {
                // Trailers are read and dropped.
                await ReadHeadersAsync(cancellationToken).ConfigureAwait(false);
                return;
            }

            await CopyAsync(body, size, cancellationToken).ConfigureAwait(false);
            await ReadLineAsync(cancellationToken).ConfigureAwait(false);
        }
    }

    private async Task CopyAsync(MemoryStream body, long count, CancellationToken cancellationToken)
    {
        if (count > MaxBodyBytes - body.Length)
        {
            throw new FormatException("The body is larger than 256 MB.");
        }

        while (count > 0)
        {
            if (_start == _end && !await FillAsync(cancellationToken).ConfigureAwait(false))
            {
                throw new EndOfStreamException();
            }

            int taken = (int)Math.Min(count, _end - _start);
            body.Write(_buffer, _start, taken);
            _start += taken;
            count -= taken;
        }
    }

    private async Task<string> ReadLineAsync(CancellationToken cancellationToken)
    {
        int length;
        while ((length = _buffer.AsSpan(_start.._end).IndexOf((byte)'\n')) < 0)
        {
            if (_end - _start == _buffer.Length)
            {
                throw new FormatException("A line is longer than 64 KB.");
            }

            if (!await FillAsync(cancellationToken).ConfigureAwait(false))
            {
                throw new EndOfStreamException();
            }
        }

        string line = Encoding.Latin1.GetString(_buffer, _start, length).TrimEnd('\r');
        _start += length + 1;
        return line;
    }

    private async Task<bool> FillAsync(CancellationToken cancellationToken)
    {
        _buffer.AsSpan(_start.._end).CopyTo(_buffer);
        _end -= _start;
        _start = 0;
        int read = await stream.ReadAsync(_buffer.AsMemory(_end), cancellationToken).ConfigureAwait(false);
        _end += read;
        return read > 0;
    }
}
