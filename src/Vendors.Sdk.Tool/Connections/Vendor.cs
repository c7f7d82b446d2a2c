using Microsoft.Extensions.Configuration;

namespace Vendors.Sdk.Tool;

/// <summary>One vendor, and how the environment configures it.</summary>
/// <param name="name">Its name in messages.</param>
/// <param name="required">The variables that a user must set.</param>
internal class Vendor(string name, string required)
{
    public static readonly Vendor Abc = new("ABC", "ABC_CLIENT_ID and ABC_CLIENT_SECRET");
    public static readonly Vendor Brex = new("Brex", "BREX_USER_TOKEN");
    public static readonly QuickbaseVendor Quickbase = new();
    public static readonly Vendor Rillet = new("Rillet", "RILLET_API_KEY");
    public static readonly TeamDeskVendor TeamDesk = new();

    /// <summary>Every vendor, by name. A <see cref="TableVendor"/> needs no mention but its line here.</summary>
    public static readonly IReadOnlyList<Vendor> All =
    [
        Abc,
        new AirtableVendor(),
        Brex,
        new NinoxVendor(),
        new Ninox4Vendor(),
        Quickbase,
        new RagicVendor(),
        Rillet,
        TeamDesk,
    ];

    public string Name => name;

    public string Required => required;

    /// <summary>Its command, and the start of its tools' names.</summary>
    public string Key => name.ToLowerInvariant();

    public string Prefix => $"{Name.ToUpperInvariant()}_";

    /// <summary>Any of these shows that the user means to use the vendor, so a half-made setting is an error, not an absence.</summary>
    protected virtual IEnumerable<string> Identifying =>
        ["Realm", "DatabaseId", "UserToken", "Token", "Ticket", "Password", "ApiKey", "ClientId", "ClientSecret"];

    /// <summary>The package's own settings under their names in the environment: <c>UserToken</c> is <c>QUICKBASE_USER_TOKEN</c>.</summary>
    /// <returns>Null when the vendor is not configured.</returns>
    public IConfiguration? ReadSettings(IReadOnlyDictionary<string, string> variables)
    {
        IConfiguration settings = new ConfigurationBuilder().AddInMemoryCollection().Build();
        foreach ((string variable, string value) in variables)
        {
            if (variable.StartsWith(Prefix, StringComparison.OrdinalIgnoreCase) && !string.IsNullOrWhiteSpace(value))
            {
                // A line end from a Windows file is never part of a setting.
                settings[ToKey(variable[Prefix.Length..].ToUpperInvariant())] = value.TrimEnd('\r', '\n');
            }
        }

        return Identifying.Any(key => settings[key] is not null) ? settings : null;
    }

    public ToolException NotConfigured() => new($"{Name} is not configured. Set {Required}, or try the command with --sandbox.");

    private static string ToKey(string name) => name
        .Replace("RATE_LIMIT_", "RATELIMIT:", StringComparison.Ordinal)
        .Replace("RETRY_MAX", "RETRY:MAX", StringComparison.Ordinal)
        .Replace("RETRY_BASE", "RETRY:BASE", StringComparison.Ordinal)
        .Replace("_", "", StringComparison.Ordinal);
}
