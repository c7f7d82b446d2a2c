using System.Globalization;
using System.Text;
using System.Text.Json;
using CsCheck;

namespace Vendors.Sdk.Mirror.Tests;

public sealed class SqliteListings() : ListingTests(null);

public sealed class PostgresListings(PostgresServer server) : ListingTests(server);

/// <summary>A listing can hold any name and value, so these also try what no sandbox would give.</summary>
public abstract class ListingTests(PostgresServer server) : CopySuite(server)
{
    [Fact]
    public async Task DecimalsStayExact()
    {
        List<decimal> numbers = [0.1m, 19.99m, -0.000000001m, 33.333333333333336m, 9007199254740993m, decimal.MaxValue, 1e-28m, 1234567890123456.789m];
        Gen.Select(Gen.Long, Gen.Int[0, 18], Gen.Int[0, 18]).Check(300, parts =>
            numbers.Add(decimal.Truncate(parts.Item1 / Power(parts.Item2)) / Power(parts.Item3)));

        await CopyAsync(ColumnKind.Number, [.. numbers.Cast<object>()]);

        Assert.Equal(numbers, Values().Select(text => decimal.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture)));
        Assert.Equal(["0"], Copy.Lines("SELECT record_id FROM things WHERE value = 0.1"));

        static decimal Power(int exponent) => (decimal)Math.Pow(10, exponent);
    }

    [Fact]
    public async Task TimesHaveRealTypesAndDoNotMove()
    {
        MirrorListing listing = MirrorListing.FromRows("things", _ => Enumerable.Range(0, 1).ToAsyncEnumerable())
            .Column("day", ColumnKind.Date, _ => new DateOnly(2026, 3, 4))
            .Column("at", ColumnKind.Timestamp, _ => new DateTimeOffset(2026, 3, 4, 1, 2, 3, TimeSpan.FromHours(2)))
            .Column("wall", ColumnKind.LocalDateTime, _ => new DateTime(2026, 3, 8, 2, 30, 0))
            .Column("took", ColumnKind.Duration, _ => TimeSpan.FromMinutes(-90.5))
            .Column("tags", ColumnKind.TextList, _ => (string[])["a", "b"]);
        await Copy.Mirror.UpdateAsync("test", [listing], null, Ct);

        string test = Copy.IsPostgres
            ? "day + 1 = '2026-03-05' AND at = '2026-03-03 23:02:03Z' AND wall = '2026-03-08 02:30' AND took = '-90.5 minutes' AND tags ? 'b'"
            : "date(day, '+1 day') = '2026-03-05' AND at = '2026-03-03T23:02:03.000Z' AND time(wall) = '02:30:00' AND took = -5430 AND tags ->> 1 = 'b'";
        Assert.Single(Copy.Lines($"SELECT 1 FROM things WHERE {test}"));
    }

    [Fact]
    public async Task ACellThatItsColumnCannotHoldIsKeptApartUntilItIsMended()
    {
        await CopyAsync(ColumnKind.Number, 1m, JsonElement.Parse("""{"error":"#ERROR!"}"""));
        Assert.Equal(["1", ""], Values());
        Assert.Equal(["""1|value|{"error":"#ERROR!"}"""], Copy.Lines("SELECT record_id, column_id, value FROM _vendors_odd_cells"));

        await CopyAsync(ColumnKind.Number, 1m, 2m);
        Assert.Empty(Copy.Lines("SELECT * FROM _vendors_odd_cells"));
    }

    [Fact]
    public async Task TextStaysText()
    {
        await CopyAsync(ColumnKind.Text, "007", "'); DROP TABLE things; --", "NULL", "{a,\"b\"}\\", "a\0b");

        Assert.Equal(["007", "'); DROP TABLE things; --", "NULL", "{a,\"b\"}\\", Copy.IsPostgres ? "a\uFFFDb" : "a\0b"], Values());
        Assert.Equal(Copy.IsPostgres ? ["\"a\\u0000b\""] : [], Copy.Lines("SELECT value FROM _vendors_odd_cells"));
    }

    [Fact]
    public async Task AnyNamesBecomeDistinctOnesWithinTheLimits()
    {
        string[] names =
        [
            "Total", "total", "record_id", "xmin", "_vendors_0", "a\"b; --", "@p0", "$1 ?", "\0", new('é', 40), new('é', 41), "😀" + new string('x', 70),
            .. Enumerable.Range(0, 150).Select(number => $"c{number}"),
        ];
        MirrorListing<int> listing = MirrorListing.FromRows("sqlite_\"x", _ => Enumerable.Range(0, 1).ToAsyncEnumerable(), _ => "id");
        listing = names.Index().Aggregate(listing, (built, name) => built.Column(name.Item, ColumnKind.Number, _ => name.Index));

        await Copy.Mirror.UpdateAsync("test", [listing], null, Ct);
        MirrorResult again = await Copy.Mirror.UpdateAsync("test", [listing], null, Ct);

        Assert.Equal("_sqlite_\"x", again.Tables[0].SqlName);
        string[] columns = Copy.ColumnsOf("_sqlite_\"\"x");
        Assert.Equal(["record_id", "Total", "total_2", "record_id_2", "xmin_2", "__vendors_0", "a\"b; --", "@p0", "$1 ?", "unnamed"], columns[..10]);
        Assert.All(columns, name => Assert.InRange(Encoding.UTF8.GetByteCount(name), 1, 63));
        Assert.Equal([string.Join('|', ["id", .. names.Select((_, at) => $"{at}")])], Copy.Lines("SELECT * FROM \"_sqlite_\"\"x\""));
    }

    [Fact]
    public async Task RowsWithNoKeyAreAllKeptEvenWhenEqual()
    {
        List<string> rows = ["a", "a", "b"];
        MirrorListing listing = MirrorListing.FromRows("things", _ => rows.ToAsyncEnumerable()).Column("value", ColumnKind.Text, row => row);
        await Copy.Mirror.UpdateAsync("test", [listing], null, Ct);
        rows[2] = "c";

        await Copy.Mirror.UpdateAsync("test", [listing], null, Ct);

        Assert.Equal(["a", "a", "c"], Copy.Lines("SELECT value FROM things"));
    }

    [Fact]
    public async Task ChangesGoByTheStoredCheckpointAndARefusedOneLeadsToAFullRead()
    {
        var checkpoint = SyncCheckpoint.At(new DateTimeOffset(2026, 3, 4, 0, 0, 0, TimeSpan.Zero));
        bool isTooOld = false;
        List<SyncCheckpoint> given = [];
        MirrorListing listing = MirrorListing.FromChanges("things", Sync, number => $"{number}");

        await Copy.Mirror.UpdateAsync("test", [listing], null, Ct);
        await Copy.Mirror.UpdateAsync("test", [listing], null, Ct);
        Assert.Equal(["5001"], Copy.Lines("SELECT count(*) FROM things"));
        isTooOld = true;
        await Copy.Mirror.UpdateAsync("test", [listing], null, Ct);

        Assert.Equal([null, checkpoint, checkpoint, null], given);
        Assert.Equal(["5000"], Copy.Lines("SELECT count(*) FROM things"));

        ChangeFeed<int> Sync(SyncCheckpoint since, CancellationToken token)
        {
            given.Add(since);
            return since is not null && isTooOld
                ? throw new VendorValidationException("Too old.")
                : ChangeFeed.FromItems<int>(since is null ? [.. Enumerable.Range(0, 5000), 0, 0] : [1, 5000], checkpoint);
        }
    }

    private Task<MirrorResult> CopyAsync(ColumnKind kind, params object[] values) => Copy.Mirror.UpdateAsync(
        "test",
        [MirrorListing.FromRows("things", _ => values.Index().ToAsyncEnumerable(), row => $"{row.Index}").Column("value", kind, row => row.Item)],
        null,
        Ct);

    private string[] Values() => [.. Copy.Query("SELECT value FROM things ORDER BY length(record_id), record_id").Select(row => row[0])];
}
