using System.Text.Json;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Airtable;

/// <summary>Airtable's field types as the model's kinds of column, and back.</summary>
internal static class FieldTypes
{
    public static TableDescription Describe(AirtableTable table, bool asText) =>
        new(table.Id, table.Name, table.Fields.Select(field => asText ? AsText(ToColumn(field)) : ToColumn(field)))
        {
            Views = [.. table.Views.Select(view => new TableView(view.Id, view.Name))],
            RawJson = JsonSerializer.SerializeToElement(table, AirtableModels.Default.AirtableTable),
        };

    public static FieldCreateRequest ToField(TableColumn column)
    {
        FieldSettings choices = new() { Choices = [.. column.Choices.Select(name => new FieldChoice { Name = name })] };
        FieldSettings date = new() { DateFormat = new() { Name = DateFormatName.Iso } };
        (string type, FieldSettings? settings) = column.Kind switch
        {
            ColumnKind.Text when column.Choices.Count > 0 => ("singleSelect", choices),
            ColumnKind.Text when column.VendorType is "multilineText" or "richText" or "email" or "url" or "phoneNumber" =>
                (column.VendorType, null),
            ColumnKind.Text => ("singleLineText", null),
            ColumnKind.TextList => ("multipleSelects", choices),
            ColumnKind.Number => ("number", new() { Precision = 2 }),
            ColumnKind.Percent => ("percent", new() { Precision = 2 }),
            ColumnKind.Checkbox => ("checkbox", new() { Icon = "check", Color = "greenBright" }),
            ColumnKind.Date => ("date", date),
            ColumnKind.Timestamp =>
                ("dateTime", date with { TimeFormat = new() { Name = TimeFormatName.TwentyFourHour }, TimeZone = "utc" }),
            ColumnKind.Duration => ("duration", new() { DurationFormat = "h:mm:ss" }),
            ColumnKind.User => ("singleCollaborator", null),
            ColumnKind.UserList => ("multipleCollaborators", null),
            ColumnKind.File or ColumnKind.FileList => ("multipleAttachments", null),
            ColumnKind.Link or ColumnKind.LinkList when column.LinkedTableId is { } linked =>
                ("multipleRecordLinks", new() { LinkedTableId = linked }),
            _ => throw new ArgumentException($"Airtable has no type for {column}, of kind {column.Kind}. A link needs its LinkedTableId."),
        };
        return new FieldCreateRequest { Name = column.Name, Type = type, Options = settings };
    }

    private static TableColumn AsText(TableColumn column) =>
        column with { Kind = ColumnKind.Text, IsReadOnly = true, IsModifiedTime = false };

    private static TableColumn ToColumn(AirtableField field)
    {
        string type = field.Type?.Value ?? "unknown";
        FieldSettings settings = field.Options ?? new();
        ColumnKind result = KindOf(settings.Result?.Type?.Value);
        bool isComputed = type is "formula" or "rollup" or "multipleLookupValues" or "count" or "aiText" or "button";
        bool isStamp = type is "createdTime" or "lastModifiedTime";
        ColumnKind kind = type switch
        {
            "formula" or "rollup" => result,
            "multipleLookupValues" => ListOf(result),
            _ when isStamp => result == ColumnKind.Date ? ColumnKind.Date : ColumnKind.Timestamp,
            _ => KindOf(type),
        };
        return new TableColumn(field.Id, field.Name, kind)
        {
            VendorType = type,
            IsComputed = isComputed,
            IsReadOnly =
                isComputed || isStamp || type is "autoNumber" or "createdBy" or "lastModifiedBy" or "externalSyncSource" or "manualSort",
            IsUnique = type == "autoNumber",
            IsModifiedTime = type == "lastModifiedTime" && settings.ReferencedFieldIds is null or [],
            Choices = [.. (settings.Choices ?? []).Select(choice => choice.Name).OfType<string>()],
            TakesOnlyChoices = type is "singleSelect" or "multipleSelects",
            LinkedTableId = settings.LinkedTableId,
            RawJson = JsonSerializer.SerializeToElement(field, AirtableModels.Default.AirtableField),
        };
    }

    private static ColumnKind KindOf(string? type) => type switch
    {
        "singleLineText" or "multilineText" or "richText" or "email" or "url" or "phoneNumber" or "singleSelect" or "barcode" or "aiText"
            or "externalSyncSource" or "manualSort" => ColumnKind.Text,
        "number" or "currency" or "rating" or "autoNumber" or "count" => ColumnKind.Number,
        "percent" => ColumnKind.Percent,
        "duration" => ColumnKind.Duration,
        "checkbox" => ColumnKind.Checkbox,
        "date" => ColumnKind.Date,
        "dateTime" or "createdTime" or "lastModifiedTime" => ColumnKind.Timestamp,
        "multipleSelects" => ColumnKind.TextList,
        "singleCollaborator" or "createdBy" or "lastModifiedBy" => ColumnKind.User,
        "multipleCollaborators" => ColumnKind.UserList,
        "multipleRecordLinks" => ColumnKind.LinkList,
        "multipleAttachments" => ColumnKind.FileList,
        _ => ColumnKind.Other,
    };

    private static ColumnKind ListOf(ColumnKind item) => item switch
    {
        ColumnKind.Text or ColumnKind.TextList => ColumnKind.TextList,
        ColumnKind.User or ColumnKind.UserList => ColumnKind.UserList,
        ColumnKind.LinkList or ColumnKind.FileList => item,
        _ => ColumnKind.Other,
    };
}

/// <summary>A table whose fields the token may not list. Any name may be a field, of a type that is unknown.</summary>
internal sealed class UndescribedTable(string id) : TableDescription(id, id, [])
{
    /// <summary>Whether the columns go by id. A reply is keyed either all by id or all by name.</summary>
    public static bool AreIds(IReadOnlyList<TableColumn> columns)
    {
        int ids = columns.Count(column => column.Id is ['f', 'l', 'd', ..] and { Length: 17 });
        return ids == 0 || ids == columns.Count
            ? ids > 0
            : throw new ArgumentException(
                $"Without the {AirtableScopes.SchemaRead} scope, give the fields either all by name or all by id.");
    }

    protected override TableColumn Undescribed(string name) => new(name, name, ColumnKind.Other);
}
