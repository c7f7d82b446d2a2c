using System.Text.Json.Nodes;
using static Vendors.Sdk.Testing.BrexInput;

namespace Vendors.Sdk.Testing;

// Referrals and their documents.
public sealed partial class BrexSandbox
{
    private readonly BrexTable _referrals = new("pref");

    /// <summary>A snapshot of the referrals, in Brex's JSON.</summary>
    public IReadOnlyList<JsonObject> Referrals => Snapshot(_referrals);

    /// <summary>How long a signup link lasts. The default, 30 days, is the sandbox's own.</summary>
    public TimeSpan ReferralLifetime { get; set; } = TimeSpan.FromDays(30);

    /// <summary>Plays the prospect who signs up, and returns the webhook that says so.</summary>
    public SandboxWebhook ActivateReferral(string referralId)
    {
        lock (Gate)
        {
            JsonObject referral = _referrals.Find(referralId)
                ?? throw new ArgumentException("There is no such referral.", nameof(referralId));
            referral["status"] = "ACTIVE";
            return SignWebhook(new JsonObject { ["event_type"] = "REFERRAL_ACTIVATED", ["referral_id"] = referralId }.ToJsonString());
        }
    }

    private void MapReferrals()
    {
        Route("GET /v1/referrals", ReferralsScope, request =>
            Page(request, _referrals.Rows.Values, "", item => Text(Aged(item), "status") != "EXPIRED"));
        Route("GET /v1/referrals/{id}", ReferralsScope, request => SandboxReply.Json(Aged(_referrals.Get(request))));
        Route("POST /v1/referrals", ReferralsScope, request =>
        {
            JsonObject body = Body(request, "referral_code applicant.first_name applicant.last_name applicant.email");
            string? ein = Text(body, "business.employer_identification_number");
            Check(ein is null || (ein.Length == 9 && ein.All(char.IsAsciiDigit)), "employer_identification_number is invalid");
            return Created(_referrals, new JsonObject
            {
                ["referral_signup_url"] = $"https://signup.brex-sandbox.invalid/?pref_token={Guid.NewGuid():N}",
                ["expires_at"] = Format(Now + ReferralLifetime),
                ["customer_email"] = Text(body, "applicant.email"),
                ["status"] = "UNCLAIMED",
                ["products"] = JsonNode.Parse("""[{"cash":{"application":{"status":"NO_ACCOUNT"}}}]"""),
            });
        });
        Route("POST /v1/referrals/{id}/document_upload", ReferralsScope, request =>
        {
            string referralId = Text(_referrals.Get(request), "id")!;
            JsonObject body = Body(request, "type");
            OneOf(body, "type", "ARTICLES_OF_INCORPORATION IRS_EIN_CONFIRMATION IRS_EIN_APPLICATION CERTIFICATE_GOOD_STANDING");
            string type = Text(body, "type")!;
            BrexSandboxUpload? earlier = _uploads.Values.FirstOrDefault(upload => upload.OwnerId == referralId && upload.Name == type);
            return Presign(request, earlier ?? new BrexSandboxUpload($"prefdoc_{_uploads.Count + 1:D8}", type, referralId), 200);
        });
        Route("POST /v1/referrals/{id}/process_ein_document", ReferralsScope, request =>
        {
            JsonObject referral = _referrals.Get(request);
            if (!_uploads.TryGetValue(Text(Body(request, "document_id"), "document_id") ?? "", out var document)
                || document.OwnerId != Text(referral, "id"))
            {
                throw new SandboxRejection(404, "Not Found");
            }

            Check(Text(referral, "status") == "ACTIVE", "The referral is not active");
            Check(document.Name == "IRS_EIN_CONFIRMATION", "The document is not an EIN confirmation");
            Check(document.Content is not null, "The upload is not finished");
            _uploads[document.Id] = document with { IsProcessed = true };
            return new SandboxReply(200);
        });
    }

    private JsonObject Aged(JsonObject referral)
    {
        if (Text(referral, "status") == "UNCLAIMED" && TimeOf(referral, "expires_at") <= Now)
        {
            referral["status"] = "EXPIRED";
        }

        return referral;
    }
}
