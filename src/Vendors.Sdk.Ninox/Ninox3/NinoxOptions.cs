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

    /// <summary>Fetches <see cref="DatabasePassword"/> from a vault. Set one of the two.</summary>
    public Func<CancellationToken, Task<string>>? DatabasePasswordFrom
    {
        get;
        set
        {
            field = value;
            FetchedPassword = value is null ? null : SecretSource.Token(value, "database password");
        }
    }

    internal SecretSource? FetchedPassword { get; private set; }

    /// <inheritdoc/>
    protected override void ClearCredentials()
    {
        base.ClearCredentials();
        DatabasePassword = null;
        DatabasePasswordFrom = null;
    }

    /// <inheritdoc/>
    protected override void Validate(ICollection<string> problems)
    {
        base.Validate(problems);
        if (DatabasePassword is not null && HeaderRules.FindTokenProblem(DatabasePassword) is { } problem)
        {
            problems.Add($"DatabasePassword {problem}");
        }

        if (DatabasePassword is not null && DatabasePasswordFrom is not null)
        {
            problems.Add("Set DatabasePassword or DatabasePasswordFrom, not both.");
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
