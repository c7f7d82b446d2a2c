using System.Security.Cryptography;
using System.Text;
using Vendors.Sdk.Brex;
using Vendors.Sdk.Quickbase;
using Vendors.Sdk.Rillet;

namespace Vendors.Sdk.Samples.ExpenseSync;

/// <summary>
/// Books each card expense once, however often it runs and wherever it stops. It keeps no state: each charge names its expense,
/// and the audit table merges on it.
/// </summary>
internal sealed class ExpenseJob(BrexClient brex, RilletClient rillet, QuickbaseClient quickbase)
{
    private const string Reference = "brex_expense";
    private const string CardAccount = "2100";
    private const string ExpenseAccount = "6000";

    /// <summary>Returns how many charges it created.</summary>
    public async Task<int> RunAsync(CancellationToken ct)
    {
        await rillet.Organization.CreateReferenceTypeAsync(new() { Slug = Reference, Name = "Brex expense" }, cancellationToken: ct);
        Dictionary<string, string> vendors = await rillet.Vendors.ListAsync(cancellationToken: ct)
            .DistinctBy(vendor => vendor.Name).ToDictionaryAsync(vendor => vendor.Name ?? "", vendor => vendor.Id, cancellationToken: ct);
        Dictionary<string, string> charges = await rillet.Charges.ListAsync(cancellationToken: ct)
            .SelectMany(charge => (charge.ExternalReferences ?? []).Where(link => link.Type == Reference).Select(link => (link.Id!, charge.Id)))
            .ToDictionaryAsync(cancellationToken: ct);
        int known = charges.Count;

        await quickbase.Upsert<AuditRow>().MergeOn(AuditRow.Fields.ExpenseId).Rows(BookAsync()).RunAsync(ct);
        return charges.Count - known;

        async IAsyncEnumerable<AuditRow> BookAsync()
        {
            await foreach (Expense expense in brex.Expenses.Search().OfType(ExpenseType.Card).Expand(ExpenseExpansion.Merchant).StreamAsync(ct))
            {
                if (expense is not { BillingAmount: { } amount, PurchasedAt: { } purchased })
                {
                    continue;
                }

                string merchant = expense.Merchant?.RawDescriptor ?? "Unknown merchant";
                var day = DateOnly.FromDateTime(purchased.UtcDateTime);
                if (!charges.TryGetValue(expense.Id, out string? chargeId))
                {
                    if (!vendors.TryGetValue(merchant, out string? vendorId))
                    {
                        vendors[merchant] = vendorId = (await rillet.Vendors.CreateAsync(new() { Name = merchant }, KeyFor(merchant), ct)).Id;
                    }

                    var charge = new ChargeCreateRequest
                    {
                        VendorId = vendorId,
                        ChargeDate = day,
                        CreditCardAccountCode = CardAccount,
                        Items = [new() { AccountCode = ExpenseAccount, Amount = new RilletMoney(amount.ToDecimal(), amount.Currency) }],
                        ExternalReferences = [new() { Type = Reference, Id = expense.Id }],
                    };
                    charges[expense.Id] = chargeId = (await rillet.Charges.CreateAsync(charge, KeyFor(expense.Id), ct)).Id;
                }

                yield return new AuditRow(expense.Id, chargeId, merchant, amount.ToDecimal(), day);
            }
        }
    }

    // The same key in every run covers two runs that overlap, when neither can see the other's charge yet.
    private static RequestOptions KeyFor(string subject) =>
        new() { IdempotencyKey = new Guid(SHA256.HashData(Encoding.UTF8.GetBytes(subject)).AsSpan(0, 16)).ToString() };
}
