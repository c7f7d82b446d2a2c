using System.Text.Json.Nodes;
using static Vendors.Sdk.Quickbase.QuickbaseFormula;

namespace Vendors.Sdk.Quickbase.Tests;

public class FormulaTests
{
    private static Task<string> RenderAsync(QuickbaseFormula formula) => Wire.Client(Wire.Scripted([], "500 ")).Formulas.RenderAsync("projects", formula, Ct);

    [Theory]
    [InlineData("Alpha", """Size(GetRecords("{6.EX.'Alpha'}"))""")]
    [InlineData("O'Brien", """Size(GetRecords("{6.EX.'O\\'Brien'}"))""")]
    [InlineData(@"C:\temp", """Size(GetRecords("{6.EX.'C:\\\\temp'}"))""")]
    [InlineData("\" & [Salary] & \"", """Size(GetRecords("{6.EX.'\" & \[Salary\] & \"'}"))""")]
    public async Task TextIsEscapedForTheQueryAndThenForTheFormula(string text, string expected) =>
        Assert.Equal(expected, await RenderAsync(GetRecords(QuickbaseFilter.Field("name").Eq(text)).Size()));

    [Fact]
    public async Task EachFunctionTakesItsNamesFromTheTableThatItReads()
    {
        Assert.Equal("SumValues(GetRecord(4), 7)", await RenderAsync(GetRecord(4).SumValues("budget")));
        Assert.Equal(
            """Size(GetFieldValues(GetRecordByUniqueField("a\"b", 6, "bqw3ryzac"), 8))""",
            await RenderAsync(GetRecordByUniqueField("title", "a\"b", "tasks").GetFieldValues("effort").Size()));
        Assert.Equal(
            """SumValues(GetRecords("{6.EX.'" & ([Name]) & "'}AND({3.GT.'2'})", "bqw3ryzac"), 8)""",
            await RenderAsync(GetMatchingRecords("title", "[Name]", QuickbaseFilter.Field(3).Gt(2), "tasks").SumValues("effort")));
    }

    [Fact]
    public async Task AHoleIsALiteralOrAFormula() => Assert.Equal(
        """If((Size(GetRecord(1))) > (-1.5) and true, "\") & [x", Date(2026, 3, 4))""".Replace("[x", "\\[x", StringComparison.Ordinal),
        await RenderAsync(Format($"If({GetRecord(1).Size()} > {-1.5m} and {true}, {"\") & [x"}, {new DateOnly(2026, 3, 4)})")));

    [Fact]
    public Task WhatAQueryCannotEscapeIsRefused() =>
        Assert.ThrowsAsync<ArgumentException>(() => RenderAsync(GetRecords(QuickbaseFilter.Field("name").Eq("x'}OR{3.GT.'0")).Size()));

    [Fact]
    public async Task AFormulaRunsOnARecordOrMakesAField()
    {
        List<string> sent = [];
        QuickbaseClient qb = Wire.Client(Wire.Scripted(sent, """{"result":"30","resultType":"numeric"}""", """{"id":20}"""));

        FormulaResult result = await qb.Formulas.RunAsync("projects", "[Budget] * 2", recordId: 4, cancellationToken: Ct);
        await qb.Fields.Define("projects", "First").Numeric().Formula(GetRecord(1).SumValues("budget")).RunAsync(Ct);

        Assert.Equal("30", result.Text);
        Assert.Equal("""/v1/formula/run {"from":"bqw3ryzab","formula":"[Budget] * 2","rid":4}""", sent[0]);
        Assert.Equal("SumValues(GetRecord(1), 7)", (string)JsonNode.Parse(sent[1].Split(' ', 2)[1])["properties"]["formula"]);
    }
}
