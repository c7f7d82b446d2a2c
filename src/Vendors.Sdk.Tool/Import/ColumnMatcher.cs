using System.Globalization;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Tool;

/// <summary>A column of the file, by position, and the table's column that it fills.</summary>
internal sealed record Binding(int Index, string Header, TableColumn Column);

/// <summary>
/// Matches a file's headers to a table's columns. No column with data is dropped unless it is read-only or the user says so.
/// </summary>
internal sealed class ColumnMatcher(ToolTable table, string[] maps, string[] ignores, bool ignoreUnknown)
{
    private readonly (string Header, TableColumn Column)[] _maps = Array.ConvertAll(maps, map => ParseMap(map, table));

    // The headers that the user has mapped or left out.
    private IEnumerable<string> Mentioned => _maps.Select(map => map.Header).Concat(ignores);

    public bool IsKnown(string header) => header.Length > 0
        && (table.Columns.Find(header).Count > 0 || Mentioned.Any(name => Names(name, header, -1)));

    /// <summary>The headers that name no column, and that the user has neither mapped nor left out.</summary>
    public List<(int Index, string Header)> FindUnknown(RowSource source) =>
    [
        .. source.Headers.Index().Where(header => !string.IsNullOrWhiteSpace(header.Item)
            && !RejectsFile.IsOwnHeader(header.Item)
            && table.Columns.Find(header.Item).Count == 0
            && !Mentioned.Any(name => Names(name, header.Item, header.Index))),
    ];

    /// <summary>The columns that the file and the table share, read-only ones included, and the positions that have no header.</summary>
    public (List<Binding> Bindings, List<int> Unnamed) Match(RowSource source, Action<string> note)
    {
        string? absent = Mentioned.FirstOrDefault(name => !source.Headers.Index().Any(header => Names(name, header.Item, header.Index)));
        if (absent is not null)
        {
            throw Spelling.Unknown("header", absent, "the file", source.Headers);
        }

        List<Binding> bindings = [];
        List<int> unnamed = [];
        List<string> unknown = FindUnknown(source).ConvertAll(found => found.Header);
        foreach ((int index, string header) in source.Headers.Index())
        {
            if (Array.Exists(ignores, name => Names(name, header, index)))
            {
                continue;
            }

            if (_maps.LastOrDefault(map => Names(map.Header, header, index)).Column is { } mapped)
            {
                bindings.Add(new(index, header, mapped));
            }
            else if (table.Columns.Find(header).Count > 0)
            {
                bindings.Add(new(index, header, table.Columns.Get(header)));
            }
            else if (string.IsNullOrWhiteSpace(header) && !ignoreUnknown)
            {
                unnamed.Add(index);
            }
        }

        Check(bindings, unknown, source.IsJson);
        if (unknown.Count > 0)
        {
            note($"Skipping what the table lacks: {string.Join(", ", unknown.Select(Cell.Quote))}.");
        }

        return (bindings, unnamed);
    }

    private static (string Header, TableColumn Column) ParseMap(string map, ToolTable table)
    {
        int sign = map.LastIndexOf('=');
        if (sign < 1)
        {
            throw new ToolException($"--map takes HEADER=COLUMN, not '{map}'.");
        }

        return (map[..sign], table.Columns.Get(map[(sign + 1)..]));
    }

    private static string WithSuggestion(string header, string[] labels)
    {
        string? nearest = Spelling.Suggest(header, labels);
        return nearest is null ? $"'{Cell.Quote(header)}'" : $"'{Cell.Quote(header)}' (did you mean '{nearest}'?)";
    }

    // #3 is the third column, whatever its header.
    private static bool Names(string name, string header, int index) =>
        name == string.Create(CultureInfo.InvariantCulture, $"#{index + 1}") || ColumnSet.Fold(name) == ColumnSet.Fold(header);

    private void Check(List<Binding> bindings, List<string> unknown, bool isJson)
    {
        string[] labels = [.. table.Columns.All.Where(column => column.IsWritable()).Select(table.Columns.HeaderOf)];
        if (bindings.Count == 0)
        {
            throw new ToolException(
                $"The file has no header that names a column of table '{table.Name}', such as {string.Join(", ", labels.Take(8))}. "
                + $"It starts with '{Cell.Quote(string.Join(", ", unknown))}'. See --map, --delimiter and --header-line.");
        }

        if (unknown.Count > 0 && !ignoreUnknown)
        {
            IEnumerable<string> named = unknown.Take(20).Select(header => WithSuggestion(header, labels));
            throw new ToolException(
                $"Table '{table.Name}' has no column {string.Join(", ", named)}. "
                + "Pass --map \"HEADER=COLUMN\", --ignore HEADER or --ignore-unknown.");
        }

        // Lines of JSON may each spell a member in their own way.
        Binding[]? twins = bindings.GroupBy(binding => binding.Column.Id).FirstOrDefault(same => same.Count() > 1)?.ToArray();
        if (!isJson && twins is [var first, var second, ..])
        {
            throw new ToolException(
                $"Columns {first.Index + 1} ('{first.Header}') and {second.Index + 1} ('{second.Header}') of the file both mean "
                + $"'{first.Column.Name}'. Drop one, as in --ignore \"#{second.Index + 1}\", "
                + $"or pass --map \"#{second.Index + 1}=COLUMN\".");
        }
    }
}
