using CsCheck;

namespace Vendors.Sdk.Ragic.Tests;

public class ReadTests : RagicTest
{
    [Theory]
    [InlineData("sales/1")]
    [InlineData("/sales/1/")]
    [InlineData("Orders")]
    [InlineData("https://ragic.example/@/sales/1?PAGEID=x#!/top")]
    [InlineData("https://RAGIC.example/@/sales/1/2")]
    public async Task ASheetIsNamedByItsPathItsAddressOrItsName(string name) =>
        Assert.Equal(["A-1", "A-2", "A-3"], await NumbersAsync(Tables.Query(name.Replace("@", Sandbox.Account))));

    [Theory]
    [InlineData("https://ragic.example/other/sales/1?APIKey=hush")]
    [InlineData("https://elsewhere.example/@/sales/1?APIKey=hush")]
    [InlineData("../other/sales/1")]
    public async Task AnAddressOutsideTheAccountIsRefusedWithoutItsKey(string name)
    {
        var error = await Assert.ThrowsAsync<ArgumentException>(() => NumbersAsync(Tables.Query(name.Replace("@", Sandbox.Account))));

        Assert.DoesNotContain("hush", error.ToString());
        Assert.Equal(0, Sandbox.RequestCount);
    }

    [Fact]
    public Task AnyNameOfASheetStaysInTheAccountOrIsRefused()
    {
        Gen<string> piece = Any("/", "/", "sales", "1", "..", ".", "%2e", "%2F", "\\", "?", "#", " ", "é", "@");
        Gen<string> start = Any("", $"https://ragic.example/{Sandbox.Account}/");
        return Gen.Select(start, piece.Array[0, 6]).CheckAsync(300, async name =>
        {
            Uri sent = null;
            RagicClient client = Connect(script: request => (sent = request.RequestUri) is null ? null : Reply("""{"fields":{}}"""));

            Exception error =
                await Record.ExceptionAsync(() => client.Sheets.GetDefinitionAsync($"{name.Item1}{string.Concat(name.Item2)}/1", null, Ct));

            Assert.True(error is null or ArgumentException, error?.ToString());
            Assert.StartsWith(
                $"https://ragic.example/{Sandbox.Account}/", sent?.AbsoluteUri ?? $"https://ragic.example/{Sandbox.Account}/");
        });
    }

    [Fact]
    public async Task ATabCanHaveSeveralLevels()
    {
        RagicSandboxSheet deep = Sandbox.AddSheet("sales/año 2/4", "Deep");
        deep.AddField("Number");
        deep.Insert(("Number", "D"));

        Assert.Equal(["D"], await NumbersAsync(Tables.Query("sales/año 2/4")));
    }

    [Fact]
    public Task AnyTextIsFoundThroughTheDoubleDecoding() =>
        Any("%", "%2C", "%25", "DEF", ",", "+", " x", "&", "=", "#", "é", "\n.", "|").Array[1, 5].CheckAsync(60, async pieces =>
        {
            string text = string.Concat(pieces);
            long id = Sheet.Insert(("Number", "found"), ("Client", text));

            Assert.Equal(["found"], await NumbersAsync(Tables.Query(Orders).Where(Column("Client").Eq(text))));
            Sheet.Delete(id);
        });

    [Fact]
    public async Task WhatRagicCannotSayIsSentWiderAndTestedOnArrival()
    {
        TableFilter both = Column("Client").Contains("Smith") & Column("Client").Contains("Acme");
        TableFilter either = Column("Client").Eq("Smith, Jones + 100% Co") | Column("Total").Lt(50m);

        Assert.Empty(await NumbersAsync(Tables.Query(Orders).Where(both)));
        Assert.Equal(["A-2", "A-3"], await NumbersAsync(Tables.Query(Orders).Where(either)));
        Assert.Equal(
            ["A-1"], await NumbersAsync(Tables.Query(Orders).Where(Column("Status").NotEq("Shipped") & Column("Client").Eq("acme"))));
        Assert.Equal("1000002,eq,acme", Sandbox.Requests[^1].Query("where"));
    }

    [Fact]
    public async Task SearchAViewAndInformationAreOptions()
    {
        long open = Sheet.AddView(record => record["Status"] == "Open");
        Sheet.StartApproval(0);

        TableRecord found =
            await Tables.Query(Orders).View($"{open}").Search("acme").WithRecordInfo().WithApprovalInfo().StreamAsync(Ct).SingleAsync(Ct);

        RagicRecordInfo info = found.GetRagicInfo();
        Assert.Equal((new RecordId(0), "P", "Sandbox Owner"), (found.Id, info.ApprovalStatus, info.CreatedBy));
        Assert.Equal(new DateTime(2026, 3, 4, 12, 0, 0), info.CreatedAt);
        await Assert.ThrowsAsync<ArgumentException>(() => NumbersAsync(Tables.Query(Orders).View("Open")));
    }

