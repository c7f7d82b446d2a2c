using System.Net;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk;

/// <summary>What every vendor's client has. A client is immutable, thread-safe and cheap to create, and needs no disposing.</summary>
public abstract class VendorClient
{
    private readonly VendorPipeline? _pipeline;

    /// <summary>Creates a client on a pipeline.</summary>
    protected VendorClient(VendorPipeline pipeline) => _pipeline = pipeline;

    /// <summary>Creates a client for mocking, which can send nothing.</summary>
    protected VendorClient()
    {
    }

    /// <summary>The pipeline that carries this client's calls.</summary>
    protected VendorPipeline Pipeline =>
        _pipeline ?? throw new InvalidOperationException("This client was created for mocking; override the member that was called.");

    /// <summary>Calls an endpoint that has no method, with the same credential, throttle, retries and errors as any other call.</summary>
    /// <exception cref="PartialFailureException">The status is 207, and <see cref="RequestOptions.AllowPartial"/> is off.</exception>
    public virtual Task<RawResponse> SendAsync(
        RawRequest request, RequestOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(request);

        // The path stays out of the route, which goes into logs and traces.
        var operation = new Operation("Send", request.Method, "{path}", request.Effect)
        {
            SendsIdempotencyKey = request.Effect == OperationEffect.RepeatableWrite && Pipeline.Profile.IdempotencyHeader is not null,
        };
        ApiRequest raw = ApiRequest.ForPath(operation, request.Path);
        raw.Body = request.Body is null ? null : RequestBody.FromText(request.Body, request.ContentType);
        return Pipeline.SendAsync(raw, reply => Copy(reply, options), options, cancellationToken);
    }

    /// <summary>Makes one cheap read, which shows that the vendor can be reached and accepts the credential.</summary>
    /// <exception cref="VendorException">It cannot be reached, or it refuses the credential.</exception>
    public virtual Task CheckConnectionAsync(RequestOptions? options = null, CancellationToken cancellationToken = default) =>
        throw new NotSupportedException($"{GetType().Name} has no call that checks a connection.");

    /// <summary>Awaits a check's read. A credential that lacks only the right to that read has been accepted, so it passes.</summary>
    protected static async Task PassIfForbiddenAsync(Task read)
    {
        ArgumentNullException.ThrowIfNull(read);
        try
        {
            await read.ConfigureAwait(false);
        }
        catch (VendorAuthorizationException error)
            when (error.StatusCode != HttpStatusCode.PaymentRequired && error.RawBody?.TrimStart() is ['{', ..] or "")
        {
            // The API answers in JSON, or with headers alone. A firewall's 403 is a page, and still throws.
        }
    }

    private static RawResponse Copy(ApiReply reply, RequestOptions? options)
    {
        var response = new RawResponse { StatusCode = reply.StatusCode, Headers = reply.CopyHeaders(), Body = reply.Body.ToArray() };
        return reply.StatusCode != HttpStatusCode.MultiStatus || options is { AllowPartial: true }
            ? response
            : throw new PartialFailureException("The reply is a 207: some items failed. This exception's Result is the RawResponse.")
            {
                Result = response,
            };
    }
}
