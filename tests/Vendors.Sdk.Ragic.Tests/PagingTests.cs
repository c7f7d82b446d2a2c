namespace Vendors.Sdk.Ragic.Tests;

public sealed class PagingTests : IDisposable
{
    private readonly ScriptedAccount _account = new();
    private readonly List<int> _ids = [.. Enumerable.Range(0, 500)];

    private TableQuery<TableRecord> Query => _account.Connect().Query("sales/1");

    private static RecordId[] All => [.. Enumerable.Range(0, 500).Select(id => new RecordId(id))];

    public void Dispose() => _account.Dispose();

    [Theory]
    [InlineData(0, 1)]
    [InlineData(1, 2)]
    [InlineData(999, 2)]
    [InlineData(1000, 2)]
    [InlineData(1001, 3)]
    public async Task AListingEndsWithOneRequestThatBringsNothingNew(int count, int requests)
    {
        _account.List = query => ScriptedAccount.Page(Enumerable.Range(0, count), query);

        Assert.Equal((count, requests), ((await IdsAsync(Query)).Length, _account.Listings.Count));
    }

    [Theory]
    [InlineData(5)]
    [InlineData(12)]
    [InlineData(60)]
    [InlineData(190)]
    public async Task DeletesLoseNothingWhereTheServerCapsItsPages(int deleted)
    {
        _account.List = query =>
        {
            _ids.RemoveRange(0, _account.Listings.Count == 4 ? deleted : 0);
            return ScriptedAccount.Page(_ids, query, cap: 100);
        };

        Assert.Equal(All, await IdsAsync(Query));
    }

    [Fact]
    public async Task ARecordThatAnEditMovesBehindTheListingComesAtTheEnd()
    {
        _account.List = query => ScriptedAccount.Page(_account.Listings.Count < 3 ? _ids : _ids.SkipLast(1).Prepend(499), query);

        Assert.Equal(All, await IdsAsync(Query.SortBy("text").PageSize(100)));
    }

    [Theory]
    [InlineData(5)]
    [InlineData(40)]
    [InlineData(500)]
    public async Task TiesThatChangePlacesLoseNothingInSilence(int recordsASecond)
    {
        foreach (int seed in Enumerable.Range(0, 20))
        {
            var random = new Random(seed);
            _account.List = query => ScriptedAccount.Page(_ids.OrderBy(id => id / recordsASecond).ThenBy(_ => random.Next()), query);
            RecordId[] given = null;

            Exception error = await Record.ExceptionAsync(async () => given = await IdsAsync(Query.PageSize(100)));

            Assert.True(error is VendorException || given.ToHashSet().SetEquals(All), $"Seed {seed} gave {given?.Length} records.");
            Assert.True(given is null or { Length: 500 });
            Assert.True(error is null || recordsASecond > 5, error?.Message);
        }
    }

    [Fact]
    public async Task StarsOfAUsersOwnAreNoMask()
    {
        _account.List = query => query["offset"] == "0" ? """{"0":{"1":"*** urgent"},"1":{"1":"urgent"}}""" : """{"1":{"1":"urgent"}}""";

        Assert.Equal([1], await IdsAsync(Query.Where(TableFilter.Column("text").StartsWith("urgent"))));
    }

    private static async Task<RecordId[]> IdsAsync(TableQuery<TableRecord> query) =>
        await query.StreamAsync(Ct).Select(record => record.Id).ToArrayAsync(Ct);
}
