namespace Vendors.Sdk.Testing;

public sealed partial class BrexSandbox
{
    /// <summary>Adds a few expenses with their card transactions, and two cash transactions.</summary>
    public BrexSandbox AddSampleData()
    {
        var first = new DateTimeOffset(2026, 3, 2, 9, 30, 0, TimeSpan.Zero);
        (string Merchant, long Cents)[] purchases = [("Corner Cafe", 1250), ("City Taxi", 3075), ("O'Brien Hardware", 48999), ("Hotel Zoë", 61200)];
        foreach ((int day, (string merchant, long cents)) in purchases.Index())
        {
            AddExpense(merchant, cents, first.AddDays(day));
            AddCardTransaction(merchant, cents, first.AddDays(day + 1));
        }

        AddCashTransaction("Payment from Acme", 1_250_000, first);
        AddCashTransaction("Office rent", -420_000, first.AddDays(3));
        return this;
    }
}
