using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Airtable;

/// <summary>Decoders for the replies that can hide a failure, or lack what they should hold, under a 200.</summary>
internal static class PartialResults
{
    private static readonly string[] ItemKeys = ["id", "email", "tokenId", "workspaceId", "groupId"];

    /// <summary>A reply that is about one thing, and so has an id.</summary>
    public static T Identified<T>(ApiReply reply, JsonTypeInfo<T> type)
    {
        T result = reply.ReadJson(type);
        return ErrorBody.Parse(reply).Member("id").Text() is null ? throw new JsonException("It has no id.") : result;
    }

    /// <summary>The reply to a write of one record or of several.</summary>
    public static T Saved<T>(ApiReply reply, JsonTypeInfo<T> type, RequestOptions? options)
    {
        T result = reply.ReadJson(type);
        JsonElement body = ErrorBody.Parse(reply);
        JsonElement[] records = result is RecordBatch ? [.. body.Member("records").Items()] : [body];
        if (records.Length == 0 || records.Any(record => record.Member("id").Text() is null))
        {
            throw new JsonException("It does not name the records that were saved.");
        }

        return DescribeDetails(body) is { } problem && options?.AllowPartial != true
            ? throw new PartialFailureException(problem) { SavedCount = records.Length, Result = result }
            : result;
    }

    /// <summary>What a write's <c>details</c> means, or null if it has none.</summary>
    public static string? DescribeDetails(JsonElement body)
    {
        JsonElement details = body.Member("details");
        if (details.ValueKind is JsonValueKind.Undefined or JsonValueKind.Null)
        {
            return null;
        }

        string reasons = string.Join(", ", details.Member("reasons").Items().Select(reason => reason.Text()));
        return $"Airtable saved the records, but not all of their cells ({details.Member("message").Text()}: {reasons}). "
            + "It does not say which. Read them back and write what is missing; do not create them again.";
    }

    /// <summary>An administrative reply, whose <c>errors</c> name the failed items among <paramref name="keys"/>.</summary>
    public static T Checked<T>(ApiReply reply, JsonTypeInfo<T> type, RequestOptions? options, IReadOnlyList<string?>? keys = null) =>
        Check(reply, reply.ReadJson(type), options, keys ?? []);

    /// <summary>An administrative reply that may be empty.</summary>
    public static bool Done(ApiReply reply, RequestOptions? options) => Check(reply, true, options, []);

    public static bool Accepted(ApiReply reply) => ErrorBody.Parse(reply).Member("success").ValueKind == JsonValueKind.True
        ? true
        : throw new JsonException("It does not report success.");

    private static T Check<T>(ApiReply reply, T result, RequestOptions? options, IReadOnlyList<string?> keys)
    {
        JsonElement[] errors = [.. ErrorBody.Parse(reply).Member("errors").Items()];
        if (errors.Length == 0 || options?.AllowPartial == true)
        {
            return result;
        }

        RowFailure[] failures = [.. keys.Index()
            .Select(item => new RowFailure(item.Index, [.. errors.Where(error => IsAbout(error, item.Item)).Select(Describe)]))
            .Where(failure => failure.Messages.Count > 0)];
        if (errors.All(error => keys.Any(key => IsAbout(error, key))))
        {
            throw new PartialFailureException(failures, keys.Count - failures.Length, result);
        }

        string reasons = string.Join(" | ", errors.Take(3).Select(Describe));
        throw new PartialFailureException($"Airtable reports {errors.Length} failed items: {reasons} This exception's Result has them all.")
        {
            Failures = failures,
            Result = result,
        };
    }

    private static bool IsAbout(JsonElement error, string? key) => key is not null && ItemKeys.Any(
        name => key.Equals(error.Member(name).Text(), name == "email" ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal));

    private static string Describe(JsonElement error) => $"{error.Member("type").Text()}: {error.Member("message").Text()}".Trim(' ', ':');
}
