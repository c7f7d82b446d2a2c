using CsCheck;
using Microsoft.Extensions.Time.Testing;

namespace Vendors.Sdk.Core.Tests;

public class ThrottleTests
{
    private static readonly TimeSpan Window = TimeSpan.FromSeconds(10);
    private readonly FakeTimeProvider _clock = new();
    private readonly MemoryThrottleProvider _throttles = new();

    private Task<ThrottleSlot> Acquire(int permits = 1, string token = "a", CancellationToken? cancel = null) =>
        _throttles.AcquireAsync(new Quota("test", new RateLimit(permits, Window), token), _clock, cancel ?? Ct).AsTask();

    [Fact]
    public async Task NoWindowHoldsMoreThanTheLimitUnderAnyArrivalsLatencyAndCancellation()
    {
        // In ticks of 100 ms: when it asks, how long it travels (within the allowance), how long its reply takes, when it gives up.
        var request = Gen.Select(Gen.Int[0, 300], Gen.Int[0, 49], Gen.Int[0, 200], Gen.Int[0, 900]);
        await Gen.OneOf(Gen.Select(Gen.Int[1, 8], request.Array[1, 40]), Gen.Select(Gen.Int[50, 52], request.Array[150, 300])).CheckAsync(150, async sample =>
        {
            var (limit, requests) = sample;
            List<int> arrivals = await SimulateAsync(limit, requests);
            Assert.All(arrivals, first => Assert.InRange(arrivals.Count(other => other >= first && other < first + 100), 1, limit));
        });
    }

    [Fact]
    public async Task ASlotCountsFromWhenItsReplyBegan()
    {
        ThrottleSlot first = await Acquire();
        Task<ThrottleSlot> second = Acquire();
        _clock.Advance(TimeSpan.FromSeconds(3));
        first.Dispose();
        first.Dispose();

        await AssertGrantedAfterAsync(Window, second);
    }

    [Fact]
    public async Task ASlowReplyCountsFromTheEndOfItsAllowance()
    {
        await Acquire();
        await AssertGrantedAfterAsync(Window + TimeSpan.FromSeconds(5), Acquire());
    }

    [Fact]
    public async Task ALoneRequestAfterALongQuietStillHoldsItsSlot()
    {
        (await Acquire(50)).Dispose();
        _clock.Advance(TimeSpan.FromHours(1));
        await Task.WhenAll(Enumerable.Range(0, 50).Select(_ => Acquire(50)));
        await AssertGrantedAfterAsync(Window + TimeSpan.FromSeconds(5), Acquire(50));
    }

    [Fact]
    public void ManyThreadsGetExactlyTheLimit()
    {
        int granted = 0;
        Parallel.For(0, 4000, _ =>
        {
            if (Acquire(1000) is { IsCompletedSuccessfully: true } slot)
            {
                Interlocked.Increment(ref granted);
                slot.Result.Dispose();
            }
        });
        Assert.Equal((1000, 3000), (granted, _throttles.CountWaiters(_clock)));
    }

    [Fact]
    public async Task WaitersAreServedInOrderAndACancelledOneCostsNothing()
    {
        using var leave = new CancellationTokenSource();
        (await Acquire()).Dispose();
        (Task<ThrottleSlot> gone, Task<ThrottleSlot> next, Task<ThrottleSlot> last) = (Acquire(cancel: leave.Token), Acquire(), Acquire());
        await leave.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => gone);
        await AssertGrantedAfterAsync(Window, next);
        (await next).Dispose();
        await AssertGrantedAfterAsync(Window, last);
    }

    [Fact]
    public async Task APauseHoldsItsOwnQuotaAlone()
    {
        await _throttles.PauseAsync(new Quota("test", new RateLimit(5, Window), "a"), TimeSpan.FromSeconds(4), _clock, Ct);
        Assert.True(Acquire(5, "b").IsCompletedSuccessfully);
        await AssertGrantedAfterAsync(TimeSpan.FromSeconds(4), Acquire(5));
    }

    [Fact]
    public async Task IdleKeysAreDroppedAndAQuotaThatOutlivesItsLogStillShares()
    {
        var held = new Quota("test", new RateLimit(1, Window), "secret");
        (await _throttles.AcquireAsync(held, _clock, Ct)).Dispose();
        _clock.Advance(TimeSpan.FromMinutes(2));
        await Acquire(token: "other");
        Assert.Equal(1, _throttles.CountKeys(_clock));

        (await _throttles.AcquireAsync(held, _clock, Ct)).Dispose();
        await AssertGrantedAfterAsync(Window, Acquire(token: "secret"));
        Assert.DoesNotContain("secret", held.Key);
    }

    private async Task AssertGrantedAfterAsync(TimeSpan time, Task<ThrottleSlot> slot)
    {
        int before = _throttles.CountWaiters(_clock);
        _clock.Advance(time - TimeSpan.FromMilliseconds(1));
        Assert.Equal(before, _throttles.CountWaiters(_clock));
        _clock.Advance(TimeSpan.FromMilliseconds(1));
        Assert.Equal(before - 1, _throttles.CountWaiters(_clock));
        Assert.True((await slot).Waited);
    }

    private static async Task<List<int>> SimulateAsync(int limit, (int Asks, int Travels, int Replies, int GivesUp)[] requests)
    {
        var clock = new FakeTimeProvider();
        var throttles = new MemoryThrottleProvider();
        var quota = new Quota("test", new RateLimit(limit, Window));
        List<int> arrivals = [];
        List<(int Index, Task<ThrottleSlot> Turn, CancellationTokenSource Cancel)> waiting = [];
        List<(int At, ThrottleSlot Slot)> replies = [];
        for (int now = 0; now <= 300 || waiting.Count > 0; now++, clock.Advance(TimeSpan.FromMilliseconds(100)))
        {
            Assert.True(now < 10_000, "A waiter was never served.");
            replies.FindAll(reply => reply.At <= now).ForEach(reply => reply.Slot.Dispose());
            replies.RemoveAll(reply => reply.At <= now);
            foreach (int index in Enumerable.Range(0, requests.Length).Where(index => requests[index].Asks == now))
            {
                var cancel = new CancellationTokenSource();
                waiting.Add((index, throttles.AcquireAsync(quota, clock, cancel.Token).AsTask(), cancel));
            }

            // First come, first served: those who have left the queue are the earliest to join it.
            while (waiting.Count > throttles.CountWaiters(clock))
            {
                await SendAsync(waiting[0], now);
            }

            foreach (var waiter in waiting.FindAll(waiter => requests[waiter.Index].Asks + requests[waiter.Index].GivesUp == now))
            {
                await waiter.Cancel.CancelAsync();
                await Assert.ThrowsAnyAsync<OperationCanceledException>(() => waiter.Turn);
                waiting.Remove(waiter);
            }
        }

        return arrivals;

        async Task SendAsync((int Index, Task<ThrottleSlot> Turn, CancellationTokenSource Cancel) waiter, int now)
        {
            waiting.Remove(waiter);
            arrivals.Add(now + requests[waiter.Index].Travels);
            replies.Add((arrivals[^1] + requests[waiter.Index].Replies, await waiter.Turn.WaitAsync(TimeSpan.FromSeconds(30), Ct)));
        }
    }
}
