using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing.Tests;

public sealed class QuickbaseSchemaTests : QuickbaseWire
{
    [Fact]
    public async Task AnAppIsBuiltAndDeletedByName()
    {
        string app = (string)(await JsonAsync("POST /apps", "{'name':'New','variables':[{'name':'a','value':'b'}]}"))["id"];
        string table = (string)(await JsonAsync($"POST /tables?appId={app}", "{'name':'Things'}"))["id"];
        await JsonAsync($"POST /fields?tableId={table}", "{'label':'Code','fieldType':'text','unique':true}", 400);
        await JsonAsync($"POST /fields?tableId={table}", "{'label':'Code','fieldType':'text','properties':{'primaryKey':false}}", 400);
        await JsonAsync($"POST /fields?tableId={table}", "{'label':'Code','fieldType':'text'}");
        Assert.True((bool)(await JsonAsync($"POST /fields/6?tableId={table}", "{'unique':true}"))["unique"]);
        Assert.Equal(
            "{'deletedFieldIds':[6],'errors':['Error found with fid: 3']}",
            Compact(await JsonAsync($"DELETE /fields?tableId={table}", "{'fieldIds':[6,3]}")));
        await JsonAsync($"GET /tables/{Projects}?appId={app}", status: 404);
        await JsonAsync($"DELETE /apps/{app}", "{'name':'Other'}", 400);
        await JsonAsync($"DELETE /apps/{app}", "{'name':'New'}");
        await JsonAsync($"GET /fields?tableId={table}", status: 401);
    }

    [Fact]
    public async Task SummariesFollowTheChildren()
    {
        await JsonAsync($"POST /tables/{Tasks}/relationship/10", "{'summaryFields':[{'accumulationType':'COUNT','summaryFid':3}]}", 400);
        await JsonAsync(
            $"POST /tables/{Tasks}/relationship/10",
            "{'summaryFields':[{'accumulationType':'COUNT'},{'accumulationType':'SUM','summaryFid':8}]}");
        Sandbox.GetTable(Tasks).Delete(1);
        QuickbaseSandboxTable projects = Sandbox.GetTable(Projects);
        QuickbaseSandboxRecord childless = projects.Find(projects.Insert());
        Assert.Equal((2m, TimeSpan.FromHours(5)), (projects.Find(1)[15], projects.Find(1)[16]));
        Assert.Equal((0m, null), (childless[15], childless[16]));
        Assert.Empty((await JsonAsync($"GET /tables/{Projects}/relationships"))["relationships"].AsArray());
        await JsonAsync($"DELETE /tables/{Tasks}/relationship/10");
        Assert.Equal(14, projects.Fields[^1].Id);
    }

    [Fact]
    public async Task AFileKeepsThreeVersionsAndComesDownAsBase64()
    {
        for (int i = 0; i < 3; i++)
        {
            await JsonAsync("POST /records",
                $"{{'to':'{Projects}','data':[{{'3':{{'value':1}},'14':{{'value':{{'fileName':'é.pdf','data':'AQI='}}}}}}]}}");
        }

        await JsonAsync($"GET /files/{Projects}/1/14/1", status: 404);
        Assert.Equal(4, (int)(await JsonAsync($"DELETE /files/{Projects}/1/14/0"))["versionNumber"]);
        using HttpResponseMessage file = await SendAsync($"GET /files/{Projects}/1/14/0");
        Assert.Equal(("AQI=", "é.pdf"), (await file.Content.ReadAsStringAsync(Ct), file.Content.Headers.ContentDisposition.FileNameStar));
    }

    [Fact]
    public async Task AReportPagesByTheQueryStringAlone()
    {
        Assert.Equal([5], Ids(await JsonAsync($"POST /reports/2/run?tableId={Projects}&skip=1", "{'options':{'skip':0}}")));
        await JsonAsync($"POST /reports/2/run?tableId={Projects}&top=0", status: 400);
        Assert.Equal(1, (int)(await JsonAsync($"GET /reports/2?tableId={Projects}"))["usedCount"]);
    }

    [Fact]
    public async Task ATemporaryTokenCoversOneDbidForFiveMinutes()
    {
        Authorization = "QB-TEMP-TOKEN " + Sandbox.IssueTemporaryToken(Projects);
        await JsonAsync($"GET /fields?tableId={Projects}");
        await JsonAsync($"GET /apps/{App}", status: 401);
        Clock.Advance(TimeSpan.FromMinutes(5));
        await JsonAsync($"GET /fields?tableId={Projects}", status: 401);
    }

    [Fact]
    public async Task AnAssertionIsExchangedOnce()
    {
        var exchange = new Dictionary<string, string>
        {
            ["grant_type"] = "urn:ietf:params:oauth:grant-type:token-exchange",
            ["subject_token"] = Sandbox.IssueSamlAssertion(),
            ["subject_token_type"] = "urn:ietf:params:oauth:token-type:saml2",
            ["requested_token_type"] = "urn:quickbase:params:oauth:token-type:temp_token",
        };
        JsonNode reply = await JsonAsync("POST /auth/oauth/token", exchange);
        await JsonAsync("POST /auth/oauth/token", exchange, 401);
        Authorization = $"QB-TEMP-TOKEN {reply["access_token"]}";
        await JsonAsync($"GET /apps/{App}");
    }

    [Fact]
    public async Task ATicketNeedsTheAppTokenAndExpires()
    {
        Sandbox.AddUser("ann@example.com", "Ann Lee", "pw");
        Sandbox.GetApp(App).AppToken = "app";
        await XmlAsync("main", "Authenticate", "<username>ann@example.com</username><password>no</password>", 20);
        var reply = await XmlAsync("main", "Authenticate", "<username>ann@example.com</username><password>pw</password><hours>1</hours>");
        XmlCredential = reply.Element("ticket").ToString();
        await XmlAsync(Projects, "GetNumRecords", code: 24);
        await XmlAsync(Projects, "GetNumRecords", "<apptoken>app</apptoken>");
        Clock.Advance(TimeSpan.FromHours(1));
        await XmlAsync(Projects, "GetNumRecords", "<apptoken>app</apptoken>", 4);
    }

    [Fact]
    public async Task XmlHasItsOwnFormsAndTraps()
    {
        await XmlAsync(Projects, "ImportFromCSV", "<records_csv>\"A \"\"é\"\",\nb\",80\r\n\r\n</records_csv><clist>6.10</clist>");
        QuickbaseSandboxRecord record = Sandbox.GetTable(Projects).Records[^1];
        Assert.Equal((7, "A \"Ã©\",\nb", 0.8m), (record.Id, record[6], record[10]));
        var reply = await XmlAsync(Projects, "DoQuery", "<query>{3.EX.1}</query><clist>3.9.13</clist>");
        Assert.Equal(["record_id_", "due", "notes", "update_id"], reply.Element("record").Elements().Select(cell => cell.Name.LocalName));
        Assert.Single(reply.Descendants("BR"));
        await XmlAsync(Projects, "EditRecord", "<rid>1</rid><update_id>1</update_id>", 60);
        await XmlAsync(Projects, "PurgeRecords", "<query></query>");
        Assert.Equal(0, Sandbox.GetTable(Projects).Count);
    }
}
