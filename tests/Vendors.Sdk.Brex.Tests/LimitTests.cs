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
    public async Task MetadataIsHeldToItsLimits()
    {
        BrexClient brex = Scripted("""{"id":"c"}""");
        var card = new CardCreateRequest
        {
            Owner = new UserCardOwner { UserId = "u" },
            CardName = "Ads",
            CardType = CardType.Virtual,
            LimitType = CardLimitType.User,
            Metadata = Key(41),
        };
        Dictionary<string, string> many = Enumerable.Range(0, 101).ToDictionary(number => $"k{number}", _ => "v");

        await Refused("40 characters", () => brex.Cards.CreateAsync(card, null, Ct));
        await Refused("40 characters", () => brex.Cards.UpdateAsync("c", new() { Metadata = Key(41) }, null, Ct));
        await Refused("at most 100", () => brex.Users.UpdateAsync("u", new() { Metadata = many }, null, Ct));
        await brex.Cards.CreateAsync(card with { Metadata = Key(40) }, null, Ct);
        Assert.Single(Called);

        static Dictionary<string, string> Key(int length) => new() { [new string('k', length)] = "v" };

        static async Task Refused(string reason, Func<Task> call) =>
            Assert.Contains(reason, (await Assert.ThrowsAsync<ArgumentException>(call)).Message);
    }

    [Fact]
    public void AChequeTakesAShorterMemo()
    {
        var vendor = new Vendor { PaymentAccounts = [new() { Details = new ChequeDetails { PaymentInstrumentId = "p" } }] };
        TransferBuilder cheque = Pay(Brex).ToVendor(vendor);

        Assert.Equal(40, cheque.Memo(new string('a', 40)).Build().ExternalMemo.Length);
        Assert.Throws<ArgumentException>(cheque.Memo(new string('a', 41)).Build);
        Assert.Equal(41, cheque.Memo(new string('a', 41)).ToVendor("bank").Build().ExternalMemo.Length);
    }

    [Fact]
    public async Task AnIncomingTransferIsInDollars()
    {
        var request = new IncomingTransferCreateRequest
        {
            Counterparty = new BankTransferSource { Id = "bank" },
            ReceivingAccount = new CashReceivingAccount { Id = "cash" },
            Amount = BrexMoney.FromDecimal(500, "JPY"),
            Description = "Funding",
        };

        var error = await Assert.ThrowsAsync<ArgumentException>(() => Brex.Transfers.CreateIncomingAsync(request, null, Ct));
        Assert.Contains("US dollars only", error.Message);
    }

    [Fact]
    public void ABlankIdIsRefusedRatherThanSentAsNoFilter() =>
        Assert.Throws<ArgumentException>(() => Brex.AccountingRecords.ListAsync(new() { Ids = [""] }, null, Ct));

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
