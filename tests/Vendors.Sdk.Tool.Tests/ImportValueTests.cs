namespace Vendors.Sdk.Tool.Tests;

public class ImportValueTests : Bench
{
    [Theory]
    [InlineData("Amount", "1.234|5,5", "1234|5.5")]
    [InlineData("Amount", "1.234|5.5", "1.234|5.5")]
    [InlineData("Amount", "1,234|1,234,567.50", "1234|1234567.50")]
    [InlineData("Amount", "1.234,50 €|-3 €|1\u202F000,25 €|- €", "1234.50|-3|1000.25|0")]
    [InlineData("Amount", "$1,250|($3.50)|-$4|$(5)|6-|−7|USD 8", "1250|-3.50|-4|-5|-6|-7|8")]
    [InlineData("Amount", "1'234.5|12,34,567|1.5E+3|.5|+2|'-3", "1234.5|1234567|1500|0.5|2|-3")]
    [InlineData("Amount", "1.234", "1234", "--decimal", "comma")]
    [InlineData("Amount", "25%", "0.25", "--percent", "fraction")]
    [InlineData("Share", "25%|12,5 %|0", "0.25|0.125|0")]
    [InlineData("Share", "25|50%", "0.25|0.5", "--percent", "points")]
    [InlineData("Share", "0.25", "0.25", "--percent", "Share=fraction")]
    [InlineData("Due", "03/04/2026|13/04/2026", "2026-04-03|2026-04-13")]
    [InlineData("Due", "3/4/2026|4/13/2026 12:00 AM", "2026-03-04|2026-04-13")]
    [InlineData("Due", "03/04/26", "2026-04-03", "--date-order", "dmy")]
    [InlineData("Due", "4 Mar 2026|Wednesday, March 4th, 2026|04-Mar-26|4. März 2026", "2026-03-04|2026-03-04|2026-03-04|2026-03-04")]
    [InlineData("Due", "2026/3/4|20260304|2026-03-04T00:00:00+09:00|2026年3月4日", "2026-03-04|2026-03-04|2026-03-04|2026-03-04")]
    [InlineData("Seen", "2026-03-04T10:00:00+0530|2026-03-04 10:00:00.25 UTC", "2026-03-04T04:30:00Z|2026-03-04T10:00:00.25Z")]
    [InlineData("Seen", "2026-01-04 1:30 PM|2026-07-04", "2026-01-04T12:30:00Z|2026-07-03T23:00:00Z", "--time-zone", "+01:00")]
    [InlineData("Effort", "26:30:00|-0:00:01.5|1.5 hours|1h 30m|PT90M|1.02:00:00", "26:30:00|-0:00:01.5|1:30:00|1:30:00|1:30:00|26:00:00")]
    [InlineData("Effort", "1:30|2", "0:01:30|0:02:00", "--duration-unit", "minutes")]
    [InlineData("Effort", ":45|1:30|:01:30", "0:45:00|1:30:00|0:01:30")]
    [InlineData("Owner", "owner@example.com <56765724.dqyq>|Pat Lee <56766236.cdxb>", "56765724.dqyq|56766236.cdxb")]
    [InlineData("At", "12:05 am|12 PM|9:30:15", "00:05:00|12:00:00|09:30:15")]
    [InlineData("Paid", "Yes|x|FALSCH|0|", "True|True|False|False|False")]
    [InlineData("Owner", "Ann <ann@example.com>|58.ab1s", "ann@example.com|58.ab1s")]
    [InlineData("Tags", "red; Blue|Salt, fine|Red, Blue", """["Red","Blue"]|["Salt, fine"]|["Red","Blue"]""")]
    [InlineData("Notes", "007|12345678901234567890|'tis|'=1|''=1|5\" pipe|=\"007\"", "007|12345678901234567890|'tis|=1|'=1|5\" pipe|007")]
    public async Task ReadsTheColumnAsAWhole(string column, string cells, string expected, params string[] flags) =>
        Assert.Equal(expected, Values((await ImportAsync(FileOf(column, cells), ["--dry-run", .. flags])).Succeeded(), column));

