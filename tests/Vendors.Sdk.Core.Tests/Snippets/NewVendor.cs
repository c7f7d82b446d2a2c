using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Core.Tests.Snippets;

#region NewVendorProfile
internal sealed class AcmeProfile(AcmeOptions options) : VendorProfile("Acme", options.BaseAddress ?? new Uri("https://api.acme.example"))
{
    private readonly Quota _quota = new("acme", options.RateLimit ?? new RateLimit(60, TimeSpan.FromMinutes(1)), options.Token);

    public override ValueTask PrepareAsync(Attempt attempt, CancellationToken cancellationToken)
    {
        attempt.Authorize("Bearer", options.Token);
        attempt.Quota = _quota;
        return default;
    }

    public override ErrorReport? ReadError(ApiReply reply) => reply.IsSuccess
        ? null
        : ErrorReport.ForStatus(reply.StatusCode) with { Reason = ErrorBody.Parse(reply).Member("message").Text() };
}
#endregion
