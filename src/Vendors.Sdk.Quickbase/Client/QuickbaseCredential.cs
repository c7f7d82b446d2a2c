using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>A way to sign in to Quickbase.</summary>
public abstract class QuickbaseCredential
{
    private protected QuickbaseCredential()
    {
    }

    /// <summary>Whose quota the requests count against. It is hashed before it is kept.</summary>
    internal abstract string Identity { get; }

    /// <summary>A user token, assigned to the apps that you use.</summary>
    public static QuickbaseCredential UserToken(string token) => new UserTokenCredential(HeaderRules.CheckToken(token, "user token", nameof(token)));

    internal abstract ValueTask AuthorizeAsync(Attempt attempt, CancellationToken cancellationToken);

    private sealed class UserTokenCredential(string token) : QuickbaseCredential
    {
        internal override string Identity => token;

        public override string ToString() => "Quickbase user token";

        internal override ValueTask AuthorizeAsync(Attempt attempt, CancellationToken cancellationToken)
        {
            attempt.Authorize("QB-USER-TOKEN", token);
            return default;
        }
    }
}
