using Microsoft.Extensions.Time.Testing;

namespace Vendors.Sdk.Core.Tests;

/// <summary>Ways in which a request could slip past a quota, or past those who wait for it.</summary>
public class FairnessTests
{
    private static readonly TimeSpan Window = TimeSpan.FromSeconds(10);

    private readonly FakeTimeProvider _clock = new();
    private readonly MemoryThrottleProvider _throttles = new();

    [Fact]
    public async Task ANewcomerWithAHigherLimitDoesNotPassTheQueue()
    {
        (await Acquire(Of("a", 1))).Dispose();
        Task<ThrottleSlot> first = Acquire(Of("a", 1));

        Task<ThrottleSlot> newcomer = Acquire(Of("a", 5));

        Assert.False(newcomer.IsCompleted);
        _clock.Advance(Window);
        await Task.WhenAll(first, newcomer);
    }

    [Fact]
    public async Task AQuotaInUseIsNotSweptAwayWithTheIdleOnes()
    {
        var hourly = new RateLimit(1, TimeSpan.FromHours(1));
        (await Acquire(new Quota("busy", hourly))).Dispose();
        _clock.Advance(TimeSpan.FromMinutes(5));
        (await Acquire(Of("sweeps", 1))).Dispose();

        Assert.False(Acquire(new Quota("busy", hourly)).IsCompleted);
    }

    [Fact]
    public async Task AShortPauseDoesNotCutALongOneShort()
    {
        await _throttles.PauseAsync(Of("a", 5), TimeSpan.FromSeconds(30), _clock, Ct);
        await _throttles.PauseAsync(Of("a", 5), TimeSpan.FromSeconds(1), _clock, Ct);
        _clock.Advance(TimeSpan.FromSeconds(29));

        Assert.False(Acquire(Of("a", 5)).IsCompleted);
    }

    [Fact]
    public async Task ASlotThatAgedInAnotherQuotasQueueIsTakenAgain()
    {
        var watched = new WatchedThrottle();
        watched.Wait = () => Task.Run(() => _clock.Advance(watched.Taken == 1 ? Window : TimeSpan.Zero));

        await JointQuotas.AcquireAsync(watched, [Of("a", 1), Of("b", 1)], _clock, Ct);

        Assert.Equal(3, watched.Taken);
        Assert.Equal([1], watched.Released);
    }

    [Fact]
    public async Task AWaitThatIsCancelledInTheSecondQuotaGivesBackTheFirstsSlot()
    {
        var watched = new WatchedThrottle();
        watched.Wait = () => watched.Taken == 1 ? throw new OperationCanceledException() : Task.CompletedTask;

        await Assert.ThrowsAsync<OperationCanceledException>(() => JointQuotas.AcquireAsync(watched, [Of("a", 1), Of("b", 1)], _clock, Ct).AsTask());

        Assert.Equal([1], watched.Released);
    }

    private static Quota Of(string name, int permits) => new(name, new RateLimit(permits, Window));

    private Task<ThrottleSlot> Acquire(Quota quota) => _throttles.AcquireAsync(quota, _clock, Ct).AsTask();
}
