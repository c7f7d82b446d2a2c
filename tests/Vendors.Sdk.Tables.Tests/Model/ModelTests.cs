using System.Text.Json;
using CsCheck;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Tables.Tests;

public sealed class ModelTests
{
    [Fact]
    public void AnIdOfZeroIsAnIdAndTextThatLooksLikeANumberIsThatNumber()
    {
        Assert.False(new RecordId(0).IsEmpty);
        Assert.NotEqual(default, new RecordId(0));
        Assert.Equal(new RecordId(5), new RecordId("5"));
        Assert.NotEqual(new RecordId("recA"), new RecordId("reca"));
        Assert.Equal("007", new RecordId("007").ToString());
    }

    [Fact]
    public void AnyIdComesBackFromItsTextAndItsJson() => Gen.OneOf(Gen.Long[0, long.MaxValue].Select(number => new RecordId(number)),
        Gen.String[Gen.Char["0123456789recA-"], 1, 22].Select(text => new RecordId(text))).Check(200, id =>
        {
            Assert.Equal(id, new RecordId(id.ToString()));
            Assert.Equal(id, JsonSerializer.Deserialize<RecordId>(JsonSerializer.Serialize(id)));
        });

    [Fact]
    public void AnyValueComesBackFromItsText()
    {
        Gen<(ColumnKind Kind, object Value)> values = Gen.OneOf(
            Gen.Decimal.Select(value => (ColumnKind.Number, (object)value)),
            Gen.Bool.Select(value => (ColumnKind.Checkbox, (object)value)),
            Gen.DateOnly.Select(value => (ColumnKind.Date, (object)value)),
            Gen.TimeOnly.Select(value => (ColumnKind.Time, (object)value)),
            Gen.TimeSpan.Select(value => (ColumnKind.Duration, (object)value)),
            Gen.DateTime.Select(value => (ColumnKind.LocalDateTime, (object)DateTime.SpecifyKind(value, DateTimeKind.Unspecified))),
            Gen.DateTime.Select(value => (ColumnKind.Timestamp, (object)new DateTimeOffset(value.Ticks, TimeSpan.Zero))));
        values.Check(500, sample =>
        {
            Assert.Equal(sample.Value, ValueRules.Fit(PlainJson.Format(sample.Value), new TableColumn("1", "A", sample.Kind)));
            Assert.Equal(sample.Value, TableRecord.Create(1, ("A", sample.Value))["A"]);
        });
    }

    [Theory]
    [InlineData(ColumnKind.Duration, "3")]
    [InlineData(ColumnKind.Duration, "25:00:00")]
    [InlineData(ColumnKind.Date, "03/04/2026")]
    [InlineData(ColumnKind.Timestamp, "2026-03-04T12:00:00")]
    [InlineData(ColumnKind.LocalDateTime, "2026-03-04T12:00:00Z")]
    [InlineData(ColumnKind.Percent, "75%")]
    [InlineData(ColumnKind.Number, "1,5")]
    public void TextWithTwoReadingsIsRefused(ColumnKind kind, string text) =>
        Assert.Contains("It takes", Assert.Throws<ArgumentException>(() => ValueRules.Fit(text, new TableColumn("1", "A", kind))).Message);

    [Fact]
    public void AnyDoubleComesBackFromItsPlainDigits() => Gen.Double.Where(double.IsFinite).Check(300, number =>
    {
        string text = Numbers.FormatPlain(number);
        Assert.DoesNotContain("E", text);
        Assert.Equal(number + 0.0, double.Parse(text, System.Globalization.CultureInfo.InvariantCulture) + 0.0);
    });

    [Fact]
    public void ASchemaFileComesBackAsWrittenAndQuickbasesFormOpensToo()
    {
        TableSchema schema = TableSchema.Parse("""{"tables":{"orders":{"id":"bq1","fields":{"total":7,"due":{"id":8,"type":"date"}}}}}""");

        Assert.Equal([new("total", "7"), new("due", "8", "date")], TableSchema.Parse(schema.ToJson()).Tables["ORDERS"].Columns.Values);
        Assert.Contains("'orders'", Assert.Throws<FormatException>(() => TableSchema.Parse("""{"tables":{"orders":{}}}""")).Message);
    }

    [Fact]
    public void NoAliasIsAnotherColumnsName() => Gen.String[Gen.Char["aA $2"], 1, 3].Array[1, 8].Check(300, names =>
    {
        IReadOnlyList<string> aliases = AliasNamer.NameAll("column", names);
        Assert.Equal(names.Length, aliases.Distinct(StringComparer.OrdinalIgnoreCase).Count());
        Assert.All(aliases.Index(), alias => Assert.DoesNotContain(alias.Item, names.Where((_, at) => at != alias.Index), StringComparer.OrdinalIgnoreCase));
    });

    [Fact]
    public void AnOddCellIsNeitherBlankNorZero()
    {
        TableRecord record = TableRecord.Create(1, ("Total", JsonElement.Parse("""{"error":"#ERROR!"}""")), ("Name", "fine"));
        TableColumnFilter total = TableFilter.Column("Total");

        Assert.Throws<CellConversionException>(() => record.Get<decimal?>("Total"));
        Assert.Equal("fine", record["Name"]);
        Assert.Equal([false, false, false, true], new[] { total.IsBlank(), total.Eq(0), total.Lt(1), total.NotEq(0) }.Select(filter => filter.Matches(record)));
    }

    [Fact]
    public void ACheckpointKeepsTheVendorsPosition()
    {
        var listing = new Listing("Acme", "Sync");
        string seen = null;
        ChangeFeed<int> Feed(SyncCheckpoint from) => SyncRun.Create(listing, from, TimeSpan.Zero, new SkippingClock(), (run, _) =>
        {
            seen = run.Position;
            run.Position = "41|x";
            return AsyncEnumerable.Empty<int>();
        });

        ChangeFeed<int> first = Feed(null);
        Assert.Empty(first.ToBlockingEnumerable(Ct));
        Assert.StartsWith("c2.", first.Checkpoint.ToString());
        Assert.Empty(Feed(SyncCheckpoint.Parse(first.Checkpoint.ToString())).ToBlockingEnumerable(Ct));
        Assert.Equal("41|x", seen);
    }
}
