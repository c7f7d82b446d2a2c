using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ninox;

/// <summary>
/// The records of a table that a script works on. Each call returns a new builder. Run as it is, it gives Ninox's own handles, such
/// as <c>"B12"</c>; in a hole, it is the list of records.
/// </summary>
public sealed class NinoxSelection : NinoxScript
{
    private readonly Selection _selection;

    internal NinoxSelection(Selection selection)
        : base(selection.Render, isRead: true, [selection.Table]) => _selection = selection;

    /// <summary>Keeps the records that meet a condition, as well as any given earlier.</summary>
    /// <remarks>A condition that a script cannot say exactly, such as <c>StartsWith</c>, is refused when the script is run.</remarks>
    public NinoxSelection Where(TableFilter filter)
    {
        ArgumentNullException.ThrowIfNull(filter);
        return new(_selection with { Filter = _selection.Filter is { } earlier ? earlier & filter : filter });
    }

    /// <summary>
    /// Says that every record is meant, which <see cref="Assign"/> and <see cref="Delete"/> need where there is no filter.
    /// </summary>
    public NinoxSelection All() => new(_selection with { IsAll = true });

    /// <summary>Sorts by one column from low to high, in place of any earlier order. Text sorts without case.</summary>
    /// <remarks>A choice sorts by its option's number.</remarks>
    public NinoxSelection OrderBy(TableColumnRef column) => new(_selection with { Order = (column, false) });

    /// <summary>Sorts by one column from high to low, which Ninox can do for numbers only.</summary>
    public NinoxSelection OrderByDescending(TableColumnRef column) => new(_selection with { Order = (column, true) });

    /// <summary>Gives the records' ids.</summary>
    public NinoxScript Ids() => Then((records, _, _) => Selection.IdsOf(records));

    /// <summary>Gives an object for each record, with these columns under the names that you use here.</summary>
    public NinoxScript Project(params TableColumnRef[] columns)
    {
        TableColumnRef[] wanted = columns is { Length: > 0 }
            ? [.. columns]
            : throw new ArgumentException("Name a column.", nameof(columns));
        return Then((records, table, context) =>
        {
            IEnumerable<string> members = wanted.Select(name => table.Column(name) is { IsRecordId: false } column
                ? $"{Literals.Name(name.ToString(), context.Dialect)}: sdkRow.{context.NameOf(column)}"
                : "record_id: number(sdkRow)");
            return $"for sdkRow in {records} do {{{string.Join(", ", members)}}} end";
        });
    }

    /// <summary>Gives the number of records.</summary>
    public NinoxScript Count() => Then((records, _, _) => $"cnt({records})");

    /// <summary>Gives the sum of a column of numbers, which Ninox adds in floating point.</summary>
    public NinoxScript Sum(TableColumnRef column) =>
        Then((records, table, context) => $"sum({records}.{context.NameOf(Selection.Numeric(table.Column(column)))})");

    /// <summary>Sets these cells in each record, and gives the number of records. A named null clears.</summary>
    /// <exception cref="ArgumentException">Neither <see cref="Where"/> nor <see cref="All"/> was called.</exception>
    public NinoxScript Assign(params (TableColumnRef Column, object? Value)[] cells)
    {
        var assignments = new Assignments(cells is { Length: > 0 } ? cells : throw new ArgumentException("Give a cell.", nameof(cells)));
        return Change((table, context) => $"for sdkRow in sdkRows do {assignments.Render(table, context)}1 end");
    }

    /// <summary>Deletes the records, and gives their number.</summary>
    /// <exception cref="ArgumentException">Neither <see cref="Where"/> nor <see cref="All"/> was called.</exception>
    public NinoxScript Delete() => Change((_, _) => "delete sdkRows");

    private NinoxScript Change(Func<TableDescription, ScriptContext, string> change)
    {
        if (_selection is { Filter: null, IsAll: false })
        {
            throw new ArgumentException("Say which records to change, with Where. For the whole table, call All.");
        }

        return Then(
            (records, table, context) => $"let sdkRows := {records}; let sdkCount := cnt(sdkRows); {change(table, context)}; sdkCount",
            isRead: false);
    }

    private NinoxScript Then(Func<string, TableDescription, ScriptContext, string> write, bool isRead = true) =>
        new(context => write($"({Render(context)})", context.Tables[_selection.Table], context), isRead, Tables);
}

/// <summary>What a <see cref="NinoxSelection"/> has been told.</summary>
internal sealed record Selection(string Table)
{
    public TableFilter? Filter { get; init; }

    public bool IsAll { get; init; }

    public (TableColumnRef Column, bool IsDescending)? Order { get; init; }

    public static string IdsOf(string records) => $"for sdkRow in {records} do number(sdkRow) end";

    /// <summary>A formula's type is not known, so it passes.</summary>
    public static TableColumn Numeric(TableColumn column) => column.Kind is ColumnKind.Number or ColumnKind.Other
        ? column
        : throw new ArgumentException($"The {column} is of kind {column.Kind}, and a script can add up or reverse only numbers.");

    public string Render(ScriptContext context)
    {
        TableDescription table = context.Tables[Table];
        string where = Filter is null ? "" : $" where {Conditions.Exact(FilterNode.Bind(Filter, table), context)}";
        string select = $"select {context.NameOf(table)}{where}";
        if (Order is not { } order)
        {
            return select;
        }

        TableColumn column = table.Column(order.Column);
        string operand = Conditions.OperandOf(column, context);
        string key = (order.IsDescending, column) switch
        {
            (false, { Kind: ColumnKind.Text, TakesOnlyChoices: false }) => $"upper({operand})",
            (false, _) => operand,
            (true, _) => $"-{context.NameOf(Numeric(column))}",
        };
        return $"({select}) order by {key}";
    }
}
