using System.Net;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk;

/// <summary>One call, across its attempts. This part holds its state and decides what follows a failure.</summary>
internal abstract partial class Call
{
    private readonly RequestOptions? _requestOptions;
    private readonly string? _idempotencyKey;
    private List<string>? _secrets;
    private int _retries;
    private bool _renewed;
    private bool _rotated;

    protected Call(VendorPipeline pipeline, ApiRequest request, RequestOptions? options)
    {
        ArgumentNullException.ThrowIfNull(request);
        Pipeline = pipeline;
        Request = request;
        Url = request.Url ?? new Uri((pipeline.Profile.FindOtherOrigin(request) ?? pipeline.Root) + request.PathAndQuery);
        Timeout = options?.Timeout ?? pipeline.Options.Timeout;
        if (options?.FindProblem() is { } problem)
        {
            throw new ArgumentException(problem, nameof(options));
        }

        _requestOptions = options;
        _idempotencyKey = ChooseKey(options);
    }

    public VendorPipeline Pipeline { get; }

    public ApiRequest Request { get; }

    public Uri Url { get; }

    public TimeSpan Timeout { get; }

    public int Attempts { get; private set; }

    public HttpStatusCode? StatusCode { get; private set; }

    public string? RequestId { get; private set; }

    /// <summary>Whether some attempt of this write may have been applied. No later failure can take that back.</summary>
    public bool MayBeApplied { get; private set; }

    public bool Succeeded { get; private set; }

    /// <summary>The failure after which another attempt is due.</summary>
    public Failure? PendingRetry { get; private set; }

    private VendorOptions Options => Pipeline.Options;

    private VendorProfile Profile => Pipeline.Profile;

    private OperationEffect Effect => Request.Operation.Effect;

    private string Subject => $"{Profile.Vendor} {Request.Operation.Name}";

    /// <summary>Makes one attempt. It returns on success or with <see cref="PendingRetry"/> set, and otherwise throws.</summary>
    public async ValueTask<Call> AttemptAsync(CancellationToken cancellationToken)
    {
        PendingRetry = null;
        VendorOptions preparedWith = Options;
        Attempt prepared = await PrepareAsync(cancellationToken).ConfigureAwait(false);
        using CallTurn? turn = JoinLine(prepared);
        (Attempt attempt, ThrottleSlot slot) = await AdmitAsync(prepared, turn, cancellationToken).ConfigureAwait(false);
        Failure? failure = await ObserveExchangeAsync(attempt, slot, cancellationToken).ConfigureAwait(false);
        if (failure is null)
        {
            Succeeded = true;
            return this;
        }

        MayBeApplied |= failure.MayBeApplied && Effect != OperationEffect.Read;
        if (failure is { Error: VendorRateLimitException, Delay: { } pause })
        {
            await PauseQuotaAsync(attempt.Quota, pause, failure).ConfigureAwait(false);
        }

        // Not before the pause, or the next in line would meet the same 429. Not later, since a renewal may need the place.
        turn?.Dispose();
        if (MayBeApplied && Effect == OperationEffect.Write)
        {
            throw failure.Error;
        }

        bool hasNewCredential = await TryRotateAsync(attempt, failure, preparedWith, cancellationToken).ConfigureAwait(false);
        if (!hasNewCredential && failure.RenewCredential)
        {
            hasNewCredential = await TryRenewAsync(attempt, failure, cancellationToken).ConfigureAwait(false);
        }

        if (hasNewCredential)
        {
            PendingRetry = failure with { Delay = TimeSpan.Zero };
            return this;
        }

        bool canRetry = failure.Error.IsTransient && !failure.WaitIsTooLong;
        if (!canRetry || _retries >= (_requestOptions?.MaxRetries ?? Options.Retry.MaxRetries))
        {
            throw failure.Error;
        }

        _retries++;
        PendingRetry = failure;
        return this;
    }

