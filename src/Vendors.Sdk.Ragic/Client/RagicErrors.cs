using System.Net;
using System.Text.Json;
using System.Text.RegularExpressions;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Ragic;

/// <summary>Reads Ragic's errors, most of which come under HTTP 200.</summary>
internal static partial class RagicErrors
{
    public const string RecordNotFound = "404";

    private const string GuestAdvice = "Ragic took this call for a guest's. Check the API key, that Host is the server on which the "
        + "account lives, and that the key's user has this right.";

    public static ErrorReport? Read(ApiReply reply)
    {
        // A listing is large, and its keys are all integers.
        if (reply.IsSuccess && reply.Body.Span.TrimStart(" \t\r\n{"u8) is [(byte)'"', >= (byte)'0' and <= (byte)'9', ..])
        {
            return null;
        }

        JsonElement body = ErrorBody.Parse(reply);
        string? status = body.Member("status").Text()?.ToUpperInvariant();
        if (reply.IsSuccess && !IsFailure(reply.Request.Operation, status, body))
        {
            return null;
        }

        string? code = body.Member("code").Text();
        string? message = MessageOf(body);
        ErrorReport report = ForCode(code, message) ?? (reply.IsSuccess ? ForStatus(status) : ForHttp(reply.StatusCode));
        return report with { Code = code ?? status, Reason = message };
    }

    /// <summary>A reply's <c>msg</c> as plain text; null if it says nothing.</summary>
    public static string? MessageOf(JsonElement body)
    {
        string text = WithoutHtml(body.Member("msg").Text() ?? "").Trim();
        return text.Length > 0 ? text : null;
    }

    public static string WithoutHtml(string html) => WebUtility.HtmlDecode(Tag().Replace(html, " "));

    private static bool IsFailure(Operation operation, string? status, JsonElement body)
    {
        if (status is null or "SUCCESS")
        {
            return false;
        }

        // A task's report has states of its own, and a code only when the call itself failed.
        if (operation.Name == MassOperationService.GetTaskOperation.Name)
        {
            return status == "ERROR" && body.Member("code").Text() is not null;
        }

        // A script can set a status after the save. The reply then names the record, and the writer reports it as saved in part.
        bool isSave = operation.Name == RecordService.CreateOperation.Name || operation.Name == RecordService.UpdateOperation.Name;
        return !(isSave && status != "INVALID" && body.Member("data")
            .ValueKind == JsonValueKind.Object && RecordReply.IdIn(body) is not null);
    }

    private static ErrorReport? ForCode(string? code, string? message) => code switch
    {
        "101" => new(ErrorKind.NotFound) { Advice = "Check Account, and that Host is the server on which it lives." },
        "102" or "103" => new(ErrorKind.NotFound) { Advice = "Check the sheet's tab and number, as in its browser address: sales/1." },
        "104" => new(ErrorKind.Validation) { Advice = "A custom form cannot be written to. Write to its sheet." },
        "105" or "301" or "304" => new(ErrorKind.Authentication) { Advice = GuestAdvice },
        "106" when message?.TrimEnd('.').EndsWith("guest account", StringComparison.OrdinalIgnoreCase) == true =>
            new(ErrorKind.Authentication) { Advice = GuestAdvice },
        "106" or "403" => new(ErrorKind.Authorization) { Advice = "Check this user's access to the sheet." },
        "107" or "108" or "203" => new(ErrorKind.Server),
        "109" => new(ErrorKind.Authorization) { Advice = "The account has all the records that its plan allows." },
        "201" or "202" => new(ErrorKind.Validation),
        "204" => new(ErrorKind.RateLimit),
        "303" => new(ErrorKind.Authorization) { Advice = "Renew the account." },
        "402" => new(ErrorKind.Conflict) { Advice = "The record is locked. Unlock it, or write with IgnoreLock." },
        RecordNotFound => new(ErrorKind.NotFound),
        "500" => new(ErrorKind.Server) { Advice = "Ragic also answers so for an unknown account. Check Account and Host." },
        _ => null,
    };

    // A workflow script can set any other status, and may have done so after the save.
    private static ErrorReport ForStatus(string? status) => status == "INVALID"
        ? new(ErrorKind.Validation)
        : new(ErrorKind.Server) { IsPermanent = true, Advice = "A workflow script of the sheet may have set this status." };

    private static ErrorReport ForHttp(HttpStatusCode status) => (int)status switch
    {
        402 => new(ErrorKind.Validation),
        403 =>
            new(ErrorKind.Authorization) { Advice = "Ragic has answered so to bursts of writes. Check this user's rights, and RateLimit." },
        _ => ErrorReport.ForStatus(status),
    };

    [GeneratedRegex("</?[A-Za-z][^<>]*>")]
    private static partial Regex Tag();
}
