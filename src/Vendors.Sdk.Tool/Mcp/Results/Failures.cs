using System.Text.Json.Nodes;

namespace Vendors.Sdk.Tool.Mcp;

/// <summary>Turns a failure into a tool error with a code, the reason, and what to do next.</summary>
internal static class Failures
{
    private const string Unknown =
        "The change may or may not have been applied. Do not send it again. Read the data to find out, and tell the user.";

    public static Reply Describe(Exception error, ToolSpec tool)
    {
        (string code, string next) = Classify(error, tool.Effect);
        var body = new JsonObject { ["error"] = code, ["message"] = Cli.Describe(error), ["next"] = next };
        if (error is VendorException { RequestId: { } requestId })
        {
            body["request_id"] = requestId;
        }

        if (error is VendorValidationException { Violations: { Count: > 0 } violations })
        {
            body["violations"] = ModelJson.Value(violations);
        }

        if (BulkOutcome.Of(error) is { } bulk && (bulk.AnsweredCount > 0 || bulk.UnknownCount > 0))
        {
            body["saved_count"] = bulk.SavedCount;
            body["failed_rows"] = Show(bulk.Failures);
            body["unknown_rows"] = ModelJson.Value(Enumerable.Range(bulk.AnsweredCount, bulk.UnknownCount));
            body["first_unsent_row"] = bulk.FirstUnsentIndex;
            body["next"] = $"{next} Rows count from 0. Only failed_rows, and those from first_unsent_row on, are safe to send again.";
        }

        return new Reply(body) { IsError = true };
    }

    /// <summary>A write's result: an error if any row failed, beside what was saved.</summary>
    public static Reply WithRows(JsonObject saved, IReadOnlyList<RowFailure> failures)
    {
        if (failures.Count > 0)
        {
            saved.Insert(0, "error", "rows_failed");
            saved.Insert(1, "message", $"{failures.Count} of the rows failed. Any others were applied.");
            saved.Insert(2, "next", "Correct the failed rows, which count from 0, and send only those again.");
            saved["failed_indexes"] = string.Join(", ", failures.Select(failure => failure.Index));
            saved["failed_rows"] = Show(failures);
        }

        return new Reply(saved) { IsError = failures.Count > 0 };
    }

    private static JsonNode? Show(IReadOnlyList<RowFailure> failures) => ModelJson.Value(failures);

    private static (string Code, string Next) Classify(Exception error, Effect effect) => error switch
    {
        WriteAppliedException => ("applied", "The change was made. Do not send it again. Read the data to see the result."),
        OutcomeUnknownException or WriteCanceledException => ("outcome_unknown", Unknown),
        ToolException or ArgumentException or FormatException or NotSupportedException =>
            ("invalid_arguments", "Do as the message says, then call again."),
        VendorValidationException => ("refused", "Correct what the message names, then call again."),
        VendorNotFoundException => ("not_found", "Look up the id or name with a list or describe tool. Do not guess another."),
        VendorAuthenticationException => ("not_signed_in", "Do not retry. Ask the user to check this server's credentials and restart it."),
        VendorAuthorizationException =>
            ("forbidden", "Check the id or name. If it is right, tell the user that the credential lacks access."),
        ReadOnlyModeException => ("read_only", "Nothing was sent. Tell the user that this vendor is configured as read-only."),
        VendorConflictException => ("conflict", "Read the record again, and see whether its state allows this change."),
        VendorRateLimitException => ("rate_limited", "Wait a minute, then make the same call again."),
        VendorException { IsTransient: true } => ("unavailable", "Make the same call again later. If it keeps failing, tell the user."),
        _ when effect is not Effect.Reads => ("outcome_unknown", Unknown),
        _ => ("failed", "Try once more from the start, without a cursor. If it fails again, tell the user."),
    };
}
