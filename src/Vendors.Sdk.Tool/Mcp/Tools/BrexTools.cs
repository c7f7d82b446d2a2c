using System.Text.Json.Nodes;
using Vendors.Sdk.Brex;
using static Vendors.Sdk.Tool.Mcp.ModelTools;

namespace Vendors.Sdk.Tool.Mcp;

/// <summary>Brex's tools. Cards, vendors, transfers and changes to budgets or limits are left out: each moves money or allows it.</summary>
/// <param name="brex">The client.</param>
/// <param name="storage">Fetches receipts from their presigned addresses. It has no credential.</param>
internal sealed class BrexTools(BrexClient brex, HttpClient storage)
{
    private static readonly Param ExpenseId = Param.Text("expense_id", "From brex_list_expenses.").Required;
    private static readonly Param UserIds = Param.Texts("user_ids", "Only these users'. An expense shows its user_id.");
    private static readonly Param PostedFrom = Param.Instant("posted_from", "Only those posted at or after this time.");

    private static readonly ExpenseExpansion[] Expansions =
    [
        ExpenseExpansion.Merchant, ExpenseExpansion.User, ExpenseExpansion.Budget, ExpenseExpansion.Department, ExpenseExpansion.Location,
        ExpenseExpansion.Payment, ExpenseExpansion.SpendingEntity, ExpenseExpansion.Policy, ExpenseExpansion.ReceiptDownloadUris,
    ];

    public IEnumerable<ToolSpec> All() =>
        [Connection("brex", async call => await brex.Company.GetAsync(null, call.Token)), .. Expenses(), .. Accounts(), .. Budgets()];

    private IEnumerable<ToolSpec> Expenses() =>
    [
        Search(
            "brex_list_expenses",
            "Lists Brex expenses: card purchases, reimbursements and bill payments. "
            + "Use it to see who spent what, and what lacks a receipt.",
            [
                Param.Instant("purchased_from", "Only those purchased at or after this time."),
                Param.Instant("purchased_to", "Only those purchased up to this time."),
                Param.List("statuses", "Only these.", Param.Choice(
                    "status", null, "DRAFT", "SUBMITTED", "APPROVED", "OUT_OF_POLICY", "VOID", "CANCELED", "SPLIT", "SETTLED")),
                UserIds,
                Param.Texts("budget_ids", "Only those under these budgets or spend limits."),
            ],
            call => brex.Expenses.ListAsync(new()
            {
                PurchasedAtStart = call.Instant("purchased_from"),
                PurchasedAtEnd = call.End("purchased_to"),
                Statuses = call.Items("statuses", status => new ExpenseStatus(status.GetString()!)),
                UserIds = call.Texts("user_ids"),
                BudgetIds = call.Texts("budget_ids"),
                Expand = Expansions,
                LoadCustomFields = true,
            }),
            "id purchased_at merchant.raw_descriptor billing_amount status expense_type category memo user_id receipts"),
        Get(
            "brex_get_expense",
            "Gets one Brex expense in full. Use it for its receipts, user, budget, review and custom fields.",
            [ExpenseId],
            GetExpenseAsync),
        new(
            "brex_download_receipt",
            "Gets the file of an expense's receipt, up to 3 MB. Use it to check a receipt against its expense.",
            [
                ExpenseId,
                Param.Text("receipt_id", "From the expense's receipts. Default: its first."),
                Param.Whole("file", "Which of the receipt's files, from 1 to its file_count. Default: 1.", max: 1000),
                Files.Offset,
            ],
            call => Files.ShowAsync(call, DownloadReceiptAsync(call))),
        new(
            "brex_update_expense",
            "Replaces the memo of a card expense. Use it to record what a purchase was for; Brex lets nothing else be changed.",
            [ExpenseId, Param.Text("memo", "The new memo, in ASCII.").Required],
            async call =>
                ModelJson.Show(await brex.Expenses.UpdateAsync(call["expense_id"], new() { Memo = call["memo"] }, null, call.Token)))
        {
            Effect = Effect.Overwrites,
        },
        new(
            "brex_upload_receipt",
            "Attaches a receipt to a card expense. Use it when you know which; without expense_id it acts as brex_match_receipt.",
            [ExpenseId with { IsRequired = false }, .. Files.UploadParameters],
            async call => new JsonObject
            {
                ["upload_id"] = call.Text("expense_id") is { } id
                    ? await brex.Receipts.UploadAsync(id, Files.Upload(call), null, call.Token)
                    : await brex.Receipts.MatchAsync(Files.Upload(call), null, call.Token),
            })
        {
            Effect = Effect.Adds,
        },
        new(
            "brex_match_receipt",
            "Uploads a receipt for Brex to match to an expense later; Brex reports by e-mail. Use it when the expense is not known.",
            Files.UploadParameters,
            async call => new JsonObject { ["upload_id"] = await brex.Receipts.MatchAsync(Files.Upload(call), null, call.Token) })
        {
            Effect = Effect.Adds,
        },
    ];

