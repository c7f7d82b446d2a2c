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

    /// <summary>The time allowed for one attempt, not counting waits in the throttle. The default is 100 seconds.</summary>
    public TimeSpan Timeout { get; set; } = TimeSpan.FromSeconds(100);

    /// <summary>How often and how patiently a call is tried again.</summary>
    public RetryOptions Retry { get; set; } = new();

    /// <summary>The largest reply read into memory. The default is 64 MiB, or the vendor's stated maximum. Files are streamed instead.</summary>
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

    /// <summary>Adds a sentence to <paramref name="problems"/> for each fault in the vendor's own settings.</summary>
    protected abstract void Validate(ICollection<string> problems);

    /// <summary>Reads the vendor's own settings from configuration.</summary>
    protected abstract void Bind(SettingsReader settings);

    internal List<string> FindProblems()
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

        Retry?.Validate(problems);
        Validate(problems);
        return problems;
    }

    internal VendorOptions Copy()
    {
        var copy = (VendorOptions)MemberwiseClone();
        copy.Retry = Retry.Copy();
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
        Retry.MaxRetries = settings.GetValue<int>("Retry:MaxRetries") ?? Retry.MaxRetries;
        Retry.BaseDelay = settings.GetDuration("Retry:BaseDelay") ?? Retry.BaseDelay;
        Retry.MaxDelay = settings.GetDuration("Retry:MaxDelay") ?? Retry.MaxDelay;
        Retry.MaxRetryAfter = settings.GetDuration("Retry:MaxRetryAfter") ?? Retry.MaxRetryAfter;
        Bind(settings);
    }
}
