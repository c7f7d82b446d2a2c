namespace Vendors.Sdk.Quickbase.Tests;

/// <summary>The code in docs/quickbase-apps.md.</summary>
internal static class AppSnippets
{
    public static QuickbaseCredential[] SignIn(
        string userToken, string appToken, string password, string assertion, Dictionary<string, string> tokensByDbid)
    {
        #region QuickbaseSignIn
        var service = QuickbaseCredential.UserToken(userToken).WithAppToken(appToken);
        var codePage = QuickbaseCredential.TemporaryTokens(tokensByDbid);
        var sso = QuickbaseCredential.Sso(assertion);
        var person = QuickbaseCredential.Password("ann@acme.example", password, hours: 8);
        #endregion
        return [service, codePage, sso, person];
    }

    public static async Task BuildAsync(QuickbaseClient qb, CancellationToken ct)
    {
        #region QuickbaseBuildApp
        App app = await qb.Apps.Define("Shop").Variable("vat", "20").AssignToken().RunAsync(ct);
        Table orders = await qb.Tables.Define(app.Id, "Orders").RecordNames("Order", "Orders").RunAsync(ct);
        Table lines = await qb.Tables.Define(app.Id, "Lines").RunAsync(ct);

        await qb.Fields.Define(orders.Id, "Number").Text(maxLength: 20).Unique().Required().RunAsync(ct);
        await qb.Fields.Define(orders.Id, "Status").TextMultipleChoice("Open", "Paid").AllowNewChoices(false).RunAsync(ct);
        await qb.Fields.Define(lines.Id, "Amount").Currency("$", decimalPlaces: 2).RunAsync(ct);

        await qb.Relationships.Define(childTable: lines.Id, parentTable: orders.Id)
            .Lookup("Number")
            .Summary("Total", SummaryFunction.Sum, "Amount")
            .Count("Refunds", QuickbaseFilter.Field("Amount").Lt(0m))
            .RunAsync(ct);
        #endregion

        #region QuickbaseReadSchema
        QuickbaseSchema schema = await qb.ReadSchemaAsync(app.Id, cancellationToken: ct);
        await File.WriteAllTextAsync("quickbase.json", schema.ToJson(), ct);
        #endregion
    }

    public static async Task FilesAsync(QuickbaseClient qb, CancellationToken ct)
    {
        #region QuickbaseFiles
        await using FileStream source = File.OpenRead("brief.pdf");
        await qb.Files.UploadAsync("projects", recordId: 1, "brief", new FileUpload(source, "brief.pdf"), cancellationToken: ct);

        await using FileDownload file = await qb.Files.DownloadAsync("projects", recordId: 1, "brief", cancellationToken: ct);
        await using FileStream target = File.Create("copy.pdf");
        await file.CopyToAsync(target, ct);
        #endregion
    }

    public static async Task ComputeAsync(QuickbaseClient qb, string title, CancellationToken ct)
    {
        #region QuickbaseReport
        await foreach (QuickbaseRecord row in qb.Reports.RunAsync("projects", reportId: "5", cancellationToken: ct))
        {
            Console.WriteLine(row.Get<string>("name"));
        }
        #endregion

        #region QuickbaseFormulas
        QuickbaseFormula count = QuickbaseFormula.GetRecords(QuickbaseFilter.Field("title").Eq(title), "tasks").Size();
        FormulaResult result = await qb.Formulas.RunAsync("projects", count, cancellationToken: ct);

        QuickbaseFormula effort = QuickbaseFormula.GetMatchingRecords("project", "[Record ID#]", table: "tasks").SumValues("hours");
        await qb.Fields.Define("projects", "Days").Numeric().Formula(QuickbaseFormula.Format($"{effort} / {7.5m}")).RunAsync(ct);
        #endregion
        Console.WriteLine(result.Text);
    }

    public static async Task AdministerAsync(QuickbaseClient qb, string[] userIds, CancellationToken ct)
    {
        #region QuickbaseAdmin
        await foreach (AuditEvent entry in qb.Audit.ListAsync(new() { Date = new DateOnly(2026, 3, 1) }, cancellationToken: ct))
        {
            Console.WriteLine($"{entry.Time} {entry.Email} {entry.Topic}");
        }

        MembershipResult added = await qb.Groups.AddMembersAsync(1011, userIds, new() { AllowPartial = true }, ct);
        Console.WriteLine($"Refused: {string.Join(", ", added.Failed)}");
        #endregion
    }
}
