namespace Vendors.Sdk.Authoring;

/// <summary>All that the pipeline needs to know about a vendor: its address, credential, quotas and errors.</summary>
/// <param name="vendor">The vendor's name in errors, logs and metrics.</param>
/// <param name="baseAddress">Where requests go: the options' <c>BaseAddress</c>, or else the vendor's own.</param>
public abstract class VendorProfile(string vendor, Uri baseAddress)
{
    /// <summary>The vendor's name.</summary>
    public string Vendor { get; } = vendor;

    /// <summary>Where requests go.</summary>
    public Uri BaseAddress { get; } = baseAddress;

    /// <summary>The reply header that holds the vendor's request id.</summary>
    public virtual string? RequestIdHeader => null;

    /// <summary>The request header for an idempotency key, where the vendor has one.</summary>
    public virtual string? IdempotencyHeader => null;

    /// <summary>Whether every error body is JSON or empty, so that a 404 in plain text is never taken for "there is none".</summary>
    public virtual bool ErrorsAreJson => false;

    /// <summary>The usual <c>Accept</c> header.</summary>
    public virtual string Accept => "application/json";

    /// <summary>The largest reply to read into memory, unless the options say.</summary>
    public virtual int MaxResponseBytes => 64 * 1024 * 1024;

    /// <summary>
    /// All that decides what a client may see and how it names it: its credential, schema and cache lifetime. Clients with equal parts
    /// share <see cref="VendorPipeline.GetShared"/>. Text is kept only as a hash. Null shares nothing.
    /// </summary>
    public virtual IReadOnlyList<object?>? SharingKey => null;

    /// <summary>The profile for reloaded options, which name the same address and account but perhaps another credential.</summary>
    public virtual VendorProfile Reload(VendorOptions options, HttpClient? httpClient) => this;

    /// <summary>
    /// Where the vendor serves a request if not at <see cref="BaseAddress"/>, with no slash at the end. It gets the credential.
    /// </summary>
    public virtual string? FindOtherOrigin(ApiRequest request) => null;

    /// <summary>Gives an attempt its credential, headers and quota. It runs for each attempt, outside the timeout.</summary>
    public abstract ValueTask PrepareAsync(Attempt attempt, CancellationToken cancellationToken);

    /// <summary>
    /// Says what is wrong with a reply, or returns null to pass it to the decoder. It sees every buffered reply, successes too,
    /// and must cope with any body. <see cref="ErrorBody"/> and <see cref="ErrorReport.ForStatus"/> help.
    /// </summary>
    public abstract ErrorReport? ReadError(ApiReply reply);

    /// <summary>
    /// Whether a reply that could not be decoded still shows that its write was applied. By default a 200, 201 or 204 does. Override
    /// it for a vendor that reports failures under those. The body may be cut short.
    /// </summary>
    public virtual bool ConfirmsWrite(ApiReply reply)
    {
        ArgumentNullException.ThrowIfNull(reply);
        return (int)reply.StatusCode is 200 or 201 or 204;
    }

    /// <summary>
    /// Drops or renews the credential that <paramref name="refused"/> used. True means that another attempt is worth making.
    /// </summary>
    public virtual ValueTask<bool> RenewCredentialAsync(Attempt refused, CancellationToken cancellationToken) => new(false);
}
