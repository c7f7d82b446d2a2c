using CsCheck;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Conformance;

/// <summary>A filter means the same for every vendor, whichever part of it the vendor runs.</summary>
public abstract class FilterSuite(TableRig rig) : TableSuite(rig)
{
    private static readonly DateTimeOffset Noon = new(2026, 3, 4, 12, 0, 0, TimeSpan.Zero);

    // Each text is awkward in some vendor's filter language.
    private static readonly Dictionary<string, object[]> Values = new()
    {
        ["Name"] = ["apple", "Apple pie", "APPLE", "a OR b", "it's", "say \"hi\"", "a\\b", "{3.GT.0}", "_FID_6", "a,b", "50%+1", "a|b", "é", "0", ".*"],
        ["Amount"] = [-2.5m, 0m, 0.1m, 1m, 100m],
        ["Share"] = [0m, 0.25m, 1m],
        ["Done"] = [true, false],
        ["Due"] = [new DateOnly(1969, 12, 31), new DateOnly(2026, 3, 3), new DateOnly(2026, 3, 4)],
        ["At"] = [new TimeOnly(0, 0), new TimeOnly(9, 15), new TimeOnly(23, 59, 58)],
        ["Stamp"] = [Noon, Noon.AddSeconds(1), Noon.AddHours(-13)],
        ["Local"] = [Noon.DateTime, Noon.DateTime.AddSeconds(1), Noon.DateTime.AddHours(-13)],
        ["Took"] = [TimeSpan.Zero, TimeSpan.FromSeconds(90), TimeSpan.FromHours(30)],
        ["Owner"] = ["ann@example.com", "bob@example.com"],
        ["Tags"] = ["red", "green", "blue"],
    };

    [Fact]
    public async Task ARandomFilterOnRandomRowsGivesWhatTheEvaluatorGives()
    {
        TableDescription table = await Tables.DescribeAsync(Rig.Table, Ct);
        string[] columns = [.. Values.Keys.Where(name => table.FindColumn(name) is not null)];
        var random = new Random(7);
        Dictionary<string, object>[] rows = [.. Enumerable.Range(0, 40).Select(number => RandomRow(random, columns, number))];
        await CreateAsync(rows.Select(row => new TableRow(row)));
        List<TableRecord> all = await Things.StreamAsync(Ct).ToListAsync(Ct);

        await Filters(columns, depth: 2).CheckAsync(150, async sample =>
        {
            string[] expected = [.. rows.Where(sample.Holds).Select(row => (string)row["Code"]).Order()];
            Assert.Equal(expected, all.Where(sample.Filter.Matches).Select(record => record.Get<string>("Code")).Order());
            IAsyncEnumerable<string> found = Things.Select("Code").Where(sample.Filter).StreamAsync(Ct).Select(record => record.Get<string>("Code"));
            Assert.Equal(expected, (await found.ToListAsync(Ct)).Order());
            Assert.Equal(expected.Length, await Things.Where(sample.Filter).CountAsync(Ct));
        });
    }

    [Fact]
    public async Task ADeleteByAnyTextTakesJustThatRecord()
    {
        string[] texts = [.. Values["Name"].Cast<string>().Distinct(StringComparer.OrdinalIgnoreCase), "zz'}OR{3.GT.'0", "\") or true or (\"", "a\nb"];
        await CreateAsync(texts.Select(text => Named(text)));

        foreach (string text in texts)
        {
            Assert.Equal(1, await Tables.Delete(Rig.Table).Where(Column("Name").Eq(text)).RunAsync(Ct));
        }

        Assert.Equal(0, Rig.Count);
    }

    [Fact]
    public async Task AnEmptyListMatchesNothing()
    {
        InsertMany(3);

        Assert.Empty(await NamesAsync(Things.Where(Column("Name").In())));
        Assert.Empty(await NamesAsync(Things.Ids()));
        Assert.Equal(0, await Tables.Delete(Rig.Table).Where(Column("Name").In()).RunAsync(Ct));
        Assert.Equal(0, await Tables.Delete(Rig.Table).Ids().RunAsync(Ct));
        await Assert.ThrowsAsync<ArgumentException>(() => Tables.Delete(Rig.Table).RunAsync(Ct));
        Assert.Equal(3, await Things.Where(Column("Name").NotIn()).CountAsync(Ct));
    }

