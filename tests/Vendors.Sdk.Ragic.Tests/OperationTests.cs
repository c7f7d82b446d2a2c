using System.Text.RegularExpressions;

namespace Vendors.Sdk.Ragic.Tests;

public class OperationTests : RagicTest
{
    private static readonly Spec Spec = new("specs", "ragic");
    private static readonly Uri Hook = new("https://app.example/hook?secret=s");

    // PUT and PATCH are other spellings of the update, which the client always sends by POST.
    private static readonly string[] Synonyms = ["Records.UpdateByPut", "Records.UpdateByPatch"];

    private static readonly Dictionary<string, Func<RagicClient, Task>> Calls = new()
    {
        ["Records.List"] = ragic => ragic.AsTables().Query(Orders).Select("Number").Search("A").Where(Column("Total").Gt(1)).CountAsync(Ct),
        ["Records.Get"] = ragic => ragic.AsTables().Query(Orders).Ids(0).WithRecordInfo().WithComments().FirstOrDefaultAsync(Ct),
        ["Records.Create"] = ragic => ragic.AsTables().Create(Orders).Row(("Number", "B")).WithDefaults().WithFormulas().RunAsync(Ct),
        ["Records.Update"] = ragic => ragic.AsTables().Update(Orders).Row(0, ("Total", 1)).WithValidation().WithoutAgents().RunAsync(Ct),
        ["Records.Delete"] = ragic => ragic.AsTables().Delete(Orders).Ids(0).RunAsync(Ct),
        ["Records.AddComment"] = ragic => ragic.Records.AddCommentAsync(Orders, 0, "Hello"),
        ["Records.Lock"] = ragic => ragic.Records.LockAsync(Orders, 0),
        ["Records.Unlock"] = ragic => ragic.Records.UnlockAsync(Orders, 0),
        ["Records.Sign"] = ragic => ragic.Records.ApproveAsync(Orders, 0, new() { WorkflowId = "WF0" }),
        ["Buttons.Run"] = ragic => ragic.Buttons.RunAsync(Orders, 0, "Ship"),
        ["Buttons.List"] = ragic => ragic.Buttons.ListAsync(Orders).ToListAsync(Ct).AsTask(),
        ["Sheets.Import"] = ragic => ragic.Sheets.ImportAsync(Orders),
        ["Sheets.GetSchema"] = ragic => ragic.Sheets.GetSchemaAsync(Orders),
        ["Sheets.GetDefinition"] = ragic => ragic.Sheets.GetDefinitionAsync(Orders),
        ["Sheets.List"] = ragic => ragic.Sheets.ListAsync().ToListAsync(Ct).AsTask(),
        ["MassOperations.Lock"] = ragic => ragic.MassOperations.LockAsync(Orders, [0]),
        ["MassOperations.Sign"] = ragic => ragic.MassOperations.RejectAsync(Orders, [0], "No"),
        ["MassOperations.RunButton"] = ragic => ragic.MassOperations.RunButtonAsync(Orders, [0], "Ship"),
        ["MassOperations.Update"] = ragic => ragic.MassOperations.UpdateAsync(Orders, [0], new(("Total", 2))),
        ["MassOperations.Replace"] = ragic => ragic.MassOperations.ReplaceAsync(Orders, [0], "Client", "A", "B"),
        ["MassOperations.GetTask"] = ragic => ragic.MassOperations.UnlockAsync(Orders, [0]),
        ["Files.Download"] = ragic => ragic.AsTables().DownloadAsync(Orders, 1, "Scans"),
        ["Exports.Html"] = ragic => ragic.Exports.HtmlAsync(Orders, 0),
        ["Exports.Pdf"] = ragic => ragic.Exports.PdfAsync(Orders, 0),
        ["Exports.Excel"] = ragic => ragic.Exports.ExcelAsync(Orders, 0),
        ["Exports.MailMerge"] = ragic => ragic.Exports.MailMergeAsync(Orders, 0, 1),
        ["Exports.PrintReport"] = ragic => ragic.Exports.PrintReportAsync(Orders, 0, 1, new() { FileNameFieldId = 1000001 }),
        ["Webhooks.GetPublicKey"] = ragic => ragic.Webhooks.GetPublicKeyAsync(),
        ["Webhooks.List"] = ragic => ragic.Webhooks.ListAsync(Orders).ToListAsync(Ct).AsTask(),
        ["Webhooks.Subscribe"] = ragic => ragic.Webhooks.SubscribeAsync(Orders, Hook, RagicWebhookEvents.Create),
        ["Webhooks.Unsubscribe"] = ragic => ragic.Webhooks.UnsubscribeAsync(Orders, Hook, RagicWebhookEvents.Create),
    };

