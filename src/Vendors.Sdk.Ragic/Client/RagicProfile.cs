using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Ragic;

/// <summary>Ragic's address, credential and limits.</summary>
internal sealed class RagicProfile : VendorProfile
{
    public const string Name = "Ragic";

    private static readonly RateLimit DefaultLimit = new(5, TimeSpan.FromSeconds(1));

    // Bursts of writes have been refused even within five a second, and a fifth of a second between them cured it.
    private static readonly RateLimit WriteSpacing = new(1, TimeSpan.FromMilliseconds(200));

    private readonly SecretSource _key;
    private readonly Quota _quota;
    private readonly Quota[]? _writeQuotas;
    private readonly ConcurrencyLimit _inFlight;

    public RagicProfile(RagicOptions options)
        : base(Name, options.BaseAddress ?? new Uri($"https://{options.Host}"))
    {
        string[] account = [BaseAddress.Authority, options.Account!.ToUpperInvariant()];
        _key = options.Credential?.Key ?? SecretSource.Fixed(options.ApiKey!);
        SharingKey = [_key.Identity, options.Schema, options.MetadataLifetime, options.TimeZone];
        _quota = new Quota("ragic", options.RateLimit ?? DefaultLimit, account);
        _writeQuotas = options.RateLimit is null ? [new Quota("ragic.writes", WriteSpacing, account)] : null;
        _inFlight = new ConcurrencyLimit("ragic", options.MaxConcurrentCalls, account);
    }

    public override IReadOnlyList<object?> SharingKey { get; }

    public override VendorProfile Reload(VendorOptions options, HttpClient? httpClient) => new RagicProfile((RagicOptions)options);

    public override async ValueTask PrepareAsync(Attempt attempt, CancellationToken cancellationToken)
    {
        Operation operation = attempt.Request.Operation;
        attempt.Quota = _quota;
        attempt.ConcurrencyLimit = _inFlight;
        if (operation.Name != WebhookService.GetPublicKeyOperation.Name)
        {
            // The key is sent as issued. It is not encoded again, as HTTP Basic would have it.
            attempt.Authorize("Basic", await _key.GetAsync(attempt, cancellationToken).ConfigureAwait(false));
        }

        if (operation.Effect != OperationEffect.Read)
        {
            attempt.FurtherQuotas = _writeQuotas;

            // Two of the writes are GETs, which a cache on the way could otherwise answer.
            attempt.SetHeader("Cache-Control", "no-cache, no-store");
        }
    }

    // Nearly every failure comes with a 200 too.
    public override bool ConfirmsWrite(ApiReply reply) => false;

    public override ErrorReport? ReadError(ApiReply reply) => RagicErrors.Read(reply);
}
