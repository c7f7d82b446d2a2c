using System.CommandLine;
using System.Runtime.CompilerServices;

namespace Vendors.Sdk.Tool;

/// <summary>The records of a table that meet every <c>--where</c>. An export and a delete share it, so they find the same ones.</summary>
internal sealed class WhereFilter
{
    private readonly ToolTable _table;
    private readonly TableFilter[] _filters;
    private readonly Condition[] _onExportedText;

    public WhereFilter(ToolTable table, IReadOnlyList<string> where)
    {
        _table = table;
        IEnumerable<string> raw = where.Where(table.Vendor.IsRawFilter);
        Condition[] conditions = [.. where.Except(raw).Select(text => Condition.Parse(text, table.Columns))];
        _onExportedText = Array.FindAll(conditions, SearchesExportedText);
        _filters = [.. raw.Select(TableFilter.Raw), .. conditions.Where(condition => !SearchesExportedText(condition)).Select(ToFilter)];
    }

    public static Option<string[]> CreateOption(string? rawExample)
    {
        string ownForm = rawExample is null ? "" : $"; or the vendor's own form, such as {rawExample}";
        return new("--where")
        {
            HelpName = "CONDITION",
            Description = $"COLUMN=VALUE, or with != < <= > >= or ~ (contains){ownForm}. Repeat it to require several.",
        };
    }

    /// <summary>Streams the records, and tells their number where the vendor does.</summary>
    public async IAsyncEnumerable<TableRecord> ReadAsync(
        IEnumerable<TableColumn> columns, Action<long> setTotal, [EnumeratorCancellation] CancellationToken cancellationToken)
    {
        TableQuery<TableRecord> query = _table.Query().Select(columns.Concat(_onExportedText.Select(condition => condition.Column)));
        query = _filters.Aggregate(query, (narrowed, filter) => narrowed.Where(filter));

        // A later page may count only what is left.
        bool isFirst = true;
        await foreach (Page<TableRecord> page in query.StreamAsync(cancellationToken).AsPages(null, cancellationToken))
        {
            if (isFirst && _onExportedText.Length == 0 && page.TotalCount is { } total)
            {
                setTotal(total);
            }

            isFirst = false;
            foreach (TableRecord record in page.Items.Where(Passes))
            {
                yield return record;
            }
        }
    }

    // The model searches only text, and knows of a file only whether there is one. The rest is looked for in what is exported.
    private static bool SearchesExportedText(Condition condition) => condition.Column.Kind switch
    {
        ColumnKind.File or ColumnKind.FileList => condition.Value is not null,
        ColumnKind.Text or ColumnKind.User or ColumnKind.Other => false,
        _ => condition.Sign == "~" && !condition.Column.IsList(),
    };

    private bool Passes(TableRecord record) =>
        _onExportedText.Length == 0 || _onExportedText.All(condition => condition.IsMetBy(_table.Vendor.Export(record, condition.Column)));

    private TableFilter ToFilter(Condition condition)
    {
        if (condition.EndOfDay is { } end)
        {
            TableFilter inDay = _table.Compare(condition.Column, "gte", condition.Value) & _table.Compare(condition.Column, "lt", end);
            return condition.Sign == "=" ? inDay : !inDay;
        }

        string comparison = condition.Sign switch
        {
            "~" => "contains",
            "=" => "eq",
            "!=" => "ne",
            "<" => "lt",
            "<=" => "lte",
            ">" => "gt",
            _ => "gte",
        };
        return _table.Compare(condition.Column, comparison, condition.Value);
    }
}
