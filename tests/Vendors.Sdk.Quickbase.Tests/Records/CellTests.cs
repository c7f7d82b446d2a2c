using System.Text.Json;
using RichardSzalay.MockHttp;

namespace Vendors.Sdk.Quickbase.Tests.Records;

public class CellTests : Projects
{
    private static readonly DateTimeOffset Instant = new(2026, 3, 4, 7, 6, 7, TimeSpan.FromHours(2));

    private QuickbaseClient Replying(string body, int status = 200)
    {
        var mock = new MockHttpMessageHandler();
        mock.When("*/v1/fields").Respond("application/json", "[]");
        mock.Fallback.Respond((System.Net.HttpStatusCode)status, "application/json", body);
        return new QuickbaseClient(Options(), mock.ToHttpClient());
    }

    private static string Published(string name) => File.ReadAllText(Reference.Published("quickbase", "json", name));

    private QuickbaseRow Full() => new(
        ("name", "Größe \"1\"\n😀"), ("budget", 1234567890.12m), ("done", 0.125m), ("due", new DateOnly(2026, 12, 31)), ("seen", Instant), ("effort", TimeSpan.FromMinutes(-90)),
        ("opens", new TimeOnly(13, 30, 5)), ("active", true), ("lead", Sandbox.Owner.Id), ("team", new[] { new QuickbaseUser { Id = Sandbox.Owner.Id } }),
        ("tags", new List<string> { "a", "b" }), ("spent", 9007199254740991));

    [Fact]
    public async Task EveryFieldTypeReadsBackAsWritten()
    {
        QuickbaseRow written = Full();
        written["plan"] = new FileUpload(new MemoryStream([1, 2, 3, 4]), "plan.bin");
        await Upsert.Row(written).RunAsync(Ct);
        QuickbaseRecord row = await Query.FirstOrDefaultAsync(Ct);

        Assert.All((string[])["name", "budget", "done", "due", "seen", "effort", "opens", "active", "tags"], alias => Assert.Equal(written[alias], row[alias]));
        Assert.Equal((9007199254740991, Instant.UtcDateTime), (row.Get<long>("spent"), row.Get<DateTime>("seen")));
        Assert.Equal((Sandbox.Owner.Email, Sandbox.Owner.Id), (row.Get<QuickbaseUser>("lead").Email, row.Get<QuickbaseUser[]>("team").Single().Id));
        Assert.Equal("plan.bin", row.Get<QuickbaseFile>("plan").Latest.FileName);
        Assert.Equal([1, 2, 3, 4], Table.Find(1).Get<QuickbaseSandboxFile>(19).Content.ToArray());
    }

    [Fact]
    public async Task ANamedNullClearsAndAnUnnamedFieldStays()
    {
        await Upsert.Row(Full()).RunAsync(Ct);
        string[] cleared = ["budget", "done", "due", "seen", "effort", "opens", "lead"];
        await Upsert.Update(1, [.. cleared.Concat(["tags", "team", "active"]).Select(alias => ((QuickbaseFieldRef)alias, (object)null))]).RunAsync(Ct);
        QuickbaseRecord row = await Query.FirstOrDefaultAsync(Ct);

        Assert.All(cleared, alias => Assert.Null(row[alias]));
        Assert.Equal((null, false, 0, Full()["name"]), (row.Get<DateOnly?>("due"), row.Get<bool>("active"), row.Get<List<string>>("tags").Count, row["name"]));
        Assert.Null(row.Get<QuickbaseFile>("plan"));
    }

    [Theory]
    [InlineData(0, "2026-03-04T05:06:07Z")]
    [InlineData(9_999, "2026-03-04T05:06:07Z")]
    [InlineData(1_000_000, "2026-03-04T05:06:07.100Z")]
    [InlineData(1_234_567, "2026-03-04T05:06:07.123Z")]
    public async Task ATimestampHasNoFractionOrThreeDigits(long ticks, string sent)
    {
        await Upsert.Row(("seen", Instant.AddTicks(ticks))).RunAsync(Ct);
        Assert.Contains($"\"{sent}\"", Sandbox.Requests[^1].BodyText);
    }

