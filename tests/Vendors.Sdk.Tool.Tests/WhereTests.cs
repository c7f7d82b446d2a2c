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
    [InlineData("% Done>75", "75%")]
    public async Task WhatWouldRunAsAnotherFilterIsRefused(string where, string words)
    {
        Run run = await ExportAsync(where);

        Assert.Equal((1, ""), (run.Exit, run.Output));
        Assert.Contains(words, run.Error);
    }

    private static Task<Run> ExportAsync(string where) =>
        Run.SandboxAsync("quickbase", "export", "Projects", "--select", "Name", "--where", where);
}
