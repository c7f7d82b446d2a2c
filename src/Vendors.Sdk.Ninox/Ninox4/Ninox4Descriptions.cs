using System.Text.RegularExpressions;
using Vendors.Sdk.Tables;

namespace Vendors.Sdk.Ninox;

/// <summary>
/// Turns the tables of Ninox 4 into the table model's, and back. A name serves as the id, and the default label as the name.
/// </summary>
internal static partial class Ninox4Descriptions
{
    public static TableDescription Describe(Ninox4Table table) =>
        new(table.Name, LabelOf(table.Labels) ?? table.Name, table.Fields.Select(Describe));

    /// <summary>The name that Ninox takes for a label: <c>Due Date</c> gives <c>due_date</c>.</summary>
    public static string NameFor(string label) => NotInNames().Replace(label.ToLowerInvariant(), "_");

    public static Dictionary<string, string> LabelsFor(string label) => new() { [""] = label };

    public static Ninox4FieldCreateRequest ToField(TableColumn column) => new()
    {
        Name = NameFor(column.Name),
        Labels = LabelsFor(column.Name),
        Type = (column.Kind, column.Choices.Count) switch
        {
            (ColumnKind.Text, 0) => Ninox4FieldType.String,
            (ColumnKind.Text, _) => Ninox4FieldType.Choice,
            (ColumnKind.TextList, > 0) => Ninox4FieldType.Multi,
            (ColumnKind.Number or ColumnKind.Percent, _) => Ninox4FieldType.Number,
            (ColumnKind.Checkbox, _) => Ninox4FieldType.Boolean,
            (ColumnKind.Date, _) => Ninox4FieldType.Date,
            (ColumnKind.Timestamp, _) => Ninox4FieldType.Timestamp,
            (ColumnKind.User, _) => Ninox4FieldType.User,
            (ColumnKind.Link, _) when column.LinkedTableId is not null => Ninox4FieldType.Reference,
            _ => throw new ArgumentException($"Ninox 4 has no field for {column}, of kind {column.Kind}. Use Fields.CreateAsync."),
        },
        Options = column.Choices.Count == 0 ? null : [.. column.Choices.Select(choice => new Ninox4OptionInput { Name = choice })],
        RefTableName = column.Kind == ColumnKind.Link ? column.LinkedTableId : null,
        Required = column.IsRequired ? true : null,
        Unique = column.IsUnique ? true : null,
    };

    private static NinoxColumn Describe(Ninox4Field field) =>
        new(field.Name, LabelOf(field.Labels) ?? field.Name, KindOf(field.Type?.Value))
        {
            VendorType = field.Type?.Value,
            IsReadOnly = field.Type?.Value is "function" or "reverse",
            IsComputed = field.Type?.Value is "function" or "reverse",
            IsTextOnlyInRecords = field.Type?.Value is "html" or "dchoice" || field.Variant?.Value is "location" or "signature",
            IsRequired = field.Required == true,
            IsUnique = field.Unique == true,
            LinkedTableId = field.RefTableId,
            Options = [.. field.Options.Select(option => (option.Id, option.Name))],
            Choices = [.. field.Options.Select(option => option.Name)],
            TakesOnlyChoices = field.Options.Count > 0,
        };

    private static string? LabelOf(IReadOnlyDictionary<string, string>? labels) =>
        labels?.GetValueOrDefault("") is { Length: > 0 } label ? label : null;

    // How times, intervals and appointments are read is not known, so they stay as they come.
    private static ColumnKind KindOf(string? type) => type switch
    {
        "string" or "html" or "choice" or "dchoice" => ColumnKind.Text,
        "multi" or "dmulti" => ColumnKind.TextList,
        "number" => ColumnKind.Number,
        "boolean" => ColumnKind.Checkbox,
        "date" => ColumnKind.Date,
        "timestamp" => ColumnKind.Timestamp,
        "user" => ColumnKind.User,
        "reference" => ColumnKind.Link,
        "reverse" => ColumnKind.LinkList,
        _ => ColumnKind.Other,
    };

    [GeneratedRegex("[^a-z0-9_]")]
    private static partial Regex NotInNames();
}
