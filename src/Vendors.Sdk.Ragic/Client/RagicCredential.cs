using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Ragic;

/// <summary>How a client signs in. Ragic's other ways put a secret in the URL, so they are not offered.</summary>
public sealed class RagicCredential
{
    private RagicCredential(string key) => Key = key;

    internal string Key { get; }

    /// <summary>A user's API key, exactly as Ragic shows it. It works only on its own account's server.</summary>
    public static RagicCredential ApiKey(string key) => new(HeaderRules.CheckToken(key, "API key", nameof(key)));

    /// <summary>The kind of credential, without its secret.</summary>
    public override string ToString() => "Ragic API key";
}
