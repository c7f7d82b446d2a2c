using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Rillet;

public partial class ContractService
{
    /// <summary>Begins a new contract.</summary>
    public virtual ContractBuilder Define(string customerId, string name, DateOnly start)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(customerId);
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        return new(this, new() { CustomerId = customerId, Name = name, StartDate = start, CloseDate = start, Items = [] }, null);
    }
}

/// <summary>Builds a new contract. Each call returns a new builder, so a base can be reused.</summary>
public sealed class ContractBuilder
{
    private readonly ContractService _service;
    private readonly FullContractRequest _request;
    private readonly RequestOptions? _options;

    internal ContractBuilder(ContractService service, FullContractRequest request, RequestOptions? options)
    {
        _service = service;
        _request = request;
        _options = options;
    }

    /// <summary>Adds a line. Only a bundle may go without a revenue pattern.</summary>
    public ContractBuilder Line(string productId, Price price, decimal quantity, RevenuePattern? revenuePattern) =>
        Line(new() { ProductId = productId, Price = price, Quantity = quantity, RevenuePattern = revenuePattern });

    /// <summary>Adds a line with any of its members.</summary>
    public ContractBuilder Line(ContractItemRequest line) =>
        With(_request with { Items = [.. _request.Items, line ?? throw new ArgumentNullException(nameof(line))] });

    /// <summary>Sets the last day. Without one the contract is open-ended.</summary>
    public ContractBuilder EndsOn(DateOnly date) => With(_request with { EndDate = date });

    /// <summary>Sets the day of signing, which is otherwise the start.</summary>
    public ContractBuilder ClosedOn(DateOnly date) => With(_request with { CloseDate = date });

    /// <summary>Sets when it is invoiced.</summary>
    public ContractBuilder Invoiced(Invoicing invoicing) => With(_request with { Invoicing = invoicing });

    /// <summary>Invoices on this day of each month, due so many days later.</summary>
    public ContractBuilder InvoicedMonthly(int day, int paymentTerms) =>
        Invoiced(new MonthlyInvoicing { Day = day, PaymentTerms = paymentTerms });

    /// <summary>Sets how usage is billed.</summary>
    public ContractBuilder WithUsage(UsageConfiguration usage) => With(_request with { UsageConfiguration = usage });

    /// <summary>Names the customer's purchase order.</summary>
    public ContractBuilder PurchaseOrder(string number) => With(_request with { PurchaseOrderNumber = number });

    /// <summary>Chooses who receives the invoice.</summary>
    public ContractBuilder EmailTo(EmailSelection selection) => With(_request with { EmailSelection = selection });

    /// <summary>Books it in a subsidiary.</summary>
    public ContractBuilder InSubsidiary(string subsidiaryId) => With(_request with { SubsidiaryId = subsidiaryId });

    /// <summary>Converts it at this rate instead of Rillet's.</summary>
    public ContractBuilder AtRate(ExchangeRate rate) => With(_request with { ExchangeRate = rate });

    /// <summary>Links it to a record in another system.</summary>
    public ContractBuilder Reference(string type, string id, string? url = null) =>
        With(_request with { ExternalReferences = [.. _request.ExternalReferences ?? [], new() { Type = type, Id = id, Url = url }] });

    /// <summary>Sends your own key, so that a rerun within 24 hours creates nothing twice.</summary>
    public ContractBuilder IdempotencyKey(string key) => new(_service, _request, BuilderOptions.WithKey(_options, key));

    /// <summary>Sets the call's timeout or headers.</summary>
    public ContractBuilder WithOptions(RequestOptions options) => new(_service, _request, BuilderOptions.Merge(_options, options));

    /// <summary>The request as it would be sent. Add what the builder lacks with a <c>with</c> expression.</summary>
    /// <exception cref="InvalidOperationException">A step is missing.</exception>
    public FullContractRequest Build() =>
        _request.Items.Count == 0 ? throw new InvalidOperationException("Call Line first. Nothing was sent.")
        : _request.Invoicing is null ? throw new InvalidOperationException("Call Invoiced or InvoicedMonthly first. Nothing was sent.")
        : _request;

    /// <summary>Creates the contract, unless it is held for approval.</summary>
    public Task<ApprovalResult<Contract>> RunAsync(CancellationToken cancellationToken = default) =>
        _service.CreateAsync(Build(), _options, cancellationToken);

    private ContractBuilder With(FullContractRequest request) => new(_service, request, _options);
}
