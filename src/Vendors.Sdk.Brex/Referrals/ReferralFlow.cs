using System.Collections.Immutable;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Brex;

/// <summary>An immutable list of steps for one referral. They run in the order in which they were added.</summary>
public sealed class ReferralFlow
{
    private static readonly TimeSpan DefaultPollInterval = TimeSpan.FromSeconds(30);

    private readonly ReferralService _service;
    private readonly ReferralCreateRequest? _request;
    private readonly string? _referralId;
    private readonly ImmutableList<Step> _steps;
    private readonly RequestOptions? _options;

    internal ReferralFlow(ReferralService service, ReferralCreateRequest? request, string? referralId)
        : this(service, request, referralId, [], null)
    {
    }

    private ReferralFlow(
        ReferralService service, ReferralCreateRequest? request, string? referralId, ImmutableList<Step> steps, RequestOptions? options)
    {
        _service = service;
        _request = request;
        _referralId = referralId;
        _steps = steps;
        _options = options;
    }

    private delegate Task<ReferralOutcome> StepAction(
        ReferralOutcome progress, UploadSource? file, RequestOptions? options, CancellationToken cancellationToken);

    /// <summary>Runs your own code. Before a wait, use it to save the referral's id and give the prospect the signup link.</summary>
    public ReferralFlow Then(Func<Referral, CancellationToken, Task> action)
    {
        ArgumentNullException.ThrowIfNull(action);
        return Add(null, async (progress, _, _, token) =>
        {
            await action(progress.Referral, token).ConfigureAwait(false);
            return progress;
        });
    }

    /// <summary>Polls until the prospect has signed up. The flow stops if the referral expires or is closed.</summary>
    /// <param name="timeout">When to give up. Default: never.</param>
    /// <param name="pollInterval">The time between polls. Default: 30 seconds.</param>
    public ReferralFlow WaitUntilActive(TimeSpan? timeout = null, TimeSpan? pollInterval = null)
    {
        TimeSpan limit = timeout is null || timeout == Timeout.InfiniteTimeSpan ? TimeSpan.MaxValue : timeout.Value;
        TimeSpan interval = pollInterval ?? DefaultPollInterval;
        ArgumentOutOfRangeException.ThrowIfLessThan(limit, TimeSpan.Zero, nameof(timeout));
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(interval, TimeSpan.Zero, nameof(pollInterval));
        ArgumentOutOfRangeException.ThrowIfGreaterThan(interval, TimeSpan.FromDays(1), nameof(pollInterval));
        return Add(null, (progress, _, options, token) => WaitAsync(progress, limit, interval, options, token));
    }

    /// <summary>Uploads a document. The file's stream must stay open until the flow ends.</summary>
    public ReferralFlow Upload(ReferralDocumentType type, FileUpload file) =>
        Add(file ?? throw new ArgumentNullException(nameof(file)), async (progress, source, options, token) =>
        {
            string id = await _service.UploadDocumentAsync(progress.Referral.Id, type, source!, options, token).ConfigureAwait(false);
            return progress with { DocumentIds = [.. progress.DocumentIds, id] };
        });

    /// <summary>
    /// Sends an EIN letter (CP-575 or 147C) that came after signup: waits for the referral to be active, uploads and submits it.
    /// </summary>
    public ReferralFlow ProcessEinLetter(FileUpload file) =>
        WaitUntilActive().Upload(ReferralDocumentType.IrsEinConfirmation, file).Add(null, async (progress, _, options, token) =>
        {
            await _service.ProcessEinDocumentAsync(progress.Referral.Id, new() { DocumentId = progress.DocumentIds[^1] }, options, token)
                .ConfigureAwait(false);
            return progress;
        });

    /// <summary>Sets the options of each request. An idempotency key goes with the first alone.</summary>
    public ReferralFlow WithOptions(RequestOptions options) => new(_service, _request, _referralId, _steps, options);

