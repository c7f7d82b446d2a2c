using System.Globalization;
using System.Net;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>Maps <c>errcode</c> into the exception family. The HTTP status counts only when the reply has no code.</summary>
internal static class XmlErrors
{
    public static ErrorReport? Read(ApiReply reply)
    {
        if (ReplyReader.ReadStatus(reply.Utf8Body) is not { } status
            || !int.TryParse(status.Text("errcode"), CultureInfo.InvariantCulture, out int code))
        {
            return reply.IsSuccess ? null : ErrorReport.ForStatus(reply.StatusCode);
        }

        if (code == 0)
        {
            return null;
        }

        string?[] words = [status.Text("errtext"), status.Text("errdetail")];
        ErrorReport report = reply.StatusCode == HttpStatusCode.NotImplemented
            ? ErrorReport.ForStatus(reply.StatusCode)
            : For(code, words[1], reply);
        return report with { Code = code.ToString(CultureInfo.InvariantCulture), Reason = string.Join(": ", words.OfType<string>()) };
    }

    private static ErrorReport For(int code, string? detail, ApiReply reply) => code switch
    {
        4 => new(ErrorKind.Authentication) { RenewCredential = true, Advice = "The ticket is wrong or has expired. Sign in again." },
        20 or 22 => new(ErrorKind.Authentication),
        21 when reply.Request.Operation.Name == XmlActions.Authenticate.Operation.Name => new(ErrorKind.Authentication),
        24 => new(
            ErrorKind.Authentication)
        { Advice = "This app requires an app token. Give the credential one that is assigned to the app." },
        83 when detail?.Contains("token", StringComparison.OrdinalIgnoreCase) == true => new(ErrorKind.Authentication)
        {
            Advice = "Quickbase says this of a bad token, of one not assigned to the app, and of an unknown dbid. Check all three.",
        },
        3 or 7 or 8 or 19 or 23 or 27 or 28 or 29 or 38 or 70 or 71 or 73 or 74 or 78 or 83 or 114 or 150 or 151 or 152 =>
            new(ErrorKind.Authorization),
        5 or 21 or 30 or 31 or 32 or 33 or 37 or 54 or 81 or 112 => new(ErrorKind.NotFound),
        25 or 52 or 60 or 61 or 111 or 113 => new(ErrorKind.Conflict),
        75 => new(ErrorKind.Validation) { Advice = "The result is too large. Ask for fewer fields or a smaller page." },
        2 or 6 or (>= 9 and <= 15) or 26 or 34 or 35 or 50 or 51 or 53 or 76 or 80 or 87 or 88 or 102 or 103 or 110 =>
            new(ErrorKind.Validation),
        77 => new(ErrorKind.RateLimit) { Advice = "Wait and try again. If other processes use this table, share the throttle or lower XmlRateLimit." },
        82 => new(ErrorKind.Timeout),
        1 or 84 or 100 or 101 or 104 or 105 => new(ErrorKind.Server),

        // 36, 85 and any code outside the vendor's list: a write may be half done, and repeating a read is unlikely to help.
        _ => new(ErrorKind.Server) { IsPermanent = true },
    };
}
