using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Rillet;

public partial class InvoiceService
{
    /// <summary>Begins a new invoice.</summary>
    public virtual InvoiceBuilder Define(string customerId, DateOnly invoiceDate)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(customerId);
        return new(this, new() { CustomerId = customerId, InvoiceDate = invoiceDate, Items = [] }, null);
    }
}

/// <summary>Builds a new invoice. Each call returns a new builder, so a base can be reused.</summary>
public sealed class InvoiceBuilder
{
    private readonly InvoiceService _service;
    private readonly FullInvoiceRequest _request;
    private readonly RequestOptions? _options;

    internal InvoiceBuilder(InvoiceService service, FullInvoiceRequest request, RequestOptions? options)
    {
        _service = service;
        _request = request;
        _options = options;
    }

    /// <summary>Adds a line.</summary>
    public InvoiceBuilder Line(string productId, string description, decimal quantity, RilletMoney unitPrice, Discount? discount = null) =>
        Line(new()
        {
            Description = description,
            Price = new() { ProductId = productId, Quantity = quantity, AmountPerUnit = unitPrice, Discount = discount },
        });

    /// <summary>Adds a line with any of its members.</summary>
    public InvoiceBuilder Line(InvoiceItemRequest line) =>
        With(_request with { Items = [.. _request.Items, line ?? throw new ArgumentNullException(nameof(line))] });

    /// <summary>Sets the due date, which is otherwise the invoice date.</summary>
    public InvoiceBuilder DueOn(DateOnly date) => With(_request with { DueDate = date });

    /// <summary>Prints a note on it.</summary>
    public InvoiceBuilder Memo(string memo) => With(_request with { Memo = memo });

    /// <summary>Names the customer's purchase order.</summary>
    public InvoiceBuilder PurchaseOrder(string number) => With(_request with { PurchaseOrderNumber = number });

    /// <summary>Prints a bank account on it.</summary>
    public InvoiceBuilder PayTo(string bankAccountId) => With(_request with { BankAccountId = bankAccountId });

    /// <summary>Chooses who receives the invoice.</summary>
    public InvoiceBuilder EmailTo(EmailSelection selection) => With(_request with { EmailSelection = selection });

    /// <summary>Books it in a subsidiary.</summary>
    public InvoiceBuilder InSubsidiary(string subsidiaryId) => With(_request with { SubsidiaryId = subsidiaryId });

    /// <summary>Converts it at this rate instead of Rillet's.</summary>
    public InvoiceBuilder AtRate(ExchangeRate rate) => With(_request with { ExchangeRate = rate });

    /// <summary>Links it to a record in another system.</summary>
    public InvoiceBuilder Reference(string type, string id, string? url = null) =>
        With(_request with { ExternalReferences = [.. _request.ExternalReferences ?? [], new() { Type = type, Id = id, Url = url }] });

    /// <summary>
    /// Sends your own key, which keeps a rerun from making a second approval proposal. Where approvals are off Rillet may not honour
    /// it, so a lost reply is still not retried.
    /// </summary>
    public InvoiceBuilder IdempotencyKey(string key) => new(_service, _request, BuilderOptions.WithKey(_options, key));

    /// <summary>Sets the call's timeout or headers.</summary>
    public InvoiceBuilder WithOptions(RequestOptions options) => new(_service, _request, BuilderOptions.Merge(_options, options));

    /// <summary>The request as it would be sent. Add what the builder lacks with a <c>with</c> expression.</summary>
    /// <exception cref="InvalidOperationException">A step is missing.</exception>
    public FullInvoiceRequest Build() =>
        _request.Items.Count == 0 ? throw new InvalidOperationException("Call Line first. Nothing was sent.") : _request;

    /// <summary>Creates the invoice, unless it is held for approval.</summary>
    public Task<ApprovalResult<Invoice>> RunAsync(CancellationToken cancellationToken = default) =>
        _service.CreateAsync(Build(), null, _options, cancellationToken);

    private InvoiceBuilder With(FullInvoiceRequest request) => new(_service, request, _options);
}
