using System.Text.Json.Nodes;

namespace Vendors.Sdk.Testing.Tests;

public sealed class QuickbaseRecordTests : QuickbaseWire
{
    [Theory]
    [InlineData("text", "'a'", "'a'", "''")]
    [InlineData("phone", "'5551234567'", "'(555) 123-4567'", "''")]
    [InlineData("multitext", "['a','b']", "['a','b']", "[]")]
    [InlineData("currency", "1999", "1999.0", "null")]
    [InlineData("numeric", "9007199254740991", "9007199254740991.0", "null")]
    [InlineData("percent", "0.25", "0.25", "null")]
    [InlineData("duration", "1500.9", "1500", "null")]
    [InlineData("duration", "'1:30:00'", "5400000", "null")]
    [InlineData("date", "'2026-03-04'", "'2026-03-04'", "''")]
    [InlineData("datetime", "'2026-03-04T05:06:07.890+00:00'", "'2026-03-04T05:06:07Z'", "''")]
    [InlineData("timeofday", "'13:30:00'", "'13:30:00'", "''")]
    [InlineData("checkbox", "true", "true", "false")]
    [InlineData("user", "{'id':'100001.sbx1'}", "{'email':'owner@example.com','id':'100001.sbx1','name':'Sandbox Owner'}", "null")]
    [InlineData("multiuser", "[{'id':'100001.sbx1'}]", "[{'email':'owner@example.com','id':'100001.sbx1','name':'Sandbox Owner'}]", "[]")]
    [InlineData("predecessor", "[1,2]", "'1;2'", "''")]
    public async Task NullKeepsACellAndEmptyTextClearsIt(string type, string sent, string read, string blank)
    {
        Sandbox.GetTable(Projects).AddField("Tried", type, 20);
        foreach ((string value, string expected) in new[] { (sent, read), ("null", read), ("''", blank) })
        {
            JsonNode reply = await UpsertAsync($"{{'3':{{'value':1}},'20':{{'value':{value}}}}}", "'fieldsToReturn':[20],");
            Assert.Equal(expected, Compact(reply["data"][0]["20"]["value"]));
        }
    }

    [Theory]
    [InlineData("'7':{'value':'many'}")]
    [InlineData("'8':{'value':'Unlisted'}")]
    [InlineData("'9':{'value':'2026-03-04T00:00:00Z'}")]
    [InlineData("'20':{'value':'2026-03-04T00:00:00.1234567Z'}")]
    [InlineData("'6':{'value':'alpha'}")]
    [InlineData("'3':{'value':99}")]
    [InlineData("'1':{'value':''}")]
    [InlineData("'99':{'value':1}")]
    [InlineData("'14':{'value':{'fileName':'a'}}")]
    [InlineData("'13':{'value':'against the rule'}")]
    public async Task ABadCellFailsItsRowAlone(string cell)
    {
        QuickbaseSandboxTable table = Sandbox.GetTable(Projects);
        table.AddField("Seen", "timestamp", 20);
        table.Rule = record => record[13] is "against the rule" ? "No." : null;
        JsonNode reply = await UpsertAsync($"{{'6':{{'value':'Good'}}}},{{'10':{{'value':1}},{cell}}}", status: 207);
        Assert.Equal("2", Assert.Single(reply["metadata"]["lineErrors"].AsObject()).Key);
        Assert.Equal(7, table.Count);
    }

    [Fact]
    public async Task AMergeCreatesUpdatesAndCanBeRepeated()
    {
        const string Rows = "{'6':{'value':'New'},'7':{'value':1}},{'6':{'value':'Alpha'},'7':{'value':2}}";
        Assert.Equal(
            "{'createdRecordIds':[7],'totalNumberOfRecordsProcessed':2,'unchangedRecordIds':[],'updatedRecordIds':[1]}",
            Compact((await UpsertAsync(Rows, "'mergeFieldId':6,"))["metadata"]));
        Assert.Equal("[7,1]", Compact((await UpsertAsync(Rows, "'mergeFieldId':6,"))["metadata"]["unchangedRecordIds"]));
        await UpsertAsync(Rows, "'mergeFieldId':7,", 400);
        await UpsertAsync("{'7':{'value':1}}", "'mergeFieldId':6,", 400);
        await UpsertAsync("", status: 400);
    }

    [Fact]
    public async Task EmptyRowsOfASingleFieldBatchAreSkippedInSilence()
    {
        await UpsertAsync("{'13':{'value':'a'}},{'13':{'value':''}},{'13':{'value':null}}");
        Assert.Equal(7, Sandbox.GetTable(Projects).Count);
    }

