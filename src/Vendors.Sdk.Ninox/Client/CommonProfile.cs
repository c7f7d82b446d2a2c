using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Ninox;

/// <summary>What both APIs do alike: a bearer key, a limit on calls in flight, and errors that are a message and no code.</summary>
internal abstract class CommonProfile : VendorProfile
{
    /// <summary>The context of a write that Ninox may have saved in part by the time that it refuses it.</summary>
    public static readonly object NotAtomic = new();

    // Ninox publishes no rate. This one is out of reach, and is there so that a 429 pauses everyone on the key.
    private static readonly RateLimit NominalRate = new(1000, TimeSpan.FromSeconds(1));

    private readonly NinoxCommonOptions _options;
    private readonly SecretSource _key;
    private readonly PerSecret<(Quota Quota, ConcurrencyLimit InFlight)> _limits;

    protected CommonProfile(string vendor, string origin, NinoxCommonOptions options)
        : base(vendor, options.BaseAddress ?? new Uri(origin))
    {
        _options = options;
        _key = options.FetchedKey ?? SecretSource.Fixed(options.ApiKey!);
        _limits = new(key => (
            new Quota("ninox", options.RateLimit ?? NominalRate, BaseAddress.AbsoluteUri, key),
            new ConcurrencyLimit("ninox", options.MaxConcurrentCalls, BaseAddress.AbsoluteUri, key)));
    }

    public override IReadOnlyList<object?> SharingKey => [_key.Identity, _options.Schema, _options.MetadataLifetime];

    public override async ValueTask PrepareAsync(Attempt attempt, CancellationToken cancellationToken)
    {
        string key = await _key.GetAsync(attempt, cancellationToken).ConfigureAwait(false);
        attempt.Authorize("Bearer", key);
        (attempt.Quota, attempt.ConcurrencyLimit) = _limits.For(key);
    }

    /// <summary>A script's reply says nothing of its outcome until it has been read.</summary>
    protected static bool RunsScript(ApiReply reply) => reply.Request.Operation.Name.StartsWith("Scripts.", StringComparison.Ordinal);

    protected static ErrorReport ReadRefusal(ApiReply reply, Func<int, string?> adviceFor)
    {
        int status = (int)reply.StatusCode;
        JsonElement body = ErrorBody.Parse(reply);
        ErrorReport report = ErrorReport.ForStatus(reply.StatusCode);
        report = report with
        {
            Reason = body.Member("error").Member("message").Text() ?? body.Member("message").Text(),
            Advice = status == 429
                ? "Ninox limits parallel calls. Lower MaxConcurrentCalls, or give each process a key of its own."
                : adviceFor(status) ?? report.Advice,
        };

        bool maySaveSome = reply.Request.Context == NotAtomic && reply.Request.Operation.Effect != OperationEffect.Read;
        if (!maySaveSome || status is not (400 or 404 or 409 or 422))
        {
            return report;
        }

        // This kind is the one that leaves a write's outcome open and is not tried again.
        return report with
        {
            Kind = ErrorKind.Protocol,
            Advice = "Ninox does not promise to undo what it had saved before it refused.",
            CreateException = message => status == 404 ? new VendorNotFoundException(message) : new VendorValidationException(message),
        };
    }
}
