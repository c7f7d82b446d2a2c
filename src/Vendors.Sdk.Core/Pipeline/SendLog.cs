using System.Collections.Concurrent;
using System.Net;
using System.Net.Http.Headers;

namespace Vendors.Sdk;

/// <summary>
/// The requests that left during one attempt. They are told apart by verb and path, so that a copy counts as a repeat even if it
/// goes to another host, while a handler's own request, as for a gateway's token, does not.
/// </summary>
internal sealed class SendLog
{
    private readonly ConcurrentDictionary<string, Refusal?> _sent = new();
    private volatile bool _redirected;

    /// <summary>
    /// Null if the request may go. A repeat of one that was refused gets that refusal again, so that the pipeline learns the real
    /// status and <c>Retry-After</c> once a retry handler gives up.
    /// </summary>
    /// <exception cref="VendorConnectionException">It is any other repeat, or follows a redirect.</exception>
    public HttpResponseMessage? Admit(HttpRequestMessage request)
    {
        string key = KeyOf(request);
        if (!_redirected)
        {
            bool isFirst = _sent.TryAdd(key, null);
            if (isFirst)
            {
                return null;
            }
        }

        Refusal refusal = _sent.GetValueOrDefault(key) ?? throw SendOnceContent.SentAgain();
        return refusal.Replay(request);
    }

    /// <summary>Takes back a request that never left.</summary>
    public void Forget(HttpRequestMessage request) => _sent.TryRemove(KeyOf(request), out _);

    public async Task RecordAsync(HttpRequestMessage request, HttpResponseMessage response, CancellationToken cancellationToken)
    {
        if ((int)response.StatusCode is 301 or 302 or 303 or 307 or 308)
        {
            _redirected = true;
        }
        else if (response.StatusCode >= HttpStatusCode.BadRequest)
        {
            using HttpContent original = response.Content;
            byte[] body = await ReadStartAsync(original, cancellationToken).ConfigureAwait(false);
            var refusal = new Refusal(response.StatusCode, response.Headers, original.Headers, body);
            response.Content = refusal.CopyContent();
            _sent[KeyOf(request)] = refusal;
        }
    }

    private static string KeyOf(HttpRequestMessage request) => $"{request.Method} {request.RequestUri?.PathAndQuery}";

    private static async Task<byte[]> ReadStartAsync(HttpContent content, CancellationToken cancellationToken)
    {
        using var body = new Authoring.Utf8Buffer(4096);
        try
        {
            Stream stream = await content.ReadAsStreamAsync(cancellationToken).ConfigureAwait(false);
            await Call.FillAsync(body, stream, Call.ErrorBodyLimit, cancellationToken).ConfigureAwait(false);
        }
        catch (Exception error) when (error is IOException or HttpRequestException or InvalidDataException or OperationCanceledException)
        {
            // An error's status says enough, even when its body breaks off.
        }

        return body.Written.ToArray();
    }

    private sealed record Refusal(HttpStatusCode Status, HttpHeaders Headers, HttpHeaders ContentHeaders, byte[] Body)
    {
        public HttpResponseMessage Replay(HttpRequestMessage request)
        {
            var reply = new HttpResponseMessage(Status) { RequestMessage = request, Content = CopyContent() };
            Copy(Headers, reply.Headers);
            return reply;
        }

        public ByteArrayContent CopyContent()
        {
            var content = new ByteArrayContent(Body);
            Copy(ContentHeaders, content.Headers);
            content.Headers.ContentLength = Body.Length;
            return content;
        }

        private static void Copy(HttpHeaders from, HttpHeaders to)
        {
            foreach ((string name, HeaderStringValues values) in from.NonValidated)
            {
                to.TryAddWithoutValidation(name, values);
            }
        }
    }
}
