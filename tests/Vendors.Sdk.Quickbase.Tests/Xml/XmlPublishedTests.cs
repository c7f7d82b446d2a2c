using System.Text;
using System.Text.Json;
using System.Xml.Linq;

namespace Vendors.Sdk.Quickbase.Tests;

public sealed class XmlPublishedTests
{
    // The envelope, and counts that the lists beside them repeat.
    private static readonly string[] Unused = ["action", "errtext", "udata", "num_fields"];

    [Fact]
    public async Task EveryPublishedBodyDecodesAndEveryValueInItReachesTheResult()
    {
        string[] files = Directory.GetFiles(Reference.Published("quickbase", "xml"));
        Assert.True(files.Length >= 43);
        List<string> dropped = [];
        foreach (string file in files.Where(file => !file.Contains("API_DoQuery.")))
        {
            XmlCall call = XmlCalls.All[Path.GetFileName(file).Split('.')[0]["API_".Length..]];
            string expected = await DecodeAsync(call, await File.ReadAllBytesAsync(file, Ct));

            // A value that can be changed without changing the result was dropped.
            XElement root = XElement.Load(file);
            foreach ((string path, string value, Action<string> set) in Values(root).DistinctBy(each => each.Path).ToList())
            {
                set(value is "1" or "true" ? "0" : "1");
                if (await DecodeAsync(call, Encoding.UTF8.GetBytes(root.ToString()), orError: true) == expected)
                {
                    dropped.Add($"{Path.GetFileName(file)}: {path}");
                }

                set(value);
            }
        }

        Assert.Empty(dropped);
    }

    [Fact]
    public async Task ThePublishedQueriesGiveTypedRecords()
    {
        List<QuickbaseRecord> saved = await QueryAsync("API_DoQuery.xml");
        Assert.Equal(
            [(2, new DateOnly(2019, 1, 1), 21m), (1, new DateOnly(2019, 2, 21), 23m)],
            saved.Select(record => (record.RecordId, record.Get<DateOnly>(7), record.Get<decimal>(6))).ToList());

        QuickbaseRecord sample = Assert.Single(await QueryAsync("API_DoQuery.vendor-sample.xml"));
        Assert.Equal((12, "bo@co.com", null), (sample.RecordId, sample[7], sample[22]));
        Assert.Equal(new QuickbaseUser { Id = "112149.bhsv", UserName = "AppBoss" }, sample[5]);
    }

    [Theory]
    [InlineData("GetAncestorInfo", "<ancestorappid>a</ancestorappid><oldestancestorappid>b</oldestancestorappid>",
        "{'AncestorAppId':'a','OldestAncestorAppId':'b'}")]
    [InlineData("CreateDatabase", "<dbid>t</dbid><appdbid>a</appdbid><apptoken>k</apptoken>", "{'AppId':'a','TableId':'t','AppToken':'k'}")]
    [InlineData("CloneDatabase", "<newdbid>a</newdbid>", "'a'")]
    [InlineData("CreateTable", "<newdbid>a</newdbid>", "'a'")]
    [InlineData("GetDBPage", "<pagebody>a<BR/>\nb</pagebody>", "'a\\nb'")]
    [InlineData("AddField", "<fid>8</fid><label>l</label>", "{'FieldId':8,'Label':'l'}")]
    [InlineData("SetFieldProperties", "<fid>8</fid><fname>l</fname>", "{'FieldId':8,'Label':'l'}")]
    [InlineData("RunImport", "<import_status>Done.</import_status>", "'Done.'")]
    [InlineData("CopyMasterDetail", "<parentrid>3</parentrid><numCreated>4</numCreated>", "{'ParentRecordId':3,'CreatedCount':4}")]
    [InlineData("CopyGroup", "<group id='1.a'><name>n</name></group>", "{'Id':'1.a','Name':'n',")]
    [InlineData("GrantedGroups", "", "[]")]
    [InlineData("GrantedGroups", "<groups/>", "[]")]
    [InlineData("GrantedGroups", "<groups><group id='1.a'/></groups>", "[{'Id':'1.a',")]
    [InlineData("GrantedDBsForGroup", "<databases><dbinfo><dbid>a</dbid></dbinfo></databases>", "[{'Id':'a',")]
    [InlineData("Webhooks_Create", "<changed>true</changed><success>true</success>", "{'Changed':true,")]
    [InlineData("Webhooks_Copy", "<actionID>7</actionID><success>true</success>", "7")]
    public async Task RepliesWithNoPublishedBodyFollowTheReference(string action, string content, string start) =>
        Assert.StartsWith(start.Replace('\'', '"'), await DecodeAsync(XmlCalls.All[action], Encoding.UTF8.GetBytes(XmlStub.Envelope(content))));

    private static IEnumerable<(string Path, string Value, Action<string> Set)> Values(XElement root)
    {
        foreach (XElement element in root.Descendants().Where(each => !Unused.Contains(each.Name.LocalName)))
        {
            string path = string.Join('/', element.AncestorsAndSelf().Reverse().Select(each => each.Name));
            if (!element.HasElements && !string.IsNullOrWhiteSpace(element.Value))
            {
                yield return (path, element.Value, value => element.Value = value);
            }

            foreach (XAttribute attribute in element.Attributes())
            {
                yield return ($"{path}@{attribute.Name}", attribute.Value, value => attribute.Value = value);
            }
        }
    }

    private static async Task<string> DecodeAsync(XmlCall call, byte[] body, bool orError = false)
    {
        using var stub = new XmlStub(_ => body);
        try
        {
            Task task = call.Run(stub.Connect());
            await task;
            return JsonSerializer.Serialize(task.GetType().GetProperty("Result").GetValue(task));
        }
        catch (VendorException error) when (orError)
        {
            return error.Message;
        }
    }

    private static async Task<List<QuickbaseRecord>> QueryAsync(string file)
    {
        byte[] body = await File.ReadAllBytesAsync(Reference.Published("quickbase", "xml", file), Ct);
        using var stub = new XmlStub(
            sent => sent.Action == "API_DoQuery" ? body : Encoding.UTF8.GetBytes(XmlStub.Envelope("<numMatches>1</numMatches>")));
        return await stub.Connect().DoQueryAsync("projects", new() { Where = XmlSelection.Report("1") }, null, Ct).ToListAsync(Ct);
    }
}
