using System.Net;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Logging;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk;

/// <summary>The settings that every client has. A client validates and copies them, so later edits do not reach it.</summary>
public abstract class VendorOptions
{
    /// <summary>Replaces the vendor's origin; the client adds its own paths. Plain <c>http</c> is for loopback only.</summary>
    public Uri? BaseAddress { get; set; }

    /// <summary>Refuses every write with <see cref="ReadOnlyModeException"/> before anything is sent.</summary>
    public bool ReadOnly { get; set; }

    /// <summary>The quota to stay within. The default is the vendor's.</summary>
    public RateLimit? RateLimit { get; set; }

    /// <summary>Where quotas are counted. The default is <see cref="ThrottleProvider.Shared"/>.</summary>
    public ThrottleProvider? Throttles { get; set; }

    /// <summary>
    /// The longest that an attempt waits in the throttle before it throws <see cref="ThrottleFullException"/>. The default is no limit.
    /// </summary>
    public TimeSpan? MaxThrottleWait { get; set; }

    /// <summary>
    /// How many calls of this process may wait for one quota; another throws <see cref="ThrottleFullException"/>. The default is no limit.
    /// </summary>
    public int? MaxThrottleQueue { get; set; }

    /// <summary>
    /// The proxy for all calls, in place of the machine's. Clients share connections if they share this object. It cannot be combined
    /// with your own <see cref="HttpClient"/>.
    /// </summary>
    public IWebProxy? Proxy { get; set; }

    /// <summary>Where OAuth tokens are kept, if the credential names no store.</summary>
    public TokenStore? TokenStore { get; set; }

    /// <summary>The time allowed for one attempt, not counting waits in the throttle. The default is 100 seconds.</summary>
    public TimeSpan Timeout { get; set; } = TimeSpan.FromSeconds(100);

    /// <summary>How often and how patiently a call is tried again.</summary>
    public RetryOptions Retry { get; set; } = new();

    /// <summary>
    /// The largest reply read into memory. The default is 64 MiB, or the vendor's stated maximum. Files are streamed instead.
    /// </summary>
    public int? MaxResponseBytes { get; set; }

    /// <summary>The clock behind every wait and timeout.</summary>
    public TimeProvider TimeProvider { get; set; } = TimeProvider.System;

    /// <summary>Where to log. The category is <c>Vendors.Sdk.{Vendor}</c>.</summary>
    public ILoggerFactory? LoggerFactory { get; set; }

    /// <summary>Called when an attempt ends, with or without a reply.</summary>
    public Action<RequestEvent>? OnRequest { get; set; }

    /// <summary>Called before the wait that precedes another attempt.</summary>
    public Action<RetryEvent>? OnRetry { get; set; }

    /// <summary>Called when the throttle held a request back, or the vendor refused one for its rate.</summary>
    public Action<RateLimitEvent>? OnRateLimit { get; set; }

    /// <summary>The container's client that already sends through <see cref="Proxy"/>, with that proxy.</summary>
    internal (HttpClient Http, IWebProxy? Proxy)? Routed { get; set; }

    /// <summary>Where a client's frozen options find their successors. Null if they have none.</summary>
    internal ReloadedOptions? Reloads { get; set; }

    /// <summary>A hash of the configuration section that filled these options.</summary>
    internal string? SectionHash { get; set; }

    internal object?[] FullDestination => [BaseAddress, .. Destination];

    internal string? ReloadProblem => FindReloadProblem();

    /// <summary>The vendor's own settings that say which host and account calls go to. A reload that changes one is refused.</summary>
    protected virtual IReadOnlyList<object?> Destination => [];

    /// <summary>A fault that a new client tolerates, but for which working settings must not be given up. Null if there is none.</summary>
    protected virtual string? FindReloadProblem() => null;

    /// <summary>Removes every credential, so that a tenant's client cannot inherit the app's.</summary>
    protected virtual void ClearCredentials()
    {
    }

    /// <summary>Adds a sentence to <paramref name="problems"/> for each fault in the vendor's own settings.</summary>
    protected abstract void Validate(ICollection<string> problems);

    /// <summary>Reads the vendor's own settings from configuration.</summary>
    protected abstract void Bind(SettingsReader settings);

    internal List<string> FindProblems()
    {
        List<string> problems = FindCommonProblems();
        Validate(problems);
        return problems;
    }

    internal List<string> FindCommonProblems()
    {
        List<string> problems = [];
        if (BaseAddress is not null && Addresses.FindProblem(BaseAddress) is { } problem)
        {
            problems.Add($"BaseAddress {problem}");
        }

        if (!Durations.IsTimeout(Timeout))
        {
            problems.Add($"Timeout {Durations.TimeoutRule}");
        }

        if (MaxResponseBytes <= 0)
        {
            problems.Add("MaxResponseBytes must be above zero.");
        }

        if (TimeProvider is null || Retry is null)
        {
            problems.Add("TimeProvider and Retry cannot be null.");
        }

        if (MaxThrottleWait is { } wait && !Durations.IsTimeout(wait))
        {
            problems.Add($"MaxThrottleWait {Durations.TimeoutRule}");
        }

        if (MaxThrottleQueue < 0)
        {
            problems.Add("MaxThrottleQueue cannot be negative.");
        }

        Retry?.Validate(problems);
        return problems;
    }

    internal VendorOptions Copy()
    {
        var copy = (VendorOptions)MemberwiseClone();
        copy.Retry = Retry.Copy();
        return copy;
    }

    internal VendorOptions CopyWithoutCredentials()
    {
        VendorOptions copy = Copy();
        copy.ClearCredentials();
        return copy;
    }

    internal void BindAll(IConfiguration configuration)
    {
        var settings = new SettingsReader(configuration);
        BaseAddress = settings.GetUri(nameof(BaseAddress)) ?? BaseAddress;
        ReadOnly = settings.GetValue<bool>(nameof(ReadOnly)) ?? ReadOnly;
        RateLimit = settings.GetRateLimit(nameof(RateLimit)) ?? RateLimit;
        Timeout = settings.GetDuration(nameof(Timeout)) ?? Timeout;
        MaxResponseBytes = settings.GetValue<int>(nameof(MaxResponseBytes)) ?? MaxResponseBytes;
        MaxThrottleWait = settings.GetDuration(nameof(MaxThrottleWait)) ?? MaxThrottleWait;
        MaxThrottleQueue = settings.GetValue<int>(nameof(MaxThrottleQueue)) ?? MaxThrottleQueue;
        Proxy = settings.GetProxy(nameof(Proxy)) ?? Proxy;
        Retry.MaxRetries = settings.GetValue<int>("Retry:MaxRetries") ?? Retry.MaxRetries;
        Retry.BaseDelay = settings.GetDuration("Retry:BaseDelay") ?? Retry.BaseDelay;
        Retry.MaxDelay = settings.GetDuration("Retry:MaxDelay") ?? Retry.MaxDelay;
        Retry.MaxRetryAfter = settings.GetDuration("Retry:MaxRetryAfter") ?? Retry.MaxRetryAfter;
        Bind(settings);
    }
}
