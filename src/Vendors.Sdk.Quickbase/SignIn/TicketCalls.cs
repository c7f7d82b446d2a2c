using System.Net;
using System.Xml;
using System.Xml.Linq;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>The two XML actions that a ticket credential sends for itself. They carry no other credential and take no quota.</summary>
internal static class TicketCalls
{
    // Signing in twice only makes a second ticket, so both can be retried.
    private static readonly Operation Authenticate = new("API_Authenticate", HttpMethod.Post, "/db/main", OperationEffect.Read);
    private static readonly Operation SignOut = Authenticate with { Name = "API_SignOut" };

    /// <summary>Refuses text that XML cannot hold. The writer's own exception would quote a character of it.</summary>
    public static string CheckText(string text, string name) =>
        text.EnumerateRunes().All(rune => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value))
        ? text
        : throw new ArgumentException("It holds a control character, which Quickbase cannot be sent.", name);

    public static Task<string> AuthenticateAsync(VendorPipeline pipeline, string userName, string password, int hours) =>
        Connect(pipeline).SendAsync(
        Request(Authenticate, password, new("username", userName), new("password", password), new("hours", hours)),
        reply => HeaderRules.CheckToken(ReplyReader.Read(reply.Utf8Body).RequiredText("ticket"), "ticket", "ticket"),
        null,
        CancellationToken.None);

    public static Task SignOutAsync(VendorPipeline pipeline, string ticket, CancellationToken cancellationToken) =>
        Connect(pipeline).SendAsync(Request(SignOut, ticket, new XElement("ticket", ticket)), null, cancellationToken);

    private static VendorPipeline Connect(VendorPipeline pipeline) => pipeline.With(new Profile((QuickbaseOptions)pipeline.Options));

    private static ApiRequest Request(Operation action, string secret, params XElement[] elements)
    {
        string body = new XElement("qdbapi", new XElement("encoding", "UTF-8"), elements).ToString(SaveOptions.DisableFormatting);
        return new ApiRequest(action) { Body = RequestBody.FromText(body, "application/xml") }
            .SetHeader("QUICKBASE-ACTION", action.Name).AddSecret(secret).AddSecret(new XText(secret).ToString());
    }

    private sealed class Profile(QuickbaseOptions options) : VendorProfile(JsonApiProfile.Name, options.XmlAddress)
    {
        public override string Accept => "application/xml";

        public override string RequestIdHeader => "qb-api-ray";

        public override ValueTask PrepareAsync(Attempt attempt, CancellationToken cancellationToken) => default;

        public override ErrorReport? ReadError(ApiReply reply)
        {
            ReplyElement? root = ReplyReader.ReadStatus(reply.Utf8Body);
            string? code = root?.Text("errcode")?.Trim();
            ErrorReport? report = code switch
            {
                "0" => null,
                null => reply.IsSuccess ? null : ErrorReport.ForStatus(reply.StatusCode),
                "77" => ErrorReport.ForStatus(HttpStatusCode.TooManyRequests),
                "1" or "82" or "84" or "100" or "101" or "104" or "105" => new(ErrorKind.Server),
                "19" => new(ErrorKind.Authentication) { Advice = "Call from an IP address that the realm allows." },
                _ => new(ErrorKind.Authentication),
            };
            return report is null ? null : report with { Code = code, Reason = root?.Text("errtext") };
        }
    }
}
