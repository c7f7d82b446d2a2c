using System.Text.Json;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Quickbase;

/// <summary>A table's fields as the model's columns.</summary>
internal sealed class QuickbaseDescription(TableSummary table, TableInfo info)
    : TableDescription(table.Id, table.Name, info.Live!.Select(field => Describe(field, table.Id)))
{
    public TableInfo Info => info;

    private static FieldColumn Describe(FieldInfo field, string tableId)
    {
        JsonElement properties = field.Description.Member("properties");
        string[] choices = [.. properties.Member("choices").Items().Select(choice => choice.Text()).OfType<string>()];
        string? choiceTable = properties.Member("masterChoiceTableId").Text();
        bool isKey = IsOn(properties, "primaryKey");
        bool isPart = long.TryParse(properties.Member("parentFieldId").Text(), out long whole) && whole > 0;
        return new FieldColumn(field)
        {
            VendorType = field.Type?.Value,
            IsReadOnly = !field.IsWritable,
            IsComputed = field.IsDerived || field.Type?.Value is "dblink" or "vCardButton" or "ICalendarButton",
            IsRequired = IsOn(field.Description, "required"),
            IsUnique = isKey || IsOn(field.Description, "unique"),
            IsKey = isKey,
            IsRecordId = field.Id == FieldInfo.RecordId,
            IsModifiedTime = field.Id == FieldInfo.DateModified,
            IsAppendOnly = field.IsAppendOnly,
            MaxLength = long.TryParse(properties.Member("maxLength").Text(), out long most) && most > 0 ? most : null,
            Choices = choices,
            TakesOnlyChoices =
                choices.Length > 0 && choiceTable is null && properties.Member("allowNewChoices").ValueKind == JsonValueKind.False,
            LinkedTableId = field.Type == QuickbaseFieldType.Predecessor ? tableId : IsOn(properties, "foreignKey") ? choiceTable : null,
            PartOf = isPart ? QuickbaseDriver.IdOf(whole) : null,
            RawJson = field.Description,
        };
    }

    public static bool IsReference(TableColumn column) => IsOn(column.RawJson.Member("properties"), "foreignKey");

    private static bool IsOn(JsonElement owner, string name) => owner.Member(name).ValueKind == JsonValueKind.True;
}

/// <summary>A column that knows its field.</summary>
internal sealed record FieldColumn(FieldInfo Field) : TableColumn(QuickbaseDriver.IdOf(Field.Id), Field.Name ?? "", Field.ColumnKind);
