using System.Collections.Concurrent;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>Picks the token for the app or table that a request touches.</summary>
internal sealed class TemporaryTokenCredential : QuickbaseCredential
{
    // A token lives five minutes, and has spent some of them before it reaches us.
    private static readonly TimeSpan Kept = TimeSpan.FromMinutes(4);

    private readonly Dictionary<string, string>? _tokens;
    private readonly Func<string, CancellationToken, Task<string?>>? _getToken;
    private readonly ConcurrentDictionary<string, CredentialCache> _slots = new(StringComparer.OrdinalIgnoreCase);

    public TemporaryTokenCredential(Dictionary<string, string> tokens) => _tokens = tokens;

    public TemporaryTokenCredential(Func<string, CancellationToken, Task<string?>> getToken) => _getToken = getToken;

    internal override string Identity { get; } = Guid.NewGuid().ToString();

    public override string ToString() => "Quickbase temporary tokens";

    internal override bool Renew(Attempt refused)
    {
        if (DbidsOf(refused.Request) is [var dbid, ..] && _slots.TryGetValue(dbid, out CredentialCache? slot))
        {
            slot.Drop(refused.Credential);
        }

        return _getToken is not null;
    }

    // The callback decides whether there is still a user, so it is asked afresh.
    internal override Task SignOutAsync(VendorPipeline pipeline, CancellationToken cancellationToken)
    {
        _slots.Clear();
        return Task.CompletedTask;
    }

    private protected override async ValueTask<CachedCredential> GetCachedAsync(
        CredentialRequest request, CancellationToken cancellationToken)
    {
        string[] dbids = request.ForXml ? [] : DbidsOf(request.Request);
        if (dbids.Length == 0)
        {
            throw request.Refusal("temporary tokens serve only JSON calls on one app or table. Use a user token or a ticket.");
        }

        if (_tokens is null)
        {
            return await _slots.GetOrAdd(dbids[0], _ => new()).GetAsync(request, () => AskAsync(request, dbids), cancellationToken)
                .ConfigureAwait(false);
        }

        IEnumerable<string> aliases = request.Options.Schema?.Tables.Values.Where(table => table.Id == dbids[0])
            .Select(table => table.Alias) ?? [];
        string? token = aliases.Concat(dbids).Select(name => _tokens.GetValueOrDefault(name)).FirstOrDefault(found => found is not null);
        return new CachedCredential(CachedCredential.TemporaryToken, token ?? throw Missing(request, dbids));
    }

    /// <summary>The table first. Which of the two a call that names both takes is undocumented, so the app's is the fallback.</summary>
    private static string[] DbidsOf(ApiRequest request)
    {
        string route = request.Operation.Route;
        bool inPath = route.Contains("{tableId}", StringComparison.Ordinal) || route.Contains("{appId}", StringComparison.Ordinal)
            || route.Contains("{dbid}", StringComparison.Ordinal);
        string?[] named =
            [request.Context as string, inPath ? request.RouteValues[0] : null, request.GetQuery("tableId"), request.GetQuery("appId")];
        return [.. named.OfType<string>().Distinct()];
    }

    private static VendorAuthenticationException Missing(CredentialRequest request, string[] dbids) =>
        request.Refusal($"there is no temporary token for {string.Join(" or ", dbids)}. Each app and each table needs its own.");

    private async Task<CachedCredential> AskAsync(CredentialRequest request, string[] dbids)
    {
        TimeProvider clock = request.Options.TimeProvider;
        foreach (string dbid in dbids)
        {
            if (await request.CallBackAsync(token => _getToken!(dbid, token)).ConfigureAwait(false) is { Length: > 0 } found)
            {
                return new CachedCredential(CachedCredential.TemporaryToken, HeaderRules.CheckToken(
                    found, $"temporary token for {dbid}", "getToken"), clock.GetUtcNow() + Kept);
            }
        }

        throw Missing(request, dbids);
    }
}
