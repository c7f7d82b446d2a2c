using CsCheck;
using Microsoft.Extensions.Time.Testing;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Core.Tests;

public class PagingTests
{
    private static readonly Listing Things = new("Acme", "Things.List", "open");

    private static Paged<int> ByCursor(Func<string, (int[] Items, string Next)> page, Listing listing = null) =>
        Paging.ByCursor<int>(listing ?? Things, (cursor, _) => Task.FromResult(page(cursor) is var (items, next) ? new Slice<int>(items, next) : default));

    private static (int[], string) ThreePages(string cursor) => cursor switch { null => ([1, 2], "a"), "a" => ([], "b"), _ => ([3], "") };

    private static Paged<long> ByOffset(List<long> rows, int size, Action before = null) => Paging.ByOffset(Things, (skip, _) =>
    {
        before?.Invoke();
        long[] page = [.. rows.Skip((int)skip).Take(size)];
        return Task.FromResult(new OffsetSlice<long>(page, page, skip + page.Length >= rows.Count) { TotalCount = rows.Count });
    });

    private static List<long> Rows(int count) => [.. Enumerable.Range(1, count).Select(id => (long)id)];

    [Fact]
    public async Task AnEmptyPageWithACursorGoesOn() => Assert.Equal([1, 2, 3], await ByCursor(ThreePages).ToListAsync(Ct));

    [Fact]
    public async Task ACursorThatComesRoundAgainThrows() =>
        await Assert.ThrowsAsync<VendorProtocolException>(async () => await ByCursor(cursor => ([1], cursor == "a" ? "b" : "a")).ToListAsync(Ct));

    [Fact]
    public async Task ATokenResumesItsOwnListingOnly()
    {
        string token = (await ByCursor(ThreePages).AsPages(null, Ct).FirstAsync(Ct)).ResumeToken;

        List<Page<int>> rest = await ByCursor(ThreePages).AsPages(token, Ct).ToListAsync(Ct);
        Assert.Equal([3], rest.SelectMany(page => page.Items));
        Assert.Null(rest[^1].ResumeToken);
        Assert.Contains("another listing", Assert.Throws<ArgumentException>(() => ByCursor(ThreePages, new("Acme", "Things.List", "closed")).AsPages(token, Ct)).Message);
        Assert.All((string[])["", token[..^1], token.Replace("r1", "r2")], bad => Assert.Throws<ArgumentException>(() => ByCursor(ThreePages).AsPages(bad, Ct)));
    }

    [Fact]
    public async Task ReadAheadIsBoundedKeepsOrderAndFailsAfterTheGoodPages()
    {
        int fetched = 0;
        List<int> given = [];
        Paged<int> listing = ByCursor(_ => Interlocked.Increment(ref fetched) is < 20 and var n ? ([n], $"c{n}") : throw new VendorServerException("down"));

        await Assert.ThrowsAsync<VendorServerException>(async () =>
        {
            await foreach (int item in listing.WithReadAhead(2))
            {
                given.Add(item);
                Assert.InRange(Volatile.Read(ref fetched), item, item + 2);
            }
        });
        Assert.Equal(Enumerable.Range(1, 19), given);
    }

    [Fact]
    public async Task OffsetsLoseAndRepeatNothingWhileRowsComeAndGo() => await Gen.Select(Gen.Int[1, 40], Gen.Int[0, 200], Gen.Int).CheckAsync(
        500,
        async sample =>
        {
            (int size, int count, int seed) = sample;
            await Churn.AssertNothingIsLostOrRepeatedAsync(Rows(count), seed, (rows, before) => ByOffset(rows, size, before));
        });

    [Fact]
    public async Task RowsThatTheReaderMovesToTheEndHideNoOthers()
    {
        List<long> rows = Rows(150), given = [];
        await foreach (long id in ByOffset(rows, 100))
        {
            given.Add(id);
            rows.Remove(id);
            rows.Add(id);
        }

        Assert.Equal(Rows(150), given.Order());
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(30, 0)]
    [InlineData(0, 70)]
    public async Task AnOffsetTokenFindsItsPlaceAfterRowsShift(int deleted, int inserted)
    {
        List<long> rows = Rows(120);
        Page<long> first = await ByOffset(rows, 40).AsPages(null, Ct).FirstAsync(Ct);
        rows.RemoveRange(0, deleted);
        rows.InsertRange(0, Rows(inserted).Select(id => -id));

        Assert.Equal(Rows(120).Skip(40), await ByOffset(rows, 40).AsPages(first.ResumeToken, Ct).SelectMany(page => page.Items).ToListAsync(Ct));
    }

    [Fact]
    public async Task AnOffsetTokenWhoseRowsAreAllGoneThrows()
    {
        List<long> rows = Rows(120);
        Page<long> first = await ByOffset(rows, 40).AsPages(null, Ct).FirstAsync(Ct);
        rows.RemoveRange(20, 20);
        await Assert.ThrowsAsync<VendorProtocolException>(async () => await ByOffset(rows, 40).AsPages(first.ResumeToken, Ct).ToListAsync(Ct));
    }

    [Fact]
    public async Task AServerThatIgnoresTheOffsetIsNoticed()
    {
        Paged<long> stuck = Paging.ByOffset(Things, (_, _) => Task.FromResult(new OffsetSlice<long>(Rows(50), Rows(50), IsLast: false)));
        await Assert.ThrowsAsync<VendorProtocolException>(async () => await stuck.ToListAsync(Ct));
    }

    [Fact]
    public async Task ACheckpointIsTheRunsStartAndComesOnlyAfterTheLastRow()
    {
        var clock = new FakeTimeProvider();
        DateTimeOffset start = clock.GetUtcNow();
        DateTimeOffset? asked = null;
        ChangeFeed<int> Feed(SyncCheckpoint from, Listing listing) => SyncRun.Create(listing, from, TimeSpan.FromMinutes(1), clock, (run, _) =>
        {
            asked = run.From;
            clock.Advance(TimeSpan.FromHours(1));
            return ByCursor(ThreePages);
        });

        ChangeFeed<int> feed = Feed(null, Things);
        Assert.Throws<InvalidOperationException>(() => feed.Checkpoint);
        await feed.ToListAsync(Ct);
        SyncCheckpoint stored = SyncCheckpoint.Parse(feed.Checkpoint.ToString());
        await Feed(stored, Things).ToListAsync(Ct);

        Assert.Equal((start, start.AddMinutes(-1)), (stored.Time, asked));
        Assert.Throws<ArgumentException>(() => Feed(stored, new Listing("Acme", "Others.List")));
        Assert.Throws<FormatException>(() => SyncCheckpoint.Parse(stored.ToString()[1..]));
    }
}
