using Vendors.Sdk.Quickbase.Tests.Definitions;
using static Vendors.Sdk.Quickbase.QuickbaseExpression;

namespace Vendors.Sdk.Quickbase.Tests.Snippets;

public class DefinitionSnippets : DefinitionTest
{
    [Fact]
    public async Task TheManualsDefinitionsApply()
    {
        (QuickbaseClient qb, CancellationToken ct) = (Client, Ct);

        #region QuickbaseDefinition
        QuickbaseAppDefinition shop = new QuickbaseAppDefinitionBuilder("Shop")
            .Table("Orders", orders => orders.Key("Number")
                .Field("Number", QuickbaseFieldType.Text, field => field.Setting("maxLength", 20))
                .Summary("Total", SummaryFunction.Sum, from: "Lines", through: "Order", of: "Amount"))
            .Table("Lines", lines => lines
                .Reference("Order", parent: "Orders")
                .Field("Amount", QuickbaseFieldType.Currency, field => field.Required()))
            .Build();

        QuickbaseAppPlan plan = await qb.Apps.PlanAsync(shop, cancellationToken: ct);
        Console.WriteLine(plan);
        QuickbaseApplyResult app = await qb.Apps.ApplyAsync(plan, cancellationToken: ct);
        #endregion

        string manual = await File.ReadAllTextAsync(Reference.Repository("docs", "quickbase-apps.md"), ct);
        QuickbaseAppDefinition written = QuickbaseAppDefinition.Parse(manual.Split("```jsonc")[1].Split("```")[0]);
        await ApplyAsync(written, app.AppId);
        Assert.Empty(await ChangesAsync(written, app.AppId));
    }

    internal static async Task AddFormulasAsync(QuickbaseClient qb, CancellationToken ct)
    {
        #region QuickbaseExpressions
        // using static Vendors.Sdk.Quickbase.QuickbaseExpression;
        var runningTotal = RecordsWhere(Their("due").Lte(Field<DateOnly>("due"))).Sum("amount");
        var isDuplicate = RecordsWhere(Their("name").Eq(Field<string>("name")) & Their("email").Eq(Field<string>("email"))).Count().Gt(1);
        var holidays = RecordsWhere(Their("day").Between(Field<DateOnly>("start"), Field<DateOnly>("end")), table: "holidays").Count();

        var finish = Field<DateOnly>("end") + Days(holidays.AsVariable("holidays"));
        await qb.Fields.Define("tasks", "Finish").Date().Formula(finish).RunAsync(ct);
        #endregion
    }
}