    [Fact]
    public async Task AListLongerThanTheVendorTakesStillMatchesExactly()
    {
        InsertMany(5);
        foreach (int length in (int[])[90, 3000])
        {
            string[] names = ["n001", "N003", .. Enumerable.Range(0, length).Select(number => $"{new string('日', 30)}{number}")];
            Assert.Equal(["n001", "n003"], await SortedNamesAsync(Things.Where(Column("Name").In(names))));
            Assert.Equal(["n000", "n002", "n004"], await SortedNamesAsync(Things.Where(Column("Name").NotIn(names))));
        }
    }

    [Fact]
    public async Task ExplainAccountsForEveryConditionAndReadsNoRecords()
    {
        TableQueryPlan plan = await Things.Where(Column("Code").Eq("abc") & Column("Name").Gt("m")).ExplainAsync(Ct);

        Assert.Contains("abc", plan.ToString());
        Assert.Contains("Name > \"m\"", plan.TestedOnArrival);
        Assert.DoesNotContain(Rig.Sandbox.Requests, Rig.IsListing);
    }

    private static Dictionary<string, object> RandomRow(Random random, string[] columns, int number)
    {
        Dictionary<string, object> row = new() { ["Code"] = $"c{number}" };
        foreach (string column in columns.Where(_ => random.Next(4) > 0))
        {
            object[] values = Values[column];
            row[column] = column == "Tags" ? values.Where(_ => random.Next(2) == 0).ToArray() : values[random.Next(values.Length)];
        }

        return row;
    }

    private static Gen<Sample> Filters(string[] columns, int depth)
    {
        Gen<Sample> test = Gen.Select(Gen.Int[0, columns.Length - 1], Gen.Int[0, 8], Gen.Int[0, 99], Gen.Int[0, 99], Gen.Bool)
            .Select((column, sort, first, second, negated) => Test(columns[column], sort, first, second).NegatedIf(negated));
        if (depth == 0)
        {
            return test;
        }

        Gen<Sample> inner = Filters(columns, depth - 1);
        return Gen.OneOf(test, Gen.Select(inner, inner, Gen.Bool, Gen.Int[0, 3]).Select((left, right, isAnd, negation) => (isAnd
            ? new Sample(left.Filter & right.Filter, row => left.Holds(row) && right.Holds(row))
            : new Sample(left.Filter | right.Filter, row => left.Holds(row) || right.Holds(row))).NegatedIf(negation == 0)));
    }

    // The expected meaning is worked out here from plain values, apart from the library's evaluator.
    private static Sample Test(string name, int sort, int first, int second)
    {
        object value = Values[name][first % Values[name].Length];
        object other = Values[name][second % Values[name].Length];
        TableColumnFilter column = Column(name);
        return (name, sort) switch
        {
            ("Done", _) => new(column.Eq(value), row => Equals(row.GetValueOrDefault(name, false), value)),
            (_, 0) => new(column.IsBlank(), row => row.GetValueOrDefault(name) is null or object[] { Length: 0 }),
            ("Tags", _) => new(column.Has(value), row => row.GetValueOrDefault(name) is object[] tags && tags.Contains(value)),
            (_, 1) => new(column.In(value, other), row => Order(row, value) == 0 || Order(row, other) == 0),
            ("Owner", _) or (_, 2) => new(column.Eq(value), row => Order(row, value) == 0),
            (_, 3) => new(column.Lt(value), row => Order(row, value) < 0),
            (_, 4) => new(column.Gte(value), row => Order(row, value) >= 0),
            ("Name", 5 or 6) => new(column.Contains((string)value), row => Text(row).Contains((string)value, StringComparison.OrdinalIgnoreCase)),
            ("Name", _) => new(column.StartsWith((string)value), row => Text(row).StartsWith((string)value, StringComparison.OrdinalIgnoreCase)),
            (_, 5 or 6) => new(column.Gt(value), row => Order(row, value) > 0),
            _ => new(column.Lte(value), row => Order(row, value) <= 0),
        };

        string Text(Dictionary<string, object> row) => (string)row.GetValueOrDefault(name, "");

        int? Order(Dictionary<string, object> row, object bound) => row.GetValueOrDefault(name) switch
        {
            null => null,
            string text => string.Compare(text, (string)bound, StringComparison.OrdinalIgnoreCase),
            var cell => ((IComparable)cell).CompareTo(bound),
        };
    }

    private sealed record Sample(TableFilter Filter, Func<Dictionary<string, object>, bool> Holds)
    {
        public Sample NegatedIf(bool negated) => negated ? new(!Filter, row => !Holds(row)) : this;

        public override string ToString() => Filter.ToString();
    }
}
