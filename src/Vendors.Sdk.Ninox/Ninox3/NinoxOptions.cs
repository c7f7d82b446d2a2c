using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Ninox;

/// <summary>
/// The settings of a <see cref="NinoxClient"/>. For a private cloud or your own server, set <see cref="VendorOptions.BaseAddress"/>,
/// such as <c>https://acme.ninoxdb.de</c>.
/// </summary>
public sealed class NinoxOptions : NinoxCommonOptions
{
    /// <summary>The password of a protected database. It is sent only to read or change a whole schema.</summary>
    public string? DatabasePassword { get; set; }

    /// <inheritdoc/>
    protected override void Validate(ICollection<string> problems)
    {
        base.Validate(problems);
        if (DatabasePassword is not null && HeaderRules.FindTokenProblem(DatabasePassword) is { } problem)
        {
            problems.Add($"DatabasePassword {problem}");
        }

        if (BaseAddress is { IsAbsoluteUri: true } && BaseAddress.AbsolutePath.TrimEnd('/').EndsWith("/v1", StringComparison.Ordinal))
        {
            problems.Add("BaseAddress must not end in /v1, which the client adds.");
        }
    }

    /// <inheritdoc/>
    protected override void Bind(SettingsReader settings)
    {
        base.Bind(settings);
        DatabasePassword = settings.GetString(nameof(DatabasePassword)) ?? DatabasePassword;
    }
}
