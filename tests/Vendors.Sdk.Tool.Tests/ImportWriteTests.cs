using Vendors.Sdk.Testing;

namespace Vendors.Sdk.Tool.Tests;

public class ImportWriteTests : Bench
{
    [Fact]
    public async Task RejectedRowsGoToAFileThatCanBeCorrectedAndImported()
    {
        Things.Insert((6, "taken"));

        Run run = await ImportAsync("Name,Amount,Notes\na,1,\"two\nlines\"\nb,lots,=x\ntaken,3,\nc,4,too,many\nd,5,\n");

        string[] rejected = File.ReadAllLines(PathOf("in.rejected.csv"));
        Assert.Equal((3, 3), (run.Exit, Things.Count));
        Assert.Equal(["Rejected line", "4", "5", "6"], rejected.Select(line => line.Split(',')[0]));
        Assert.Equal("4,Amount: 'lots' is not a number that can be kept exactly.,b,lots,'=x", rejected[1]);

        (await ImportAsync($"{rejected[0]}\n{rejected[1].Replace(",lots,", ",2,")}")).Succeeded();
        Assert.Equal("=x", Assert.Single(Things.Query("{6.EX.'b'}")).Get<string>(16));
        Assert.Equal(2, Directory.GetFiles(Folder).Length);
    }

    [Fact]
    public async Task ARowOfTotalsIsNoRecord()
    {
        Run run = await ImportAsync("Name,Amount\nTotal,5\na,1\nb,2\nGrand total,8\n", "--dry-run");

        Assert.Equal((3, "Total|a|b"), (run.Exit, Values(run, "Name")));
    }

    [Fact]
    public async Task MergingClearsABlankAndKeepsWhatIsLeftOut()
    {
        Things.Insert((6, "a"), (7, 1m), (16, "kept"));

        Run run = await ImportAsync("""
            {"Name":"a","Amount":null}
            {"Name":"b","Notes":"new"}
            {"Notes":"no key"}
            {"Name":
            """, "--merge-on", "name");

        Assert.Contains("Added 1, updated 1, unchanged 0, rejected 2.", run.Error);
        Assert.Equal((null, "kept"), (Things.Find(1).Get<decimal?>(7), Things.Find(1).Get<string>(16)));
        Assert.StartsWith("""{"Rejected line":3,""", File.ReadAllText(PathOf("in.rejected.jsonl")));
    }

    [Fact]
    public async Task ASecondRowWithTheSameKeyIsRejected()
    {
        Run run = await ImportAsync("Name,Amount\na,1\nb,2\nA,3\n", "--merge-on", "Name");

        Assert.Contains("line 4: It has the same Name as line 2.", run.Error);
        Assert.Equal(1m, Things.Find(1).Get<decimal>(7));
    }

    [Theory]
    [InlineData("1.0")]
    [InlineData("001")]
    public async Task AKeyThatIsSpeltAnotherWayIsStillTheSameKey(string again)
    {
        Things.Insert((6, "a"));
        Run run = await ImportAsync($"Record ID#,Name\n1,first\n{again},second\n", "--merge-on", "3");

        Assert.Contains("line 3: It has the same Record ID# as line 2.", run.Error);
        Assert.Equal("first", Assert.Single(Things.Records).Get<string>(6));
    }

    [Fact]
    public async Task ExportedIdsNeedAChoiceWhereTheTableHasRecords()
    {
        Things.Insert((6, "a"));
        const string Edited = "Record ID#,Name\n1,renamed\n,new\n";

        Assert.Contains("--merge-on \"Record ID#\"", (await ImportAsync(Edited)).Error);
        Assert.Equal("a", Assert.Single(Things.Records).Get<string>(6));

        (await ImportAsync(Edited, "--merge-on", "3")).Succeeded();
        Assert.Equal(["renamed", "new"], Things.Records.Select(record => record.Get<string>(6)));
    }

    [Theory]
    [InlineData("Id")]
    [InlineData("@row.id")]
    [InlineData("Name")]
    public async Task TeamDeskMergesFromStandardInput(string key)
    {
        Thing.Insert(("Name", "a"), ("Amount", 1m));
        string exported = (await RunAsync("teamdesk", "export", "Thing", "--select", $"{key},Amount")).Succeeded().Output;
        byte[] edited = Terminal.Utf8.GetBytes(exported.Replace(",1\n", ",2\n") + (key == "Name" ? "b,3\n" : ",3\n"));

        (await Run.OfAsync(["teamdesk", "import", "Thing", "-", "--merge-on", key, "--rejects", PathOf("r.csv")], Variables, edited, Ct))
            .Succeeded();

        Assert.Equal([2m, 3m], Thing.Records.Select(record => record.Get<decimal>("Amount")));
    }

    [Fact]
    public async Task ALostReplyIsAccountedForAndTheRestCanFollow()
    {
        File.WriteAllLines(PathOf("many.csv"), ["Name", .. Enumerable.Range(2, 1200).Select(line => $"line {line}")]);
        TeamDesk.BeforeRequest = request =>
        {
            if (request.Method == HttpMethod.Post && Thing.Count == 500)
            {
                TeamDesk.Faults.Next(SandboxFault.DroppedReply());
            }
        };

        Run stopped = await RunAsync("teamdesk", "import", "Thing", PathOf("many.csv"));
        (await RunAsync("teamdesk", "import", "Thing", PathOf("many.csv"), "--from-line", "1002")).Succeeded();

        Assert.Equal(1, stopped.Exit);
        Assert.Matches("Added 500, .* lines 502 to 1001 may or may not be saved.* --from-line 1002 ", stopped.Error);
        Assert.Equal(1200, Thing.Count);
    }

    [Fact]
    public async Task AnInterruptLetsTheBatchFinish()
    {
        using var stop = new CancellationTokenSource();
        File.WriteAllLines(PathOf("many.csv"), ["Name", .. Enumerable.Range(2, 5001).Select(line => $"line {line}")]);
        Quickbase.BeforeRequest = request =>
        {
            if (request.Method == HttpMethod.Post)
            {
                stop.Cancel();
            }
        };

        Run run = await Run.OfAsync(["quickbase", "import", Things.Id, PathOf("many.csv")], Variables, cancellationToken: stop.Token);

        Assert.Equal((130, 5000), (run.Exit, Things.Count));
        Assert.StartsWith("Added 5,000, updated 0, unchanged 0, rejected 0. Nothing from line 5002 on", run.Error);
    }

    [Theory]
    [InlineData("Name,Amount,Notes\na,1,5,\nb,2,\n", "b")]
    [InlineData("Name,Amount,Notes\na,1,x,\nb,2,,\n", "a|b")]
    [InlineData("Name,Amount,Notes\na,1,x\nb,2", "a")]
    public async Task ARowOfAnotherWidthIsRejected(string text, string kept) =>
        Assert.Equal(kept, Values(await ImportAsync(text, "--dry-run"), "Name"));

    [Fact]
    public async Task ADryRunSendsNoWrite()
    {
        (await ImportAsync("Name\na\n", "--dry-run")).Succeeded();

        Assert.All(Quickbase.Requests, request => Assert.Equal(HttpMethod.Get, request.Method));
    }
}