    [Fact]
    public async Task AWrongKeyIsToldAsSuch()
    {
        TableSet guest = Connect(options => options.ApiKey = "wrong").AsTables();

        var error = await Assert.ThrowsAsync<VendorAuthenticationException>(() => NumbersAsync(guest.Query(Orders)));

        Assert.Contains("Check the API key, that Host is the server", error.Message);
    }

    [Fact]
    public async Task AUserWithoutTheSchemaWorksByIdsOrASchemaFileAndIsToldSo()
    {
        string key = Sandbox.AddUser("ann@example.com", "Ann");
        TableSchema file = TableSchema.Parse((await Tables.ReadSchemaAsync(Ct)).ToJson());
        TableSet bare = Connect(options => options.ApiKey = key).AsTables();
        TableSet named = Connect(options => (options.ApiKey, options.Schema) = (key, file)).AsTables();

        await bare.Create(Orders).Row((1000001, "B-1"), (1000004, new DateOnly(2026, 5, 6))).RunAsync(Ct);
        var error = await Assert.ThrowsAsync<ArgumentException>(() => NumbersAsync(bare.Query(Orders).Select("Number")));

        Assert.Contains("schema file", error.Message);
        Assert.Equal(2, await bare.Query(Orders).Where(TableFilter.Column(1000004).Gt(new DateOnly(2026, 2, 1))).CountAsync(Ct));
        Assert.Equal(["A-1", "A-2"], await NumbersAsync(named.Query("orders").Where(Column("total").Gt(100m))));
    }

    [Fact]
    public async Task AFilterOnMaskedTextLosesNoRecordInSilence()
    {
        Sheet.AddField("Card", "masked");
        Sheet.Update(1, ("Card", "12345678"));
        TableQuery<TableRecord> query = Tables.Query(Orders).Where(Column("Card").Eq("12345678"));

        Assert.Contains("Unmasked", (await Assert.ThrowsAnyAsync<VendorException>(() => NumbersAsync(query))).Message);
        Assert.Equal(["A-2"], await NumbersAsync(query.Unmasked()));

        TableDelete others = Tables.Delete(Orders).Where(Column("Card").NotEq("12345678"));
        await Assert.ThrowsAnyAsync<VendorException>(() => others.RunAsync(Ct));
        await others.Unmasked().RunAsync(Ct);
        Assert.Equal("A-2", Assert.Single(Sheet.Records)["Number"]);
    }

    [Fact]
    public async Task ATimeInAFieldThatIsCalledADateIsKept()
    {
        TableQuery<TableRecord> query = Answered("""{"0":{"1000001":"A","1000004":"2026/05/30 10:15"}}""").AsTables().Query(Orders).Ids(0);

        TableRecord record = await query.Where(Column("Due").Eq(new DateOnly(2026, 5, 30))).FirstOrDefaultAsync(Ct);

        Assert.Equal(new DateTime(2026, 5, 30, 10, 15, 0), record.Get<DateTime>("Due"));
        Assert.Throws<CellConversionException>(() => record.Get<DateOnly>("Due"));
    }

    [Fact]
    public Task ANumberIsReadExactlyOrNotAtAll() => Gen.Select(
        Gen.Long[-9_999_999_999, 9_999_999_999], Gen.Bool).CheckAsync(100, async pair =>
    {
        decimal number = pair.Item1 / 100m;
        string text = number.ToString(pair.Item2 ? "N2" : "F2", System.Globalization.CultureInfo.InvariantCulture);
        TableQuery<TableRecord> query = Answered($$$"""{"0":{"1000003":"{{{text}}}","1000008":"1,234"}}""").AsTables().Query(Orders).Ids(0);

        TableRecord record = await query.FirstOrDefaultAsync(Ct);

        Assert.Equal(number, record.Get<decimal>("Total"));
        Assert.False(record.TryGet("Tax", out decimal _));
    });

    [Fact]
    public async Task ManyCallersStayWithinFiveASecondAndOneInFlight()
    {
        Sandbox.Latency = TimeSpan.FromMilliseconds(20);

        await Task.WhenAll(Enumerable.Range(0, 20).Select(_ => Connect().Sheets.GetSchemaAsync(Orders, cancellationToken: Ct)));

        DateTimeOffset[] arrivals = [.. Sandbox.Requests.Select(request => request.ReceivedAt)];
        Assert.Equal(0, Sandbox.RateLimitedCount);
        Assert.All(arrivals.Zip(arrivals.Skip(1)), pair => Assert.True(pair.Second - pair.First >= 2 * Sandbox.Latency));
    }
}