    private async ValueTask<Failure?> ObserveExchangeAsync(Attempt attempt, ThrottleSlot slot, CancellationToken cancellationToken)
    {
        if (cancellationToken.IsCancellationRequested)
        {
            slot.Dispose();
            cancellationToken.ThrowIfCancellationRequested();
        }

        long started = Options.TimeProvider.GetTimestamp();
        try
        {
            Failure? failure = await ExchangeAsync(attempt, slot, cancellationToken).ConfigureAwait(false);
            Pipeline.Telemetry.Attempted(this, started, failure?.Error);
            return failure;
        }
        catch (Exception error)
        {
            Pipeline.Telemetry.Attempted(this, started, error);
            throw;
        }
    }

    /// <summary>Whether a refused secret has been replaced, by a reload or in the vault behind a callback. It is asked once.</summary>
    private async ValueTask<bool> TryRotateAsync(
        Attempt refused, Failure failure, VendorOptions preparedWith, CancellationToken cancellationToken)
    {
        if (_rotated || failure.Error is not VendorAuthenticationException || Request.Url is not null)
        {
            return false;
        }

        _rotated = true;
        bool replaced = preparedWith != Options;
        foreach ((SecretSource source, string value) in refused.FetchedSecrets ?? [])
        {
            replaced |= await source.ReplaceAsync(value, Pipeline, cancellationToken).ConfigureAwait(false);
        }

        return replaced;
    }

    private async ValueTask<bool> TryRenewAsync(Attempt refused, Failure failure, CancellationToken cancellationToken)
    {
        DateTimeOffset now = Options.TimeProvider.GetUtcNow();
        if (_renewed)
        {
            FutileRenewals.Record(refused, failure.Reason, now);
            return false;
        }

        if (Request.Url is not null || FutileRenewals.Contains(refused, failure.Reason, now))
        {
            return false;
        }

        _renewed = true;
        return await Profile.RenewCredentialAsync(refused, cancellationToken).ConfigureAwait(false);
    }

    private string? ChooseKey(RequestOptions? options)
    {
        string? inHeaders = Profile.IdempotencyHeader is { } header ? options?.FindHeader(header) : null;
        if (inHeaders is not null && options?.IdempotencyKey is { } other && other != inHeaders)
        {
            throw new ArgumentException($"IdempotencyKey and the header '{Profile.IdempotencyHeader}' differ. Give one.", nameof(options));
        }

        string? key = options?.IdempotencyKey ?? inHeaders;
        if (key is null)
        {
            return Request.Operation.SendsIdempotencyKey ? Guid.NewGuid().ToString() : null;
        }

        if (Profile.IdempotencyHeader is null)
        {
            throw new ArgumentException($"{Profile.Vendor} has no idempotency keys.", nameof(options));
        }

        if (string.IsNullOrWhiteSpace(key))
        {
            throw new ArgumentException("The idempotency key is blank.", nameof(options));
        }

        // Vendors want no key on a read or a delete, and one RequestOptions may serve a whole flow.
        bool isPlainDelete = Request.Operation.Method == HttpMethod.Delete && !Request.Operation.SendsIdempotencyKey;
        return Effect == OperationEffect.Read || isPlainDelete ? null : key;
    }

    private async ValueTask PauseQuotaAsync(Quota? quota, TimeSpan pause, Failure failure)
    {
        if (quota is not null)
        {
            // Others must not hang for a wait that this caller refused. They ask again after a window, and are told themselves.
            pause = failure.WaitIsTooLong ? Durations.Min(quota.Limit.Window, Options.Retry.MaxRetryAfter) : pause;
            await Throttles.PauseAsync(quota, pause, Options.TimeProvider, CancellationToken.None).ConfigureAwait(false);
        }

        Pipeline.Telemetry.RateLimited(Request.Operation, pause, failure.Error);
    }
}

/// <summary>A call that ends in a value.</summary>
internal abstract class Call<T>(VendorPipeline pipeline, ApiRequest request, RequestOptions? options) : Call(pipeline, request, options)
{
    public T Result { get; protected set; } = default!;
}
