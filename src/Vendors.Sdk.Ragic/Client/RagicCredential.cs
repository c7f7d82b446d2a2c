using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Ragic;

/// <summary>How a client signs in. Ragic's other ways put a secret in the URL, so they are not offered.</summary>
public sealed class RagicCredential
{
    private RagicCredential(SecretSource key) => Key = key;

    internal SecretSource Key { get; }

    /// <summary>A user's API key, exactly as Ragic shows it. It works only on its own account's server.</summary>
    public static RagicCredential ApiKey(string key) => new(SecretSource.Fixed(HeaderRules.CheckToken(key, "API key", nameof(key))));

    /// <summary>An API key from a vault. It is fetched again every five minutes, and when it is refused.</summary>
    public static RagicCredential ApiKeyFrom(Func<CancellationToken, Task<string>> getKey) => new(SecretSource.Token(getKey, "API key"));

    /// <summary>The kind of credential, without its secret.</summary>
    public override string ToString() => "Ragic API key";
}
