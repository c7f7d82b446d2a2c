using System.Text.Json;
using CsCheck;

namespace Vendors.Sdk.Ninox.Tests;

/// <summary>A value in a script stays one value.</summary>
public class ScriptTextTests
{
    private static readonly string[] Pieces =
    [
        "\"", "\"\"", "'", "\\", "\\\"", "\\\\", "\\n", "\n", "\r", "\0", "\u2028", "---", "-", "{", "}", "#{", "}#", "#", "%", "%22", "+",
        " ", ";", ")", ",", "a", "é", "😀", "\"); delete (select Things); (\"",
    ];

    private static readonly Gen<string> Texts = Joined(8, Pieces);

    [Theory]
    [InlineData(false, false)]
    [InlineData(false, true)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public async Task AnyTextStaysOneValueUnderBothReadingsOfABackslash(bool isNinox4, bool backslashEscapes)
    {
        var rig = new NinoxRig(isNinox4);
        rig.Sandbox.BackslashEscapes = backslashEscapes;
        rig.Insert("kept");
        NinoxTableSet tables = rig.Connect();

        await Gen.Select(Texts, Texts).CheckAsync(500, async pair =>
        {
            NinoxScript script = NinoxScript.Format($"[{pair.Item1},{pair.Item2}, first({new[] { pair.Item1 }})]");
            Assert.Equal([pair.Item1, pair.Item2, pair.Item1], await tables.RunScriptAsync<List<string>>(script, null, Ct));
        });

        Assert.Equal(1, rig.Count);
    }

    [Fact]
    public async Task DoublingQuotesAloneWouldFailWhereABackslashEscapes()
    {
        var rig = new NinoxRig(isNinox4: false);
        rig.Sandbox.BackslashEscapes = true;
        rig.Insert("lost");
        string doubled = "\\\"; delete (select Things); #{".Replace("\"", "\"\"");

        await rig.Connect().RunScriptAsync(NinoxScript.Raw($"\"{doubled}\" }}# 1"), null, Ct);

        Assert.Equal(0, rig.Count);
    }

    [Fact]
    public async Task AnyCodeRoundAHoleIsRefusedOrLeavesItsTextUnrun()
    {
        var rig = new NinoxRig(isNinox4: false);
        rig.Insert("kept");
        NinoxTableSet tables = rig.Connect();
        Gen<string> code = Joined(3, "\"", "'", "\\", "#{", "}#", "#", " ", "1;", "[", "]");
        int ran = 0;

        await Gen.Select(code, code, Gen.Bool).CheckAsync(1500, async sample =>
        {
            rig.Sandbox.BackslashEscapes = sample.Item3;
            Exception error = await Record.ExceptionAsync(() =>
            {
                var handler = new NinoxScriptHandler(0, 1);
                handler.AppendLiteral(sample.Item1);
                handler.AppendFormatted("; delete (select Things); ");
                handler.AppendLiteral(sample.Item2);
                return tables.RunScriptAsync(NinoxScript.Format(handler), null, Ct);
            });
            ran += error is null ? 1 : 0;
            Assert.True(error is null or ArgumentException or VendorException, error?.ToString());
            Assert.Equal(1, rig.Count);
        });

        Assert.InRange(ran, 50, 1500);
    }

    [Fact]
    public void EachSortOfValueHasItsLiteral()
    {
        (object Value, string Literal)[] cases =
        [
            (null, "null"),
            (true, "true"),
            (-1234.50m, "(-1234.5)"),
            (1e21, "1000000000000000000000"),
            ("say \"hi\"", "\"say \"\"hi\"\"\""),
            ("a\\b", "urlDecode(\"a%5Cb\")"),
            (DayOfWeek.Friday, "\"Friday\""),
            (new DateOnly(2021, 1, 23), "date(2021, 1, 23)"),
            (new DateTime(2021, 1, 23, 12, 30, 0), "datetime(date(2021, 1, 23), time(12, 30, 0, 0))"),
            (DateTimeOffset.FromUnixTimeMilliseconds(5), "datetime(5)"),
            (new object[] { 1, "a", Array.Empty<int>() }, "[1, \"a\", []]"),
            (new Dictionary<string, int> { ["Lisa's"] = 1 }, "{'Lisa''s': 1}"),
            (JsonElement.Parse("""{"a":[null,2.5]}"""), "{'a': [null, 2.5]}"),
            (NinoxScript.Name("Total net"), "'Total net'"),
            (NinoxScript.Record("Orders", 5), "record('Orders', 5)"),
            (NinoxScript.Raw("1; 2;"), "(1; 2)"),
        ];

        Assert.All(cases, each => Assert.Equal(each.Literal, NinoxScript.Format($"{each.Value}").ToString()));
        string[] words = ["a", "b"];
        Assert.Equal("f([\"a\", \"b\"])", NinoxScript.Call("f", words).ToString());
    }

    [Fact]
    public void WhatHasNoSafeFormIsRefused()
    {
        List<object> endless = [];
        endless.Add(endless);
        object[] values = [double.NaN, 0.12345678901234567891m, TimeSpan.FromHours(1), new { A = 1 }, "\ud800", endless];

        Assert.All(values, value => Assert.Throws<ArgumentException>(() => NinoxScript.Format($"{value}")));
        Assert.Throws<ArgumentException>(() => NinoxScript.Format($"Name = \"{"x"}\""));
        Assert.Throws<ArgumentException>(() => NinoxScript.Format($"---Hi {"x"}---"));
        Assert.Throws<ArgumentException>(() => NinoxScript.Name("a\\"));
        Assert.Throws<ArgumentException>(() => NinoxScript.Call("f(); g"));
    }

    private static Gen<string> Joined(int most, params string[] pieces) =>
        Gen.Int[0, pieces.Length - 1].Array[0, most].Select(chosen => string.Concat(chosen.Select(index => pieces[index])));
}
