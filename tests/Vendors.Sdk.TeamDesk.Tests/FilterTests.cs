using CsCheck;

namespace Vendors.Sdk.TeamDesk.Tests;

public class FilterTests : Desk
{
    private static readonly DateTimeOffset Noon = new(2026, 3, 1, 12, 0, 0, TimeSpan.FromHours(2));

    [Fact]
    public async Task EachLiteralHasItsForm()
    {
        Invoices.AddColumn("At", "Time");
        Invoices.AddColumn("Took", "Duration");
        (TeamDeskFilter Filter, string Text)[] cases =
        [
            (Column("client").Eq("say \"hi\" it's"), "[Client]=\"say \\\"hi\\\" it's\""),
            (Column("Amount").Gt(2e-05) & Column("Amount").Lte(-10.50m), "[Amount]>0.00002 and [Amount]<=-10.5"),
            (Column("Due").Before(new DateOnly(2009, 10, 30)), "[Due]<#2009-10-30#"),
            (Column("Due").Eq(new DateTime(2009, 10, 30)), "[Due]=#2009-10-30#"),
            (Column("At").Between(new TimeOnly(9, 15, 30), new TimeOnly(23, 30)), "[At]>=#09:15:30# and [At]<=#23:30#"),
            (Column("Date Created").Eq(Noon), "[Date Created]=#2026-03-01 10:00#"),
            (Column("Date Created").Gt(Noon.AddSeconds(1.5)), "[Date Created]>#2026-03-01 10:00:01#"),
            (!Column("Date Created").Gt(Noon.AddSeconds(1.5)), "not ([Date Created]>#2026-03-01 10:00:02#)"),
            (Column("Took").Lt(TimeSpan.FromHours(6)), "[Took]<21600s"),
            (Column("Owner").Eq("a@b.c") | Column("Owner").IsCurrentUser(), "[Owner]=ToUser(\"a@b.c\") or [Owner]=User()"),
            (Column("Paid").Eq(true) & Column("Client").In("a", "b"), "[Paid]=true and ([Client]=\"a\" or [Client]=\"b\")"),
            (Column("Due").Eq(null) | Column("Client").IsNotBlank(), "IsNull([Due]) or not (IsNull([Client]))"),
            (Column("Client").StartsWith("a") & Column("Client").NotEndsWith("z"), "Begins([Client], \"a\") and not (Ends([Client], \"z\"))"),
            (TeamDeskFilter.Raw("true or false") & Column("Amount").Gt(Column("Balance")), "(true or false) and [Amount]>[Balance]"),
        ];
        foreach ((TeamDeskFilter filter, string text) in cases)
        {
            await IdsAsync(Td.Query("Invoice").Where(filter));
            Assert.Equal(text, Last.Query("filter"));
        }
    }

    [Fact]
    public Task TextMatchesJustItselfOrIsRefused() =>
        Pick("\"", "'", "\\", "\n", " or ", "true", ")", "(", "[Paid]", "#", "&", "+", "%22", "é", "😀", "a", "=")
        .Array[1, 6].Select(parts => string.Concat(parts)).CheckAsync(400, async text =>
        {
            if (text.AsSpan().ContainsAny('\\', '\n'))
            {
                Assert.Contains("no known escape", Assert.Throws<ArgumentException>(() => Column("Client").Eq(text)).Message);
                return;
            }

            long[] ids = [Invoices.Insert(("Client", text)), Invoices.Insert(("Client", $"~{text}"))];
            Assert.Equal(ids[..1], await IdsAsync(Td.Query("Invoice").Where(Column("Client").Eq(text))));
            Assert.Equal(ids[1..], await IdsAsync(Td.Query("Invoice").Where(Column("Client").Contains($"~{text}"))));
            Assert.All(ids, id => Invoices.Delete(id));
        });

    [Fact]
    public async Task AFilterAndItsNegationCoverTheTableBlanksIncluded()
    {
        long blank = Invoices.Insert(("Number", "none"));
        Assert.Equal([2, 3, 5, 6, blank], await IdsAsync(Td.Query("Invoice").Where(Column("Client").NotEq("Acme"))));
        Assert.Equal([blank], await IdsAsync(Td.Query("Invoice").Where(Column("Client").Eq(""))));
    }

    [Fact]
    public async Task WhatWouldBeMisreadIsRefusedBeforeTheSelect()
    {
        Assert.Contains("bracket", Assert.Throws<ArgumentException>(() => Column("Size [cm]")).Message);
        Assert.Throws<ArgumentException>(() => Column("Client").Contains(""));
        Assert.Throws<ArgumentException>(() => Column("Client").Eq("\ud83d"));
        Assert.Throws<ArgumentException>(() => Column("Amount").Gt(double.NaN));
        Assert.Throws<ArgumentException>(() => TeamDeskFilter.Or());
        TeamDeskFilter[] late =
        [
            Column("Due").Eq("2026-01-15"), Column("Due").Gt(5), Column("Date Created").Gt(new DateTime(2026, 1, 1)),
            Column("Date Created").Eq(Noon.AddSeconds(0.5)), Column("Amount").In(Enumerable.Range(0, 2000)),
        ];
        await Assert.AllAsync(late, filter => Assert.ThrowsAsync<ArgumentException>(() => IdsAsync(Td.Query("Invoice").Where(filter))));
        Assert.Empty(Sent("select.json"));
    }

    [Theory]
    [InlineData("not [Amount]=1")]
    [InlineData("[Client]='O''Brien'")]
    [InlineData("[Paid] AND true")]
    [InlineData("[Due]>\"2026-01-01\"")]
    [InlineData("[Client]=\"a\\\"")]
    [InlineData("[Client] LIKE 'a'")]
    public Task TheSandboxRefusesWhatTheVendorWould(string formula) =>
        Assert.ThrowsAsync<VendorValidationException>(() => IdsAsync(Td.Query("Invoice").Where(formula)));

    [Fact]
    public async Task AVariableReachesTheFormula() =>
        Assert.Equal([1, 4], await IdsAsync(Td.Query("Invoice").Where("[Client]=Var[Who]").WithVariable("Who", "Acme")));
}
