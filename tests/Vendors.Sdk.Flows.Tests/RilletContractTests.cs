using Vendors.Sdk.Rillet;

namespace Vendors.Sdk.Flows.Tests;

public class RilletContractTests : RilletFlow
{
    [Fact]
    public async Task AContractIsPreviewedBilledAmendedAndEnded()
    {
        Sandbox.Update(Product, product => product["include_in_arr_mrr"] = true);
        Assert.Equal([300, 300, 300, 300], (await Rillet.Contracts.PreviewScheduleAsync(NewContract(), cancellationToken: Ct))
            .Invoices.Select(each => each.Total.Amount));
        Assert.Empty(Sandbox.Invoices);
        Contract contract = (await Rillet.Contracts.CreateAsync(NewContract(), cancellationToken: Ct)).Value;
        Assert.Empty(UnknownMembers.In(contract));
        Assert.Equal(["UNPAID", "UNBILLED", "UNBILLED", "UNBILLED"], contract.Invoices.Select(invoice => invoice.Status?.Value));
        Assert.Equal((Usd(1200), Day.AddDays(30)), (contract.TotalValue, contract.Invoices[0].DueDate));
        await Rillet.InvoicePayments.CreateAsync(contract.Invoices[0].Id, Payment(300), cancellationToken: Ct);

        DateOnly june = Day.AddMonths(3);
        AmendmentItem[] more =
            [new() { Amending = contract.Items[0].Id, ProductId = Product, Quantity = 3, Price = Monthly(50), StartDate = june }];
        Contract preview = await Rillet.Contracts.PreviewAmendmentAsync(
            contract.Id, new() { AmendmentDate = june, Items = more, Invoicing = contract.Invoicing }, cancellationToken: Ct);
        Assert.Equal((2, 1), (preview.Items.Count, (await Rillet.Contracts.GetAsync(contract.Id, cancellationToken: Ct)).Items.Count));
        await Rillet.Contracts.AmendAsync(
            contract.Id, new FullAmendmentRequest
            {
                AmendmentDate = june,
                AmendmentReason = "Growth",
                Items = more,
                Invoicing = contract.Invoicing
            }, cancellationToken: Ct);
        var revenue = await Rillet.Reports.ListArrWaterfallAsync(
            new() { Month = june, Status = "ACTIVE", Breakdown = "ARR" }, cancellationToken: Ct).SingleAsync(Ct);
        Assert.Equal(Usd(1800), revenue.Total.Amount);

        await Rillet.Contracts.EndAsync(contract.Id, Day.AddMonths(9).AddDays(-1), cancellationToken: Ct);
        contract = await Rillet.Contracts.ListAsync(new() { CustomerId = Customer, EndsBefore = Day.AddYears(1) }, cancellationToken: Ct)
            .SingleAsync(Ct);
        Assert.Equal([300, 450, 450], contract.Invoices.Select(invoice => invoice.Total.Amount));
        Assert.Equal(Usd(1200), contract.TotalValue);
        Assert.Contains("paid or credited", (await Assert.ThrowsAsync<VendorValidationException>(() =>
            Rillet.Contracts.DeleteAsync(contract.Id, cancellationToken: Ct))).Message);
    }

    [Fact]
    public async Task EndingAContractMidCycleShortensItsLastInvoice()
    {
        string id = (await Rillet.Contracts.CreateAsync(NewContract(), cancellationToken: Ct)).Value.Id;
        await Rillet.Contracts.EndAsync(id, new DateOnly(2026, 7, 19), cancellationToken: Ct);
        Contract contract = await Rillet.Contracts.GetAsync(id, cancellationToken: Ct);
        Assert.Equal([300, 150], contract.Invoices.Select(invoice => invoice.Total.Amount));
        Assert.Equal(Usd(450), contract.TotalValue);
    }

    [Fact]
    public async Task AScheduleOfTheCallersOwnMustAddUp()
    {
        ExternalReference[] reference = [new() { Type = "CUSTOMER_CUSTOM", Id = "a", Url = "https://example.com/a" }];
        RevenueOnlyContractRequest Billed(decimal amount) => new()
        {
            CustomerId = Customer,
            Name = "Outside",
            StartDate = Day,
            ExternalReferences = reference,
            Items = [new() { ProductId = Product, Price = Usd(100), RevenuePattern = "DAILY", ExternalReference = reference[0] }],
            InvoiceSchedule = new()
            {
                Invoices =
                [
                    new()
                    {
                        InvoiceNumber = "X-1",
                        InvoiceDate = Day,
                        ExternalReferences = reference,
                        Items = [new() { Description = "All", ContractItemReference = "a", Quantity = 3, TotalAmount = Usd(amount),
                            ExternalReferences = reference }],
                    },
                ],
            },
        };

        Assert.Contains("do not add up", (await Assert.ThrowsAsync<VendorValidationException>(() =>
            Rillet.Contracts.CreateAsync(Billed(90), cancellationToken: Ct))).Message);
        Contract contract = (await Rillet.Contracts.CreateAsync(Billed(100), cancellationToken: Ct)).Value;
        Assert.Equal(("X-1", Usd(100)), (contract.Invoices[0].InvoiceNumber, contract.Invoices[0].Total));
        await Rillet.Contracts.DeleteAsync(contract.Id, cancellationToken: Ct);
        Assert.Empty(await Rillet.Invoices.ListAsync(cancellationToken: Ct).ToListAsync(Ct));
    }

