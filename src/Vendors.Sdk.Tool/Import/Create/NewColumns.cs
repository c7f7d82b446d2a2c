namespace Vendors.Sdk.Tool;

/// <summary>The columns that <c>--create</c> makes: one for each header that the table lacks.</summary>
/// <param name="vendor">Who will make them.</param>
/// <param name="types">The user's <c>HEADER=TYPE</c> choices.</param>
/// <param name="mergeOn">The header that is to be unique, if any.</param>
internal sealed class NewColumns(TableVendor vendor, string[] types, string? mergeOn)
{
    public static readonly IReadOnlyList<ColumnKind> Kinds =
    [
        ColumnKind.Text, ColumnKind.Number, ColumnKind.Percent, ColumnKind.Checkbox,
        ColumnKind.Date, ColumnKind.Timestamp, ColumnKind.Time, ColumnKind.Duration,
    ];

    public static string NameOf(ColumnKind kind) => kind.ToString().ToLowerInvariant();

    /// <summary>Reads the whole file, and tells the type that each new column gets.</summary>
    public List<TableColumn> Choose(RowSource source, ColumnMatcher matcher, Action<string> note)
    {
        List<(int Index, string Header)> headers = matcher.FindUnknown(source);
        Dictionary<string, ColumnKind> given = ParseTypes(headers.ConvertAll(header => header.Header));
        List<ColumnGuess> guesses = headers.ConvertAll(_ => new ColumnGuess());
        foreach (SourceRow row in source.Rows.Where(row => row.Problem is null))
        {
            for (int slot = 0; slot < headers.Count; slot++)
            {
                guesses[slot].Observe(row.Cells.ElementAtOrDefault(headers[slot].Index) ?? Cell.Blank);
            }
        }

        List<TableColumn> columns = [];
        foreach (((_, string header), ColumnGuess guess) in headers.Zip(guesses).DistinctBy(pair => ColumnSet.Fold(pair.First.Header)))
        {
            string folded = ColumnSet.Fold(header);
            ColumnKind kind = given.GetValueOrDefault(folded, vendor.CanCreate(guess.Kind) ? guess.Kind : ColumnKind.Text);
            bool isUnique = vendor.MergesOnUniqueOnly && mergeOn is not null && ColumnSet.Fold(mergeOn) == folded;
            columns.Add(new TableColumn(header, header, kind) { IsUnique = isUnique });

            string example = guess.Example is null ? "with no values" : $"such as '{Cell.Quote(guess.Example)}'";
            note($"New column '{Cell.Quote(header)}': {(isUnique ? "unique " : "")}{NameOf(kind)}, {example}.");
        }

        return columns;
    }

    private Dictionary<string, ColumnKind> ParseTypes(List<string> headers)
    {
        Dictionary<string, ColumnKind> offered = Kinds.Where(vendor.CanCreate).ToDictionary(NameOf, StringComparer.OrdinalIgnoreCase);
        Dictionary<string, ColumnKind> given = [];
        foreach (string choice in types)
        {
            int sign = choice.LastIndexOf('=');
            if (sign < 1 || !offered.TryGetValue(choice[(sign + 1)..].Trim(), out ColumnKind kind))
            {
                throw new ToolException($"--type takes HEADER=TYPE, not '{choice}'. The types are {string.Join(", ", offered.Keys)}.");
            }

            string folded = ColumnSet.Fold(choice[..sign]);
            if (!headers.Exists(header => ColumnSet.Fold(header) == folded))
            {
                throw new ToolException($"--type '{choice}' names no new column. Those are: {string.Join(", ", headers)}.");
            }

            given[folded] = kind;
        }

        return given;
    }
}
