using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Rillet;

public partial class BillService
{
    /// <summary>Begins a new bill.</summary>
    public virtual BillBuilder Define(string vendorId, string number, DateOnly billDate)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(vendorId);
        ArgumentException.ThrowIfNullOrWhiteSpace(number);
        return new(this, new() { VendorId = vendorId, ExpenseNumber = number, BillDate = billDate, DueDate = billDate, Items = [] }, null);
    }
}

/// <summary>Builds a new bill. Each call returns a new builder, so a base can be reused.</summary>
public sealed class BillBuilder
{
    private readonly BillService _service;
    private readonly BillCreateRequest _request;
    private readonly RequestOptions? _options;

    internal BillBuilder(BillService service, BillCreateRequest request, RequestOptions? options)
    {
        _service = service;
        _request = request;
        _options = options;
    }

    /// <summary>Adds a line.</summary>
    public BillBuilder Line(string accountCode, RilletMoney amount, string? description = null) =>
        Line(new() { AccountCode = accountCode, Amount = amount, Description = description });

    /// <summary>Adds a line with any of its members.</summary>
    public BillBuilder Line(ExpenseItemRequest line) =>
        With(_request with { Items = [.. _request.Items, line ?? throw new ArgumentNullException(nameof(line))] });

    /// <summary>Sets the due date, which is otherwise the bill date.</summary>
    public BillBuilder DueOn(DateOnly date) => With(_request with { DueDate = date });

    /// <summary>Sets the day on which it reaches the ledger.</summary>
    public BillBuilder PostOn(DateOnly date) => With(_request with { ImpactDate = date });

    /// <summary>Books it in a subsidiary.</summary>
    public BillBuilder InSubsidiary(string subsidiaryId) => With(_request with { SubsidiaryId = subsidiaryId });

    /// <summary>Converts it at this rate instead of Rillet's.</summary>
    public BillBuilder AtRate(ExchangeRate rate) => With(_request with { ExchangeRate = rate });

    /// <summary>Links it to a record in another system.</summary>
    public BillBuilder Reference(string type, string id, string? url = null) =>
        With(_request with { ExternalReferences = [.. _request.ExternalReferences ?? [], new() { Type = type, Id = id, Url = url }] });

    /// <summary>Sends your own key, so that a rerun within 24 hours creates nothing twice.</summary>
    public BillBuilder IdempotencyKey(string key) => new(_service, _request, BuilderOptions.WithKey(_options, key));

    /// <summary>Sets the call's timeout or headers.</summary>
    public BillBuilder WithOptions(RequestOptions options) => new(_service, _request, BuilderOptions.Merge(_options, options));

    /// <summary>The request as it would be sent. Add what the builder lacks with a <c>with</c> expression.</summary>
    /// <exception cref="InvalidOperationException">A step is missing.</exception>
    public BillCreateRequest Build() =>
        _request.Items.Count == 0 ? throw new InvalidOperationException("Call Line first. Nothing was sent.") : _request;

    /// <summary>Creates the bill.</summary>
    public Task<Bill> RunAsync(CancellationToken cancellationToken = default) =>
        _service.CreateAsync(Build(), _options, cancellationToken);

    private BillBuilder With(BillCreateRequest request) => new(_service, request, _options);
}
