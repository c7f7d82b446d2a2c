using System.Text.Json;

namespace Vendors.Sdk.Abc.Tests;

public class ValueTests : AbcTest
{
    [Fact]
    public async Task AnInvoiceComesWholeAndOnlyTenLinesThatFallShortAreFlagged()
    {
        Invoice whole = await Abc.Invoices.GetAsync("3000000002-001", null, Ct);
        Assert.Equal((true, false, 38.50m), (whole.Lines.Count > 10, whole.LinesAreCutOff, whole.Lines[0].UnitPrice));

        Invoice cut = whole with { Lines = [.. whole.Lines.Take(10)] };
        decimal? sum = cut.Lines.Sum(line => line.ExtendedPriceAmount);
        Assert.Contains("DownloadPdfAsync", cut.LinesWarning);
        Assert.All([sum, sum + 0.02m, sum - 50, null], subTotal => Assert.False((cut with { SubTotal = subTotal }).LinesAreCutOff));
        Assert.Null((cut with { Lines = [.. cut.Lines.Take(9)] }).LinesWarning);

        await using FileDownload pdf = await Abc.Invoices.DownloadPdfAsync(cut.InvoiceNumber, null, Ct);
        using var reader = new StreamReader(pdf.Content);
        Assert.Contains("0550000020", await reader.ReadToEndAsync(Ct));
        Assert.Equal("*/*", Sandbox.Requests[^1].Header("Accept"));
    }

    [Fact]
    public async Task AnImageKeepsTheTypeThatAbcSent()
    {
        AbcClient abc = Scripted(_ => new() { Content = new ByteArrayContent([0xFF, 0xD8]) { Headers = { ContentType = new("image/jpeg") } } });
        await using FileDownload image = await abc.Items.DownloadImageAsync("a/b", null, Ct);
        Assert.Equal(
            ("image/jpeg", 0xFF, "/api/product/v1/items/a%2Fb/images"), (image.ContentType, image.Content.ReadByte(), Called[0].AbsolutePath));
    }

    [Fact]
    public async Task PhonesAreReadUnderEitherKey() => Assert.Equal(
        ["+15555550101", "+15555550102"],
        await Abc.Accounts.ListContactsAsync(Sandbox.ShipToNumber, null, Ct).Select(contact => contact.Phones.Single().Number).ToListAsync(Ct));

    [Fact]
    public void ValuesThatWobbleReadAlike()
    {
        Assert.Equal("030", JsonSerializer.Deserialize<AccountItem>("""{"branchNumber":"030"}""").BranchNumber);
        Assert.Equal("118", JsonSerializer.Deserialize<AccountItem>("""{"branchNumber":118}""").BranchNumber);
        Assert.Equal("BD", new AccountItem { Uom = "BD  -  Bundle" }.UomCode);
        Assert.Equal("Slate", JsonSerializer.Deserialize<Item>("""{"color":"Slate"}""").Color.Name);
        Assert.Equal("Slate", JsonSerializer.Deserialize<Item>("""{"color":{"name":"Slate"}}""").Color.Name);
        Assert.Equal(OrderStatus.Invoiced, JsonSerializer.Deserialize<SalesOrder>("""{"status":"INVOICED"}""").Status);
        Assert.Equal(["weights"], JsonSerializer.Deserialize<Item>("""{"weights":[1]}""").AdditionalProperties.Keys);

        DateTime made = JsonSerializer.Deserialize<OrderTemplate>("""{"createdDate":"2026-03-08T02:30:00.5"}""").CreatedDate.Value;
        Assert.Equal((new DateTime(2026, 3, 8, 2, 30, 0, 500), DateTimeKind.Unspecified), (made, made.Kind));
    }

    [Fact]
    public async Task ADetailThatIsNotWrappedIsNoEmptyAccount() =>
        await Assert.ThrowsAsync<VendorProtocolException>(() => Scripted("""{"number":"1"}""").Accounts.GetShipToAsync("1", null, Ct));
}
