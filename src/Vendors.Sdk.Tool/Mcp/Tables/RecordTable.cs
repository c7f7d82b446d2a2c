using System.Text.Json;
using System.Text.Json.Nodes;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Tool.Mcp;

/// <summary>A table's columns under the names that the record tools give them, and its records in those names.</summary>
internal sealed class RecordTable
{
    /// <summary>The member that holds a record's id, in results and arguments alike.</summary>
    public const string IdName = "record_id";

    private const int PageSize = 500;

    private readonly Dictionary<string, string> _nameById = [];
    private readonly NameIndex<TableColumn> _columns = new("field", "the table");
    private readonly TableColumn _id;

    public RecordTable(ToolTable table)
    {
        Table = table;
        IReadOnlyList<TableColumn> all = table.Description.Columns;
        _id = all.FirstOrDefault(column => column.IsRecordId) ?? table.Description.Column(TableColumnRef.RecordId);
        ILookup<string, TableColumn> byName = all.ToLookup(column => column.Name, StringComparer.OrdinalIgnoreCase);
        foreach (TableColumn column in all.Append(_id).DistinctBy(column => column.Id))
        {
            string name = UniqueName(column, isShared: byName[column.Name].Count() > 1);
            _nameById[column.Id] = name;
            _columns.Add(column, [name, column.Id, column.Name == IdName ? null : column.Name, .. column.Aliases]);
        }
    }

    public ToolTable Table { get; }

    private TableVendor Vendor => Table.Vendor;

    /// <summary>The named cells of a row whose columns a saved report or view has chosen.</summary>
    public static JsonObject Keep(JsonObject row, IReadOnlyList<string>? names) =>
        names?.FirstOrDefault(name => !row.ContainsKey(name)) is { } missing
            ? throw new ToolException($"'{missing}' is not among its columns: {string.Join(", ", row.Select(cell => cell.Key))}.")
            : new(row.Where(cell => cell.Key == IdName || names?.Contains(cell.Key) != false)
                .Select(cell => KeyValuePair.Create(cell.Key, cell.Value?.DeepClone())));

    /// <summary>What results call a column. No other column of the table has that name.</summary>
    public string NameOf(TableColumn column) => _nameById[column.Id];

    public TableColumn Field(string name) => (_columns.Candidates(name) is [_, ..] found ? found : _columns.Candidates(name.Trim())) switch
    {
        [var only] => only,
        [] => throw new ToolException(
            $"The table has no field '{name}'. "
            + (Spelling.Suggest(name, _nameById.Values) is { } nearest ? $"Did you mean '{nearest}'? " : "")
            + "The describe_table tool lists them."),
        var several => throw new ToolException($"'{name}' could be: {string.Join(", ", several.Select(NameOf))}. Name one."),
    };

    /// <summary>The columns in the call's <c>fields</c>; null for all.</summary>
    public IReadOnlyList<TableColumn>? Chosen(Arguments call) => call.Texts("fields") is { } names && !names.Contains("*")
        ? [.. names.Where(name => name != IdName).Select(Field).DistinctBy(column => column.Id)]
        : null;

    /// <summary>The file column in the call's <c>field</c>.</summary>
    public TableColumn FileOf(Arguments call) => Field(call["field"]) is { Kind: ColumnKind.File or ColumnKind.FileList } column
        ? column
        : throw new ToolException($"'{call["field"]}' is not a file field. The describe_table tool shows each field's type.");

    /// <summary>Each column's description, at a <paramref name="detail"/> of names, types or full.</summary>
    public Rows Describe(string detail)
    {
        Rows rows = Rows.Of(Table.Description.Columns, column =>
            detail == "names" ? new() { ["name"] = NameOf(column) } : Vendor.Describe(column, NameOf(column), detail == "full"));
        return rows with { About = Vendor.About(Table.Description, Table.Name) };
    }

    /// <summary>The records that meet the call's filter, if it has one.</summary>
    public TableQuery<TableRecord> Matching(Arguments call) => Filter.Of(call) is { } filter
        ? Table.Query().Where(filter.Combine(Translate, parts => TableFilter.And(parts), parts => TableFilter.Or(parts)))
        : Table.Query();

    /// <summary>A query's records with the call's <c>fields</c>.</summary>
    public Rows Read(TableQuery<TableRecord> query, Arguments call) => ReadColumns(query.PageSize(PageSize), Chosen(call));

    /// <summary>A query's records with these columns, or with all for null.</summary>
    public Rows ReadColumns(TableQuery<TableRecord> query, IReadOnlyList<TableColumn>? columns)
    {
        query = columns is null ? query : query.Select(columns.Prepend(_id).DistinctBy(column => column.Id));
        Rows rows = Rows.Of(query.StreamAsync(), Show);
        return new((resumeToken, token) => rows.Pages(resumeToken, token)
            .Select((page, index) => resumeToken is null && index == 0 ? WithTotal(page) : page));
    }

