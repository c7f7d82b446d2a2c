using Vendors.Sdk.Abc;
using static Vendors.Sdk.Tool.Mcp.ModelTools;

namespace Vendors.Sdk.Tool.Mcp;

/// <summary>ABC Supply's tools. All are reads: an order spends money and cannot be cancelled through the API.</summary>
internal sealed class AbcTools(AbcClient abc)
{
    private static readonly Param ItemNumber = Param.Text("item_number", "From abc_search_items.").Required;
    private static readonly Param BranchNumber = Param.Text("branch_number", "From a ship_to account's branches. Keep leading zeros.");
    private static readonly Param InvoiceNumber = Param.Text("invoice_number", "From abc_list_invoices.").Required;
    private static readonly Param Level = Param.Choice(
        "type", "A sold_to is the company, a bill_to pays invoices, and a ship_to gets prices and orders.", "sold_to", "bill_to", "ship_to");

    public IEnumerable<ToolSpec> All() => [Connection("abc", IdentifyAsync), .. Accounts(), .. Catalog(), .. Orders()];

    private IEnumerable<ToolSpec> Accounts() =>
    [
        List(
            "abc_search_accounts",
            "Finds the user's accounts at ABC Supply, a building-materials distributor. Use it first: prices and invoices need a number.",
            [Level.Required, Param.Text("name_contains", "Part of the account's name.")],
            call =>
            {
                AccountSearch search = abc.Accounts.Search().OfType(call["type"] switch
                {
                    "sold_to" => AccountType.SoldTo,
                    "bill_to" => AccountType.BillTo,
                    _ => AccountType.ShipTo,
                });
                return (call.Text("name_contains") is { } name ? search.NameContains(name) : search).StreamAsync();
            },
            "number name status is_retired branches.number branches.name branches.is_home_branch bill_to.number"),
        Get(
            "abc_get_account",
            "Gets one ABC account in full. Use it for its address, branches and billing instructions.",
            [Level.Required, Param.Text("number", "From abc_search_accounts.").Required],
            call => call["type"] switch
            {
                "sold_to" => abc.Accounts.GetSoldToAsync(call["number"], null, call.Token),
                "bill_to" => abc.Accounts.GetBillToAsync(call["number"], null, call.Token),
                _ => abc.Accounts.GetShipToAsync(call["number"], null, call.Token),
            }),
        Get(
            "abc_get_branch",
            "Gets one ABC branch. Use it for the address, phone number and opening hours.",
            [BranchNumber.Required],
            call => abc.Branches.GetAsync(call["branch_number"], null, call.Token)),
    ];

    private IEnumerable<ToolSpec> Catalog() =>
    [
        List(
            "abc_search_items",
            "Searches ABC's catalog by description or item number. Use it to find item numbers; prices come from abc_get_prices.",
            [
                Param.Text("description_contains", "A phrase, such as 'ridge vent'. Give this or number_contains."),
                Param.Text("number_contains", "Part of an item number."),
                BranchNumber,
            ],
            call =>
            {
                ItemSearch search = call.OneOf("description_contains", "number_contains") == "number_contains"
                    ? abc.Items.Search().NumberContains(call["number_contains"])
                    : abc.Items.Search().DescriptionContains(call["description_contains"]);
                return (call.Text("branch_number") is { } branch ? search.AtBranch(branch) : search).StreamAsync();
            },
            "item_number item_description status stocking_uom is_dimensional supplier_name"),
        Get(
            "abc_get_item",
            "Gets one catalog item in full. Use it for its units of measure, colour and specifications.",
            [ItemNumber],
            call => abc.Items.GetAsync(call["item_number"], null, null, call.Token)),
        List<ItemBranch>(
            "abc_list_item_branches",
            "Lists the branches that sell an item. Use it before pricing. ABC never says how many are in stock.",
            [ItemNumber],
            async call => (await abc.Availability.GetAsync(call["item_number"], null, call.Token)).Branches),
        List<PricedLine>(
            "abc_get_prices",
            "Prices items for one ship_to account at one of its branches. Use it for estimates; it orders nothing. "
            + "A line without a unit_price has a reason, and is not free.",
            [
                Param.Text("ship_to_number", "From abc_search_accounts.").Required,
                BranchNumber.Required,
                Param.List("lines", "What to price.", Param.Group(
                    "line",
                    null,
                    ItemNumber,
                    Param.Whole("quantity").Required,
                    Param.Text("uom", "The unit of measure. Default: the item's stocking_uom."),
                    Param.Number("length_feet", "Needed for an item that is_dimensional."))).Required,
            ],
            async call => (await call.Groups("lines").Aggregate(abc.Pricing.Quote(call["ship_to_number"], call["branch_number"]), AddLine)
                .RunAsync(call.Token)).Lines,
            "item_number quantity uom unit_price reason"),
    ];

    private IEnumerable<ToolSpec> Orders() =>
    [
        Search(
            "abc_list_orders",
            "Lists ABC orders with their status. Use it to find an order; abc_get_order has the lines and amounts. "
            + "Branch 030 shows here as 30.",
            [Param.Date("from_date", "The first day to include."), Param.Date("to_date", "The last day to include.")],
            call => abc.Orders.ListAsync(new() { StartDate = call.Date("from_date"), EndDate = call.Date("to_date") })),
        Get(
            "abc_get_order",
            "Gets one order by either of its numbers. Use it for the lines, amounts and delivery.",
            [Param.Text("order_number", "From abc_list_orders."), Param.Text("confirmation_number", "Given when the order was placed.")],
            call => call.OneOf("order_number", "confirmation_number") == "order_number"
                ? abc.Orders.GetAsync(call["order_number"], null, call.Token)
                : abc.Orders.GetByConfirmationNumberAsync(call["confirmation_number"], null, call.Token)),
        Search(
            "abc_list_invoices",
            "Lists a bill_to account's invoices and credit memos. Use it for what ABC has billed; ABC does not say what is paid or due.",
            [
                Param.Text("bill_to_number", "From abc_search_accounts.").Required,
                Param.Instant("from", "The start of the period."),
                Param.Instant("to", "The end of the period."),
            ],
            call => abc.Invoices.ListAsync(call["bill_to_number"], new() { StartDate = call.Instant("from"), EndDate = call.End("to") })),
        Get(
            "abc_get_invoice",
            "Gets one ABC invoice. Use it for the lines and totals.",
            [InvoiceNumber],
            call => abc.Invoices.GetAsync(call["invoice_number"], null, call.Token)),
        new(
            "abc_download_invoice",
            "Gets an invoice as a PDF, up to 3 MB. Use it when the user wants the document itself.",
            [InvoiceNumber],
            call => Files.ShowAsync(call, abc.Invoices.DownloadPdfAsync(call["invoice_number"], null, call.Token))),
    ];

    private static QuoteBuilder AddLine(QuoteBuilder quote, Arguments line) => quote.Line(
        line["item_number"],
        line.Whole("quantity")!.Value,
        line.Text("uom"),
        line.Number("length_feet") is { } feet ? Length.Feet(feet) : null);

    private async Task<object> IdentifyAsync(ToolCall call)
    {
        Account? company = await abc.Accounts.Search().OfType(AccountType.SoldTo).StreamAsync(call.Token).FirstOrDefaultAsync(call.Token);
        return new { Company = company?.Name, SoldToNumber = company?.Number };
    }
}
