using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ninox;

/// <summary>
/// Tells a blank field from one that was renamed or deleted since its table was described. Records of Ninox 4 are keyed by name, so
/// both are absent, and a filter for blanks would match every record.
/// </summary>
internal sealed class AbsentFields(Ninox4Driver driver, TableRead read)
{
    private TableColumn[] _absentFromLastPage = [];

    /// <summary>Asks for the table's fields when a column is in none of a page's records, unless the last page lacked it too.</summary>
    public async Task CheckAsync(WireReader page, int recordCount, CancellationToken cancellationToken)
    {
        if (recordCount == 0)
        {
            return;
        }

        TableColumn[] absent = [.. page.AbsentColumns.Where(column => !column.IsRecordId)];
        if (absent.Except(_absentFromLastPage).Any())
        {
            await EnsureExistAsync(absent, cancellationToken).ConfigureAwait(false);
        }

        _absentFromLastPage = absent;
    }

    private async Task EnsureExistAsync(TableColumn[] columns, CancellationToken cancellationToken)
    {
        Ninox4Table table = await driver.Client.Tables.GetAsync(driver.ModuleName, read.Table.Id, read.RequestOptions, cancellationToken)
            .ConfigureAwait(false);
        if (columns.ExceptBy(table.Fields.Select(field => field.Name), column => column.Id).FirstOrDefault() is { } gone)
        {
            driver.Catalog.Clear();
            throw read.Listing.Broken($"the {gone} was renamed or deleted. Run the query again, which reads the fields afresh.");
        }
    }
}
