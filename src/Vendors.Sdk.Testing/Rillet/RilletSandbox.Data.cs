using System.Text;
using System.Text.Json.Nodes;
using static Vendors.Sdk.Testing.RilletInput;

namespace Vendors.Sdk.Testing;

// Seeding and inspecting. What is seeded sends no webhook.
public sealed partial class RilletSandbox
{
    /// <summary>A snapshot of the customers, oldest first.</summary>
    public IReadOnlyList<JsonObject> Customers => Snapshot(_customers);

    /// <summary>A snapshot of the vendors, oldest first.</summary>
    public IReadOnlyList<JsonObject> Vendors => Snapshot(_vendors);

    /// <summary>A snapshot of the products, oldest first.</summary>
    public IReadOnlyList<JsonObject> Products => Snapshot(_products);

    /// <summary>A snapshot of the invoices, oldest first.</summary>
    public IReadOnlyList<JsonObject> Invoices => Snapshot(_invoices);

    /// <summary>A snapshot of the invoice payments, oldest first.</summary>
    public IReadOnlyList<JsonObject> InvoicePayments => Snapshot(_invoicePayments);

    /// <summary>A snapshot of the bills, oldest first.</summary>
    public IReadOnlyList<JsonObject> Bills => Snapshot(_bills);

    /// <summary>A snapshot of the charges, oldest first.</summary>
    public IReadOnlyList<JsonObject> Charges => Snapshot(_charges);

    /// <summary>A snapshot of the journal entries, oldest first.</summary>
    public IReadOnlyList<JsonObject> JournalEntries => Snapshot(_entries);

    /// <summary>Adds a customer and returns its id.</summary>
    public string AddCustomer(string name) => Seed(_customers, new() { ["name"] = name });

    /// <summary>Adds a vendor and returns its id.</summary>
    public string AddVendor(string name) => Seed(_vendors, new() { ["name"] = name });

    /// <summary>Adds a product with a one-time price in dollars, and returns its id.</summary>
    public string AddProduct(string name, decimal price) => Seed(_products, new()
    {
        ["name"] = name,
        ["description"] = name,
        ["price"] = new JsonObject { ["type"] = "ONE_TIME", ["amount"] = Money(price) },
        ["include_in_arr_mrr"] = false,
        ["revenue_pattern"] = "DAILY",
        ["account_code"] = RilletSandboxAccounts.Revenue,
    });

    /// <summary>Adds an invoice of one line in dollars, dated today and due in 30 days, and returns its id.</summary>
    public string AddInvoice(string customerId, string productId, decimal amount) => Seed(_invoices, new()
    {
        ["scope"] = "FULL",
        ["customer_id"] = customerId,
        ["invoice_date"] = Day(Today),
        ["due_date"] = Day(Today.AddDays(30)),
        ["items"] = new JsonArray(new JsonObject
        {
            ["description"] = "Services",
            ["price"] = new JsonObject { ["product_id"] = productId, ["quantity"] = 1m, ["amount_per_unit"] = Money(amount) },
        }),
    });

    /// <summary>
    /// Adds three customers, two vendors, a product, three invoices, two bills, a charge and a journal entry, dated today.
    /// </summary>
    public RilletSandbox AddSampleData()
    {
        static JsonObject Line(string code, decimal amount, string member, string value) =>
            new() { ["account_code"] = code, ["amount"] = Money(amount), [member] = value };

        string product = AddProduct("Platform subscription", 1200);
        AddInvoice(AddCustomer("Acme"), product, 1200);
        AddInvoice(AddCustomer("Birch & Co"), product, 2400);
        AddInvoice(AddCustomer("Cobalt Labs"), product, 349.50m);
        string hosting = AddVendor("Example Hosting");
        foreach ((string number, decimal amount) in (ReadOnlySpan<(string, decimal)>)[("H-1001", 480m), ("H-1002", 95.25m)])
        {
            Seed(_bills, new()
            {
                ["vendor_id"] = hosting,
                ["expense_number"] = number,
                ["bill_date"] = Day(Today),
                ["due_date"] = Day(Today.AddDays(14)),
                ["items"] = new JsonArray(Line(RilletSandboxAccounts.Expenses, amount, "description", "Servers")),
            });
        }

        Seed(_charges, new()
        {
            ["vendor_id"] = AddVendor("City Taxi"),
            ["charge_date"] = Day(Today),
            ["credit_card_account_code"] = RilletSandboxAccounts.CreditCard,
            ["items"] = new JsonArray(Line(RilletSandboxAccounts.Travel, 30.75m, "description", "Airport ride")),
        });
        Seed(_entries, new()
        {
            ["name"] = "Opening capital",
            ["currency"] = "USD",
            ["date"] = Day(Today),
            ["items"] = new JsonArray(
                Line(RilletSandboxAccounts.Cash, 50_000, "side", "DEBIT"), Line(RilletSandboxAccounts.Equity, 50_000, "side", "CREDIT")),
        });
        return this;
    }

    /// <summary>Changes any record's members, unchecked, as another writer would. It moves the update time and sends a webhook.</summary>
    public void Update(string id, Action<JsonObject> change)
    {
        ArgumentNullException.ThrowIfNull(change);
        lock (Gate)
        {
            RilletTable table = TableOf(id);
            change(table.Find(id));
            Save(table, table.Find(id));
        }
    }

    /// <summary>Deletes any record, as another writer would.</summary>
    public void Delete(string id)
    {
        lock (Gate)
        {
            Remove(TableOf(id), id);
        }
    }

    private RilletTable TableOf(string id) =>
        Array.Find(Documents, table => table.Rows.ContainsKey(id)) ?? throw new ArgumentException($"There is no record {id}.", nameof(id));

    private string Seed(RilletTable table, JsonObject body)
    {
        lock (Gate)
        {
            try
            {
                body["id"] = NewId();
                return Text(Save(table, table.Build(body, null), announce: false), "id");
            }
            catch (SandboxRejection rejection)
            {
                throw new ArgumentException(rejection.Reply is { } reply ? Encoding.UTF8.GetString(reply.Body.Span) : rejection.Message);
            }
        }
    }

    private JsonObject[] Snapshot(RilletTable table)
    {
        lock (Gate)
        {
            return [.. table.Items.Select(Copy)];
        }
    }
}
