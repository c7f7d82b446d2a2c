namespace Vendors.Sdk;

/// <summary>How often and how patiently a call is tried again. An operation's effect decides whether it may be.</summary>
public sealed class RetryOptions
{
    /// <summary>Attempts after the first. The default is 5; 0 turns retries off.</summary>
    public int MaxRetries { get; set; } = 5;

    /// <summary>The typical first wait, which then doubles, with jitter. The default is half a second.</summary>
    public TimeSpan BaseDelay { get; set; } = TimeSpan.FromMilliseconds(500);

    /// <summary>The longest wait of our own choosing. The default is 30 seconds. A <c>Retry-After</c> overrides it.</summary>
    public TimeSpan MaxDelay { get; set; } = TimeSpan.FromSeconds(30);

    /// <summary>The longest <c>Retry-After</c> to sit out; a longer one throws at once. The default is 90 seconds.</summary>
    public TimeSpan MaxRetryAfter { get; set; } = TimeSpan.FromSeconds(90);

    internal RetryOptions Copy() => (RetryOptions)MemberwiseClone();

    internal void Validate(List<string> problems)
    {
        if (MaxRetries < 0)
        {
            problems.Add("Retry.MaxRetries cannot be negative.");
        }

        if (!Durations.IsWait(BaseDelay) || !Durations.IsWait(MaxDelay) || !Durations.IsWait(MaxRetryAfter))
        {
            problems.Add("Retry.BaseDelay, MaxDelay and MaxRetryAfter must each be between zero and one day.");
        }
    }
}
