using System.Text.Json;
using System.Text.RegularExpressions;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Brex;

/// <summary>Reads both of Brex's error shapes. Its 401 and 403 each mean either a dead token or a missing right.</summary>
internal static partial class BrexErrors
{
    public static ErrorReport Read(ApiReply reply)
    {
        JsonElement body = ErrorBody.Parse(reply);
        string message = body.Member("message").Text() ?? "";
        Operation operation = reply.Request.Operation;
        string scope = operation.Scope is null ? "the scopes" : $"the {operation.Scope} scope";
        ErrorReport report = (int)reply.StatusCode switch
        {
            401 or 403 when IsAboutToken(message, (int)reply.StatusCode) => new(ErrorKind.Authentication)
            {
                RenewCredential = true,
                Advice = "Check that the token is for this environment and is not revoked. A user token also lapses when left unused.",
            },
            401 or 403 => new(ErrorKind.Authorization)
            {
                Advice = $"Check {scope}, the user's role, and that the account has the product.",
            },
            400 when InvalidField().Match(message) is { Success: true } match => new(ErrorKind.Validation)
            {
                Violations = [new FieldViolation(match.Groups[1].Value, message)],
                Advice = "Correct that value. In free text, Brex takes ASCII only.",
            },
            429 when operation.Quota == BrexProfile.DailyCap => new(ErrorKind.RateLimit)
            {
                Advice = "This may be a daily cap: 1,000 transfers, 100 international wires or 5,000 new cards in 24 hours.",
            },
            _ => ErrorReport.ForStatus(reply.StatusCode),
        };
        return report with
        {
            Reason = message.Length > 0 ? message : null,
            Code = body.Member("error_code").Text() ?? body.Member("code").Text() ?? body.Member("type").Text(),
        };
    }

    // A 401 that gives no reason may be either, and one renewal costs little.
    private static bool IsAboutToken(string message, int status) =>
        (message.Contains("token", StringComparison.OrdinalIgnoreCase) && !message.Contains("scope", StringComparison.OrdinalIgnoreCase))
        || (status == 401 && (message.Length == 0 || message.Equals("Unauthorized", StringComparison.OrdinalIgnoreCase)));

    [GeneratedRegex(@"^(\S+) is invalid")]
    private static partial Regex InvalidField();
}
