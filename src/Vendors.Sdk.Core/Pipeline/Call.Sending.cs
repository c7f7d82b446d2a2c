using System.Net;
using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk;

// One attempt: credential, timeout and the exchange itself.
internal abstract partial class Call
{
    internal const int ErrorBodyLimit = 64 * 1024;

    private static readonly string UserAgent = $"Vendors.Sdk/{typeof(Call).Assembly.GetName().Version?.ToString(3)}";

    /// <summary>Takes over a successful reply unread, and with it the duty to dispose it.</summary>
    protected virtual bool TryStream(HttpResponseMessage response, Stream body) => false;

    /// <summary>Turns a buffered reply that is no error into the result.</summary>
    protected abstract void Decode(ApiReply reply);

    private async ValueTask<Attempt> PrepareAsync(CancellationToken cancellationToken)
    {
        var attempt = new Attempt(this, new HttpRequestMessage(Request.Operation.Method, Url));
        attempt.Message.Headers.TryAddWithoutValidation("User-Agent", UserAgent);
        attempt.SetHeader("Accept", Request.Accept ?? Profile.Accept);
        SetHeaders(attempt, Request.Headers);
        if (Request.Url is null)
        {
            SetHeaders(attempt, _requestOptions?.Headers);
            if (_idempotencyKey is not null && Profile.IdempotencyHeader is { } header)
            {
                attempt.SetHeader(header, _idempotencyKey);
            }

            await Profile.PrepareAsync(attempt, cancellationToken).ConfigureAwait(false);
            if (_requestOptions?.Headers is { } callers)
            {
                attempt.EnsureKept(callers);
            }
        }

        // SocketsHttpHandler silently resends a request without content when its connection drops, so every write gets some.
        if (attempt.Body is not null || Effect != OperationEffect.Read || attempt.SecretHeaders is not null)
        {
            attempt.Content = new SendOnceContent(attempt.Body);
            attempt.Message.Content = attempt.Content;

            // An HttpClient that follows a redirect keeps a request's own headers, but drops the content or fails to send it again.
            attempt.SecretHeaders?.ForEach(secret => attempt.Content.Headers.TryAddWithoutValidation(secret.Key, secret.Value));
        }

        return attempt;
    }

    private static void SetHeaders(Attempt attempt, IEnumerable<KeyValuePair<string, string>>? headers)
    {
        if (headers is null)
        {
            return;
        }

        foreach ((string name, string value) in headers)
        {
            attempt.SetHeader(name, value);
        }
    }

    private async ValueTask<Failure?> ExchangeAsync(Attempt attempt, ThrottleSlot slot, CancellationToken cancellationToken)
    {
        StatusCode = null;
        RequestId = null;
        Attempts++;
        using var deadline = new Deadline(Timeout, Options.TimeProvider, cancellationToken);
        HttpResponseMessage? response = null;
        Utf8Buffer? body = null;
        try
        {
            try
            {
                VendorGuardHandler.Watch(attempt);

                // A request that fails without a reply may still be on its way, so its slot runs out its whole allowance.
                response = await Pipeline.Http.SendAsync(attempt.Message, HttpCompletionOption.ResponseHeadersRead, deadline.Token)
                    .ConfigureAwait(false);
                slot.Dispose();
                StatusCode = response.StatusCode;
                RequestId = Profile.RequestIdHeader is { } header ? Redact(ApiReply.GetHeader(response, header)) : null;
                if (FindRedirect(attempt, response) is { } redirected)
                {
                    return redirected;
                }

                Stream content = await response.Content.ReadAsStreamAsync(deadline.Token).ConfigureAwait(false);
                bool success = IsSuccess(response);
                if (success && TryStream(response, content))
                {
                    response = null;
                    return null;
                }

                int limit = success ? Options.MaxResponseBytes ?? Profile.MaxResponseBytes : ErrorBodyLimit;
                long? declared = Request.Operation.Method == HttpMethod.Head ? 0 : response.Content.Headers.ContentLength;
                body = new Utf8Buffer(FirstBufferSize(declared, limit));

                // The start of an error is worth reading, however long it is. A success that is too long is not.
                bool isTooLarge = success && declared > limit;
                if (!isTooLarge)
                {
                    bool fits = await FillAsync(body, content, limit, deadline.Token).ConfigureAwait(false);
                    isTooLarge = success && !fits;
                }

                if (isTooLarge)
                {
                    KeepReply(new ApiReply(this, attempt, response, body.Written), mayConfirm: true);
                    return UnusableReply($"is larger than {limit} bytes. Ask for less, or raise MaxResponseBytes.");
                }
            }
            catch (Exception error) when (!cancellationToken.IsCancellationRequested)
            {
                // An error's status says enough, even when its body breaks off.
                if (response is null || IsSuccess(response))
                {
                    Failure broken = NoWholeReply(error, attempt, deadline.Expired);
                    if (!broken.MayBeApplied)
                    {
                        slot.Dispose();
                    }

                    if (response is not null)
                    {
                        KeepReply(new ApiReply(this, attempt, response, body?.Written ?? default), mayConfirm: true);
                    }

                    return broken;
                }
            }
            catch (Exception error)
            {
                MayBeApplied |= Effect != OperationEffect.Read && !NeverLeft(attempt, error);
                cancellationToken.ThrowIfCancellationRequested();
                throw;
            }

            return Read(new ApiReply(this, attempt, response, body?.Written ?? default), response);
        }
        finally
        {
            body?.Dispose();
            response?.Dispose();
        }
    }