    private IEnumerable<ToolSpec> Accounts() =>
    [
        List(
            "brex_list_card_accounts",
            "Lists Brex card accounts, not single cards. Use it for the balance owed, the credit left and the current statement period.",
            [],
            _ => brex.Accounts.ListCardAsync()),
        List(
            "brex_list_cash_accounts",
            "Lists Brex bank accounts with their balances. Use it also to find the account_id for cash transactions and statements.",
            [],
            _ => brex.Accounts.ListCashAsync()),
        Search(
            "brex_list_card_transactions",
            "Lists settled card purchases, refunds and repayments. Use it to reconcile a statement; pending ones show only as expenses.",
            [PostedFrom, UserIds],
            call => brex.Transactions.ListCardAsync(new()
            {
                PostedAtStart = call.Instant("posted_from"),
                UserIds = call.Texts("user_ids"),
                Expand = [new CardTransactionExpansion("expense_id")],
            })),
        Search(
            "brex_list_cash_transactions",
            "Lists the settled transactions of one Brex bank account. Use it to see money that came in or went out.",
            [Param.Text("account_id", "From brex_list_cash_accounts.").Required, PostedFrom],
            call => brex.Transactions.ListCashAsync(call["account_id"], new() { PostedAtStart = call.Instant("posted_from") })),
        List(
            "brex_list_statements",
            "Lists finished statements. Use it for a period's opening and closing balance. A period does not include its end date.",
            [Param.Text("cash_account_id", "From brex_list_cash_accounts. Leave it out for the primary card account.")],
            call => call.Text("cash_account_id") is { } id ? brex.Statements.ListCashAsync(id) : brex.Statements.ListCardAsync()),
    ];

    private IEnumerable<ToolSpec> Budgets() =>
    [
        List(
            "brex_list_budgets",
            "Lists Brex budgets, which plan a team's spending. Use it for planned amounts; what people may spend is in spend limits.",
            [],
            _ => brex.Budgets.ListAsync()),
        Get(
            "brex_get_budget",
            "Gets one budget. Use it when you have its id, such as a spend limit's parent_budget_id.",
            [Param.Text("budget_id").Required],
            call => brex.Budgets.GetAsync(call["budget_id"], null, call.Token)),
        List(
            "brex_list_spend_limits",
            "Lists spend limits, which cap what their members may spend in a period. Use it to see who may spend how much.",
            [Param.Texts("user_ids", "Only limits of which these users are members.")],
            call => brex.SpendLimits.ListAsync(new() { MemberUserIds = call.Texts("user_ids") }),
            "id name status period_recurrence_type authorization_settings.base_limit current_period_balance parent_budget_id"),
        Get(
            "brex_get_spend_limit",
            "Gets one spend limit in full. Use it for its members, owners and rules.",
            [Param.Text("spend_limit_id", "From brex_list_spend_limits.").Required],
            call => brex.SpendLimits.GetAsync(call["spend_limit_id"], null, call.Token)),
        List(
            "brex_list_budget_programs",
            "Lists budget programs, which give each matching employee a limit, such as a stipend. Use it to see who gets what by rule.",
            [],
            _ => brex.BudgetPrograms.ListAsync(),
            "id name description status"),
        Get(
            "brex_get_budget_program",
            "Gets one budget program in full. Use it for the limits that it hands out and the employees whom it covers.",
            [Param.Text("budget_program_id", "From brex_list_budget_programs.").Required],
            call => brex.BudgetPrograms.GetAsync(call["budget_program_id"], null, call.Token)),
    ];

    private Task<Expense> GetExpenseAsync(ToolCall call) =>
        brex.Expenses.GetAsync(call["expense_id"], new() { Expand = Expansions, LoadCustomFields = true }, null, call.Token);

    private async Task<FileDownload> DownloadReceiptAsync(ToolCall call)
    {
        Receipt? receipt = (await GetExpenseAsync(call)).Receipts
            .FirstOrDefault(known => known.Id == (call.Text("receipt_id") ?? known.Id));
        string link = receipt?.DownloadUris.ElementAtOrDefault((int)(call.Whole("file") ?? 1) - 1)
            ?? throw new VendorNotFoundException("The expense has no such receipt file. brex_get_expense shows its receipts.");
        if (!Uri.TryCreate(link, UriKind.Absolute, out Uri? address)
            || !(address.Scheme == "https" || address is { Scheme: "http", IsLoopback: true }))
        {
            throw new VendorProtocolException("Brex gave an address for the receipt that is not https.");
        }

        HttpResponseMessage reply = await storage.GetAsync(address, HttpCompletionOption.ResponseHeadersRead, call.Token);
        if (!reply.IsSuccessStatusCode)
        {
            reply.Dispose();
            throw new VendorProtocolException($"Brex's file store answered {(int)reply.StatusCode}.");
        }

        return new FileDownload(await reply.Content.ReadAsStreamAsync(call.Token))
        {
            FileName = receipt.Id,
            ContentType = reply.Content.Headers.ContentType?.MediaType,
            Length = reply.Content.Headers.ContentLength,
        };
    }
}
