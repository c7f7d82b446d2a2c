using System.Net;
using System.Reflection;
using System.Text.Json;
using RichardSzalay.MockHttp;

namespace Vendors.Sdk.Generation.Tests;

public sealed class ServiceTests : IDisposable
{
    private static readonly EveryOperation<ShopClient> Every = new(new Spec("tests", "Vendors.Sdk.Generation.Tests", "spec"), (http, readOnly) => new(http, readOnly))
    {
        Calls = { ["Orders.Cancel"] = shop => shop.Orders.CancelCoreAsync("o1", new DateOnly(2026, 3, 4), cancellationToken: Ct) },
    };

    private readonly MockHttpMessageHandler _server = new();
    private readonly List<string> _requests = [];

    public static TheoryData<string> Operations => Every.Ids;

    public void Dispose() => _server.Dispose();

    [Theory]
    [MemberData(nameof(Operations))]
    public Task EachOperationFollowsTheSpec(string id) => Every.CheckAsync(id);

    [Fact]
    public async Task QueryValuesTakeTheirDeclaredForms()
    {
        var time = new DateTimeOffset(2026, 3, 4, 7, 0, 0, TimeSpan.FromHours(2));
        var query = new OrderListOptions { UpdatedAfter = time, PlacedGte = time, Expand = ["a", "b&c"], Status = [OrderStatus.Open, "NEW"], Overdue = false };

        await Answering("""{"data":{"orders":[]}}""").Orders.ListAsync(query, cancellationToken: Ct).ToListAsync(Ct);

        Assert.Equal(
            "/orders?updated.gt=2026-03-04T05:00:00Z&placed[gte]=2026-03-04T05:00:00.000&expand[]=a&expand[]=b&c&status=OPEN,NEW&overdue=false&limit=2 ",
            Uri.UnescapeDataString(Assert.Single(_requests)));
        Assert.Contains("b%26c", _requests[0], StringComparison.Ordinal);
    }

    [Fact]
    public async Task AnEmptyFilterMatchesNothingButAnEmptyExpansionIsNone()
    {
        ShopClient shop = Answering("""{"data":{"orders":[{"id":"1"}]}}""");

        Assert.Empty(await shop.Orders.ListAsync(new() { Status = [] }, cancellationToken: Ct).ToListAsync(Ct));
        Assert.Empty(_requests);
        Assert.Single(await shop.Orders.ListAsync(new() { Expand = [] }, cancellationToken: Ct).ToListAsync(Ct));
    }

    [Theory]
    [InlineData("""{"customer":null}""", "OrderCreateRequest.customer is required")]
    [InlineData("""{"customer":"c","address":{}}""", "Address.city is required")]
    [InlineData("""{"customer":"c","invoice_to":{"city":"Bend"}}""", "invoice_to: zip is required")]
    [InlineData("""{"customer":"c","pay_by":{"card":"1"}}""", "Payment.channel is required")]
    [InlineData("""{"customer":"c","pay_by":{"channel":"web"}}""", "needs one of card, iban")]
    [InlineData("""{"customer":"c","pay_by":{"channel":"web","card":"1","iban":"2"}}""", "only one of card, iban")]
    [InlineData("""{"customer":"c","tags":["a","b","c"]}""", "has 3 items, and the vendor takes at most 2")]
    [InlineData("""{"customer":"c","tags":[""]}""", "has 0 characters, and the vendor needs at least 1")]
    [InlineData("""{"customer":"c","tags":["abcdef"]}""", "has 6 characters, and the vendor takes at most 5")]
    public async Task ARequestThatBreaksItsSpecIsNotSentButCanBeStored(string json, string problem)
    {
        OrderCreateRequest request = JsonSerializer.Deserialize<OrderCreateRequest>(json);
        request = request with { Customer = request.Customer is "" ? null : request.Customer };

        var error = await Assert.ThrowsAsync<ArgumentException>(() => Answering().Orders.CreateAsync(request, cancellationToken: Ct));

        Assert.Contains(problem, error.Message, StringComparison.Ordinal);
        Assert.Empty(_requests);
        Assert.NotEmpty(JsonSerializer.Serialize(request));
    }

    [Fact]
    public void ACommaCannotSplitAJoinedValue() =>
        Assert.Throws<ArgumentException>(() => Answering().Orders.ListAsync(new() { Status = ["A,B"] }, cancellationToken: Ct));

    [Fact]
    public async Task AListingGoesThroughItsHook()
    {
        ShopClient shop = Answering("""{"orders":[{"id":"1"}],"next":"c"}""", """{"orders":[{"id":"2"}]}""");

        List<Order> orders = await shop.Orders.SearchAsync(new() { Text = "x" }, cancellationToken: Ct).ToListAsync(Ct);

        Assert.Equal(["1", "2"], orders.Select(order => order.Id));
        Assert.Equal(["""/orders/search {"text":"x"}""", """/orders/search {"text":"x","cursor":"c"}"""], _requests);
    }

    [Fact]
    public Task APageWithoutItsRowsIsNotAnEmptyOne() => Assert.ThrowsAsync<VendorProtocolException>(
        async () => await Answering("""{"data":{}}""").Orders.ListAsync(cancellationToken: Ct).ToListAsync(Ct));

    [Fact]
    public async Task RepliesAreUnwrappedBareOrText()
    {
        ShopClient shop = Answering("""{"links":[],"order":{"id":"o1"}}""", """[{"interval":"FREE"}]""", "old: prices");

        Assert.Equal("o1", (await shop.Orders.GetAsync("a/b", cancellationToken: Ct)).Id);
        Assert.IsType<FreePrice>(Assert.Single(await shop.Catalog.ListPricesAsync(new() { Currency = "USD" }, cancellationToken: Ct)));
        Assert.Equal("old: prices", await shop.Catalog.ImportAsync("new: prices", cancellationToken: Ct));
        Assert.Equal(["/orders/a%2Fb ", "/prices?currency=USD ", "/prices new: prices"], _requests);
    }

    [Fact]
    public async Task ADeleteMayHaveABodyAndNoReply()
    {
        await Answering("").Orders.DeleteManyAsync([4, 5], cancellationToken: Ct);

        Assert.Equal("""/orders {"ids":[4,5]}""", Assert.Single(_requests));
    }

    [Fact]
    public async Task FilesGoUpAndComeDown()
    {
        ShopClient shop = Answering("", "%PDF");

        await shop.Orders.UploadFileAsync("o1", 2, new FileUpload(new MemoryStream("%PDF"u8.ToArray()), "a.pdf"), cancellationToken: Ct);
        await using FileDownload file = await shop.Orders.DownloadFileAsync("o1", 2, cancellationToken: Ct);

        Assert.Matches("(?s)^/orders/o1/files/2 .*name=\"file\"; filename=\"a.pdf\".*%PDF", _requests[0]);
        Assert.Equal("%PDF", await new StreamReader(file.Content).ReadToEndAsync(Ct));
    }

    [Fact]
    public void ADeprecatedOperationSaysWhatToUse() => Assert.Equal(
        "Use a price list.", typeof(PriceService).GetMethod("TouchAsync").GetCustomAttribute<ObsoleteAttribute>()?.Message);

    private ShopClient Answering(params string[] replies)
    {
        _server.When("*").Respond(async request =>
        {
            _requests.Add($"{request.RequestUri.PathAndQuery} {(request.Content is null ? "" : await request.Content.ReadAsStringAsync())}");
            return new HttpResponseMessage(HttpStatusCode.OK) { Content = new StringContent(replies[_requests.Count - 1]) };
        });
        return new ShopClient(_server.ToHttpClient());
    }
}