    /// <summary>Reads a body up to a limit, and says whether that was all of it.</summary>
    internal static async ValueTask<bool> FillAsync(Utf8Buffer body, Stream content, int limit, CancellationToken cancellationToken)
    {
        while (true)
        {
            int read = await content.ReadAsync(body.GetMemory(), cancellationToken).ConfigureAwait(false);
            if (read == 0)
            {
                return true;
            }

            body.Advance(read);
            if (body.Length > limit)
            {
                body.Truncate(limit);
                return false;
            }

            if (body.Length == limit)
            {
                int beyond = await content.ReadAsync(new byte[1], cancellationToken).ConfigureAwait(false);
                return beyond == 0;
            }
        }
    }

    // A declared length is believed only so far. One byte more lets the read that finds the end do so without growing the buffer.
    private static int FirstBufferSize(long? declared, int limit) => declared <= limit ? (int)Math.Min(declared.Value + 1, 1 << 22) : 4096;

    private bool IsSuccess(HttpResponseMessage response) => response.IsSuccessStatusCode || response.StatusCode == Request.AlsoSuccess;

    private bool IsNotFromTheApi(ApiReply reply)
    {
        bool mustBeJson = Profile.ErrorsAreJson && reply.StatusCode == Request.AlsoSuccess;
        bool isText = reply.Body.Span.TrimStart("\uFEFF \r\n\t"u8) is [not (byte)'{', ..];
        return reply.IsWebPage || (mustBeJson && isText && ErrorBody.Parse(reply).ValueKind == JsonValueKind.Undefined);
    }

    private Failure? Read(ApiReply reply, HttpResponseMessage response)
    {
        try
        {
            ErrorReport? report = reply.StatusCode == Request.AlsoSuccess ? null : Profile.ReadError(reply);
            if (reply.StatusCode is HttpStatusCode.NotFound or HttpStatusCode.Gone && report?.Code is null && IsNotFromTheApi(reply))
            {
                // Taken for the vendor's, it would read as "there is none" or "already deleted".
                string form = reply.IsWebPage ? "a web page" : "not JSON";
                var foreign = new ErrorReport(ErrorKind.Protocol) { Reason = $"The reply is {form}, so it is not the API's answer" };
                return Refused(foreign, reply, response) with { MayBeApplied = false };
            }

            if (report is not null)
            {
                return Refused(report, reply, response);
            }

            // Many writes have no reply to decode, and would take a gateway's page for the vendor's consent.
            if (Effect != OperationEffect.Read && !Request.IsRaw && reply.IsWebPage)
            {
                KeepReply(reply, mayConfirm: false);
                return UnusableReply("is a web page, perhaps from a proxy.");
            }

            Decode(reply);
            return null;
        }
        catch (VendorException error)
        {
            // The decoder understood the reply, and what it found stands.
            KeepReply(reply, mayConfirm: false);
            return new Failure(Stamp(error), MayBeApplied: error is VendorProtocolException);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            KeepReply(reply, mayConfirm: true);

            // The message leaves the body out: a successful reply can hold a secret, such as a token or a card number.
            bool isMarkup = reply.Body.Span.TrimStart(" \r\n\t"u8).StartsWith("<"u8);
            string page = isMarkup && error is JsonException ? " It looks like a web page, perhaps from a proxy." : "";
            Exception cause = JsonFaults.WithoutText(error);
            return UnusableReply($"could not be read: {Redact(cause.Message)}{page}", cause);
        }
    }
}
