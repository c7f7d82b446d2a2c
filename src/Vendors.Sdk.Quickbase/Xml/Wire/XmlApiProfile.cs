using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>The XML API's address, envelope, quotas and errors. A request's <c>Context</c> is its <see cref="XmlRequest"/>.</summary>
internal sealed class XmlApiProfile(QuickbaseOptions options, VendorPipeline signIn)
    : VendorProfile(JsonApiProfile.Name, options.XmlAddress)
{
    private static readonly RateLimit DefaultLimit = new(10, TimeSpan.FromSeconds(1));
    private static readonly RequestBody Opening = RequestBody.FromText("<?xml version=\"1.0\" encoding=\"UTF-8\"?><qdbapi>", "");

    // Without this element Quickbase does not read the text as UTF-8.
    private static readonly RequestBody Closing = RequestBody.FromText("<encoding>UTF-8</encoding></qdbapi>", "");

    public override string RequestIdHeader => "qb-api-ray";

    public override string Accept => "*/*";

    public override int MaxResponseBytes => 150 * 1024 * 1024;

    public override VendorProfile Reload(VendorOptions options, HttpClient? httpClient) =>
        new XmlApiProfile((QuickbaseOptions)options, signIn);

    public override async ValueTask PrepareAsync(Attempt attempt, CancellationToken cancellationToken)
    {
        var request = (XmlRequest)attempt.Request.Context!;
        attempt.SetHeader("QUICKBASE-ACTION", request.Action.Name);

        // Quickbase counts by table, whoever asks, so the credential is no part of the key.
        attempt.Quota =
            new Quota("quickbase.xml", options.XmlRateLimit ?? DefaultLimit, BaseAddress.Authority, options.RealmHost, request.QuotaKey);

        using var credential = new XmlFragment();
        if (!request.Action.IsAnonymous)
        {
            foreach ((string name, string value) in await options.Credential!.GetXmlElementsAsync(
                attempt, signIn, cancellationToken).ConfigureAwait(false))
            {
                credential.Add(name, value);
            }
        }

        attempt.Body = RequestBody.Concat("application/xml", [Opening, .. credential.Finish(), attempt.Request.Body!, Closing]);
    }

    public override ErrorReport? ReadError(ApiReply reply) => XmlErrors.Read(reply);

    // Errors come under 200 too, so only the code tells.
    public override bool ConfirmsWrite(ApiReply reply) => ReplyReader.ReadStatus(reply.Utf8Body)?.Text("errcode")?.Trim() == "0";

    public override ValueTask<bool> RenewCredentialAsync(Attempt refused, CancellationToken cancellationToken) =>
        new(options.Credential!.Renew(refused));
}
