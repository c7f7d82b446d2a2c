using Vendors.Sdk.Rillet;
using Metadata = System.Collections.Generic.Dictionary<string, string>;

namespace Vendors.Sdk.Flows.Tests;

public class RilletRecordTests : RilletFlow
{
    [Fact]
    public async Task APutClearsWhatItLeavesOut()
    {
        string customer = (await Rillet.Customers.CreateAsync(new() { Name = "Birch", PaymentTerms = 30 }, cancellationToken: Ct)).Id;
        string vendor = (await Rillet.Vendors.CreateAsync(new() { Name = "Taxi", PaymentTerms = 30 }, cancellationToken: Ct)).Id;
        var request = new ProductRequest
        {
            Name = "Plan",
            Description = "Plan",
            Price = Monthly(5),
            IncludeInArrMrr = true,
            RevenuePattern = "DAILY",
            AccountCode = RilletSandboxAccounts.Revenue,
        };
        string product = (await Rillet.Products.CreateAsync(request with { Status = "INACTIVE" }, cancellationToken: Ct)).Id;
        await Rillet.Customers.UpdateAsync(customer, new() { Name = "Birch" }, cancellationToken: Ct);
        await Rillet.Vendors.UpdateAsync(vendor, new() { Name = "Taxi" }, cancellationToken: Ct);
        await Rillet.Products.UpdateAsync(product, request, cancellationToken: Ct);
        Assert.Null((await Rillet.Customers.GetAsync(customer, cancellationToken: Ct)).PaymentTerms);
        Assert.Null((await Rillet.Vendors.GetAsync(vendor, cancellationToken: Ct)).PaymentTerms);
        Assert.Equal("ACTIVE", (await Rillet.Products.GetAsync(product, cancellationToken: Ct)).Status?.Value);

        await Rillet.Customers.DeleteAsync(customer, cancellationToken: Ct);
        await Rillet.Vendors.DeleteAsync(vendor, cancellationToken: Ct);
        await Rillet.Products.DeleteAsync(product, cancellationToken: Ct);
        Assert.Equal(Customer, (await Rillet.Customers.ListAsync(cancellationToken: Ct).SingleAsync(Ct)).Id);
        Assert.Equal(Vendor, (await Rillet.Vendors.ListAsync(cancellationToken: Ct).SingleAsync(Ct)).Id);
        Assert.Equal(Product, (await Rillet.Products.ListAsync(cancellationToken: Ct).SingleAsync(Ct)).Id);
    }

    [Fact]
    public async Task AnInvoiceIsHeldSentPaidAndDeleted()
    {
        Sandbox.RequiresInvoiceApproval = true;
        ApprovalProposal held = (await Rillet.Invoices.CreateAsync(new FullInvoiceRequest
        {
            CustomerId = Customer,
            InvoiceDate = Day,
            Items = [new() { Description = "Seats", Price = new() { ProductId = Product, Quantity = 1, AmountPerUnit = Usd(100) } }],
        }, cancellationToken: Ct)).Proposal;
        string id = held.InvoiceId;
        Sandbox.Approve((await Rillet.Invoices.GetProposalAsync(id, cancellationToken: Ct)).ApprovalRequestId);
        Sandbox.RequiresInvoiceApproval = false;
        await Rillet.Invoices.SetSentAsync(id, true, cancellationToken: Ct);
        await Rillet.Invoices.UploadDocumentAsync(id, Pdf(), cancellationToken: Ct);
        await Rillet.Invoices.DeleteDocumentAsync(
            id, (await Rillet.Invoices.ListDocumentsAsync(id, cancellationToken: Ct).SingleAsync(Ct)).Id, cancellationToken: Ct);
        await Rillet.InvoicePayments.UpdateAsync(
            id, (await Rillet.InvoicePayments.CreateAsync(id, Payment(10), cancellationToken: Ct)).Id, Payment(20), cancellationToken: Ct);
        Invoice invoice = await Rillet.Invoices.GetAsync(id, cancellationToken: Ct);
        Assert.Equal((Usd(80), true), (invoice.AmountDue, invoice.SentAt is not null));
        await Rillet.InvoicePayments.DeleteAsync(
            id, (await Rillet.InvoicePayments.ListForInvoiceAsync(id, cancellationToken: Ct).SingleAsync(Ct)).Id, cancellationToken: Ct);
        Assert.Empty(await Rillet.InvoicePayments.ListAsync(cancellationToken: Ct).ToListAsync(Ct));
        await Rillet.Invoices.DeleteAsync(id, cancellationToken: Ct);
        Assert.Empty(Sandbox.Invoices);
    }

