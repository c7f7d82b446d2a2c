using System.Net;
using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Airtable;

/// <summary>Reads Airtable's three error shapes, and says what to do about each code.</summary>
internal static class AirtableErrors
{
    private const string DeadIterator = "LIST_RECORDS_ITERATOR_NOT_AVAILABLE";
    private const string UnknownOffset = "INVALID_OFFSET_VALUE";
    private const string HiddenOrMissing = "INVALID_PERMISSIONS_OR_MODEL_NOT_FOUND";

    // After a 429 Airtable refuses everything for this long, and does not say so.
    private static readonly TimeSpan Penalty = TimeSpan.FromSeconds(30);

    public static ErrorReport Read(ApiReply reply, AirtableCredential credential)
    {
        ErrorReport report = ErrorReport.ForStatus(reply.StatusCode);
        if (reply.Request.Url is not null)
        {
            return report with { Reason = "", Advice = "This answer is from Airtable's file storage. Its links expire after two hours." };
        }

        JsonElement body = ErrorBody.Parse(reply);
        JsonElement error = body.Member("error");
        JsonElement listed = body.Member("errors").Items().FirstOrDefault();
        string? code = error.Member("type").Text() ?? error.Text() ?? listed.Member("error").Text() ?? listed.Member("type").Text();
        string scope = reply.Request.Operation.Scope is { } needed ? $"the {needed} scope" : "the scope for this call";
        report = report with
        {
            Code = code,

            // "detail" is where the SCIM standard puts the reason.
            Reason = error.Member("message").Text() ?? listed.Member("message").Text() ?? body.Member("detail").Text(),
            Advice = AdviceFor(code, scope) ?? report.Advice,
        };
        return ((int)reply.StatusCode, code) switch
        {
            (401, _) => report with { RenewCredential = true, Advice = AdviceAbout(credential) },
            (429, "PUBLIC_API_BILLING_LIMIT_EXCEEDED") => report with { IsPermanent = true },
            (429, _) => report with { RetryAfter = Penalty },
            ( >= 500, "RETRIABLE_ERROR") => report with { TryAgain = true },
            (413, _) => report with { Advice = "The request is too large. Send fewer or smaller cells." },
            _ => report,
        };
    }

    /// <summary>Whether a later page failed for its offset. A 422 whose body broke off may have, and starting over is harmless.</summary>
    public static bool IsLostPosition(VendorException error) =>
        error is { ErrorCode: DeadIterator or UnknownOffset } or { ErrorCode: null, StatusCode: HttpStatusCode.UnprocessableEntity };

    private static string AdviceAbout(AirtableCredential credential) => credential.OAuth is not null
        ? "Ask the user to sign in again."
        : credential.Doubt ?? "Check at airtable.com/create/tokens that the token still exists and was not regenerated.";

    private static string? AdviceFor(string? code, string scope) => code switch
    {
        HiddenOrMissing => "Either this token has no access, or there is no such base, table or record: Airtable does not say which. "
            + $"Check that the token has {scope}, that the base is among the token's bases, and that the id or name is right.",
        "INVALID_PERMISSIONS" => "Check the user's role in the base, and whether the table or field is locked against edits.",
        "PUBLIC_API_BILLING_LIMIT_EXCEEDED" => "The workspace has used up its plan's monthly cap of API calls. "
            + "Trying again will not help. The cap resets on the first of the month; until then, upgrade the plan or move the base.",
        "RATE_LIMIT_REACHED" =>
            "Airtable now refuses this base for 30 seconds. If other programs use it, share the throttle or lower RateLimit.",
        "UNKNOWN_FIELD_NAME" => "The field may have been renamed or deleted. Check the table's fields, and prefer their ids.",
        "INVALID_MULTIPLE_CHOICE_OPTIONS" => "Use one of the field's choices, or turn typecast on to create it.",
        "INVALID_VALUE_FOR_COLUMN" =>
            "Give a value of the field's type, leave computed fields out, and upsert on values that only one record has.",
        "ROW_DOES_NOT_EXIST" or "INVALID_RECORD_ID" => "Check the record's id, and the ids in its link fields.",
        "INVALID_FILTER_BY_FORMULA" => "Check the formula's field names, quotes and brackets.",
        "VIEW_NAME_NOT_FOUND" => "Check the view's name, or use its id.",
        DeadIterator or UnknownOffset => "Airtable has forgotten this listing's position. Start the listing again.",
        _ => null,
    };
}
