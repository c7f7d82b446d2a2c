using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.TeamDesk;

/// <summary>TeamDesk's address, quota and errors.</summary>
internal sealed class TeamDeskProfile : VendorProfile
{
    public const string Name = "TeamDesk";
    public const string RecordNotFound = "4000";
    private static readonly RateLimit DefaultLimit = new(100, TimeSpan.FromSeconds(10));

    private readonly TeamDeskCredential _credential;
    private readonly PerSecret<Quota> _quota;

    public TeamDeskProfile(TeamDeskOptions options)
        : base(Name, options.BaseAddress ?? new Uri($"https://{options.Host}"))
    {
        _credential = options.Credential ?? TeamDeskCredential.Token(options.Token!);
        _quota = new(secret => new("teamdesk", options.RateLimit ?? DefaultLimit, BaseAddress.Authority, options.DatabaseId, secret));
        SharingKey = [.. _credential.Identity, options.Schema, options.MetadataLifetime];
    }

    public override IReadOnlyList<object?> SharingKey { get; }

    public override VendorProfile Reload(VendorOptions options, HttpClient? httpClient) => new TeamDeskProfile((TeamDeskOptions)options);

    public override async ValueTask PrepareAsync(Attempt attempt, CancellationToken cancellationToken)
    {
        string secret = await _credential.AuthorizeAsync(attempt, cancellationToken).ConfigureAwait(false);
        attempt.Quota = _quota.For(secret);
        if (attempt.Request.Operation.Effect != OperationEffect.Read)
        {
            // Two of the writes are GETs, which a cache on the way could otherwise answer.
            attempt.SetHeader("Cache-Control", "no-cache, no-store");
        }
    }

    // Each row has a status of its own in the body, so a 200 alone does not say that any was saved.
    public override bool ConfirmsWrite(ApiReply reply) => false;

    public override ErrorReport? ReadError(ApiReply reply)
    {
        if (reply.IsSuccess)
        {
            return null;
        }

        JsonElement body = ErrorBody.Parse(reply);
        (string? code, string? message, string? source) =
            (body.Member("code").Text(), body.Member("message").Text(), body.Member("source").Text());

        // A bad token, a missing view and a missing record are all 403, so the code comes first.
        ErrorReport usual = ErrorReport.ForStatus(reply.StatusCode);
        ErrorReport report = (code, (int)reply.StatusCode) switch
        {
            (['1', _, _, _], _) => new(ErrorKind.Authentication)
            {
                Advice = "Check the token or password, that it belongs to this database, and that the database allows this way in.",
            },
            ("3100", _) => new(ErrorKind.Validation) { Advice = "Check the column's name, accents included." },
            ("3106", _) => new(ErrorKind.Validation) { Advice = "MergeOn needs a column that is marked Unique." },
            ("3200", _) => new(ErrorKind.NotFound)
            {
                Advice = "Check the view's name, and that this user may see it.",
                CreateException = static text => new TeamDeskViewNotFoundException(text),
            },
            (RecordNotFound, _) => new(ErrorKind.NotFound) { Advice = "Check that a row id was not given as a key, or the reverse." },
            (_, 401) => usual with { Advice = "No credential arrived. Check that no proxy drops the Authorization header." },
            (null, 403) when reply.Request.Operation.Method == HttpMethod.Head => usual with
            {
                Advice = "A HEAD reply has no error code, so this may also be a missing record or a bad token. A download will say which.",
            },
            (_, 403) => usual with { Advice = "Check this user's rights, and that a table is given by its singular name." },
            (_, 413) => usual with { Advice = "A request can hold 20 MB. Nothing was written." },
            (_, 414) => usual with { Advice = "A query string can hold 16K. Shorten the filter, or select fewer columns." },
            _ => usual,
        };
        bool isViolation = report.Kind == ErrorKind.Validation && source is not null;
        return report with
        {
            Code = code,
            Reason = source is null || isViolation ? message : $"{message} ({source})",
            Violations = isViolation ? [new FieldViolation(source, message)] : [],
        };
    }
}
