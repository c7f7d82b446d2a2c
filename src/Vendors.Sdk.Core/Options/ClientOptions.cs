namespace Vendors.Sdk.Authoring;

/// <summary>What a client's constructor does with its options.</summary>
public static class ClientOptions
{
    /// <summary>Validates the options and returns a copy for the client to keep.</summary>
    /// <exception cref="ArgumentException">A setting is wrong; the message names each one.</exception>
    public static TOptions Freeze<TOptions>(TOptions options)
        where TOptions : VendorOptions
    {
        ArgumentNullException.ThrowIfNull(options);
        List<string> problems = options.FindProblems();
        return problems.Count == 0
            ? (TOptions)options.Copy()
            : throw new ArgumentException($"{typeof(TOptions).Name}: {string.Join(' ', problems)}", nameof(options));
    }
}
