using CsCheck;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Core.Tests;

public class PageNumberTests
{
    private static readonly Listing Things = new("Acme", "Things.List");

    private int _requests;

    public enum Server
    {
        HasTotals,
        HasNoTotals,
        CapsTheSize,
        CapsInSilence,
        ClaimsTheSizeAsked,
        IgnoresTheSize,
    }

    [Theory]
    [InlineData(Server.HasTotals)]
    [InlineData(Server.HasNoTotals)]
    [InlineData(Server.CapsTheSize)]
    [InlineData(Server.CapsInSilence)]
    [InlineData(Server.ClaimsTheSizeAsked)]
    [InlineData(Server.IgnoresTheSize)]
    public async Task PagesLoseAndRepeatNothingWhileRowsComeAndGo(Server server) =>
        await Gen.Select(Gen.Int[1, 40], Gen.Int[0, 200], Gen.Int).CheckAsync(300, async sample =>
        {
            (int size, int count, int seed) = sample;
            await Churn.AssertNothingIsLostOrRepeatedAsync(Rows(count), seed, (rows, before) => Pages(rows, size, server, before));
        });

    [Fact]
    public async Task ADeleteThatAnInsertHidesFromTheTotalLosesNothing()
    {
        List<long> rows = Rows(30);
        Paged<long> listing = Pages(rows, 10, Server.HasTotals, () =>
        {
            if (_requests == 2)
            {
                rows.RemoveRange(0, 5);
                rows.AddRange([31, 32, 33, 34, 35]);
            }
        });
        Assert.Equal(Rows(35), await listing.ToListAsync(Ct));
    }

    [Fact]
    public async Task CheckingTheSeamsOfALongListingCostsFewRequests()
    {
        Assert.Equal(333_000, await Pages(Rows(333_000), 1000, Server.HasTotals).CountAsync(Ct));
        Assert.Equal(352, _requests);
    }

    [Fact]
    public async Task ATokenFindsItsPlaceAfterRowsShift() => await Gen.Select(Gen.Enum<Server>(), Gen.Int[0, 30], Gen.Int[0, 70]).CheckAsync(100, async sample =>
    {
        (Server server, int deleted, int inserted) = sample;
        List<long> rows = Rows(120);
        Page<long> first = await Pages(rows, 40, server).AsPages(null, Ct).FirstAsync(Ct);
        rows.RemoveRange(0, deleted);
        rows.InsertRange(0, Rows(inserted).Select(id => -id));

        Assert.Equal(
            Rows(120).Skip(40), await Pages(rows, 40, server).AsPages(first.ResumeToken, Ct).SelectMany(page => page.Items).ToListAsync(Ct));
    });

    [Fact]
    public async Task AServerThatIgnoresThePageNumberIsNoticed()
    {
        Paged<long> stuck = Paging.ByPageNumber(Things, 50, (_, size, _) => Task.FromResult(new NumberedPage<long>(Rows(size), Rows(size))));
        await Assert.ThrowsAsync<VendorProtocolException>(async () => await stuck.ToListAsync(Ct));
    }

    [Fact]
    public async Task ATotalThatIsTooHighStillEnds() => await Gen.Select(Gen.Int[2, 40], Gen.Int[1, 100]).CheckAsync(200, async sample =>
    {
        (int largest, int count) = sample;
        Paged<long> listing = Paging.ByPageNumber(Things, largest, (number, size, _) =>
        {
            long[] page = [.. Rows(count).Skip((int)(number - 1) * size).Take(size)];
            return Task.FromResult(new NumberedPage<long>(page, page) { PageCount = (count + size - 1) / size, TotalCount = count + 1 });
        });
        Assert.Equal(Rows(count), await listing.ToListAsync(Ct));
    });

    private static List<long> Rows(int count) => [.. Enumerable.Range(1, count).Select(id => (long)id)];

    private Paged<long> Pages(List<long> rows, int limit, Server server, Action before = null)
    {
        int largest = server switch
        {
            Server.CapsTheSize or Server.CapsInSilence or Server.ClaimsTheSizeAsked => 100,
            Server.IgnoresTheSize => 20,
            _ => limit,
        };
        return Paging.ByPageNumber(Things, largest, (number, asked, _) =>
        {
            _requests++;
            before?.Invoke();
            int size = server == Server.IgnoresTheSize ? limit : Math.Min(asked, limit);
            long[] page = [.. rows.Skip((int)(number - 1) * size).Take(size)];
            size = server == Server.ClaimsTheSizeAsked ? asked : size;
            return Task.FromResult(new NumberedPage<long>(page, page)
            {
                PageSize = server == Server.CapsInSilence ? null : size,
                PageCount = server == Server.HasNoTotals ? null : (rows.Count + size - 1) / size,
                TotalCount = server == Server.HasNoTotals ? null : rows.Count,
            });
        });
    }
}
