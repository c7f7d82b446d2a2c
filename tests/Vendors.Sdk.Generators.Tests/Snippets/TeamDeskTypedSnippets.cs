using Vendors.Sdk.TeamDesk;

namespace Vendors.Sdk.Generators.Tests.Snippets;

#region TypedInvoice
[TeamDeskTable("Invoice")]   // an alias or a name, here and on the columns
public partial record Invoice
{
    [TeamDeskRowId] public long RowId { get; init; }
    [TeamDeskColumn("Number")] public string? Number { get; init; }
    [TeamDeskColumn("Amount")] public decimal? Amount { get; init; }
    [TeamDeskColumn("Due")] public DateOnly? Due { get; init; }
}
#endregion

internal static class TeamDeskTypedSnippets
{
    public static async Task UseAsync(TeamDeskClient td, CancellationToken ct)
    {
        #region TypedInvoiceQuery
        List<Invoice> large = await td.Query<Invoice>().Where(Invoice.Fields.Amount.Gt(1000m)).StreamAsync(ct).ToListAsync(ct);
        await td.Update<Invoice>().Only(Invoice.Fields.Due).Rows(large.Select(invoice => invoice with { Due = null })).RunAsync(ct);
        #endregion
    }
}
