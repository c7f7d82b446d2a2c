using System.Text.RegularExpressions;

namespace Vendors.Sdk.Reliability.Tests;

internal static partial class Wire
{
    public static async Task<string> DescribeAsync(HttpRequestMessage request, CancellationToken cancellationToken) =>
        $"{request.RequestUri}\n{request.Headers}{request.Content?.Headers}\n"
        + (request.Content is null ? "" : await request.Content.ReadAsStringAsync(cancellationToken));

    /// <summary>The rig's own secrets, and every token, ticket, code and verifier that its sandbox has been sent.</summary>
    public static string[] SecretsOf(Rig rig) =>
    [
        .. rig.Secrets.SelectMany(secret => (string[])[secret, Uri.EscapeDataString(secret), System.Net.WebUtility.HtmlEncode(secret)]).Concat(
            from request in rig.Sandbox.Requests
            from Match found in Secret().Matches($"{request.BodyText}\nAuthorization: {request.Header("Authorization")}")
            select found.Value).Distinct(),
    ];

    [GeneratedRegex(@"(?<=Authorization: \S+ |<ticket>|<usertoken>|subject_token"":""|\b(refresh_token|code|code_verifier)=)[^<&""\s]+")]
    private static partial Regex Secret();
}
