namespace Vendors.Sdk.Testing.Tests;

public sealed class QuickbaseQueryLanguageTests : QuickbaseWire
{
    [Theory]
    [InlineData("{6.EX.'ALPHA'}", "1")]
    [InlineData("{'6'.XEX.'Alpha'}", "23456")]
    [InlineData("{6.CT.'RO'}", "5")]
    [InlineData("{6.XCT.'e'}", "1")]
    [InlineData("{6.SW.'b'}", "2")]
    [InlineData("{6.XSW.'b'}", "13456")]
    [InlineData("{12.HAS.'Outdoor;Indoor'}", "36")]
    [InlineData("{12.XHAS.'Outdoor;Indoor'}", "1245")]
    [InlineData("{11.TV.'owner@example.com'}", "123456")]
    [InlineData("{11.XTV.'_curuser_'}", "")]
    [InlineData("{11.EX.'owner@example.com'}", "")]
    [InlineData("{11.XEX.'owner@example.com'}", "123456")]
    [InlineData("{7.LT.'2501'}", "1")]
    [InlineData("{7.LTE.'2501'}", "12")]
    [InlineData("{7.GT.'6252.5'}", "6")]
    [InlineData("{7.GTE.'6252.5'}", "56")]
    [InlineData("{9.BF.'2026-04-04'}", "1")]
    [InlineData("{9.OBF.'2026-04-04'}", "12")]
    [InlineData("{9.AF.'today'}", "23456")]
    [InlineData("{9.OAF.'1 day ago'}", "123456")]
    [InlineData("{9.EX.'1772582400000'}", "1")]
    [InlineData("{9.IR.'next 2 mon'}", "23")]
    [InlineData("{9.IR.'this week'}", "1")]
    [InlineData("{9.XIR.'next quarter'}", "156")]
    [InlineData("{1.IR.'last 7 d'}", "")]
    [InlineData("{9.XEX.'now'}", "")]
    [InlineData("{10.EX.'50'}", "25")]
    [InlineData("{10.EX.'0.5'}", "")]
    [InlineData("{13.EX.''}", "23456")]
    [InlineData("{13.XEX.''}", "1")]
    [InlineData("{3.GT.4} OR ({3.LTE.2}AND{8.EX.'Active'})", "256")]
    [InlineData("{3.EX.2}OR{3.EX.'4'}OR{6.EX.'alpha'}", "124")]
    [InlineData("{6.ex.'ro'}", "5")]
    [InlineData("{6.NOPE.'ro'}", "5")]
    [InlineData("{99.XEX.'x'}", "")]
    [InlineData("{Name.EX.'Alpha'}AND", "1")]
    [InlineData(@"{6.EX.'zz\'}OR{3.GT.\'0'}", "123456")]
    [InlineData("{6.EX.'_FID_6'}", "123456")]
    [InlineData(@"{6.EX.'\_fid_ 06x'}", "123456")]
    [InlineData("{6.EX.'Alpha OR Depot roof'}", "15")]
    public void AFilterMatches(string where, string ids) =>
        Assert.Equal(ids, string.Concat(Sandbox.GetTable(Projects).Query(where).Select(record => record.Id)));

    [Theory]
    [InlineData("O'Brien", @"O\'Brien", true)]
    [InlineData("O'Brien", "O'Brien", true)]
    [InlineData("O'Brien", "O''Brien", false)]
    [InlineData(@"C:\temp", @"C:\temp", false)]
    [InlineData(@"C:\temp\", @"C:\\temp\\", true)]
    [InlineData("a OR b", "a OR b", false)]
    [InlineData("a OR b", "a or b", true)]
    [InlineData("OR", "OR", false)]
    [InlineData("x,OR,y\nOR\nz", "x,OR,y\nOR\nz", true)]
    [InlineData("a AND b", "a AND b", false)]
    [InlineData("a _FID_7", "a _FID_7", true)]
    [InlineData("_ask1_", "_ASK1_", true)]
    [InlineData("_curuser_", "_curuser_", true)]
    [InlineData("abc", "a*", false)]
    public void TextIsEscapedAsTheServiceWants(string stored, string sent, bool found)
    {
        QuickbaseSandboxTable table = Sandbox.GetTable(Projects);
        long id = table.Insert((6, stored));
        Assert.Equal(found, table.Query($"{{6.EX.'{sent}'}}").Any(record => record.Id == id));
    }

    [Theory]
    [InlineData("{8.EX.'3600000 milliseconds'}", 6)]
    [InlineData("{8.EX.'3600000'}", 0)]
    [InlineData("{8.EX.'3600000 ms'}", 0)]
    [InlineData("{7.EX.'true'}", 12)]
    [InlineData("{7.EX.'0'}", 6)]
    [InlineData("{9.EX.'2026-02-01'}", 1)]
    [InlineData("{11.EX.'Alpha'}", 3)]
    public void OtherTypesHaveTheirOwnForms(string where, int count) => Assert.Equal(count, Sandbox.GetTable(Tasks).Query(where).Count);

    [Theory]
    [InlineData("free text")]
    [InlineData("{6.EX.'a'")]
    [InlineData("{6.EX.'a{b'}")]
    [InlineData("{3.GT.0}and{3.GT.0}")]
    [InlineData(" ")]
    public async Task AMalformedFilterIs400InAQueryAndMatchesNothingElsewhere(string where)
    {
        await JsonAsync("POST /records/query", new { from = Projects, where }, 400);
        Assert.Equal(0, (int)(await JsonAsync("DELETE /records", new { from = Projects, where }))["numberDeleted"]);
        Assert.Equal("0", (await XmlAsync(Projects, "DoQueryCount", $"<query>{where}</query>")).Element("numMatches").Value);
    }

    [Fact]
    public async Task SomeFiltersAreRefused()
    {
        await JsonAsync("POST /records/query", new { from = Projects, where = "{6.EX.'_ask1_'}" }, 400);
        await JsonAsync("POST /records/query", new { from = Projects, where = string.Join("OR", Enumerable.Repeat("{3.EX.1}", 101)) }, 400);
        Sandbox.GetTable(Projects).GetField(7).IsHidden = true;
        await JsonAsync("POST /records/query", new { from = Projects, where = "{7.GT.0}" }, 403);
    }
}
