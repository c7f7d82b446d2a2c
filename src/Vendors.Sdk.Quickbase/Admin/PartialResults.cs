using System.Net;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using System.Text.RegularExpressions;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>Decodes the replies that report failures under 200 or 207, and ties each failure to the caller's input.</summary>
internal static partial class PartialResults
{
    private const string NoReason = "Quickbase refused it and gave no reason.";

    public static MembershipResult Check(
        ApiReply reply, JsonTypeInfo<MembershipResult> type, IReadOnlyList<string> ids, RequestOptions? options)
    {
        MembershipResult result = reply.ReadJson(type);
        return Judge(
            reply, result, result.Succeeded.Count, Match(ids, result.Failed.Select(id => (id, $"{id}: {NoReason}")), id => id), options);
    }

    public static TrusteeResult Check(
        ApiReply reply, JsonTypeInfo<TrusteeResult> type, IReadOnlyList<Trustee> trustees, RequestOptions? options)
    {
        static string Key(Trustee? trustee) => $"{trustee?.Id} {trustee?.RoleId}";
        TrusteeResult result = reply.ReadJson(type);
        List<RowFailure> failures = Match(
            trustees, result.Failed.Select(failure => (Key(failure.Trustee), failure.Error ?? NoReason)), Key);
        return Judge(reply, result, result.Succeeded.Count, failures, options);
    }

    public static TrusteeChangeResult Check(
        ApiReply reply, JsonTypeInfo<TrusteeChangeResult> type, IReadOnlyList<TrusteeChange> changes, RequestOptions? options)
    {
        static string Key(TrusteeChange? change) => $"{change?.Id} {change?.OldRoleId} {change?.RoleId}";
        TrusteeChangeResult result = reply.ReadJson(type);
        List<RowFailure> failures = Match(changes, result.Failed.Select(failure => (Key(failure.Trustee), failure.Error ?? NoReason)), Key);
        return Judge(reply, result, result.Succeeded.Count, failures, options);
    }

    /// <summary>The errors are loose sentences, so a field failed if it is not among the deleted, whatever they say.</summary>
    public static FieldDeleteResult Check(
        ApiReply reply, JsonTypeInfo<FieldDeleteResult> type, IReadOnlyList<long> fieldIds, RequestOptions? options)
    {
        FieldDeleteResult result = reply.ReadJson(type);
        List<RowFailure> failures = [];
        foreach ((int index, long id) in fieldIds.Index().Where(entry => !result.DeletedFieldIds.Contains(entry.Item)))
        {
            string[] own = [.. result.Errors.Where(error => Number().Matches(error).Any(number => number.Value == $"{id}"))];
            failures.Add(new(index, own.Length > 0 ? own : result.Errors.Count > 0 ? result.Errors : [NoReason]));
        }

        if (failures.Count == 0 && result.Errors.Count > 0)
        {
            failures.Add(new(-1, result.Errors));
        }

        return Judge(reply, result, result.DeletedFieldIds.Count, failures, options);
    }

    /// <summary>A failure that echoes none of the input gets the index -1 rather than be dropped.</summary>
    private static List<RowFailure> Match<T>(IReadOnlyList<T> input, IEnumerable<(string Key, string Message)> failed, Func<T, string> key)
    {
        Dictionary<string, Stack<int>> positions = input.Index()
            .GroupBy(entry => key(entry.Item), entry => entry.Index, StringComparer.OrdinalIgnoreCase)
            .ToDictionary(group => group.Key, group => new Stack<int>(group), StringComparer.OrdinalIgnoreCase);

        // Of two equal items, the later is the likelier to have been refused.
        int Position(string? echoed) => positions.TryGetValue(echoed ?? "", out Stack<int>? left) && left.TryPop(out int index)
            ? index
            : -1;
        return [.. failed.Select(failure => new RowFailure(Position(failure.Key), [failure.Message])).OrderBy(failure => failure.Index)];
    }

    private static T Judge<T>(ApiReply reply, T result, int saved, List<RowFailure> failures, RequestOptions? options)
    {
        if (failures.Count == 0 && reply.StatusCode == HttpStatusCode.MultiStatus)
        {
            throw new JsonException("The status is 207, but the body names no failure.");
        }

        return failures.Count == 0 || options is { AllowPartial: true }
            ? result
            : throw new PartialFailureException(failures, saved, result);
    }

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Number();
}