    public static TheoryData<string> Ids => [.. Spec.Operations.Keys.Except(Synonyms)];

    [Theory]
    [MemberData(nameof(Ids))]
    public async Task EachOperationSendsWhatTheSpecSays(string id)
    {
        SpecOperation operation = Spec.Operations[id];
        List<HttpRequestMessage> sent = [];
        await PrepareAsync();

        await Calls[id](Connect(script: request =>
        {
            sent.Add(request);
            return id == "Sheets.Import" ? Reply("""{"status":"SUCCESS"}""") : null;
        }));

        string[] known = ["api", "v", "n8n", "naming", .. operation.Route.Split('?')
            .Skip(1), .. operation.Parameters.Select(each => (string)each["name"])];
        HttpRequestMessage own = sent.Last(request => Fits(operation, request));
        Assert.Empty(own.RequestUri.Query.TrimStart('?').Split('&', StringSplitOptions.RemoveEmptyEntries)
            .Select(pair => pair.Split('=')[0]).Except(known));
        Assert.Equal(id == "Webhooks.GetPublicKey" ? null : $"Basic {Sandbox.ApiKey}", own.Headers.Authorization?.ToString());
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public async Task NoOperationTakesAFailureUnder200ForSuccess(string id)
    {
        await PrepareAsync();
        string[] bodies = ["""{"status":"ERROR","code":202,"msg":"No."}""", "[[1]]", "7", "null", "{\"status\":"];
        bool isFile = id.StartsWith("Exports.", StringComparison.Ordinal) || id == "Files.Download";
        bool isConfirmedByListing = id == "Webhooks.Unsubscribe";
        foreach (string body in bodies.Take(isFile || isConfirmedByListing ? 1 : bodies.Length))
        {
            RagicClient client = Connect(script: request => Fits(Spec.Operations[id], request) ? Reply(body) : null);

            await Assert.ThrowsAnyAsync<VendorException>(() => Calls[id](client));
        }
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public async Task AReadOnlyClientSendsNoWrite(string id)
    {
        if (!Spec.Operations[id].IsRead)
        {
            await Assert.ThrowsAsync<ReadOnlyModeException>(() => Calls[id](Connect(options => options.ReadOnly = true)));
        }

        Assert.DoesNotContain(Sandbox.Requests, request => request.Method != HttpMethod.Get || request.Path.Contains("ubscribe"));
    }

    private static bool Fits(SpecOperation operation, HttpRequestMessage request)
    {
        string[] route = operation.Route.Split('?');
        string path = Regex.Replace(route[0].Replace(".", @"\."), "{(sheetIndex|recordId)}", "[0-9]+");
        bool hasFlag = route is not [_, var flag and not "importData"] || Regex.IsMatch(request.RequestUri.Query, $"[?&]{flag}(=|&|$)");
        return request.Method.Method == operation.Verb && hasFlag
            && Regex.IsMatch(request.RequestUri.AbsolutePath, $"^{Regex.Replace(path, "{[a-z]+}", "[^/]+")}$");
    }

    private async Task PrepareAsync()
    {
        Sheet.StartApproval(0);
        await Tables.UploadAsync(Orders, 1, "Scans", Upload("a.txt", "a"), cancellationToken: Ct);
    }
}
