namespace Vendors.Sdk.Tool.Tests;

public class ImportCreateTests : Bench
{
    private const string Parts = """
        Parts in stock
        Record ID#;Code;Zip;Price;Margin;Active;Since;Checked;Opens;Lead;Phone;Empty
        7;A-1;02134;1.234,50;25%;yes;14.03.2026;2026-03-04T10:00:00Z;9:30;26:00:00;+4930123;
        8;17;10115;3;5%;no;01.02.2026;2026-03-05T10:00:00Z;13:00;1:00:00;+4930124;
        """;

    [Fact]
    public async Task ATableIsMadeWithTheTypesThatItShows()
    {
        Run run = (await CreateAsync("quickbase", "Parts", Parts, "--app", Things.App.Id, "--merge-on", "Code")).Succeeded();

        string types = string.Join(' ', System.Text.RegularExpressions.Regex.Matches(run.Error, "New column '.*?': (.*?),").Select(line => line.Groups[1]));
        Assert.Equal("unique text text number percent checkbox date timestamp time duration text text", types);
        Assert.Equal(
            ["Zip,Price,Margin,Since", "02134,1234.5,25%,2026-03-14", "10115,3,5%,2026-02-01"],
            (await RunAsync("quickbase", "export", "Parts", "--select", "Zip,Price,Margin,Since")).Lines.Select(line => line.Replace(".50,", ".5,").Replace(".0,", ",")));
    }

    [Theory]
    [InlineData("airtable")]
    [InlineData("ninox4")]
    public async Task EachVendorThatCanMakesIt(string vendor) =>
        Assert.Contains("Added 2,", (await CreateAsync(vendor, "Spare parts", Parts, "--sandbox", "--ignore", "#1")).Succeeded().Error);

    [Fact]
    public async Task OnlyTheMissingColumnsAreAdded()
    {
        (await CreateAsync("quickbase", "Things", "Name,Floor,Skip\na,12,x\n", "--ignore", "Skip", "--type", "floor=text")).Succeeded();

        Assert.Equal("""{"Name":"a","Floor":"12"}""", (await RunAsync("quickbase", "export", "Things", "--select", "Name,Floor", "--format", "jsonl")).Lines[0]);
        Assert.Equal(1, (await RunAsync("quickbase", "export", "Things", "--select", "Skip")).Exit);
    }

    [Theory]
    [InlineData("Day\n03/04/2026\n", "--date-order")]
    [InlineData("Day\n2026-03-04\n", "1 row would be sent", "--dry-run")]
    [InlineData("Day\n2026-03-04\n", "names no new column", "--type", "Dya=text")]
    public async Task NothingIsMadeUnlessTheImportGoesAhead(string text, string message, params string[] flags)
    {
        Run run = await CreateAsync("quickbase", "Days", text, ["--app", Things.App.Id, .. flags]);

        Assert.Contains(message, run.Error);
        Assert.All(Quickbase.Requests, request => Assert.Equal(HttpMethod.Get, request.Method));
    }

    [Theory]
    [InlineData("teamdesk", "cannot make tables")]
    [InlineData("quickbase", "say where with --app")]
    public async Task WhatCannotBeMadeIsExplained(string vendor, string message) =>
        Assert.Contains(message, (await CreateAsync(vendor, "Parts", Parts)).Error);

    private Task<Run> CreateAsync(string vendor, string table, string text, params string[] flags)
    {
        File.WriteAllText(PathOf("new.csv"), text);
        return RunAsync([vendor, "import", table, PathOf("new.csv"), "--create", .. flags]);
    }
}