    /// <summary>The cells that a model gave by name.</summary>
    public List<(TableColumn Column, object? Value)> CellsOf(JsonElement values)
    {
        List<(TableColumn Column, object? Value)> cells = [];
        foreach (JsonProperty cell in values.EnumerateObject())
        {
            TableColumn column = Field(cell.Name);
            if (cells.Exists(other => other.Column.Id == column.Id))
            {
                throw new ToolException($"A row sets '{NameOf(column)}' twice.");
            }

            cells.Add((column, ValueOf(column, cell.Value)));
        }

        return cells;
    }

    public ToolException NoChoice(TableColumn column, string text) =>
        new($"'{text}' is not a choice of '{NameOf(column)}'. These are: {string.Join(", ", column.Choices)}.");

    /// <summary>A value to write. A choice takes the table's own spelling.</summary>
    public object? ValueOf(TableColumn column, JsonElement given)
    {
        object? value = Vendor.Accept(column, InputValues.Read(given, column, $"'{NameOf(column)}'"));
        return value switch
        {
            _ when column.Choices.Count == 0 || column.Kind is not (ColumnKind.Text or ColumnKind.TextList) => value,
            string { Length: > 0 } text => Choose(column, text),
            string[] items => Array.ConvertAll(items, item => Choose(column, item)),
            _ => value,
        };
    }

    // A first page that is also the last tells the total, even where the vendor counts nothing.
    private static Page<T> WithTotal<T>(Page<T> first) =>
        first is { ResumeToken: null, TotalCount: null } ? new(first.Items) { TotalCount = first.Items.Count } : first;

    private string Choose(TableColumn column, string text)
    {
        // An option such as typecast lifts the rule.
        bool isClosed = Table.Columns.All.Any(adjusted => adjusted.Id == column.Id && adjusted.TakesOnlyChoices);
        return PlainTextReader.FindChoice(column, text) ?? (isClosed ? throw NoChoice(column, text) : text);
    }

    private string UniqueName(TableColumn column, bool isShared)
    {
        if (column.IsRecordId)
        {
            return IdName;
        }

        // Where no column shows the record's id, one that has its name is told apart as "the field".
        bool isOnlyNamesake = column.Name == IdName && !isShared && (TableColumnRef)_id == TableColumnRef.RecordId;
        if (isOnlyNamesake)
        {
            return $"{IdName} (field)";
        }

        return isShared || column.Name == IdName ? $"{column.Name} ({column.Id})" : column.Name;
    }

    private JsonObject Show(TableRecord record)
    {
        var row = new JsonObject { [IdName] = RecordJson.Cell(record.Id, Vendor) };
        foreach (TableColumn column in record.Columns.Where(column => !column.IsRecordId && record.Has(column)))
        {
            row[_nameById.GetValueOrDefault(column.Id, column.Name)] = Vendor.Show(record, column);
        }

        return row;
    }

    public TableFilter Translate(Condition condition)
    {
        TableColumn column = Field(condition.Field);
        string name = NameOf(column);
        if (Redactor.IsSecretName(name) && condition.Values.Count > 0)
        {
            throw new ToolException($"The values of '{name}' are hidden, so a filter can only test whether it is blank.");
        }

        ValueKind kind = InputValues.KindOf(column.Kind);
        if (condition.Operator is "contains" or "not_contains" or "starts_with" && kind is not (ValueKind.Text or ValueKind.List))
        {
            throw new ToolException($"'{condition.Operator}' is for text, which '{name}' is not.");
        }

        if (condition.Operator == "starts_with" && kind == ValueKind.List)
        {
            throw new ToolException($"'{name}' is a list: use 'contains'.");
        }

        if (condition.Values.Count == 0)
        {
            return Table.Compare(column, condition.Operator, null);
        }

        return condition.Operator == "in"
            ? TableFilter.Or([.. condition.Values.Select(value => Compare(column, "eq", value))])
            : Compare(column, condition.Operator, condition.Values[0]);
    }

    private TableFilter Compare(TableColumn column, string comparison, JsonElement given)
    {
        object? value = InputValues.Read(given, InputValues.KindOf(column.Kind), $"'{NameOf(column)}'");
        if (value is not (DateTimeOffset or DateTime) || InputValues.Day(given.ToString()) is null)
        {
            return Table.Compare(column, comparison, value);
        }

        // A date that is compared with a time stands for its whole day.
        object nextDay = value is DateTime clock ? (object)clock.AddDays(1) : ((DateTimeOffset)value).AddDays(1);
        TableColumnFilter on = TableFilter.Column(column);
        return comparison switch
        {
            "lt" => on.Lt(value),
            "gte" => on.Gte(value),
            "lte" => on.Lt(nextDay),
            "gt" => on.Gte(nextDay),
            "eq" => on.Gte(value) & on.Lt(nextDay),
            _ => on.Lt(value) | on.Gte(nextDay) | on.Eq(null),
        };
    }
}
