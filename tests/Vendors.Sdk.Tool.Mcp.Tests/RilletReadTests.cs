using System.Net;
using System.Text.Json.Nodes;

namespace Vendors.Sdk.Tool.Mcp.Tests;

/// <summary>Rillet's reads for which the sample data has nothing, on scripted replies.</summary>
public class RilletReadTests(Servers servers)
{
    public static readonly string[] Stubbed =
    [
        "rillet_list_invoice_payments", "rillet_list_bill_payments", "rillet_list_credit_memos", "rillet_get_credit_memo",
        "rillet_list_contracts", "rillet_get_contract", "rillet_list_custom_fields",
    ];

    private const string Money = "{`amount`:`12.50`,`currency`:`EUR`}";

    [Theory]
    [InlineData("list_invoice_payments", "{}", "/invoice-payments", $"{{`payments`:[{{`id`:`p`,`amount`:{Money}}}]}}")]
    [InlineData("list_invoice_payments", "{`invoice_id`:`i`}", "/invoices/i/payments", $"{{`payments`:[{{`id`:`p`,`amount`:{Money}}}]}}")]
    [InlineData("list_bill_payments", "{`bill_id`:`b`}", "/bills/b/payments", $"{{`payments`:[{{`id`:`p`,`amount`:{Money}}}]}}")]
    [InlineData("list_credit_memos", "{}", "/credit-memos", $"{{`credit_memos`:[{{`id`:`m`,`remaining_amount`:{Money}}}]}}")]
    [InlineData("get_credit_memo", "{`credit_memo_id`:`m`}", "/credit-memos/m", $"{{`id`:`m`,`remaining_amount`:{Money}}}")]
    [InlineData("list_contracts", "{}", "/contracts", $"{{`contracts`:[{{`id`:`c`,`total_value`:{Money}}}]}}")]
    [InlineData("get_contract", "{`contract_id`:`c`}", "/contracts/c", $"{{`id`:`c`,`total_value`:{Money}}}")]
    [InlineData("list_custom_fields", "{}", "/fields", "{`fields`:[{`id`:`f`,`name`:`12.50 EUR`}]}")]
    public async Task EachReadShowsItsReply(string tool, string arguments, string path, string reply)
    {
        Script(path, reply);

        Assert.Contains("12.50 EUR", (await servers.Writable.CallAsync($"rillet_{tool}", arguments)).ToJsonString());
    }

    [Fact]
    public async Task ACashFlowIsBrokenDownByNamedColumns()
    {
        const string Figures = $"[{{`breakdown_id`:`s1`,`amount`:{Money}}},{{`breakdown_id`:`s2`,`amount`:{Money}}}]";
        Script("/reports/cash-flow-statement", $$"""
            {`breakdowns`:[{`id`:`s1`,`name`:`North`},{`id`:`s2`,`name`:`South`}],
             `sections`:[{`name`:`Operating`,`items`:[{`name`:`Net income`,`amounts`:{{Figures}}}],`totals`:{{Figures}}}]}
            """);

        JsonArray rows = await servers.Writable.RowsAsync(
            "rillet_run_report", "{`report`:`cash_flow_statement`,`from_date`:`2026-01-01`,`to_date`:`2026-01-31`,`breakdown_by`:`subsidiary`}");

        Assert.Equal(["item North", "item South", "total North", "total South"], rows.Select(row => $"{row["kind"]} {row["column_name"]}"));
        Assert.Equal("SUBSIDIARY", servers.Rillet.Requests[^1].Query("breakdown_by"));
    }

    [Fact]
    public async Task ATotalNeverAddsAcrossCurrencies()
    {
        Script("/invoice-payments", $$$"""
            {`payments`:[{`id`:`1`,`date`:`2026-01-05`,`amount`:{{{Money}}}},{`id`:`2`,`date`:`2026-01-09`,`amount`:{{{Money}}}},
             {`id`:`3`,`date`:`2026-01-20`,`amount`:{`amount`:`7`,`currency`:`USD`}}]}
            """);

        JsonNode total = await servers.Writable.CallAsync(
            "rillet_summarize", "{`listing`:`invoice_payments`,`group_by`:[`date:month`],`sum`:[`amount.amount`]}");

        JsonNode group = Assert.Single(total["groups"].AsArray());
        Assert.Equal((true, "2026-01", 3), ((bool)total["complete"], (string)group["group"]["date:month"], (int)group["count"]));
        Assert.Equal(["25.00 EUR", "7.00 USD"], group["sums"]["amount"].AsArray().Select(sum => (string)sum["formatted"]));
    }

    private void Script(string path, string reply) =>
        servers.Rillet.Stub($"GET {path}", HttpStatusCode.OK, reply.Replace('`', '"'), once: true);
}
