using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ragic;

/// <summary>The settings of a <see cref="RagicClient"/>. The default quota is five requests a second for each account.</summary>
public sealed class RagicOptions : VendorOptions
{
    /// <summary>The server in your browser's address, such as <c>ap5.ragic.com</c>. On any other, your key counts as a guest's.</summary>
    public string? Host { get; set; }

    /// <summary>The account: what follows the server in that address.</summary>
    public string? Account { get; set; }

    /// <summary>An API key. It is short for <see cref="Credential"/>; set one of the two.</summary>
    public string? ApiKey { get; set; }

    /// <summary>How to sign in. In configuration, set <c>ApiKey</c>.</summary>
    public RagicCredential? Credential { get; set; }

    /// <summary>Your names and types for sheets and fields. In configuration, set <c>SchemaFile</c> to a path.</summary>
    public TableSchema? Schema { get; set; }

    /// <summary>
    /// The account's time zone, which no call reveals. With it, times are instants; without, they are as the wall clock shows.
    /// </summary>
    public TimeZoneInfo? TimeZone { get; set; }

    /// <summary>
    /// How many calls of one account may be in flight at once, in this process. Ragic asks for one, which is the default.
    /// </summary>
    public int MaxConcurrentCalls { get; set; } = 1;

    /// <summary>How long a sheet's fields are trusted before they are read again. The default is 10 minutes.</summary>
    public TimeSpan MetadataLifetime { get; set; } = TimeSpan.FromMinutes(10);

    /// <summary>How far a sync reaches back before its checkpoint, for writes that commit late. The default is 5 minutes.</summary>
    public TimeSpan SyncOverlap { get; set; } = TimeSpan.FromMinutes(5);

    /// <summary>How long to wait for one task of a mass operation. The default is 10 minutes.</summary>
    public TimeSpan TaskTimeout { get; set; } = TimeSpan.FromMinutes(10);

    /// <inheritdoc/>
    protected override IReadOnlyList<object?> Destination => [Host, Account];

    /// <inheritdoc/>
    protected override void ClearCredentials()
    {
        Credential = null;
        ApiKey = null;
    }

    /// <inheritdoc/>
    protected override void Validate(ICollection<string> problems)
    {
        ArgumentNullException.ThrowIfNull(problems);

        // No value is quoted: a pasted address can hold a key.
        if (Host is null ? BaseAddress is null : Uri.CheckHostName(Host) == UriHostNameType.Unknown)
        {
            problems.Add("Host must be just the server in your browser's address, such as ap5.ragic.com. For a port, set BaseAddress.");
        }

        if (string.IsNullOrWhiteSpace(Account) || Account.Any("/\\?#= ".Contains) || Account is "." or "..")
        {
            problems.Add("Account must be just the name that follows the server in your browser's address, such as acme.");
        }

        if ((ApiKey is null) == (Credential is null))
        {
            problems.Add(ApiKey is null ? "ApiKey is missing. Set it, or set Credential." : "Set ApiKey or Credential, not both.");
        }
        else if (ApiKey is not null && HeaderRules.FindTokenProblem(ApiKey) is { } problem)
        {
            problems.Add($"ApiKey {problem}");
        }

        if (MaxConcurrentCalls < 1)
        {
            problems.Add("MaxConcurrentCalls must be at least 1.");
        }

        if (MetadataLifetime < TimeSpan.Zero && MetadataLifetime != System.Threading.Timeout.InfiniteTimeSpan)
        {
            problems.Add("MetadataLifetime cannot be negative.");
        }

        if (SyncOverlap < TimeSpan.FromSeconds(1) || TaskTimeout < TimeSpan.FromSeconds(1))
        {
            problems.Add("SyncOverlap and TaskTimeout must each be at least a second.");
        }
    }

    /// <inheritdoc/>
    protected override void Bind(SettingsReader settings)
    {
        ArgumentNullException.ThrowIfNull(settings);
        Host = settings.GetString(nameof(Host)) ?? Host;
        Account = settings.GetString(nameof(Account)) ?? Account;
        ApiKey = settings.GetString(nameof(ApiKey)) ?? ApiKey;
        Schema = settings.GetString("SchemaFile") is { } path ? TableSchema.Load(path) : Schema;
        TimeZone = settings.GetString(nameof(TimeZone)) is { } zone ? FindZone(zone) : TimeZone;
        MaxConcurrentCalls = settings.GetValue<int>(nameof(MaxConcurrentCalls)) ?? MaxConcurrentCalls;
        MetadataLifetime = settings.GetDuration(nameof(MetadataLifetime)) ?? MetadataLifetime;
        SyncOverlap = settings.GetDuration(nameof(SyncOverlap)) ?? SyncOverlap;
        TaskTimeout = settings.GetDuration(nameof(TaskTimeout)) ?? TaskTimeout;
    }

    private static TimeZoneInfo FindZone(string id) => TimeZoneInfo.TryFindSystemTimeZoneById(id, out TimeZoneInfo? zone)
        ? zone
        : throw new InvalidOperationException(
            $"Ragic's TimeZone setting, '{id}', is no zone that this machine knows. Give one such as Asia/Taipei.");
}