    [Fact]
    public async Task AValueThatQuickbaseWouldAlterIsRefusedBeforeSending()
    {
        (QuickbaseFieldRef, object)[] cells =
        [
            ("spent", 9007199254740993), ("spent", double.NaN), ("due", Instant), ("seen", new DateTime(2026, 1, 1, 1, 1, 1)), ("plan", null),
            ("name", new FileUpload(new MemoryStream([1]), "a")), ("name", new object()), ("name", "\ud800"),
        ];
        foreach ((QuickbaseFieldRef, object) cell in cells)
        {
            var error = await Assert.ThrowsAsync<ArgumentException>(() => Upsert.BatchSize(1).Row(("name", "a")).Row(("name", "b")).Row(cell).RunAsync(Ct));
            Assert.StartsWith("Row 2 cannot be sent.", error.Message);
        }

        Assert.Equal(0, Table.Count);
    }

    [Fact]
    public async Task AStrayWindows1252ByteReadsAsItsCharacter()
    {
        Table.Insert((6, "it’s é"));
        Sandbox.SendsWindows1252 = true;
        Assert.Equal(["it’s é"], await NamesAsync(Field(3).Gt(0)));
    }

    [Fact]
    public async Task ACellThatCannotBeConvertedFailsAloneNamingRecordAndField()
    {
        QuickbaseRecord row = await Replying("""
            {"metadata":{"totalRecords":1},"data":[{"10":{"value":"12026-01-01"},"7":{"value":NaN},"18":{"value":1999.0},"9":{"value":1e-40},
             "6":{"value":"\"value\":NaN"},"8":{"value":"1, 2"},"3":{"value":42}}]}
            """).Query("projects").FirstOrDefaultAsync(Ct);

        var error = Assert.Throws<CellConversionException>(() => row.Get<DateOnly?>("due"));
        Assert.Equal((42, "due"), (error.RecordId, error.Field));
        Assert.StartsWith("In record 42, field 'due' (10)", error.Message);
        Assert.False(row.TryGet("budget", out decimal? _) || row.TryGet("done", out decimal _) || row.Has("lead"));
        Assert.Contains("not in the reply", Assert.Throws<CellConversionException>(() => row.Get<string>("lead")).Message);
        Assert.Equal((1999, 1e-40, "\"value\":NaN"), (row.Get<int>("spent"), row.Get<double>("done"), row.Get<string>("name")));
        Assert.Equal([1, 2], row.Get<long[]>("status"));
    }

    [Fact]
    public void ARecordCanBeBuiltInAUsersTest()
    {
        var row = QuickbaseRecord.Create(7, ("name", "Alpha"), (9, 0.5m), ("due", null), ("lead", new QuickbaseUser { Email = "a@example.com" }));
        Assert.Equal((7, "Alpha", 0.5m, null, "a@example.com"), (row.RecordId, row["name"], row[9], row.Get<DateOnly?>("due"), row.Get<string>("lead")));
    }

    [Fact]
    public async Task ThePublishedRepliesDecode()
    {
        QuickbaseRecord row = (await Replying(Published("runQuery.200.json")).Query("projects").GetPageAsync(0, Ct)).Items.Single();
        Assert.Equal(["Andre Harris", 10m, new DateTimeOffset(2019, 12, 18, 8, 0, 0, TimeSpan.Zero)], row.Columns.Select(column => row[column.Id]));

        QuickbaseRow[] three = [new((6, "a")), new((6, "b")), new((6, "c"))];
        QuickbaseUpsertResult saved = await Replying(Published("upsert.200.json")).Upsert("projects").Returning(6).Rows(three).RunAsync(Ct);
        Assert.Equal([11, 12, 1, 1, 11, 12], [.. saved.CreatedRecordIds, .. saved.UpdatedRecordIds, .. saved.Records.Select(record => record.RecordId)]);

        var partial = await Assert.ThrowsAsync<PartialFailureException>(() => Replying(Published("upsert.207.json"), 207).Upsert("projects").Rows(three).RunAsync(Ct));
        Assert.Equal(1, partial.Failures.Single().Index);

        var refused = await Assert.ThrowsAsync<VendorValidationException>(() => Replying(Published("upsert.400.json"), 400).Upsert("projects").Rows(three).RunAsync(Ct));
        Assert.Contains("cannot be empty", refused.Message);

        string deleted = Published("deleteRecords.200.json");
        Assert.Equal(JsonElement.Parse(deleted).GetProperty("numberDeleted").GetInt64(), await Replying(deleted).Delete("projects").Ids(1).RunAsync(Ct));
    }
}
