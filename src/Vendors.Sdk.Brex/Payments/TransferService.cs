namespace Vendors.Sdk.Brex;

public partial class TransferService
{
    /// <summary>Starts a payment out of a cash account.</summary>
    /// <exception cref="ArgumentException">The amount is not above zero, or not in US dollars.</exception>
    public virtual TransferBuilder Send(BrexMoney amount)
    {
        CheckAmount(amount);
        return new(this, amount);
    }

    private static void CheckAmount(BrexMoney amount)
    {
        CheckCurrency(amount);

        // Brex shows incoming transfers as negative, so a negative amount here is a sign error by the caller.
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(amount.MinorUnits, nameof(amount));
    }

    private static void CheckCurrency(BrexMoney amount)
    {
        ArgumentNullException.ThrowIfNull(amount);
        if (amount.Currency != "USD")
        {
            throw new ArgumentException($"Brex transfers US dollars only, and this is {amount}. Nothing was sent.", nameof(amount));
        }
    }

    private static Transfer Accepted(Transfer transfer, RequestOptions? options)
    {
        if (transfer.Status != TransferStatus.Failed || options is { AllowPartial: true })
        {
            return transfer;
        }

        string reason = transfer.CancellationReason?.Value ?? "no reason given";
        string message = $"Brex recorded transfer {transfer.Id}, but it has failed ({reason}). This exception's Result is the transfer.";
        throw new PartialFailureException(message)
        {
            Failures = [new RowFailure(0, [reason])],
            Result = transfer,
        };
    }
}
