namespace Vendors.Sdk.Authoring;

/// <summary>The rules for where a credential may be sent.</summary>
public static class Addresses
{
    /// <summary>Why a URL cannot be a base address, as the end of a sentence; null when it can.</summary>
    public static string? FindProblem(Uri address)
    {
        ArgumentNullException.ThrowIfNull(address);
        if (FindTransportProblem(address) is { } problem)
        {
            return problem;
        }

        bool hasExtras = address.UserInfo.Length + address.Query.Length + address.Fragment.Length > 0;
        return hasExtras ? "cannot hold a user name, a query or a fragment." : null;
    }

    internal static string? FindTransportProblem(Uri address) => address switch
    {
        { IsAbsoluteUri: false } or { Scheme: not ("https" or "http") } => "must be an absolute https URL.",
        { Scheme: "http", IsLoopback: false } => "must use https; plain http is for loopback only.",
        _ => null,
    };

    internal static bool SameOrigin(Uri a, Uri b) => a.Scheme == b.Scheme && a.Port == b.Port && a.IdnHost == b.IdnHost;

    /// <summary>Whether a path could climb out of its route on a server that decodes it before routing.</summary>
    internal static bool HasDotSegment(ReadOnlySpan<char> path)
    {
        foreach (Range part in path.SplitAny('/', '\\'))
        {
            if (path[part] is "." or "..")
            {
                return true;
            }
        }

        return false;
    }
}
