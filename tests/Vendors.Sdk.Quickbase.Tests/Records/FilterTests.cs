using System.Text.Json;
using CsCheck;

namespace Vendors.Sdk.Quickbase.Tests.Records;

public class FilterTests : Projects
{
    private static readonly DateOnly Day = new(2026, 3, 4);

    private async Task<string> SentAsync(QuickbaseFilter filter)
    {
        await Query.Where(filter).CountAsync(Ct);
        return JsonElement.Parse(Sandbox.Requests[^1].Body.Span).GetProperty("where").GetString();
    }

    [Fact]
    public async Task EachOperatorAndValueHasItsWireForm()
    {
        (QuickbaseFilter, string)[] cases =
        [
            (Field("name").Eq("a"), "{6.EX.'a'}"), (Field(6).NotEq("a"), "{6.XEX.'a'}"), (Field("NAME").Contains("a"), "{6.CT.'a'}"),
            (Field("name").NotContains("a"), "{6.XCT.'a'}"), (Field("name").StartsWith("a"), "{6.SW.'a'}"), (Field("name").NotStartsWith("a"), "{6.XSW.'a'}"),
            (Field("tags").Has("a", "b"), "{17.HAS.'a;b'}"), (Field("tags").NotHas("a"), "{17.XHAS.'a'}"),
            (Field("name").TrueValueEq("a"), "{6.TV.'a'}"), (Field("name").TrueValueNotEq("a"), "{6.XTV.'a'}"),
            (Field("budget").Lt(5.60m), "{7.LT.'5.6'}"), (Field("budget").Lte(1e-7), "{7.LTE.'0.0000001'}"),
            (Field("budget").Gt(-3), "{7.GT.'-3'}"), (Field("budget").Gte("12.5"), "{7.GTE.'12.5'}"),
            (Field("due").Before(Day), "{10.BF.'2026-03-04'}"), (Field("due").OnOrBefore(QuickbaseRelativeDate.Today), "{10.OBF.'today'}"),
            (Field("seen").After(DateTimeOffset.FromUnixTimeMilliseconds(1772600767123).ToOffset(TimeSpan.FromHours(2))), "{11.AF.'1772600767123'}"),
            (Field("due").OnOrAfter(QuickbaseRelativeDate.DaysAgo(3)), "{10.OAF.'3 days ago'}"),
            (Field("due").During(QuickbaseDateRange.Last(7, QuickbaseDateUnit.Day)), "{10.IR.'last 7 d'}"),
            (Field("due").NotDuring(QuickbaseDateRange.This(QuickbaseDateUnit.Year)), "{10.XIR.'this y'}"),
            (Field("done").Eq(0.25m), "{9.EX.'25'}"), (Field("done").Eq(0.07), "{9.EX.'7'}"),
            (Field("effort").Gt(TimeSpan.FromHours(6)), "{12.GT.'21600000 milliseconds'}"), (Field("active").Eq(true), "{14.EX.'true'}"),
            (Field("lead").Eq("a@example.com"), "{15.TV.'a@example.com'}"), (Field("lead").NotEq(new QuickbaseUser { Id = "1.a" }), "{15.XTV.'1.a'}"),
            (Field("lead").IsCurrentUser(), "{15.TV.'_curuser_'}"), (Field("lead").IsBlank(), "{15.EX.''}"),
            (Field("spent").Gt(Field("budget")), "{18.GT.'_FID_7'}"), (Field("name").In("a", "b"), "{6.EX.'a'}OR{6.EX.'b'}"), (Field(3).In<long>(), "{3.EX.'0'}"),
            ((Field(6).Eq("a") | Field(6).Eq("b")) & Field(7).Gt(1) & Field(7).Lt(9), "({6.EX.'a'}OR{6.EX.'b'})AND{7.GT.'1'}AND{7.LT.'9'}"),
            (QuickbaseFilter.Raw("{name.EX.'a.b'} OR ({'budget'.GT.5} AND {8.CT.'name'})") & Field(7).Gt(1), "({6.EX.'a.b'}OR({7.GT.5}AND{8.CT.'name'}))AND{7.GT.'1'}"),
        ];
        foreach ((QuickbaseFilter filter, string expected) in cases)
        {
            Assert.Equal(expected, await SentAsync(filter));
        }
    }

