namespace Vendors.Sdk.Brex;

public sealed partial record SpendLimitUpdateRequest
{
    /// <summary>Brex clears these three members by flags of their own, not by null.</summary>
    internal SpendLimitUpdateRequest WithClearFlags() => this with
    {
        StartDate = StartDate.IsClear ? default : StartDate,
        SetStartDateNull = StartDate.IsClear ? true : null,
        EndDate = EndDate.IsClear ? default : EndDate,
        SetEndDateNull = EndDate.IsClear ? true : null,
        TransactionLimit = TransactionLimit.IsClear ? default : TransactionLimit,
        SetTransactionLimitNull = TransactionLimit.IsClear ? true : null,
    };
}