    /// <summary>Creates or reads the referral, then runs the steps.</summary>
    /// <exception cref="ArgumentException">A file is over 50 MB. Nothing was sent.</exception>
    /// <exception cref="ReferralFlowException">A step failed, or the referral did not become active.</exception>
    public async Task<ReferralOutcome> RunAsync(CancellationToken cancellationToken = default)
    {
        if (_steps.Any(step => step.File is not null))
        {
            _service.FlowPipeline.EnsureAllowed(ReferralService.CreateDocumentUrlOperation);
        }

        var files = new UploadSource?[_steps.Count];
        try
        {
            for (int i = 0; i < files.Length; i++)
            {
                files[i] = _steps[i].File is { } file
                    ? await PresignedUpload.OpenAsync(file, cancellationToken).ConfigureAwait(false)
                    : null;
            }

            Task<Referral> start = _request is null
                ? _service.GetAsync(_referralId!, _options, cancellationToken)
                : _service.CreateAsync(_request, _options, cancellationToken);
            return await RunStepsAsync(new ReferralOutcome(await start.ConfigureAwait(false)), files, cancellationToken)
                .ConfigureAwait(false);
        }
        finally
        {
            Array.ForEach(files, file => file?.Dispose());
        }
    }

    private static ReferralFlowException Stopped(ReferralOutcome progress, string reason, Exception? cause = null) =>
        new($"The flow for Brex referral {progress.Referral.Id} stopped. {reason}", progress, cause)
        {
            Vendor = BrexProfile.Name,
            Operation = (cause as VendorException)?.Operation,
            StatusCode = (cause as VendorException)?.StatusCode,
            ErrorCode = (cause as VendorException)?.ErrorCode,
            RequestId = (cause as VendorException)?.RequestId,
        };

    private async Task<ReferralOutcome> RunStepsAsync(ReferralOutcome progress, UploadSource?[] files, CancellationToken cancellationToken)
    {
        try
        {
            for (int i = 0; i < files.Length; i++)
            {
                progress = await _steps[i]
                    .Run(progress, files[i], BuilderOptions.WithoutKey(_options), cancellationToken)
                    .ConfigureAwait(false);
            }

            return progress;
        }
        catch (Exception error)
            when (error is not ReferralFlowException && !(error is OperationCanceledException && cancellationToken.IsCancellationRequested))
        {
            throw Stopped(progress, $"Go on with Follow, not with a new referral. Cause: {error.Message}", error);
        }
    }

    private async Task<ReferralOutcome> WaitAsync(
        ReferralOutcome progress, TimeSpan timeout, TimeSpan interval, RequestOptions? options, CancellationToken cancellationToken)
    {
        if (progress.Referral.Status == ReferralStatus.Active)
        {
            return progress;
        }

        TimeProvider clock = _service.FlowPipeline.Options.TimeProvider;
        long started = clock.GetTimestamp();
        while (true)
        {
            VendorException? outage = null;
            try
            {
                progress = progress with
                {
                    Referral = await _service.GetAsync(progress.Referral.Id, options, cancellationToken).ConfigureAwait(false),
                };
            }
            catch (VendorException error) when (error.IsTransient)
            {
                // A wait of days should outlast an outage of minutes.
                outage = error;
            }

            ReferralStatus? status = progress.Referral.Status;
            if (status == ReferralStatus.Active)
            {
                return progress;
            }

            if (status == ReferralStatus.Expired || status == ReferralStatus.Closed)
            {
                throw Stopped(progress, $"The referral is {status.Value.Value} and will not become active.");
            }

            TimeSpan left = timeout - clock.GetElapsedTime(started);
            if (left <= TimeSpan.Zero)
            {
                throw Stopped(progress, $"It is not active after {timeout:c}. Go on with Follow later.", outage);
            }

            await Task.Delay(left < interval ? left : interval, clock, cancellationToken).ConfigureAwait(false);
        }
    }

    private ReferralFlow Add(FileUpload? file, StepAction run) =>
        new(_service, _request, _referralId, _steps.Add(new Step(file, run)), _options);

    private sealed record Step(FileUpload? File, StepAction Run);
}
