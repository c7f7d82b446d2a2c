namespace Vendors.Sdk.Tool;

/// <summary>Rows that come with all their columns, such as a report's or a list of tables.</summary>
/// <param name="Columns">The columns.</param>
/// <param name="Rows">Each row's values, in the order of the columns.</param>
internal sealed record Grid(ColumnSet Columns, IAsyncEnumerable<object?[]> Rows)
{
    /// <summary>A short list whose columns hold text.</summary>
    public static Grid Of(string[] headers, IEnumerable<object?[]> rows) => new(
        new ColumnSet("the list", headers.Select(header => new TableColumn(header, header, ColumnKind.Text))), rows.ToAsyncEnumerable());

    /// <summary>Rows whose columns are known only from the first of them.</summary>
    public static async Task<Grid> FromRecordsAsync<T>(
        IAsyncEnumerable<T> records, Func<T, IEnumerable<TableColumn>> columnsOf, Func<T, object?[]> valuesOf, CancellationToken token)
    {
        IAsyncEnumerator<T> reader = records.GetAsyncEnumerator(token);
        bool hasRows = await reader.MoveNextAsync();
        return new(new ColumnSet("the report", hasRows ? columnsOf(reader.Current) : []), ReadOnAsync());

        async IAsyncEnumerable<object?[]> ReadOnAsync()
        {
            await using (reader)
            {
                for (bool hasRow = hasRows; hasRow; hasRow = await reader.MoveNextAsync())
                {
                    yield return valuesOf(reader.Current);
                }
            }
        }
    }

    public IAsyncEnumerable<object?[]> Read(ExportRequest request)
    {
        Dictionary<string, int> places = Columns.All.Index().ToDictionary(column => column.Item.Id, column => column.Index);
        Condition[] conditions = [.. request.Where.Select(text => Condition.Parse(text, Columns))];
        return Rows.Where(row => Array.TrueForAll(conditions, condition => condition.IsMetBy(row[places[condition.Column.Id]])))
            .Select(row => request.Selected.Select(column => row[places[column.Id]]).ToArray());
    }
}