    [Fact]
    public async Task MetadataIsPatchedReplacedAndChangedInBulkOnFiveKindsOfRecord()
    {
        foreach (string key in (string[])["a", "b", "c"])
        {
            Sandbox.AddRecord(
                "/metadata-definitions", $$"""{"key":"{{key}}","entity_types":["ACCOUNT","BILL","CONTRACT","CUSTOMER","INVOICE"]}""");
        }

        Assert.Equal(3, (await Rillet.Organization.ListMetadataDefinitionsAsync(new() { EntityType = "BILL" }, cancellationToken: Ct)
            .ToListAsync(Ct)).Count);
        Metadata a = new() { ["a"] = "1" }, b = new() { ["b"] = "2" }, c = new() { ["c"] = "3" }, expected = new(b.Concat(c));
        string account = (await Rillet.Accounts.ListAsync(cancellationToken: Ct).ToListAsync(Ct))[0].Id;
        await Rillet.Accounts.UpdateMetadataAsync(account, a, cancellationToken: Ct);
        await Rillet.Accounts.ReplaceMetadataAsync(account, b, cancellationToken: Ct);
        await Rillet.Accounts.UpdateMetadataInBulkAsync([new() { AccountId = account, Metadata = c }], cancellationToken: Ct);
        Assert.Equal(expected, await Rillet.Accounts.GetMetadataAsync(account, cancellationToken: Ct));

        string bill = await NewBillAsync(1);
        await Rillet.Bills.UpdateMetadataAsync(bill, a, cancellationToken: Ct);
        await Rillet.Bills.ReplaceMetadataAsync(bill, b, cancellationToken: Ct);
        await Rillet.Bills.UpdateMetadataInBulkAsync([new() { BillId = bill, Metadata = c }], cancellationToken: Ct);
        Assert.Equal(expected, await Rillet.Bills.GetMetadataAsync(bill, cancellationToken: Ct));

        Contract contract = (await Rillet.Contracts.CreateAsync(NewContract(), cancellationToken: Ct)).Value;
        await Rillet.Contracts.UpdateMetadataAsync(contract.Id, a, cancellationToken: Ct);
        await Rillet.Contracts.ReplaceMetadataAsync(contract.Id, b, cancellationToken: Ct);
        await Rillet.Contracts.UpdateMetadataInBulkAsync([new() { ContractId = contract.Id, Metadata = c }], cancellationToken: Ct);
        Assert.Equal(expected, await Rillet.Contracts.GetMetadataAsync(contract.Id, cancellationToken: Ct));

        string invoice = contract.Invoices[0].Id;
        await Rillet.Invoices.UpdateMetadataAsync(invoice, a, cancellationToken: Ct);
        await Rillet.Invoices.ReplaceMetadataAsync(invoice, b, cancellationToken: Ct);
        await Rillet.Invoices.UpdateMetadataInBulkAsync([new() { InvoiceId = invoice, Metadata = c }], cancellationToken: Ct);
        Assert.Equal(expected, await Rillet.Invoices.GetMetadataAsync(invoice, cancellationToken: Ct));

        await Rillet.Customers.UpdateMetadataAsync(Customer, a, cancellationToken: Ct);
        await Rillet.Customers.ReplaceMetadataAsync(Customer, b, cancellationToken: Ct);
        await Rillet.Customers.UpdateMetadataInBulkAsync([new() { CustomerId = Customer, Metadata = c }], cancellationToken: Ct);
        await Assert.ThrowsAsync<VendorValidationException>(() =>
            Rillet.Customers.UpdateMetadataAsync(Customer, new Metadata { ["a"] = "1", ["unknown"] = "1" }, cancellationToken: Ct));
        await Assert.ThrowsAsync<VendorNotFoundException>(() => Rillet.Customers.UpdateMetadataInBulkAsync(
            [new() { CustomerId = Customer, Metadata = a }, new() { CustomerId = "none", Metadata = a }], cancellationToken: Ct));
        Assert.Equal(expected, await Rillet.Customers.GetMetadataAsync(Customer, cancellationToken: Ct));
    }

