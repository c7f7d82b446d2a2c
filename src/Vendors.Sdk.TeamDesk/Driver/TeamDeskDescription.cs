using System.Text.Json;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.TeamDesk;

/// <summary>A table's description as the model's.</summary>
internal sealed class TeamDeskDescription : TableDescription
{
    public TeamDeskDescription(TableName pathName, TableInfo info)
        : base(info.Description.Alias ?? info.Description.RecordName, info.Description.RecordName, ColumnsOf(info))
    {
        PathName = pathName;
        Info = info;
        Views = [.. info.Description.Views.Select(view => new TableView(view.Alias ?? view.Name, view.Name))];
        RawJson = JsonSerializer.SerializeToElement(info.Description, TeamDeskModels.Default.TeamDeskTableDescription);
    }

    /// <summary>What names the table in a request.</summary>
    public TableName PathName { get; }

    public TableInfo Info { get; }

    public static ColumnInfo InfoOf(TableColumn column) => ((DescribedColumn)column).Info;

    private static IEnumerable<TableColumn> ColumnsOf(
        TableInfo table) => table.Description.Columns.Zip(table.Columns, (described, column) =>
        new DescribedColumn(column)
        {
            VendorType = column.Type?.Value,
            IsReadOnly = !column.IsWritable,

            // Only the kinds that can be written are documented; the others are formulas, lookups, summaries and the like.
            IsComputed = described.Kind is { } kind && !column.IsUpdatable && kind != TeamDeskColumnKind.Key
                && kind != TeamDeskColumnKind.RecordOwner,
            IsRequired = described.IsRequired,
            IsUnique = described.IsUnique || column.Is(table.Key),
            IsKey = column.Is(table.Key),
            MaxLength = column.Kind == ColumnKind.Text && described.Width > 0 ? described.Width : null,
            RawJson = JsonSerializer.SerializeToElement(described, TeamDeskModels.Default.TeamDeskColumnDescription),
        });

    private sealed record DescribedColumn(ColumnInfo Info) : TableColumn(Info.Alias ?? Info.Name, Info.Name, Info.Kind);
}
