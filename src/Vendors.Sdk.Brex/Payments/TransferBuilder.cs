using Vendors.Sdk.Authoring;
using static Vendors.Sdk.Brex.BuilderInput;

namespace Vendors.Sdk.Brex;

/// <summary>An immutable description of a payment. It needs a source, a payee and a memo.</summary>
public sealed class TransferBuilder
{
    private const int LongestChequeMemo = 40;

    private readonly State _state;

    internal TransferBuilder(TransferService service, BrexMoney amount) => _state = new State(service, amount);

    private TransferBuilder(State state) => _state = state;

    /// <summary>The cash account to pay from.</summary>
    public TransferBuilder From(string cashAccountId) => new(_state with { Source = new CashAccountSource { Id = Text(cashAccountId) } });

    /// <summary>Pays one of a vendor's payment accounts, which decides between ACH, wire and cheque.</summary>
    public TransferBuilder ToVendor(string paymentInstrumentId) =>
        To(new VendorDestination { PaymentInstrumentId = Text(paymentInstrumentId) });

    /// <summary>Pays a vendor that has exactly one payment account.</summary>
    /// <exception cref="ArgumentException">It has none, or several to choose from.</exception>
    public TransferBuilder ToVendor(Vendor vendor)
    {
        ArgumentNullException.ThrowIfNull(vendor);
        return vendor.PaymentAccounts is [{ Details: { PaymentInstrumentId: { Length: > 0 } id } details }]
            ? To(new VendorDestination { PaymentInstrumentId = id }, byCheque: details is ChequeDetails)
            : throw new ArgumentException(
                $"The vendor has {vendor.PaymentAccounts.Count} payment accounts. Name one by its PaymentInstrumentId.", nameof(vendor));
    }

    /// <summary>Pays another Brex cash account.</summary>
    public TransferBuilder ToAccount(string cashAccountId) =>
        To(new BookTransferDestination { Recipient = new() { Type = BookTransferRecipientType.AccountId, Id = Text(cashAccountId) } });

    /// <summary>What the payee sees: at most 90 ASCII characters, or 40 on a cheque.</summary>
    public TransferBuilder Memo(string externalMemo) => new(_state with { Memo = Text(externalMemo) });

    /// <summary>A note that stays inside the company. Brex requires one, so the default is the memo.</summary>
    public TransferBuilder Description(string description) => new(_state with { Description = Text(description) });

    /// <summary>Holds the transfer until someone approves it in Brex.</summary>
    public TransferBuilder RequireApproval() => new(_state with { Approval = TransferApprovalType.Manual });

    /// <summary>Has Brex cover other banks' fees on an international wire, and bill for that.</summary>
    public TransferBuilder ProtectPrincipal() => new(_state with { ProtectsPrincipal = true });

    /// <summary>Your own key, such as the bill's id, so that running this again, even from another process, pays nothing more.</summary>
    public TransferBuilder IdempotencyKey(string key) => new(_state with { Options = BuilderOptions.WithKey(_state.Options, key) });

    /// <summary>Sets the call's timeout or headers.</summary>
    public TransferBuilder WithOptions(RequestOptions options) =>
        new(_state with { Options = BuilderOptions.Merge(_state.Options, options) });

    /// <summary>Returns a transfer that failed at once, instead of throwing <see cref="PartialFailureException"/>.</summary>
    public TransferBuilder AllowPartial() => new(_state with { Options = _state.Options with { AllowPartial = true } });

    /// <summary>Sends the money. Without <see cref="IdempotencyKey"/>, each run is a new payment.</summary>
    /// <exception cref="InvalidOperationException">The source, payee or memo is missing.</exception>
    /// <exception cref="OutcomeUnknownException">No attempt was answered. Run it again with the exception's key.</exception>
    public Task<Transfer> RunAsync(CancellationToken cancellationToken = default) =>
        _state.Service.CreateAsync(Build(), _state.Options, cancellationToken);

    /// <summary>The request as it would be sent.</summary>
    public TransferCreateRequest Build()
    {
        string memo = Needed(_state.Memo, nameof(Memo));
        if (_state.ByCheque && memo.Length > LongestChequeMemo)
        {
            throw new ArgumentException(
                $"The memo has {memo.Length} characters, and a cheque takes {LongestChequeMemo}. Nothing was sent.");
        }

        return new TransferCreateRequest
        {
            Amount = _state.Amount,
            OriginatingAccount = Needed(_state.Source, nameof(From)),
            Counterparty = Needed(_state.Destination, $"{nameof(ToVendor)} or {nameof(ToAccount)}"),
            ExternalMemo = memo,
            Description = _state.Description ?? memo,
            ApprovalType = _state.Approval,
            IsPproEnabled = _state.ProtectsPrincipal,
        };
    }

    private TransferBuilder To(TransferDestination destination, bool byCheque = false) =>
        new(_state with { Destination = destination, ByCheque = byCheque });

    private sealed record State(TransferService Service, BrexMoney Amount)
    {
        public TransferSource? Source { get; init; }

        public TransferDestination? Destination { get; init; }

        public bool ByCheque { get; init; }

        public string? Memo { get; init; }

        public string? Description { get; init; }

        public TransferApprovalType? Approval { get; init; }

        public bool? ProtectsPrincipal { get; init; }

        public RequestOptions Options { get; init; } = new();
    }
}
