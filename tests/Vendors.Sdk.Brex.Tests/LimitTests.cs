namespace Vendors.Sdk.Brex.Tests;

public class LimitTests : BrexTest
{
    [Fact]
    public async Task WhatBreaksAPublishedLimitIsNotSent()
    {
        BrexClient brex = Scripted("{}");
        TransferCreateRequest transfer = Pay(brex).Build();

        Assert.Throws<ArgumentException>(
            () => brex.AccountingRecords.ListAsync(new() { Ids = [.. Enumerable.Repeat("a", 501)] }, null, Ct));
        Assert.Throws<ArgumentException>(() => brex.Transfers.Send(BrexMoney.FromDecimal(500, "JPY")));
        await Refused(() => brex.Transfers.CreateAsync(transfer with { Amount = BrexMoney.FromDecimal(500, "JPY") }, null, Ct));
        await Refused(() => brex.Transfers.CreateAsync(transfer with { ExternalMemo = new string('a', 91) }, null, Ct));
        await Refused(() => brex.FieldValues.DeleteAsync("f", new() { Items = [new()] }, null, Ct));
        await Refused(() => brex.FieldValues.DeleteAsync("f", new() { Items = [new() { BrexId = "a", RemoteId = "b" }] }, null, Ct));
        await Refused(
            () => brex.AccountingRecords.ReportExportResultsAsync(new() { Results = [new() { AccountingRecordId = "a" }] }, null, Ct));
        Assert.Empty(Called);

        static Task Refused(Func<Task> call) => Assert.ThrowsAsync<ArgumentException>(call);
    }

    [Fact]
    public async Task AnEmptyListOfIdsMatchesNoRow()
    {
        BrexClient brex = Scripted(_ => Reply("""{"items":[{"id":"1"}]}"""));

        Assert.Empty(await brex.AccountingRecords.ListAsync(new() { Ids = [] }, null, Ct).ToListAsync(Ct));
        Assert.Empty(await brex.Expenses.ListAsync(new() { Statuses = [] }, null, Ct).ToListAsync(Ct));
        Assert.Single(await brex.Expenses.ListAsync(new() { Expand = [] }, null, Ct).ToListAsync(Ct));
    }

    [Fact]
    public async Task ACappedTransferPausesNoOtherCall()
    {
        BrexClient brex = Scripted(
            request => request.Method == HttpMethod.Post ? Reply("{}", 429) : Reply("""{"id":"t"}"""),
            options => options.Retry = new() { MaxRetries = 0 });
        await Assert.ThrowsAsync<VendorRateLimitException>(() => Pay(brex).RunAsync(Ct));
        DateTimeOffset refused = Clock.GetUtcNow();

        await brex.Transfers.GetAsync("t", null, Ct);

        Assert.Equal(refused, Clock.GetUtcNow());
    }

    private static TransferBuilder Pay(BrexClient brex) => brex.Transfers.Send(BrexMoney.Usd(5)).From("cash").ToVendor("bank").Memo("Rent");
}
