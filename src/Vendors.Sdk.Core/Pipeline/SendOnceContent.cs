using System.Net;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk;

/// <summary>
/// One attempt's body, which can be sent only once. Only the pipeline knows whether sending again is safe, so this stops whatever
/// sits below it from doing so: a retry handler, or a redirect that would carry the body elsewhere. A handler that buffers or copies
/// the body gets past it, which is what <see cref="VendorGuardHandler"/> is for.
/// </summary>
internal sealed class SendOnceContent : HttpContent
{
    private readonly RequestBody? _body;
    private int _sends;
    private bool _measured;

    public SendOnceContent(RequestBody? body)
    {
        _body = body;
        if (body is not null)
        {
            if (body.ContentType.AsSpan().ContainsAnyExceptInRange(' ', '~'))
            {
                throw new ArgumentException("A content type can hold only printable ASCII, with no line break.", nameof(body));
            }

            Headers.TryAddWithoutValidation("Content-Type", body.ContentType);
        }
    }

    public bool Started => _sends > 0;

    public static VendorConnectionException SentAgain() =>
        new("A handler in the HttpClient tried to send the request again. Remove its retries and redirects.");

    /// <summary>Whether the body has not begun to leave. If so, it never will, even from a handler that is still running.</summary>
    public bool TryWithdraw()
    {
        // An empty body could be skipped without harm, so it proves something only with a transport that has asked its length.
        bool isEvidence = _body is { Length: > 0 } || _measured;
        if (!isEvidence)
        {
            return false;
        }

        int sendsBefore = Interlocked.CompareExchange(ref _sends, 1, 0);
        return sendsBefore == 0;
    }

    protected override Task SerializeToStreamAsync(Stream stream, TransportContext? context) =>
        SerializeToStreamAsync(stream, context, CancellationToken.None);

    protected override Task SerializeToStreamAsync(Stream stream, TransportContext? context, CancellationToken cancellationToken)
    {
        int sends = Interlocked.Increment(ref _sends);
        if (sends > 1)
        {
            throw SentAgain();
        }

        return _body?.WriteToAsync(stream, cancellationToken).AsTask() ?? Task.CompletedTask;
    }

    protected override bool TryComputeLength(out long length)
    {
        _measured = true;
        length = _body?.Length ?? 0;
        return true;
    }
}
