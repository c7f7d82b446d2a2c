using System.Diagnostics;
using System.Text.Json.Serialization.Metadata;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace Vendors.Sdk.Authoring;

/// <summary>The one way through: read-only guard, telemetry, retries, credential, throttle, timeout, then errors or decoding.</summary>
public sealed class VendorPipeline
{
    private readonly HttpClient? _givenHttp;
    private volatile Setup _setup;

    /// <summary>Creates a pipeline.</summary>
    /// <param name="profile">The vendor.</param>
    /// <param name="options">Options from <see cref="ClientOptions.Freeze"/>.</param>
    /// <param name="httpClient">The caller's own client, which is never disposed or changed; null for the shared one.</param>
    public VendorPipeline(VendorProfile profile, VendorOptions options, HttpClient? httpClient)
    {
        ArgumentNullException.ThrowIfNull(profile);
        ArgumentNullException.ThrowIfNull(options);
        _setup = new Setup(profile, options);
        _givenHttp = httpClient;
        Http = Transport.Choose(options, httpClient);
        Root = profile.BaseAddress.AbsoluteUri.TrimEnd('/');
        Logger = options.LoggerFactory?.CreateLogger($"Vendors.Sdk.{profile.Vendor}") ?? NullLogger.Instance;
        Telemetry = new Telemetry(profile.Vendor, options, Logger);
    }

    /// <summary>The vendor.</summary>
    public VendorProfile Profile => Current.Profile;

    /// <summary>The client's own copy of its options, or their successor after a reload.</summary>
    public VendorOptions Options => Current.Options;

    /// <summary>The client's logger.</summary>
    public ILogger Logger { get; }

    internal HttpClient Http { get; }

    internal string Root { get; }

    internal Telemetry Telemetry { get; }

    private Setup Current
    {
        get
        {
            Setup setup = _setup;
            if (setup.Options.Reloads?.Newest is { } newest && newest != setup.Options)
            {
                setup = new Setup(setup.Profile.Reload(newest, _givenHttp), newest);
                _setup = setup;
            }

            return setup;
        }
    }

    /// <summary>
    /// The client's cache of what it has read, which all clients with the same <see cref="VendorProfile.SharingKey"/>, account, clock
    /// and connections have in common. A pipeline has one, so always ask for the same type. It must not refer to a pipeline.
    /// </summary>
    public T GetShared<TOptions, T>(Func<TOptions, T> create)
        where TOptions : VendorOptions
        where T : class
    {
        Setup setup = Current;
        setup.Shared ??= FindShared(setup, create);
        return (T)setup.Shared;
    }

    /// <summary>A pipeline with the same options and connections for another API of the vendor, or for its token endpoint.</summary>
    public VendorPipeline With(VendorProfile profile) => new(profile, Options, _givenHttp);

    /// <summary>The same for a profile that holds a credential. It is made from the options that the new pipeline starts with.</summary>
    public VendorPipeline With<TOptions>(Func<TOptions, VendorProfile> createProfile)
        where TOptions : VendorOptions
    {
        ArgumentNullException.ThrowIfNull(createProfile);
        var options = (TOptions)Options;
        return new(createProfile(options), options, _givenHttp);
    }

    /// <summary>Throws what sending the operation would, so that a flow can refuse before its first step.</summary>
    /// <exception cref="ReadOnlyModeException">The operation writes and the client is read-only.</exception>
    public void EnsureAllowed(Operation operation)
    {
        ArgumentNullException.ThrowIfNull(operation);
        if (Options.ReadOnly && operation.Effect != OperationEffect.Read && !operation.AllowedWhenReadOnly)
        {
            throw new ReadOnlyModeException($"{Profile.Vendor} {operation.Name} changes data, and this client is read-only. Nothing was sent.")
            {
                Vendor = Profile.Vendor,
                Operation = operation.Name,
            };
        }
    }

    /// <summary>
    /// Sends a request and decodes its reply. A <see cref="VendorException"/> from the decoder, such as a partial failure, reaches
    /// the caller with its context filled in; any other exception from it means that the reply was malformed.
    /// </summary>
    public Task<T> SendAsync<T>(
        ApiRequest request, Func<ApiReply, T> decode, RequestOptions? options, CancellationToken cancellationToken) =>
        RunAsync(new BufferedCall<T>(this, request, options, decode), cancellationToken);

    /// <summary>Sends a request and reads its reply as JSON.</summary>
    public Task<T> SendAsync<T>(
        ApiRequest request, JsonTypeInfo<T> typeInfo, RequestOptions? options, CancellationToken cancellationToken) =>
        SendAsync(request, reply => reply.ReadJson(typeInfo), options, cancellationToken);

    /// <summary>Sends a request whose reply says nothing more than its status.</summary>
    public Task SendAsync(ApiRequest request, RequestOptions? options, CancellationToken cancellationToken) =>
        SendAsync(request, static _ => true, options, cancellationToken);

    /// <summary>Sends a request and hands over its body as a stream. The timeout then applies to each read.</summary>
    public Task<FileDownload> DownloadAsync(ApiRequest request, RequestOptions? options, CancellationToken cancellationToken) =>
        RunAsync(new DownloadCall(this, request, options), cancellationToken);

    /// <summary>Sends a file as the one part of a <c>multipart/form-data</c> body.</summary>
    public async Task<T> UploadAsync<T>(
        ApiRequest request, string partName, FileUpload file, Func<ApiReply, T> decode, RequestOptions? options, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(request);
        EnsureAllowed(request.Operation);
        using UploadSource source = await UploadSource.OpenAsync(file, long.MaxValue, cancellationToken).ConfigureAwait(false);
        request.Body = source.AsFormData(partName);
        return await SendAsync(request, decode, options, cancellationToken).ConfigureAwait(false);
    }

    private object FindShared<TOptions, T>(Setup setup, Func<TOptions, T> create)
        where TOptions : VendorOptions
        where T : class
    {
        var options = (TOptions)setup.Options;
        return setup.Profile.SharingKey is { } key
            ? SharedByCredential.For(Http).GetOrAdd(
                [options.GetType(), options.TimeProvider, .. options.FullDestination, .. key], () => create(options))
            : create(options);
    }

    private async Task<T> RunAsync<T>(Call<T> call, CancellationToken cancellationToken)
    {
        EnsureAllowed(call.Request.Operation);
        using Activity? span = Telemetry.Start(call.Request.Operation, call.Url);
        long started = Options.TimeProvider.GetTimestamp();
        try
        {
            // Most calls need one attempt, so the retry strategy is entered only after a failure.
            await call.AttemptAsync(cancellationToken).ConfigureAwait(false);
            if (call.PendingRetry is not null)
            {
                await RetryLoop.RunAsync(call, cancellationToken).ConfigureAwait(false);
            }
        }
        catch (Exception error) when (!call.Succeeded)
        {
            Exception explained = call.Explain(error, cancellationToken);
            Telemetry.Finished(span, call, started, explained);
            if (explained == error)
            {
                throw;
            }

            throw explained;
        }
        catch (OperationCanceledException)
        {
            // The reply is in hand. Dropping it now would hide an applied write.
        }

        Telemetry.Finished(span, call, started, null);
        return call.Result;
    }

    private sealed record Setup(VendorProfile Profile, VendorOptions Options)
    {
        public object? Shared { get; set; }
    }
}
