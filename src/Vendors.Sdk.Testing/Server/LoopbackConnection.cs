using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace Vendors.Sdk.Testing;

/// <summary>Answers the requests of one connection in turn.</summary>
internal static class LoopbackConnection
{
    public static async Task ServeAsync(Socket socket, HttpMessageInvoker handler, Uri origin, CancellationToken stopping)
    {
        using Socket owned = socket;
        using var ended = CancellationTokenSource.CreateLinkedTokenSource(stopping);

        // Closed at once, so that no client picks a dying connection from its pool after the server has stopped.
        using CancellationTokenRegistration closing = stopping.Register(() => Close(socket));
        try
        {
            socket.NoDelay = true;
            using var stream = new NetworkStream(socket, ownsSocket: false);
            await AnswerAllAsync(stream, handler, origin, ended).ConfigureAwait(false);
            Close(socket);
        }
        catch (HttpRequestException error) when (error.HttpRequestError != HttpRequestError.ResponseEnded)
        {
            // No time to linger makes the close a reset.
            socket.Close(0);
        }
        catch (Exception)
        {
            // The client left, the server is stopping or the reply's body failed: all that can be said is said by closing.
            Close(socket);
        }
    }

    private static async Task AnswerAllAsync(NetworkStream stream, HttpMessageInvoker handler, Uri origin, CancellationTokenSource ended)
    {
        var reader = new HttpRequestReader(stream, origin);
        Task<bool> next = reader.HasMoreAsync(ended.Token);
        while (await next.ConfigureAwait(false))
        {
            using HttpRequestMessage? request = await ReadOrRefuseAsync(reader, stream, ended.Token).ConfigureAwait(false);
            if (request is null)
            {
                return;
            }

            // Reading ahead is how a client that gave up is noticed, which ends a stalled or delayed reply.
            next = reader.HasMoreAsync(ended.Token);
            bool close = request.Headers.ConnectionClose == true || request.Version == HttpVersion.Version10;
            Task answer = AnswerAsync(request, stream, handler, close, ended.Token);
            if (await Task.WhenAny(answer, next).ConfigureAwait(false) == next && !await next.ConfigureAwait(false))
            {
                await ended.CancelAsync().ConfigureAwait(false);
            }

            await answer.ConfigureAwait(false);
            if (close)
            {
                return;
            }
        }
    }

    private static async Task<HttpRequestMessage?> ReadOrRefuseAsync(
        HttpRequestReader reader, Stream stream, CancellationToken cancellationToken)
    {
        try
        {
            return await reader.ReadAsync(cancellationToken).ConfigureAwait(false);
        }
        catch (Exception error) when (error is FormatException or OverflowException or ArgumentException)
        {
            using HttpResponseMessage refusal = Plain(HttpStatusCode.BadRequest, $"The request cannot be read. {error.Message}");
            await WriteAsync(refusal, stream, headOnly: false, close: true, cancellationToken).ConfigureAwait(false);
            return null;
        }
    }

    private static async Task AnswerAsync(
        HttpRequestMessage request, Stream stream, HttpMessageInvoker handler, bool close, CancellationToken cancellationToken)
    {
        HttpResponseMessage response;
        try
        {
            response = await handler.SendAsync(request, cancellationToken).ConfigureAwait(false);
        }
        catch (Exception error) when (error is not (HttpRequestException or IOException or OperationCanceledException))
        {
            response = Plain(HttpStatusCode.InternalServerError, $"The handler threw {error}");
        }

        using (response)
        {
            await WriteAsync(response, stream, request.Method == HttpMethod.Head, close, cancellationToken).ConfigureAwait(false);
        }
    }

    private static async Task WriteAsync(
        HttpResponseMessage response, Stream stream, bool headOnly, bool close, CancellationToken cancellationToken)
    {
        bool bodiless = response.StatusCode is HttpStatusCode.NoContent or HttpStatusCode.NotModified;
        bool chunked = !bodiless && response.Content.Headers.ContentLength is null;
        var head = new StringBuilder();
        head.Append(CultureInfo.InvariantCulture, $"HTTP/1.1 {(int)response.StatusCode} {response.ReasonPhrase}\r\n");
        foreach (var header in response.Headers.NonValidated.Concat(
            response.Content.Headers.NonValidated).Where(h => h.Key != "Transfer-Encoding"))
        {
            foreach (string value in header.Value)
            {
                head.Append(CultureInfo.InvariantCulture, $"{header.Key}: {value}\r\n");
            }
        }

        head.Append(chunked ? "Transfer-Encoding: chunked\r\n" : "").Append(close ? "Connection: close\r\n" : "").Append("\r\n");
        await stream.WriteAsync(Encoding.Latin1.GetBytes(head.ToString()), cancellationToken).ConfigureAwait(false);
        if (headOnly || bodiless)
        {
            return;
        }

        Stream body = await response.Content.ReadAsStreamAsync(cancellationToken).ConfigureAwait(false);
        if (!chunked)
        {
            await body.CopyToAsync(stream, cancellationToken).ConfigureAwait(false);
            return;
        }

        byte[] buffer = new byte[16 * 1024];
        int count;
        do
        {
            count = await body.ReadAsync(buffer, cancellationToken).ConfigureAwait(false);
            byte[] chunk = [.. Encoding.ASCII.GetBytes($"{count:x}\r\n"), .. buffer.AsSpan(0, count), .. "\r\n"u8];
            await stream.WriteAsync(chunk, cancellationToken).ConfigureAwait(false);
        }
        while (count > 0);
    }

    private static HttpResponseMessage Plain(HttpStatusCode status, string text) => new(status) { Content = new StringContent(text) };

    private static void Close(Socket socket)
    {
        try
        {
            socket.Shutdown(SocketShutdown.Both);
        }
        catch (Exception error) when (error is SocketException or ObjectDisposedException)
        {
            // Already closed, by either side.
        }
    }
}
