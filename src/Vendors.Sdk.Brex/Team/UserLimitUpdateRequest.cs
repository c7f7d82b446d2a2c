namespace Vendors.Sdk.Brex;

public sealed partial record UserLimitUpdateRequest
{
    /// <summary>Brex may read an empty body as null, and a limit must not vanish because a variable was null.</summary>
    internal void EnsureSet()
    {
        if (!MonthlyLimit.HasValue && !MonthlyLimit.IsClear)
        {
            throw new ArgumentException("Set MonthlyLimit to an amount, or to Patch.Clear to remove the limit.");
        }
    }
}
