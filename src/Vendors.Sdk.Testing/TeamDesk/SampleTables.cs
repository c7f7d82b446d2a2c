namespace Vendors.Sdk.Testing.TeamDesk;

/// <summary>A little data to try things on.</summary>
internal static class SampleTables
{
    public static TeamDeskSandboxTable[] AddTo(TeamDeskSandbox sandbox)
    {
        string[] names = ["Acme", "O'Brien & Sons", "Café Zoë"];
        TeamDeskSandboxTable clients = sandbox.AddTable("Client", "Name", "Text");
        clients.AddColumn("Email", "EMail");
        for (int i = 0; i < names.Length; i++)
        {
            clients.Insert(("Name", names[i]), ("Email", $"billing{i + 1}@example.com"));
        }

        TeamDeskSandboxTable invoices = sandbox.AddTable("Invoice");
        invoices.AddColumn("Number", unique: true);
        invoices.AddColumn("Client");
        invoices.AddColumn("Amount", "Numeric");
        invoices.AddColumn("Due", "Date");
        invoices.AddColumn("Paid", "Checkbox");
        invoices.AddColumn("Owner", "User");
        invoices.AddColumn("Scan", "Attachment");
        invoices.AddFormulaColumn("Balance", "Numeric", invoice => invoice.Get<bool>("Paid") ? 0m : invoice["Amount"]);
        invoices.AddView("Unpaid", "not [Paid]", ["Number", "Client", "Amount", "Due"], ["Due"], totals: true);
        for (int i = 0; i < 6; i++)
        {
            invoices.Insert(
                ("Number", $"INV-{1001 + i}"),
                ("Client", names[i % names.Length]),
                ("Amount", 250.5m * (i + 1)),
                ("Due", new DateOnly(2026, 1 + i, 15)),
                ("Paid", i < 2),
                ("Owner", sandbox.Owner.Email));
        }

        return [clients, invoices];
    }
}
