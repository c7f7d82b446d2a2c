using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing.Airtable;

/// <summary>Ends a call with one of Airtable's errors.</summary>
internal sealed class Refusal(int status, string type, string? reason) : Exception(reason ?? type)
{
    public static Refusal HiddenOrMissing() =>
        new(403, "INVALID_PERMISSIONS_OR_MODEL_NOT_FOUND", "The token may not do this, or there is no such thing");

    public static Refusal NoRow(string id) => new(422, "ROW_DOES_NOT_EXIST", $"There is no record {id} in the table");

    public static Refusal Malformed(string what) => new(422, "INVALID_REQUEST_UNKNOWN", $"The request's {what} is missing or malformed");

    public static Refusal NotSimulated(string what) =>
        new(501, "NOT_IMPLEMENTED", $"The Airtable sandbox does not implement {what}. {StubTable.Advice}");

    public SandboxReply ToReply()
    {
        var error = new JsonObject { ["type"] = type };
        if (reason is not null)
        {
            error["message"] = reason;
        }

        return SandboxReply.Json(new JsonObject { ["error"] = status == 404 ? type : error }, status);
    }
}
