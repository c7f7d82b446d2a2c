using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ninox;

/// <summary>Describes the tables of Ninox 3 for the table model.</summary>
internal static class NinoxDescriptions
{
    /// <param name="table">The table as it is listed.</param>
    /// <param name="schema">The same table in the whole schema, which alone has its formulas; null if that may not be read.</param>
    /// <param name="sharesName">Whether another table has its name.</param>
    public static TableDescription Describe(NinoxTable table, NinoxSchemaTable? schema, bool sharesName)
    {
        IReadOnlyDictionary<string, NinoxSchemaField> defined = schema?.Fields ?? new Dictionary<string, NinoxSchemaField>();
        NinoxColumn[] all =
        [
            .. table.Fields.Where(field => defined.GetValueOrDefault(field.Id)?.Base != "fn")
                .Select(field => Describe(field, defined.GetValueOrDefault(field.Id))),
            .. defined.Where(field => field.Value?.Base == "fn").Select(field => DescribeFormula(field.Key, field.Value)),
        ];

        // Records leave formulas out, so only a stored field can be mistaken for another there. A script sees them all.
        ILookup<string, NinoxColumn> byName = all.ToLookup(column => column.Name);
        IEnumerable<TableColumn> columns = all.Select(column => column with
        {
            SharesName = byName[column.Name].Count() > 1,
            SharesKey = byName[column.Name].Count(other => !other.IsReadOnRequest) > 1,
        });
        string name = table.Name ?? table.Id;
        return sharesName ? new NamesakeTable(table.Id, name, columns) : new TableDescription(table.Id, name, columns);
    }

    private static NinoxColumn DescribeFormula(string id, NinoxSchemaField formula) => new(id, formula.Caption ?? id, ColumnKind.Other)
    {
        VendorType = "fn",
        IsReadOnly = true,
        IsComputed = true,
        IsReadOnRequest = true,
    };

    private static NinoxColumn Describe(NinoxField field, NinoxSchemaField? whole) =>
        new(field.Id, field.Name ?? field.Id, KindOf(field.Type))
        {
            VendorType = field.Type,
            IsReadOnly = field.Type is "rev" or "fn",
            IsComputed = field.Type is "rev" or "fn",
            IsTextOnlyInRecords = field.Type is "location" or "appointment" or "html",
            IsRequired = whole?.Required == true,
            LinkedTableId = field.ReferenceToTable ?? field.ReferenceFromTable,
            Options = [.. field.Choices.Select(choice => (choice.Id, choice.Caption ?? choice.Id))],
            Choices = [.. field.Choices.Select(choice => choice.Caption ?? choice.Id)],
            TakesOnlyChoices = field.Choices.Count > 0,
        };

    private static ColumnKind KindOf(string? type) => type switch
    {
        "string" or "text" or "email" or "phone" or "link" or "url" or "html" or "location" or "appointment" or "choice" => ColumnKind.Text,
        "multi" => ColumnKind.TextList,
        "number" => ColumnKind.Number,
        "boolean" => ColumnKind.Checkbox,
        "date" => ColumnKind.Date,
        "time" => ColumnKind.Time,
        "datetime" or "timestamp" => ColumnKind.LocalDateTime,
        "timeinterval" => ColumnKind.Duration,
        "ref" => ColumnKind.Link,
        "rev" => ColumnKind.LinkList,
        "file" => ColumnKind.File,
        _ => ColumnKind.Other,
    };
}

/// <summary>A table that has another's name, so that no script can name it.</summary>
internal sealed class NamesakeTable(string id, string name, IEnumerable<TableColumn> columns) : TableDescription(id, name, columns);