    [Fact]
    public async Task AwkwardTextMatchesJustItself()
    {
        string[] names = ["O'Brien", @"C:\temp", "OR", "Salem OR Bend", "Salem", "Bend", "R AND D", @"end\", "_ask1_", "x _FID_6", "_curuser_"];
        Array.ForEach(names, name => Table.Insert((6, name)));
        foreach (string name in names)
        {
            Assert.Equal([name], await NamesAsync(Field("name").Eq(name)));
        }
    }

    [Fact]
    public async Task AnyTextMatchesOnlyItselfOrIsRefused()
    {
        Sandbox.RateLimit = null;
        string[] pieces = ["a", "b", " ", "\t", "\n", "'", "\\", "{", "}", "OR", "AND", "or", "_FID_", "_fid_", "6", "_ask1_", ".", "EX", ";", "é", "😀", "(", ")", "%", "*"];
        foreach (string piece in pieces)
        {
            Table.Insert((8, piece));
        }

        await Gen.Int[0, pieces.Length - 1].Select(index => pieces[index]).Array[1, 6].Select(parts => string.Concat(parts)).CheckAsync(
            600,
            async text =>
            {
                long id = Table.Insert((8, text));
                if (Record.Exception(() => Field("status").Eq(text)) is { } refusal)
                {
                    Assert.IsType<ArgumentException>(refusal);
                    Assert.Matches(@"[{}]|^\\*_(FID|fid)_\s*6", text);
                    return;
                }

                long[] found = await Query.Select(3).Where(Field("status").Eq(text)).StreamAsync(Ct).Select(row => row.RecordId).ToArrayAsync(Ct);
                Assert.Contains(id, found);
                Assert.All(found, other => Assert.Equal(text, Table.Find(other).Get<string>(8), ignoreCase: true));
            });
    }

    [Theory]
    [InlineData("zz'}OR{3.GT.'0")]
    [InlineData("_FID_6")]
    [InlineData("_fid_ 06x")]
    [InlineData("\\_FID_6")]
    public void WhatCannotBeEscapedIsRefused(string text) => Assert.Throws<ArgumentException>(() => Field("name").Eq(text));

    [Theory]
    [InlineData(" ")]
    [InlineData("name = 1")]
    [InlineData("{6.ex.'a'}")]
    [InlineData("{6.EX.'a'}AND")]
    [InlineData("{6.EX.'a'}and{7.GT.1}")]
    [InlineData("{6.EX.'a'}{7.GT.1}")]
    [InlineData("{6.EX.'a'})OR({3.GT.0}")]
    [InlineData("{6.EX.'a'")]
    public void ARawQueryThatQuickbaseWouldMisreadIsRefused(string query) => Assert.Throws<ArgumentException>(() => QuickbaseFilter.Raw(query));

    [Fact]
    public async Task AValueThatWouldQuietlyMatchNothingOrEverythingIsRefused()
    {
        Func<QuickbaseFilter>[] filters =
        [
            () => Field("due").Eq("next tuesday"), () => Field("effort").Gt(5), () => Field("budget").Eq("1,5"), () => Field("lead").Eq("_curuser_"),
            () => Field("lead").Contains("_curuser_"), () => Field("tags").Has("a", "_FID_6"),
            () => Field("tags").Contains("a"), () => Field("tags").Has("a;b"), () => Field("name").Contains(""), () => Field(99).NotEq("a"),
            () => Field("seen").After(new DateTime(2026, 1, 1, 1, 1, 1)), () => Field("due").Eq(Field("name")), () => Field("name").In(Enumerable.Range(0, 101)),
        ];
        foreach (Func<QuickbaseFilter> filter in filters)
        {
            await Assert.ThrowsAsync<ArgumentException>(() => Client.Delete("projects").Where(filter()).RunAsync(Ct));
        }

        Assert.All(Sandbox.Requests, request => Assert.Equal("/v1/fields", request.Path));
    }
}
