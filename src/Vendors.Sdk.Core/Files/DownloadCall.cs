using Vendors.Sdk.Authoring;

namespace Vendors.Sdk;

/// <summary>A call whose successful reply goes to the caller unread.</summary>
internal sealed class DownloadCall(
    VendorPipeline pipeline, ApiRequest request, RequestOptions? options) : Call<FileDownload>(pipeline, request, options)
{
    protected override bool TryStream(HttpResponseMessage response, Stream body)
    {
        var headers = response.Content.Headers;
        Result = new FileDownload(new GuardedStream(this, response, body))
        {
            FileName = headers.ContentDisposition?.FileNameStar ?? headers.ContentDisposition?.FileName?.Trim('"'),
            ContentType = headers.ContentType?.MediaType,
            Length = headers.ContentLength,
        };
        return true;
    }

    protected override void Decode(ApiReply reply) => throw new InvalidDataException($"HTTP {(int)reply.StatusCode} carries no file.");

    /// <summary>Gives each read the call's timeout, and turns a broken connection into our own exceptions.</summary>
    private sealed class GuardedStream(Call call, HttpResponseMessage response, Stream body) : ReadOnlyStream
    {
        public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default)
        {
            using var deadline = new Deadline(call.Timeout, call.Pipeline.Options.TimeProvider, cancellationToken);
            try
            {
                return await body.ReadAsync(buffer, deadline.Token).ConfigureAwait(false);
            }
            catch (Exception error) when (!cancellationToken.IsCancellationRequested
                && error is IOException or HttpRequestException or InvalidDataException or OperationCanceledException)
            {
                throw call.Interrupted(error, deadline.Expired);
            }
        }

        protected override void Dispose(bool disposing)
        {
            if (disposing)
            {
                body.Dispose();
                response.Dispose();
            }

            base.Dispose(disposing);
        }
    }
}
