using Vendors.Sdk.Rillet;

namespace Vendors.Sdk.Tool.Mcp;

/// <summary>Rillet's financial statements, flattened into rows so that a long one can be paged like any listing.</summary>
internal sealed class RilletReports(RilletClient rillet)
{
    public ToolSpec Tool(Param subsidiary) => ModelTools.List(
        "rillet_run_report",
        "Runs a financial statement, as rows in reading order. Use it for balances, revenue and profit instead of adding up invoices. "
        + "Rows of kind total and summary already include the accounts.",
        [
            Param.Choice("report", null, "balance_sheet", "income_statement", "trial_balance").Required,
            Param.Date("from_date", "The first day. Not for a balance sheet."),
            Param.Date("to_date", "The last day; for a balance sheet, the day that it shows.").Required,
            subsidiary,
        ],
        RunAsync);

    private static IEnumerable<Line> Flatten(IEnumerable<ReportSection> sections) => sections.SelectMany(section => Block(
        section.Name,
        section.Accounts,
        section.Totals,
        section.Groups.SelectMany(group => Block(
            $"{section.Name} > {group.Name}",
            group.Accounts,
            group.Totals,
            group.Groups.SelectMany(inner => Block($"{section.Name} > {group.Name} > {inner.Name}", inner.Accounts, inner.Totals, []))))));

    private static IEnumerable<Line> Block(
        string? section, IEnumerable<ReportAccount> accounts, IReadOnlyList<ReportFigure> totals, IEnumerable<Line> inner) =>
    [
        .. accounts.SelectMany(account => Figures(new("account", section, account.Code, account.Name), account.Balances)),
        .. inner,
        .. Figures(new("total", section, null, null), totals),
    ];

    // One figure is expected, since no breakdown is asked for. If more come, each gets a row that names its column.
    private static IEnumerable<Line> Figures(Line line, IReadOnlyList<ReportFigure> figures) =>
        figures.Select(figure => line with { Amount = figure.Amount, Column = figures.Count > 1 ? figure.BreakdownId : null });

    private static IEnumerable<Line> Flatten(TrialBalance report) =>
    [
        .. report.Accounts.Select(account => new Line("account", null, account.Code, account.Name)
        {
            BeginningBalance = account.BeginningBalance,
            Debits = account.DebitTotal,
            Credits = account.CreditTotal,
            EndingBalance = account.EndingBalance,
        }),
        new Line("total", null, null, null)
        {
            BeginningBalance = report.Totals?.BeginningBalance,
            Debits = report.Totals?.DebitTotal,
            Credits = report.Totals?.CreditTotal,
            EndingBalance = report.Totals?.EndingBalance,
        },
    ];

    private async Task<IEnumerable<Line>> RunAsync(ToolCall call)
    {
        (DateOnly to, string? subsidiary) = (call.Date("to_date")!.Value, call.Text("subsidiary_id"));
        switch (call["report"], call.Date("from_date"))
        {
            case ("balance_sheet", null):
                BalanceSheet sheet =
                    await rillet.Reports.GetBalanceSheetAsync(new() { AsOfDate = to, SubsidiaryId = subsidiary }, null, call.Token);
                return Flatten(sheet.Sections);
            case ("trial_balance", { } from):
                return Flatten(
                    await rillet.Reports.GetTrialBalanceAsync(
                        new() { FromDate = from, ToDate = to, SubsidiaryId = subsidiary }, null, call.Token));
            case ("income_statement", { } from):
                IncomeStatement income = await rillet.Reports.GetIncomeStatementAsync(
                    new() { FromDate = from, ToDate = to, SubsidiaryId = subsidiary }, null, call.Token);
                return Flatten(income.Sections)
                    .Concat(
                        income.Summaries.SelectMany(summary => Figures(new("summary", null, summary.Code, summary.Name), summary.Amounts)));
            default:
                throw new ToolException("A balance sheet takes only to_date. The other reports need from_date too.");
        }
    }

    private sealed record Line(string Kind, string? Section, string? Code, string? Name)
    {
        public RilletMoney? Amount { get; init; }

        public string? Column { get; init; }

        public RilletMoney? BeginningBalance { get; init; }

        public RilletMoney? Debits { get; init; }

        public RilletMoney? Credits { get; init; }

        public RilletMoney? EndingBalance { get; init; }
    }
}
