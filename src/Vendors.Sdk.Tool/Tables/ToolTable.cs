using System.Text.Json;

namespace Vendors.Sdk.Tool;

/// <summary>One table of any vendor, with the vendor's options that the user chose.</summary>
internal sealed class ToolTable
{
    private readonly IReadOnlyList<(TableOption Option, string? Value)> _options;

    private ToolTable(
        TableVendor vendor,
        TableSet set,
        string name,
        TableDescription described,
        IEnumerable<TableColumn> columns,
        IEnumerable<(TableOption, string?)> options)
    {
        Vendor = vendor;
        Set = set;
        Name = name;
        Description = described;
        _options = [.. options];
        Columns = new ColumnSet($"table '{name}'", columns.Select(UnderOptions));
    }

    public TableVendor Vendor { get; }

    public TableSet Set { get; }

    /// <summary>The table as the user named it.</summary>
    public string Name { get; }

    public TableDescription Description { get; }

    /// <summary>The columns of an export or an import.</summary>
    public ColumnSet Columns { get; }

    /// <summary>False for a table that an import is yet to make.</summary>
    public bool Exists { get; private init; } = true;

    /// <summary>Whether it has columns that an import is yet to make.</summary>
    public bool IsPlanned { get; private init; }

    public static async Task<ToolTable> OpenAsync(
        TableVendor vendor, TableSet set, string name, IEnumerable<(TableOption, string?)> options, CancellationToken cancellationToken)
    {
        TableDescription described;
        try
        {
            described = await set.DescribeAsync(name, cancellationToken);
        }
        catch (VendorAuthorizationException)
        {
            // A vendor may answer so for a name that it shows but does not take, such as a plural.
            if (await FindOtherNameAsync(set, name, cancellationToken) is not { } known)
            {
                throw;
            }

            name = known;
            described = await set.DescribeAsync(name, cancellationToken);
        }

        return new(vendor, set, name, described, vendor.LayOut(described), options);
    }

    /// <summary>A table that is yet to be made, with the columns that the vendor gives every table.</summary>
    public static ToolTable Unmade(TableVendor vendor, TableSet set, string name, IEnumerable<(TableOption, string?)> options)
    {
        TableColumn[] builtIn = [.. vendor.BuiltInColumns.Select(own => new TableColumn(own, own, ColumnKind.Text) { IsReadOnly = true })];
        return new(vendor, set, name, new TableDescription(name, name, builtIn), builtIn, options) { Exists = false };
    }

    public ToolTable WithPlanned(IReadOnlyList<TableColumn> added) =>
        new(Vendor, Set, Name, Description, [.. Columns.All, .. added], _options) { Exists = Exists, IsPlanned = added.Count > 0 };

    public Task<ToolTable> ReopenAsync(string name, CancellationToken cancellationToken) =>
        OpenAsync(Vendor, Set, name, _options, cancellationToken);

    public TableQuery<TableRecord> Query() =>
        Chosen(TableOptionTargets.Query).Aggregate(Set.Query(Name), (query, chosen) => query.With(chosen.Option.Name, chosen.Value));

    public TableDelete Delete() =>
        Chosen(TableOptionTargets.Delete).Aggregate(Set.Delete(Name), (delete, chosen) => delete.With(chosen.Option.Name, chosen.Value));

    /// <summary>A write that merges on a column, or with none adds its rows. Failed rows are in its result.</summary>
    public TableWrite<TableRow> Write(TableColumn? mergeOn) =>
        Prepare(mergeOn is null ? Set.Create(Name) : Set.Upsert(Name).MergeOn(mergeOn));

    public TableWrite<TableRow> Update() => Prepare(Set.Update(Name));

    /// <summary>One test of one column, by the name of its comparison in MCP. A list meets it by any of its items.</summary>
    public TableFilter Compare(TableColumn column, string comparison, object? given)
    {
        object? value = Vendor.Accept(column, given);
        TableColumnFilter on = TableFilter.Column(column);
        bool isList = column.IsList() && value is not null;
        return comparison switch
        {
            "eq" or "contains" when isList => HasAll(on, value!),
            "ne" or "not_contains" when isList => !HasAll(on, value!),
            "eq" or "is_blank" => on.Eq(value),
            "ne" or "is_not_blank" => on.NotEq(value),
            "lt" => on.Lt(value!),
            "lte" => on.Lte(value!),
            "gt" => on.Gt(value!),
            "gte" => on.Gte(value!),
            "contains" => on.Contains((string)value!),
            "not_contains" => on.NotContains((string)value!),
            _ => on.StartsWith((string)value!),
        };
    }

    private static async Task<string?> FindOtherNameAsync(TableSet set, string name, CancellationToken cancellationToken)
    {
        try
        {
            IReadOnlyList<TableSummary> tables = await set.ListTablesAsync(cancellationToken);
            TableSummary[] found = [.. tables.Where(table => table.OtherNames.Contains(name, StringComparer.OrdinalIgnoreCase))];
            return found is [var only] ? only.Name : null;
        }
        catch (VendorException)
        {
            return null;
        }
    }

    private static TableFilter HasAll(TableColumnFilter on, object value) =>
        value is RecordId[] and [_, ..] ? TableFilter.And(((RecordId[])value).Select(link => on.Has(link))) : on.Has(value);

    private TableColumn UnderOptions(TableColumn column) =>
        _options.Aggregate(column, (adjusted, chosen) => Vendor.Under(chosen.Option, adjusted));

    private TableWrite<TableRow> Prepare(TableWrite<TableRow> start) =>
        Chosen(TableOptionTargets.Write).Aggregate(start.AllowPartial(), (write, chosen) => write.With(chosen.Option.Name, chosen.Value));

    private IEnumerable<(TableOption Option, string? Value)> Chosen(TableOptionTargets target) =>
        _options.Where(chosen => chosen.Option.Targets.HasFlag(target));
}

internal static class ColumnTraits
{
    /// <summary>
    /// Whether an import can fill it. A file's content is not in a spreadsheet, and a sub-table's rows would be added again.
    /// </summary>
    public static bool IsWritable(this TableColumn column) =>
        column is { IsReadOnly: false, Kind: not (ColumnKind.File or ColumnKind.FileList or ColumnKind.SubTable) };

    /// <summary>Whether a cell is text of no length, which the model reads as any other blank.</summary>
    public static bool IsEmptyText(this TableRecord record, TableColumn column) =>
        column.Kind is ColumnKind.Text or ColumnKind.Other
        && record.TryGet(column, out JsonElement cell) && cell.ValueKind == JsonValueKind.String && cell.ValueEquals("");

    /// <summary>Whether it holds several choices, users or links.</summary>
    public static bool IsList(this TableColumn column) => column.Kind is ColumnKind.TextList or ColumnKind.UserList or ColumnKind.LinkList;
}
