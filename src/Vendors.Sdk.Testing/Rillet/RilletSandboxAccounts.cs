namespace Vendors.Sdk.Testing;

/// <summary>The codes in the chart of accounts of a <see cref="RilletSandbox"/>.</summary>
public static class RilletSandboxAccounts
{
    /// <summary>The bank account.</summary>
    public const string Cash = "1000";

    /// <summary>Accounts receivable.</summary>
    public const string Receivables = "1200";

    /// <summary>Accounts payable.</summary>
    public const string Payables = "2000";

    /// <summary>The card account, for charges.</summary>
    public const string CreditCard = "2100";

    /// <summary>Sales tax owed.</summary>
    public const string SalesTax = "2200";

    /// <summary>The owners' capital.</summary>
    public const string Equity = "3000";

    /// <summary>Revenue.</summary>
    public const string Revenue = "4000";

    /// <summary>General operating expenses.</summary>
    public const string Expenses = "6000";

    /// <summary>Travel expenses.</summary>
    public const string Travel = "6100";

    internal static readonly LedgerAccount[] Chart =
    [
        new(Cash, "Cash", "ASSET", "Bank"),
        new(Receivables, "Accounts Receivable", "ASSET", "Accounts Receivable"),
        new(Payables, "Accounts Payable", "LIABILITY", "Accounts Payable"),
        new(CreditCard, "Company Card", "LIABILITY", "Credit Card"),
        new(SalesTax, "Sales Tax", "LIABILITY", "Sales Tax Liability"),
        new(Equity, "Capital", "EQUITY", "Equity"),
        new(Revenue, "Revenue", "INCOME", "Revenue"),
        new(Expenses, "General Expenses", "EXPENSE", "Operating Expense"),
        new(Travel, "Travel", "EXPENSE", "Operating Expense"),
    ];

    internal sealed record LedgerAccount(string Code, string Name, string Type, string Subtype)
    {
        public string Id { get; init; } = $"00000000-0000-4000-8000-00000000{Code}";
    }
}
