namespace Vendors.Sdk.Tool.Tests;

public class WhereTests
{
    [Fact]
    public async Task BothSpellingsOfNotEqualFindTheOtherRows()
    {
        Run all = (await ExportAsync("Name!=")).Succeeded();

        Assert.Equal(all.Lines.Where(line => line != "Salem OR Bend"), (await ExportAsync("Name<>Salem OR Bend")).Succeeded().Lines);
        Assert.Contains("Salem OR Bend", all.Lines);
    }

    [Theory]
    [InlineData("Budget=>5", "two signs")]
    [InlineData("Name===A", "two signs")]
    [InlineData("Name!~A", "the sign !~")]
    [InlineData("Name=A and Budget>5", "two tests")]
    [InlineData("Name='A' OR Name='B'", "two tests")]
    [InlineData("Status=Actve", "choices")]
    [InlineData("Name!=A AND Nmae=B", "two tests")]
    [InlineData("Name!=A and Notes is blank", "two tests")]
    [InlineData("Name!=*roof*", "wildcard")]
    [InlineData("Name=Al*", "wildcard")]
    [InlineData("Name~%roof%", "wildcard")]
    [InlineData("Notes!=null", "For blanks")]
    [InlineData("Name='Alpha", "quote")]
    [InlineData("Status~Actve", "choices")]
    [InlineData("Tags~Ind", "choices")]
    [InlineData("% Done>75", "75%")]
    public async Task WhatWouldRunAsAnotherFilterIsRefused(string where, string words)
    {
        Run run = await ExportAsync(where);

        Assert.Equal((1, ""), (run.Exit, run.Output));
        Assert.Contains(words, run.Error);
    }

    [Theory]
    [InlineData("Name='O''Brien annex'", "O'Brien annex")]
    [InlineData("Name=O'Brien annex", "O'Brien annex")]
    [InlineData("Name=“Alpha”", "Alpha")]
    [InlineData("Name='Al*'", "")]
    [InlineData("Status~act", "Bridge survey|Depot roof")]
    public async Task AValueIsTakenAsItIsMeant(string where, string found) =>
        Assert.Equal(found, string.Join('|', (await ExportAsync(where)).Succeeded().Lines.Skip(1)));

    [Fact]
    public async Task AListingKnowsItsChoicesAndADateCoversItsDay()
    {
        Run misspelt = await Run.SandboxAsync("brex", "export", "expenses", "--where", "status=aproved");
        Run day = await Run.SandboxAsync("brex", "export", "expenses", "--select", "purchased_at", "--where", "purchased_at=2026-03-02");

        Assert.Equal(1, misspelt.Exit);
        Assert.Contains("APPROVED", misspelt.Error);
        Assert.StartsWith("2026-03-02T", day.Succeeded().Lines[1]);
        Assert.All(day.Lines.Skip(1), line => Assert.StartsWith("2026-03-02T", line));
    }

    private static Task<Run> ExportAsync(string where) =>
        Run.SandboxAsync("quickbase", "export", "Projects", "--select", "Name", "--where", where);
}
