namespace Vendors.Sdk;

internal static class Durations
{
    public const string TimeoutRule = "must be above zero and at most one day, or Timeout.InfiniteTimeSpan.";

    public static bool IsWait(TimeSpan value) => value >= TimeSpan.Zero && value <= TimeSpan.FromDays(1);

    public static bool IsTimeout(TimeSpan value) => value == Timeout.InfiniteTimeSpan || (value > TimeSpan.Zero && IsWait(value));

    public static TimeSpan Min(TimeSpan a, TimeSpan b) => a < b ? a : b;

    public static TimeSpan Max(TimeSpan a, TimeSpan b) => a > b ? a : b;
}