    [Fact]
    public async Task MilestonesAndUsageAreRecorded()
    {
        var plan = new NewMilestonePlan
        {
            ValueMode = "PERCENTAGE",
            Milestones = [new() { Key = "live", Name = "Live", Sequence = 1, Percentage = 100 }]
        };
        var metered = new UsagePrice { IntervalMonths = 1, BillingScheme = new PerUnitScheme { Amount = Usd(1), Units = 1 } };
        Contract contract = (await Rillet.Contracts.CreateAsync(NewContract(
            new() { ProductId = Product, Quantity = 1, Price = new OneTimePrice { Amount = Usd(900) }, ProgressPlan = plan },
            new() { ProductId = Product, Quantity = 1, Price = metered }), cancellationToken: Ct)).Value;
        Assert.Equal(Day, (await Rillet.Contracts.CompleteMilestoneAsync(
            contract.Id, "live", new() { CompletedDate = Day }, cancellationToken: Ct)).CompletedDate);
        await Assert.ThrowsAsync<VendorValidationException>(() =>
            Rillet.Contracts.CancelMilestoneAsync(contract.Id, "live", Day, cancellationToken: Ct));
        Assert.Null((await Rillet.Contracts.ReopenMilestoneAsync(contract.Id, "live", cancellationToken: Ct)).CompletedDate);
        Assert.Equal(
            "CANCELLED", (await Rillet.Contracts.CancelMilestoneAsync(contract.Id, "live", Day, cancellationToken: Ct)).Status?.Value);

        string item = contract.Items[1].Id;
        await Rillet.Usage.UpsertAsync(
            item, [new() { Date = Day, Quantity = 1 }, new() { Date = Day.AddDays(1), Quantity = 2 }], cancellationToken: Ct);
        await Rillet.Usage.UpsertAsync(item, [new() { Date = Day, Quantity = 5 }], cancellationToken: Ct);
        await Rillet.Usage.DeleteAsync(item, Day.AddDays(1), cancellationToken: Ct);
        Assert.Equal(5, (await Rillet.Usage.ListAsync(item, cancellationToken: Ct).SingleAsync(Ct)).Quantity);

        Document file = await Rillet.Contracts.UploadDocumentAsync(contract.Id, Pdf(), cancellationToken: Ct);
        Assert.Equal(("signed.pdf", 8),
            (file.FileName, (await Rillet.Contracts.ListDocumentsAsync(contract.Id, cancellationToken: Ct).SingleAsync(Ct)).Size));
        await Rillet.Contracts.DeleteDocumentAsync(contract.Id, file.Id, cancellationToken: Ct);
        Assert.Empty(Sandbox.AttachmentsOf(contract.Id));
    }

    [Fact]
    public async Task ADraftWithTheSameReferenceReplacesTheEarlierOne()
    {
        await Rillet.Organization.CreateReferenceTypeAsync(new() { Slug = "crm", Name = "CRM" }, cancellationToken: Ct);
        var request = new DraftContractRequest
        {
            SubsidiaryId = Sandbox.SubsidiaryId,
            CustomerId = Customer,
            Name = "Offer",
            Amount = Usd(100),
            CloseDate = Day,
            Scope = "FULL",
            PurchaseOrderNumber = "PO-1",
            Items = [new() { ProductId = Product, Quantity = 2, Price = Monthly(50) }],
            ExternalReferences = [new() { Type = "crm", Id = "deal" }],
        };
        string first = (await Rillet.DraftContracts.CreateAsync(request, cancellationToken: Ct)).Id;
        await Rillet.DraftContracts.UploadDocumentAsync(first, Pdf(), cancellationToken: Ct);
        await Rillet.DraftContracts.CreateAsync(request with { Name = "Better offer" }, cancellationToken: Ct);
        DraftContract draft = await Rillet.DraftContracts.ListAsync(cancellationToken: Ct).SingleAsync(Ct);
        Assert.Equal(("Better offer", 2), (draft.Name, draft.Items[0].Quantity));
        Assert.Empty(await Rillet.DraftContracts.ListDocumentsAsync(draft.Id, cancellationToken: Ct).ToListAsync(Ct));

        await Rillet.DraftContracts.DeleteDocumentAsync(
            draft.Id, (await Rillet.DraftContracts.UploadDocumentAsync(draft.Id, Pdf(), cancellationToken: Ct)).Id, cancellationToken: Ct);
        await Rillet.DraftContracts.UpdateAsync(draft.Id, request with { PurchaseOrderNumber = null }, cancellationToken: Ct);
        Assert.Null((await Rillet.DraftContracts.GetAsync(draft.Id, cancellationToken: Ct)).PurchaseOrderNumber);
        await Rillet.DraftContracts.DeleteAsync(draft.Id, cancellationToken: Ct);
        Assert.Empty(Sandbox.RecordsAt("/draft-contracts"));
    }
}
