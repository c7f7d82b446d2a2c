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

    private readonly string _key;
    private readonly Quota _quota;
    private readonly ConcurrencyLimit _inFlight;

    protected CommonProfile(string vendor, string origin, NinoxCommonOptions options)
        : base(vendor, options.BaseAddress ?? new Uri(origin))
    {
        _key = options.ApiKey!;
        _quota = new Quota("ninox", options.RateLimit ?? NominalRate, BaseAddress.AbsoluteUri, _key);
        _inFlight = new ConcurrencyLimit("ninox", options.MaxConcurrentCalls, BaseAddress.AbsoluteUri, _key);
        Catalog = new TableCatalog(options.MetadataLifetime, options.TimeProvider, options.Schema);
    }

    public TableCatalog Catalog { get; }

    public override ValueTask PrepareAsync(Attempt attempt, CancellationToken cancellationToken)
    {
        attempt.Authorize("Bearer", _key);
        attempt.Quota = _quota;
        attempt.ConcurrencyLimit = _inFlight;
        return default;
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
