using Vendors.Sdk.Quickbase;

namespace Vendors.Sdk.Samples.ExpenseSync;

[QuickbaseTable("bqw3ryzad")]
internal sealed partial record AuditRow(
    [QuickbaseField(6)] string ExpenseId,
    [QuickbaseField(7)] string ChargeId,
    [QuickbaseField(8)] string Merchant,
    [QuickbaseField(9)] decimal Amount,
    [QuickbaseField(10)] DateOnly Purchased);
