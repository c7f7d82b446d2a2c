using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ninox;

/// <summary>The settings that the clients of Ninox 3 and Ninox 4 share.</summary>
public abstract class NinoxCommonOptions : VendorOptions
{
    private protected NinoxCommonOptions()
    {
    }

    /// <summary>The API key, which Ninox 3 calls a personal access token. Set this or <see cref="ApiKeyFrom"/>.</summary>
    public string? ApiKey { get; set; }

    /// <summary>Fetches the API key from a vault: at first, every five minutes, and when it is refused.</summary>
    public Func<CancellationToken, Task<string>>? ApiKeyFrom
    {
        get;
        set
        {
            field = value;
            FetchedKey = value is null ? null : SecretSource.Token(value, "API key");
        }
    }

    /// <summary>How many calls one key may have in flight in this process. The default is 1, since Ninox refuses parallel calls.</summary>
    public int MaxConcurrentCalls { get; set; } = 1;

    /// <summary>Your names for tables and fields. In configuration, set <c>SchemaFile</c> to a path.</summary>
    public TableSchema? Schema { get; set; }

    /// <summary>How long tables and fields are trusted before they are read again. The default is 10 minutes.</summary>
    public TimeSpan MetadataLifetime { get; set; } = TimeSpan.FromMinutes(10);

    internal SecretSource? FetchedKey { get; private set; }

    /// <inheritdoc/>
    protected override void ClearCredentials()
    {
        ApiKey = null;
        ApiKeyFrom = null;
    }

    /// <inheritdoc/>
    protected override void Validate(ICollection<string> problems)
    {
        if (ApiKeyFrom is not null)
        {
            if (ApiKey is not null)
            {
                problems.Add("Set ApiKey or ApiKeyFrom, not both.");
            }
        }
        else if (string.IsNullOrWhiteSpace(ApiKey))
        {
            problems.Add("ApiKey is required.");
        }
        else if (HeaderRules.FindTokenProblem(ApiKey) is { } problem)
        {
            problems.Add($"ApiKey {problem}");
        }

        if (MaxConcurrentCalls <= 0)
        {
            problems.Add("MaxConcurrentCalls must be above zero.");
        }

        if (MetadataLifetime < TimeSpan.Zero && MetadataLifetime != System.Threading.Timeout.InfiniteTimeSpan)
        {
            problems.Add("MetadataLifetime cannot be negative.");
        }
    }

    /// <inheritdoc/>
    protected override void Bind(SettingsReader settings)
    {
        ApiKey = settings.GetString(nameof(ApiKey)) ?? ApiKey;
        MaxConcurrentCalls = settings.GetValue<int>(nameof(MaxConcurrentCalls)) ?? MaxConcurrentCalls;
        Schema = settings.GetString("SchemaFile") is { } path ? TableSchema.Load(path) : Schema;
        MetadataLifetime = settings.GetDuration(nameof(MetadataLifetime)) ?? MetadataLifetime;
    }
}
