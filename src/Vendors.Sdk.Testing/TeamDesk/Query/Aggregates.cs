using System.Globalization;

namespace Vendors.Sdk.Testing.TeamDesk;

/// <summary>A select whose columns have suffixes.</summary>
internal static class Aggregates
{
    private static readonly string[] Functions = ["COUNT", "MIN", "MAX", "SUM", "AVG", "STDEV", "STDEVP", "VAR", "VARP"];
    private static readonly string[] Ranges = [".001", ".01", ".1", "1", "10", "100", "1K", "10K", "100K", "1M"];

    public static SandboxReply Select(ApiCall call)
    {
        (TeamDeskSandboxColumn Column, string Suffix)[] columns =
            [.. call.All("column").Select(text => text.Split("//") is [var name, var suffix]
            ? (call.Table.Column(name), suffix)
            : throw Refusal.Of(400, null, "Each column needs a function or a grouping", text))];
        var functions = columns.Where(column => Functions.Contains(column.Suffix)).ToArray();
        var groups = columns.Except(functions).ToArray();
        (int Index, int Sign)[] order = [.. call.All("sort").Select(text => Selection.ParseSort(call.Table, text)).Select(sort =>
            Array.FindIndex(groups, group => group.Column == sort.Column) is >= 0 and var index
                ? (index, sort.Sign)
                : throw Refusal.Of(400, null, "Only a group column can be sorted on", "sort"))];

        string key = Selection.Key(call, ["aggregate", call.Request.Query("filter") ?? "", .. call.All("column"), "", .. call.All("sort")]);
        Result result = call.Table.Store.Remember(key, () =>
        {
            List<Row> rows = Selection.Of(call, null, []);
            var byOrder = Comparer<object?[]>.Create(
                (a, b) => order.Select(by => Cells.Compare(a[by.Index], b[by.Index]) * by.Sign).FirstOrDefault(sign => sign != 0));
            var same = EqualityComparer<object?[]>.Create(
                (a, b) => a!.SequenceEqual(b, StoredValues.KeyComparer!),
                values => values.Aggregate(0, (hash, value) => HashCode.Combine(hash, StoredValues.KeyComparer.GetHashCode(value ?? ""))));
            IEnumerable<object?[]> lines = (groups.Length == 0 ? [] : rows)
                .GroupBy(
                    row => groups.Select(group => Bucket(group.Column.Read(row), group.Suffix, call.Sandbox.UtcOffset)).ToArray(), same)
                .Select(group => Line(group.Key, group));
            return new Result([.. lines.Order(byOrder)], Line(new object?[groups.Length], rows));
        });

        // The total's place is not promised, so it comes first.
        return ApiCall.Array(Reads.PageOf(call, result.Groups).Prepend(result.Total), (json, line) =>
        {
            if (line == result.Total)
            {
                json.WriteString("@row.type", "Grand");
            }

            foreach ((int index, var (column, suffix)) in groups.Concat(functions).Index())
            {
                Cells.Write(json, index < groups.Length ? column.Name : $"{column.Name}//{suffix}", line[index], column, call.Sandbox);
            }
        });

        object?[] Line(object?[] values, IEnumerable<Row> rows) =>
            [.. values, .. functions.Select(
                function => Compute([.. rows.Select(function.Column.Read).OfType<object>()], function.Suffix, function.Column))];
    }

    private static object? Compute(object[] values, string function, TeamDeskSandboxColumn column)
    {
        if (function is "COUNT" or "MIN" or "MAX")
        {
            var order = Comparer<object>.Create(Cells.Compare);
            return function == "COUNT" ? (decimal)values.Length : function == "MIN" ? values.Min(order) : values.Max(order);
        }

        decimal[] numbers = column.Type is "Numeric" or "Duration" or "Checkbox"
            ? [.. values.Select(
                value => value is TimeSpan span ? (decimal)span.TotalSeconds : Convert.ToDecimal(value, CultureInfo.InvariantCulture))]
            : throw Refusal.Of(400, null, $"{function} needs numbers or durations", column.Name);
        int divisor = function is "STDEV" or "VAR" ? numbers.Length - 1 : numbers.Length;
        if (divisor <= 0 || function is "SUM" or "AVG")
        {
            return divisor <= 0 ? null : function == "SUM" ? numbers.Sum() : numbers.Average();
        }

        decimal mean = numbers.Average();
        decimal variance = numbers.Sum(number => (number - mean) * (number - mean)) / divisor;
        return function is "VAR" or "VARP" ? variance : (decimal)Math.Sqrt((double)variance);
    }

    private static object? Bucket(object? value, string suffix, TimeSpan offset) => (value, suffix) switch
    {
        (null, _) or (_, "EQ") => value,
        (string text, "FL") => text[..(char.IsHighSurrogate(text[0]) ? 2 : 1)],
        (string text, "FW") => text.Split(' ')[0],
        (DateOnly, "DD") => value,
        (DateOnly day, "MM" or "QQ" or "YY") =>
            new DateOnly(day.Year, suffix == "MM" ? day.Month : suffix == "QQ" ? day.Month - ((day.Month - 1) % 3) : 1, 1),
        (DateTimeOffset instant, "DD" or "MM" or "QQ" or "YY") =>
            new DateTimeOffset(
                (DateOnly)Bucket(DateOnly.FromDateTime(instant.ToOffset(offset).DateTime), suffix, offset)!, TimeOnly.MinValue, offset),
        (DateTimeOffset instant, "SS" or "MI" or "HH") => new DateTimeOffset(Floor(instant.ToOffset(offset).Ticks, suffix), offset),
        (TimeOnly time, "SS" or "MI" or "HH") => new TimeOnly(Floor(time.Ticks, suffix)),
        (TimeSpan span, "SS" or "MI" or "HH" or "DD") => new TimeSpan(Floor(span.Ticks, suffix)),
        (decimal number, _) when Array.IndexOf(Ranges, suffix) is >= 0 and var power && (decimal)Math.Pow(10, power - 3) is var size =>
            Math.Floor(number / size) * size,
        (_, "WK" or "DM" or "MY") => throw Refusal.NotCovered($"grouping by {suffix}"),
        _ => throw Refusal.Of(400, null, "The suffix does not suit the column", suffix),
    };

    private static long Floor(long ticks, string unit) =>
        ticks - (ticks % (TimeSpan.TicksPerSecond * unit switch { "SS" => 1, "MI" => 60, "HH" => 3600, _ => 86400 }));

    private sealed record Result(List<object?[]> Groups, object?[] Total);
}