    [Theory]
    [InlineData("Due", "01/01/2026|03/04/2026", "line 3 has '03/04/2026'", "--date-order dmy for 2026-04-03")]
    [InlineData("Due", "13/04/2026|04/13/2026", "line 2 has '13/04/2026', and line 3 has '04/13/2026'", "--date-order")]
    [InlineData("Due", "26/03/04", "line 2 has '26/03/04'", "--date-order ymd for 2026-03-04")]
    [InlineData("Due", "03/04/2026|04/13/2026", "line 3 has '04/13/2026'", "--date-order \"Due=mdy\"", "--date-order", "dmy")]
    [InlineData("Amount", "5|1.234", "line 3 has '1.234'", "--decimal comma for 1234")]
    [InlineData("Amount", "1.5|2,5", "line 3 has '2,5'", "--decimal")]
    [InlineData("Amount", "$5|€5", "line 3 has '€5'", "mixes currencies")]
    [InlineData("Amount", "25%", "line 2 has '25%'", "--percent points for 25")]
    [InlineData("Share", "0.25", "line 2 has '0.25'", "--percent points for 0.25%")]
    [InlineData("Seen", "2026-03-04 10:00", "line 2 has '2026-03-04 10:00'", "--time-zone")]
    [InlineData("Effort", ":45|90", "line 3 has '90'", "--duration-unit minutes for 1:30:00")]
    [InlineData("Effort", "1:30", "line 2 has '1:30'", "--duration-unit minutes for 0:01:30")]
    public async Task StopsBeforeWritingWhereItIsAmbiguous(
        string column, string cells, string evidence, string remedy, params string[] flags)
    {
        Run run = await ImportAsync(FileOf(column, cells), flags);

        Assert.Equal((1, 0), (run.Exit, Things.Count));
        Assert.Contains(evidence, run.Error);
        Assert.Contains(remedy, run.Error);
    }

    [Theory]
    [InlineData("Amount", "12 boxes|1,23,4|--5|(5|1e-40|9007199254740993|10 PCS|5k|1 2|NULL")]
    [InlineData("Due", "2026-02-30|46085|2026-03-04 10:00|March 2026|soon")]
    [InlineData("Seen", "2026-03-04 10:00 EST|2026-03-04T25:00:00Z")]
    [InlineData("Effort", "P1M|1 month|1:75:00")]
    [InlineData("At", "13:00 PM|930|10:00:00.5")]
    [InlineData("Paid", "maybe|2")]
    [InlineData("Owner", "Ann|a@example.com; b@example.com")]
    public async Task RejectsWhatItCannotReadExactly(string column, string cells)
    {
        Run run = await ImportAsync(FileOf(column, cells), "--dry-run");

        Assert.Equal((3, ""), (run.Exit, run.Output));
    }

    [Fact]
    public void ALocalTimeThatTheClocksSkipOrRepeatIsUnreadable()
    {
        var change = TimeZoneInfo.AdjustmentRule.CreateAdjustmentRule(
            new(2000, 1, 1), new(2099, 1, 1), TimeSpan.FromHours(1), At2(3), At2(10));
        var zone = TimeZoneInfo.CreateCustomTimeZone("Test", TimeSpan.Zero, "Test", "Winter", "Summer", [change]);
        ValueReader reader = ValueReader.For(new("1", "Seen", CellKind.Timestamp), new ValueRules { TimeZone = zone });

        Assert.IsType<Unreadable>(reader.Read(new Cell("2026-03-01 02:30")));
        Assert.IsType<Unreadable>(reader.Read(new Cell("2026-10-01 01:30")));
        Assert.Equal(new DateTimeOffset(2026, 7, 1, 11, 0, 0, TimeSpan.Zero), reader.Read(new Cell("2026-07-01 12:00")));

        static TimeZoneInfo.TransitionTime At2(int month) =>
            TimeZoneInfo.TransitionTime.CreateFixedDateRule(new(1, 1, 1, 2, 0, 0), month, 1);
    }

    private static string FileOf(string column, string cells) =>
        $"Name\t{column}\n" + string.Concat(cells.Split('|').Select((cell, index) => $"r{index}\t{cell}\n"));
}
