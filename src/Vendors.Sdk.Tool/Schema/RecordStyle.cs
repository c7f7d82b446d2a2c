using System.Text.Json;

namespace Vendors.Sdk.Tool;

/// <summary>The attributes and types with which typed records are written.</summary>
/// <param name="Namespace">Where they are declared.</param>
/// <param name="AttributePrefix">What starts the attributes' names.</param>
/// <param name="TypePrefix">What starts the names of the types for a user and a file.</param>
internal sealed record RecordStyle(string Namespace, string AttributePrefix, string TypePrefix)
{
    /// <summary>The model's own, which serves every vendor.</summary>
    public static RecordStyle Mapped { get; } = new("Vendors.Sdk.Tables", "Mapped", "Table")
    {
        IdMember = ("The record's id", "MappedId", "RecordId", "Id"),
        HasEveryKind = true,
    };

    /// <summary>The member for the record's id; null where a column holds it.</summary>
    public (string Summary, string Attribute, string Type, string Name)? IdMember { get; init; }

    /// <summary>The attribute for a column's id, without its closing bracket.</summary>
    public Func<string, string> ColumnAttribute { get; init; } = id => $"{AttributePrefix}Column({JsonSerializer.Serialize(id)}";

    public string CheckboxType { get; init; } = "bool";

    /// <summary>Whether links and unknown types have types of their own. Otherwise they are text.</summary>
    public bool HasEveryKind { get; init; }

    /// <summary>The style of a vendor whose package has its own attributes.</summary>
    public static RecordStyle OwnTypesOf(string vendor) => new($"Vendors.Sdk.{vendor}", vendor, vendor);

    public string TypeOf(TableColumn column) => column.Kind switch
    {
        ColumnKind.Number when column.IsRecordId => "long",
        ColumnKind.Number or ColumnKind.Percent => "decimal?",
        ColumnKind.Checkbox => CheckboxType,
        ColumnKind.Date => "DateOnly?",
        ColumnKind.Time => "TimeOnly?",
        ColumnKind.Timestamp => "DateTimeOffset?",
        ColumnKind.LocalDateTime => "global::System.DateTime?",
        ColumnKind.Duration => "TimeSpan?",
        ColumnKind.User => $"{TypePrefix}User?",
        ColumnKind.UserList => $"IReadOnlyList<{TypePrefix}User>?",
        ColumnKind.TextList => "IReadOnlyList<string>?",
        ColumnKind.File => $"{TypePrefix}File?",
        ColumnKind.FileList => $"IReadOnlyList<{TypePrefix}File>?",
        ColumnKind.Link when HasEveryKind => "RecordId?",
        ColumnKind.LinkList when HasEveryKind => "IReadOnlyList<RecordId>?",
        ColumnKind.Other or ColumnKind.SubTable when HasEveryKind => "global::System.Text.Json.JsonElement?",
        _ => "string?",
    };
}
