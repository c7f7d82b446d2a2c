namespace Vendors.Sdk.Tool;

/// <summary>Makes the table or the columns that an import lacks.</summary>
internal static class TableMaker
{
    /// <summary>The table as it is, or one without columns if it is yet to be made.</summary>
    public static async Task<ToolTable> FindAsync(
        TableVendor vendor, TableSet set, string name, IEnumerable<(TableOption, string?)> options, CancellationToken cancellationToken)
    {
        bool canMakeTables = set.Capabilities.CreatesTables;
        if (!canMakeTables && vendor.App is null)
        {
            throw new ToolException(
                $"{vendor.Name}'s API cannot make tables or columns. Make them in {vendor.Name}, and leave out --create.");
        }

        try
        {
            return await ToolTable.OpenAsync(vendor, set, name, options, cancellationToken);
        }
        catch (Exception error) when (error is ArgumentException or VendorNotFoundException)
        {
            // A name that fits several tables fails in the same way, and needs no further one.
            IReadOnlyList<TableSummary> tables = await set.ListTablesAsync(cancellationToken);
            if (tables.Any(table => table.OtherNames.Append(table.Name).Contains(name, StringComparer.OrdinalIgnoreCase)))
            {
                throw;
            }

            return canMakeTables
                ? ToolTable.Unmade(vendor, set, name, options)
                : throw new ToolException($"There is no table '{name}'. To make it, say where with --{vendor.App!.Name}.", error);
        }
    }

    /// <summary>Makes the columns, and the table with them if need be, and gives the table as the vendor then describes it.</summary>
    public static async Task<ToolTable> MakeAsync(
        ToolTable table, List<TableColumn> columns, Action<string> note, CancellationToken cancellationToken)
    {
        if (!table.Exists)
        {
            TableDescription made = await table.Set.CreateTableAsync(table.Name, columns, null, cancellationToken);
            note($"Made {made}.");
            return await table.ReopenAsync(made.Id, cancellationToken);
        }

        foreach (TableColumn column in columns)
        {
            await table.Set.AddColumnAsync(table.Name, column, null, cancellationToken);
            note($"Made column '{Cell.Quote(column.Name)}'.");
        }

        return await table.ReopenAsync(table.Name, cancellationToken);
    }
}
