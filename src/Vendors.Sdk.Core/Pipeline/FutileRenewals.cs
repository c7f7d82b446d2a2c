using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk;

/// <summary>
/// Remembers the refusals that a new credential did not cure. Some vendors answer a wrong id with 401, and a loop over such ids
/// would otherwise fetch a token for each. A refusal of another operation, or in other words, may still mean a dead token.
/// </summary>
internal static class FutileRenewals
{
    private static readonly TimeSpan RememberedFor = TimeSpan.FromMinutes(1);
    private static readonly ConditionalWeakTable<object, ConcurrentDictionary<string, DateTimeOffset>> ByCredential = [];

    public static void Record(Attempt refused, string? reason, DateTimeOffset now)
    {
        if (refused.Credential is { } credential)
        {
            ByCredential.GetOrCreateValue(credential)[KindOf(refused, reason)] = now + RememberedFor;
        }
    }

    public static bool Contains(Attempt refused, string? reason, DateTimeOffset now) =>
        refused.Credential is { } credential
        && ByCredential.TryGetValue(credential, out var refusals)
        && refusals.GetValueOrDefault(KindOf(refused, reason)) > now;

    // Words with a digit are left out, since a reason often quotes the id.
    private static string KindOf(Attempt refused, string? reason) =>
        $"{refused.Request.Operation.Name} {string.Join(' ', (reason ?? "").Split(' ').Where(word => !word.Any(char.IsDigit)))}";
}
