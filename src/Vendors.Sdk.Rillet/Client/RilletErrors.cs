using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Rillet;

/// <summary>Reads RFC 9457 problems.</summary>
internal static class RilletErrors
{
    public static ErrorReport? Read(ApiReply reply)
    {
        JsonElement body = ErrorBody.Parse(reply);
        Operation operation = reply.Request.Operation;
        int status = (int)reply.StatusCode;
        if (status == 409 && operation == InvoiceService.CreateOperation && Approvals.IsProposal(body))
        {
            return null;
        }

        ErrorReport report = ErrorReport.ForStatus(reply.StatusCode);
        report = status switch
        {
            401 => report with { RenewCredential = true, Advice = "Check that the credential is current, and is for this environment." },
            403 => report with { Advice = "Check that the credential may write. Close tasks take a user's OAuth token." },
            404 => report with { Advice = "Check the id, and that the credential may see the record's subsidiary." },
            409 when operation.SendsIdempotencyKey && reply.FollowsUncertainAttempt =>
                report with { TryAgain = true, Advice = "The first attempt may still be running." },
            409 when operation.SendsIdempotencyKey =>
                report with { Advice = "Read the current state. If you reused an idempotency key, its first request may still be running." },
            413 => report with { Advice = "Send a smaller file, or delete some of the record's attachments." },
            _ => report,
        };

        string? title = body.Member("title").Text();
        string? detail = body.Member("detail").Text() ?? body.Member("message").Text();

        // The type's host varies, so only the end of its path names the problem.
        string? type = body.Member("type").Text()?.TrimEnd('/').Split('/')[^1];
        return report with
        {
            Code = type is null or "" or "about:blank" ? title : type,
            Reason = title is null || detail is null ? title ?? detail : $"{title}: {detail}",
            Violations =
            [
                .. body.Member("violations").Items()
                    .Select(violation => new FieldViolation(violation.Member("field").Text(), violation.Member("message").Text())),
            ],
        };
    }
}
