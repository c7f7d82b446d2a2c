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
            Param.Choice("report", null, "balance_sheet", "income_statement", "cash_flow_statement", "trial_balance").Required,
            Param.Date("from_date", "The first day. Not for a balance sheet."),
            Param.Date("to_date", "The last day; for a balance sheet, the day that it shows.").Required,
            subsidiary,
            Param.Choice("breakdown_by", "Gives each figure a row for each column. Not for a trial balance.", "SUBSIDIARY", "CUSTOM_FIELD"),
            Param.Text("custom_field_id", "For CUSTOM_FIELD, from rillet_list_custom_fields."),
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

    private static IEnumerable<Line> Figures(Line line, IReadOnlyList<ReportFigure> figures) =>
        figures.Select(figure => line with { Amount = figure.Amount, Column = figure.BreakdownId });

    private static IEnumerable<Line> Flatten(IEnumerable<ReportLine> lines, string kind, string? section = null) =>
        lines.SelectMany(line => Figures(new(kind, section, line.Code, line.Name), line.Amounts));

    private static IEnumerable<Line> Flatten(ItemizedSection section) =>
        [.. Flatten(section.Items, "item", section.Name), .. Figures(new("total", section.Name, null, null), section.Totals)];

    // A report that is not broken down has one column, which needs no name.
    private static IEnumerable<Line> NameColumns(IEnumerable<Line> lines, IReadOnlyList<ReportColumn> columns, bool isBrokenDown)
    {
        List<Line> all = [.. lines];
        bool hasColumns = isBrokenDown || all.DistinctBy(line => line.Column).Count() > 1;
        return all.Select(line => line with
        {
            Column = hasColumns ? line.Column : null,
            ColumnName = hasColumns ? columns.FirstOrDefault(column => column.Id == line.Column)?.Name : null,
        });
    }

    private static ReportBreakdown? BreakdownOf(ToolCall call)
    {
        bool hasField = call.Has("custom_field_id");
        string? breakdown = call.Text("breakdown_by") ?? (hasField ? "CUSTOM_FIELD" : null);
        string? problem = (call["report"], breakdown) switch
        {
            ("trial_balance", not null) => "A trial balance has no breakdown.",
            ("balance_sheet", "CUSTOM_FIELD") => "A balance sheet is broken down only by SUBSIDIARY.",
            _ when hasField != (breakdown == "CUSTOM_FIELD") => "'custom_field_id' and a breakdown by CUSTOM_FIELD go together.",
            _ => null,
        };
        if (problem is not null)
        {
            throw new ToolException(problem);
        }

        return breakdown is null ? default(ReportBreakdown?) : new ReportBreakdown(breakdown);
    }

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
        DateOnly to = call.Date("to_date")!.Value;
        string? subsidiary = call.Text("subsidiary_id");
        ReportBreakdown? breakdown = BreakdownOf(call);
        StatementOptions Period(DateOnly from) => new()
        {
            FromDate = from,
            ToDate = to,
            SubsidiaryId = subsidiary,
            BreakdownBy = breakdown,
            CustomFieldId = call.Text("custom_field_id"),
        };

        switch (call["report"], call.Date("from_date"))
        {
            case ("balance_sheet", null):
                BalanceSheet sheet = await rillet.Reports.GetBalanceSheetAsync(
                    new() { AsOfDate = to, SubsidiaryId = subsidiary, BreakdownBy = breakdown }, null, call.Token);
                return NameColumns(Flatten(sheet.Sections), sheet.Breakdowns, breakdown is not null);
            case ("trial_balance", { } from):
                return Flatten(
                    await rillet.Reports.GetTrialBalanceAsync(
                        new() { FromDate = from, ToDate = to, SubsidiaryId = subsidiary }, null, call.Token));
            case ("income_statement", { } from):
                IncomeStatement income = await rillet.Reports.GetIncomeStatementAsync(Period(from), null, call.Token);
                return NameColumns(
                    [.. Flatten(income.Sections), .. Flatten(income.Summaries, "summary")], income.Breakdowns, breakdown is not null);
            case ("cash_flow_statement", { } from):
                ItemizedStatement cash = await rillet.Reports.GetCashFlowStatementAsync(Period(from), null, call.Token);
                return NameColumns(
                    [.. cash.Sections.SelectMany(Flatten), .. Flatten(cash.Summaries, "summary")], cash.Breakdowns, breakdown is not null);
            default:
                throw new ToolException("A balance sheet takes only to_date. The other reports need from_date too.");
        }
    }

    private sealed record Line(string Kind, string? Section, string? Code, string? Name)
    {
        public RilletMoney? Amount { get; init; }

        public string? Column { get; init; }

        public string? ColumnName { get; init; }

        public RilletMoney? BeginningBalance { get; init; }

        public RilletMoney? Debits { get; init; }

        public RilletMoney? Credits { get; init; }

        public RilletMoney? EndingBalance { get; init; }
    }
}