    [Fact]
    public async Task AFamilyGrowsAndBreaksUp()
    {
        string child = Sandbox.AddCustomer("Child");
        string grandchild = Sandbox.AddCustomer("Grandchild");
        string id = (await Rillet.CustomerFamilies.CreateAsync(
            new() { RootParentCustomerId = Customer, ChildLinks = [new() { CustomerId = child, ParentCustomerId = Customer }] },
                cancellationToken: Ct)).Id;
        await Rillet.CustomerFamilies.AddMembersAsync(
            id, [new() { CustomerId = grandchild, ParentCustomerId = child }], cancellationToken: Ct);
        await Rillet.CustomerFamilies.RenameAsync(id, "Acme Group", cancellationToken: Ct);
        Assert.Equal(
            3, (await Rillet.CustomerFamilies.ListAsync(new() { Search = "group" }, cancellationToken: Ct).SingleAsync(Ct)).MemberCount);
        Assert.Equal(grandchild, (await Rillet.CustomerFamilies.ListMembersAsync(
            id, new() { ParentCustomerId = child }, cancellationToken: Ct).SingleAsync(Ct)).CustomerId);
        await Assert.ThrowsAsync<VendorValidationException>(() =>
            Rillet.CustomerFamilies.RemoveMemberAsync(id, child, cancellationToken: Ct));
        await Rillet.CustomerFamilies.RemoveMemberAsync(id, grandchild, cancellationToken: Ct);
        Assert.Equal(2, (await Rillet.CustomerFamilies.GetAsync(id, cancellationToken: Ct)).MemberCount);
        await Rillet.CustomerFamilies.DeleteAsync(id, cancellationToken: Ct);
        Assert.Null((await Rillet.Customers.GetAsync(child, cancellationToken: Ct)).FamilyId);
    }

    [Fact]
    public async Task AFieldsValuesAreTrimmedUniqueAndRetired()
    {
        CustomField field = await Rillet.Fields.CreateAsync(
            new() { Name = "Team", Values = [new() { Name = " Red " }] }, cancellationToken: Ct);
        await Assert.ThrowsAsync<VendorValidationException>(() => Rillet.Fields.AddValueAsync(field.Id, "Red", cancellationToken: Ct));
        field = await Rillet.Fields.AddValueAsync(field.Id, "Blue", cancellationToken: Ct);
        await Rillet.Fields.RenameValueAsync(field.Id, field.Values[1].Id, "Green", cancellationToken: Ct);
        await Rillet.Fields.DeleteValueAsync(field.Id, field.Values[0].Id, cancellationToken: Ct);
        await Rillet.Fields.UpdateAsync(field.Id, new() { Name = "Squad" }, cancellationToken: Ct);
        field = await Rillet.Fields.ListAsync(cancellationToken: Ct).SingleAsync(Ct);
        Assert.Equal([("Red", true), ("Green", false)], field.Values.Select(value => (value.Name, (bool)value.Deactivated)));
    }

    [Fact]
    public async Task TheOrganizationShowsWhatWasSeeded()
    {
        await Rillet.Organization.CheckHealthAsync(cancellationToken: Ct);
        await Rillet.Organization.CheckCredentialAsync(cancellationToken: Ct);
        Subsidiary subsidiary = await Rillet.Subsidiaries.GetAsync(
            (await Rillet.Subsidiaries.ListAsync(cancellationToken: Ct).SingleAsync(Ct)).Id, cancellationToken: Ct);
        Assert.Equal((await Rillet.Organization.GetAsync(cancellationToken: Ct)).TradeName, subsidiary.TradeName);
        Sandbox.AddRecord("/members", """{"id":"ann"}""");
        Sandbox.AddRecord("/roles", """{"id":"clerk"}""");
        Sandbox.AddRecord("/role-assignments", """{"member_id":"ann","role_id":"clerk"}""");
        Sandbox.AddRecord("/role-assignments", """{"member_id":"bob","role_id":"owner"}""");
        RoleAssignment assignment = await Rillet.Roles.ListAssignmentsAsync(new()
        {
            MemberId = (await Rillet.Members.ListAsync(
            cancellationToken: Ct).SingleAsync(Ct)).Id
        }, cancellationToken: Ct).SingleAsync(Ct);
        Assert.Equal((await Rillet.Roles.ListAsync(cancellationToken: Ct).SingleAsync(Ct)).Id, assignment.RoleId);

        var feedback = new FeedbackRequest
        {
            Kind = "BUG",
            Title = "T",
            Endpoint = "/",
            Description = "D",
            ExpectedBehavior = "E",
            ActualBehavior = "A"
        };
        Assert.NotEmpty((await Rillet.Organization.SendFeedbackAsync(feedback, cancellationToken: Ct)).Id);

        string id = Sandbox.AddRecord("/approval-workflows", """{"name":"Bills","type":"BILL","active":true}""");
        var change = new ApprovalWorkflowUpdateRequest
        {
            Name = "Big",
            Type = "BILL",
            Active = true,
            ConditionGroup = new(),
            ApprovalLayers = [],
            Methods = ["IN_APP"]
        };
        await Assert.ThrowsAsync<VendorValidationException>(() =>
            Rillet.ApprovalWorkflows.UpdateAsync(id, change with { Active = false }, cancellationToken: Ct));
        await Rillet.ApprovalWorkflows.UpdateAsync(
            (await Rillet.ApprovalWorkflows.ListAsync(cancellationToken: Ct).SingleAsync(Ct)).Id, change, cancellationToken: Ct);
        Assert.Equal("Big", (await Rillet.ApprovalWorkflows.GetAsync(id, cancellationToken: Ct)).Name);
    }
}