    [Fact]
    public async Task ACustomKeyTurnsAnInsertIntoAnUpdate()
    {
        Sandbox.GetTable(Projects).SetKeyField(6);
        await UpsertAsync("{'6':{'value':'Alpha'},'7':{'value':5}},{'7':{'value':6}}", status: 207);
        Assert.Equal(5m, Sandbox.GetTable(Projects).Find(1)[7]);
        await UpsertAsync("{'3':{'value':1}}", status: 500);
        await UpsertAsync("{'3':{'value':1}}", "'mergeFieldId':3,");
    }

    [Fact]
    public async Task OneByteOver40MegabytesIs413()
    {
        string body = $"{{'to':'{Projects}','data':[{{}}]}}";
        await JsonAsync("POST /records", body.PadRight(41_943_041), 413);
        await JsonAsync("POST /records", body.PadRight(41_943_040));
        Assert.Equal(7, Sandbox.GetTable(Projects).Count);
    }

    [Fact]
    public async Task PagesAreShortByWeightAndOffsetsAreLive()
    {
        Sandbox.MaxPageBytes = 30;
        JsonNode first = await QueryAsync("'sortBy':[{'fieldId':7,'order':'ASC'}],'options':{'top':5}");
        Assert.Equal("{'numFields':1,'numRecords':2,'skip':0,'top':5,'totalRecords':6}", Compact(first["metadata"]));
        await JsonAsync("DELETE /records", $"{{'from':'{Projects}','where':[1]}}");
        Assert.Equal([4, 5], Ids(await QueryAsync("'sortBy':[{'fieldId':7,'order':'ASC'}],'options':{'skip':2}")));
    }

    [Fact]
    public async Task GroupsComeBeforeTheSort() => Assert.Equal(
        [5, 2, 6, 3, 4, 1],
        Ids(await QueryAsync("'groupBy':[{'fieldId':8,'grouping':'equal-values'}],'sortBy':[{'fieldId':7,'order':'DESC'}]")));

    [Fact]
    public async Task ThePagesOfAFilterShareOneScan()
    {
        QuickbaseSandboxTable table = Sandbox.GetTable(Projects);
        int reads = 0;
        table.AddFormulaField("Even", "checkbox", record => ++reads > 0 && record.Id % 2 == 0, 20);
        for (int i = 7; i <= 5000; i++)
        {
            table.Insert((6, $"Row {i}"));
        }

        Sandbox.MaxPageRecords = 100;
        List<long> seen = [];
        List<long> page;
        do
        {
            page = Ids(await QueryAsync($"'where':'({{20.EX.1}})AND{{3.GT.{seen.LastOrDefault()}}}','sortBy':[{{'fieldId':3,'order':'ASC'}}]"));
            seen.AddRange(page);
        }
        while (page.Count > 0);

        Assert.Equal(Enumerable.Range(1, 2500).Select(half => half * 2L), seen);
        Assert.InRange(reads, 5000, 5100);
        table.Delete(5000);
        Assert.Equal(2499, table.Query("({20.EX.1})AND{3.GT.0}").Count);
    }

    [Fact]
    public async Task TheQuotaRefusesTheHundredAndFirstCall()
    {
        using var fresh = new QuickbaseSandbox();
        Sandbox.RateLimit = fresh.RateLimit;
        for (int i = 0; i < 100; i++)
        {
            await JsonAsync($"GET /apps/{App}");
        }

        Clock.Advance(TimeSpan.FromSeconds(9.5));
        using HttpResponseMessage refused = await SendAsync($"GET /apps/{App}");
        Assert.Equal(TimeSpan.Zero, refused.Headers.RetryAfter.Delta);
        Assert.Equal("""{"error":"Quota has been exceeded"}""", await refused.Content.ReadAsStringAsync(Ct));
        await XmlAsync(Projects, "GetNumRecords");
    }

    [Fact]
    public async Task LegacyTextIsNotUtf8()
    {
        Sandbox.SendsWindows1252 = true;
        Sandbox.GetTable(Projects).Update(1, (6, "it’s"));
        using HttpResponseMessage reply = await SendAsync("POST /records/query", new { from = Projects });
        Assert.Contains((byte)0x92, await reply.Content.ReadAsByteArrayAsync(Ct));
    }

    private Task<JsonNode> UpsertAsync(string rows, string more = "", int status = 200) =>
        JsonAsync("POST /records", $"{{'to':'{Projects}',{more}'data':[{rows}]}}", status);

    private Task<JsonNode> QueryAsync(string more) => JsonAsync("POST /records/query", $"{{'from':'{Projects}','select':[3],{more}}}");
}
