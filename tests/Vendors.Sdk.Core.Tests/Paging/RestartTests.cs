using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Core.Tests;

/// <summary>Listings that must start again, shrink or stop.</summary>
public class RestartTests
{
    private const string Dead = "dead";

    private static readonly Listing Things = new("Acme", "Things.List");

    [Fact]
    public async Task AfterItsCursorDiesAListingStartsOverAndGivesEachRowOnce() =>
        Assert.Equal(["b", "a", "c"], await Scripted("b a>1", Dead, "a b>2", "c").ToListAsync(Ct));

    [Fact]
    public Task ACursorThatComesRoundAgainThrows() => AssertBrokenAsync("given before", Scripted("a>1", "b>1", "c"));

    [Fact]
    public Task ACursorThatKeepsDyingWithNoNewRowThrows() =>
        AssertBrokenAsync("lost its place", Scripted("a>1", Dead, "a>1", Dead, "a>1", Dead, "a>1", Dead, "a b"));

    [Fact]
    public async Task ATokenFromBeforeARestartHasCaughtUpCannotBeResumed()
    {
        string token = (await Scripted("c b>1", Dead, "a>2", "b c").AsPages(null, Ct).ToListAsync(Ct))[1].ResumeToken;

        await AssertBrokenAsync("forgotten", Scripted("b c").AsPages(token, Ct));
    }

    [Fact]
    public async Task AResumedListingCannotStartOverOnceItsIdsFall()
    {
        string token = (await Scripted("b>1", "c").AsPages(null, Ct).FirstAsync(Ct)).ResumeToken;

        Assert.Equal(["c"], (await Scripted(Dead, "a b c").AsPages(token, Ct).SingleAsync(Ct)).Items);
        await AssertBrokenAsync("not in order", Scripted(Dead, "c a").AsPages(token, Ct));
    }

    [Fact]
    public async Task APageThatTimesOutIsAskedForAtAQuarterOfTheSize()
    {
        Paged<long> listing = Paging.ByPageNumber<long>(Things, 1000, (_, size, _) =>
            size > 250 ? throw new VendorTimeoutException("Slow.") : Task.FromResult(new NumberedPage<long>([7], [7])));

        Assert.Equal([7], await listing.ToListAsync(Ct));
    }

    [Fact]
    public async Task LeavingAListingStopsItsReadAhead()
    {
        var asked = new TaskCompletionSource<CancellationToken>(TaskCreationOptions.RunContinuationsAsynchronously);
        var secondPage = new TaskCompletionSource<Slice<int>>();
        Paged<int> listing = Paging.ByCursor(Things, (cursor, token) =>
        {
            if (cursor is null)
            {
                return Task.FromResult(new Slice<int>([1], "next"));
            }

            asked.SetResult(token);
            return secondPage.Task;
        });
        IAsyncEnumerator<int> rows = listing.WithReadAhead(2).GetAsyncEnumerator(Ct);
        await rows.MoveNextAsync();
        CancellationToken fetching = await asked.Task;

        ValueTask leaving = rows.DisposeAsync();
        bool wasStopped = fetching.IsCancellationRequested;
        secondPage.SetResult(new([], null));
        await leaving;

        Assert.True(wasStopped);
    }

    [Fact]
    public async Task NullInPlaceOfARowIsNoRow()
    {
        using var bare = new Bare { Answer = _ => Bare.Reply(200, """{"items":["a",null]}""") };
        var type = (JsonTypeInfo<IReadOnlyList<string>>)JsonSerializerOptions.Default.GetTypeInfo(typeof(IReadOnlyList<string>));
        var call = new PagedCall<string>(bare.Connect(), new ApiRequest(Bare.Read), "items", type, null, Ct);

        await Assert.ThrowsAsync<VendorProtocolException>(() => call.FetchAsync(call.NewRequest(), Ct));
    }

    private static async Task AssertBrokenAsync<T>(string reason, IAsyncEnumerable<T> listing) =>
        Assert.Contains(reason, (await Assert.ThrowsAsync<VendorProtocolException>(async () => await listing.ToListAsync(Ct))).Message);

    /// <summary>Each request gets the next reply: ids with a cursor after a '>', or the death of its cursor.</summary>
    private static Paged<string> Scripted(params string[] replies)
    {
        var left = new Queue<string>(replies);
        return Paging.ByExpiringCursor(Things, (_, _) => Task.FromResult(Next()), id => id, error => error is VendorConflictException);

        Slice<string> Next()
        {
            string[] parts = left.Dequeue().Split('>');
            return parts[0] == Dead ? throw new VendorConflictException("Gone.") : new(parts[0].Split(' '), parts.ElementAtOrDefault(1));
        }
    }
}
